using AxiFracture.Reports.Figures;
using AxiFracture.Sources;
using OxyPlot;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y along the front of a surface or buried ellipse: Y1 at a few depths, and any shear at the deepest of them.</summary>
internal static class SurfaceFrontPlot
{
    private const int MostDepths = 4;

    public static Chart Of(SurfaceFronts fronts, IEnumerable<double> depthsMm, DisplayUnit length)
    {
        string ends = fronts.Buried is null ? "0 at the surface, 90 at the deepest point" : "−90 nearest the mouth, 0 at the end, 90 farthest";
        var chart = new Chart("The geometry factor along the crack's front", $"The angle φ is {ends}. The bands are the error.");
        var along = chart.Across("Angle along the front, φ (degrees)");
        along.Minimum = Math.Min(0, fronts.Degrees[0]);
        along.MajorStep = 15;
        chart.Up("Y = K / (σ √(πa))");

        double[] shownMm = Spread([.. depthsMm.Distinct().Order()]);
        foreach (var (index, depthMm) in shownMm.Index())
            chart.Banded(Label(Mode.I, depthMm, length), Along(fronts.At(depthMm), Mode.I), Chart.Colour(index));
        var last = fronts.At(shownMm[^1]);
        foreach (var (mode, style) in new[] { (Mode.II, LineStyle.Dash), (Mode.III, LineStyle.Dot) })
        {
            var values = Along(last, mode);
            if (values.Exists(value => Math.Abs(value.Y) > value.Error))
                chart.Line(Label(mode, shownMm[^1], length), values.Select(value => new DataPoint(value.X, value.Y)), Chart.Colour(shownMm.Length - 1), style);
        }
        return chart;

        List<(double X, double Y, double Error)> Along(CrackFront front, Mode mode) =>
            [.. fronts.Degrees.Select((degrees, angle) => (degrees, front.Y[angle][mode], front.Error[angle]))];
    }

    private static string Label(Mode mode, double depthMm, DisplayUnit length) => $"Y{(int)mode + 1}, a = {length.Text(depthMm, 4)}";

    private static double[] Spread(double[] risingMm) => risingMm.Length <= MostDepths
        ? risingMm
        : [.. Enumerable.Range(0, MostDepths).Select(i => risingMm[i * (risingMm.Length - 1) / (MostDepths - 1)])];
}
