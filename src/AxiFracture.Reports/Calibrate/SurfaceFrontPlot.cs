using AxiFracture.Reports.Figures;
using AxiFracture.Sources;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y along the front of a surface or buried ellipse: Y1 at a few depths, and any shear at the deepest of them.</summary>
internal static class SurfaceFrontPlot
{
    private const int MostDepths = 4;

    public static Chart Of(SurfaceFronts fronts, IEnumerable<double> depthsMm, string title)
    {
        var chart = new Chart(title);
        string ends = fronts.Buried is null ? "0 at the surface, 90 at the deepest point" : "−90 nearest the mouth, 0 at the end, 90 farthest";
        var along = Chart.Linear(AxisPosition.Bottom, $"Angle φ along the front, in degrees: {ends}");
        along.Minimum = Math.Min(0, fronts.Degrees[0]);
        along.MajorStep = 15;
        chart.Add(along);
        chart.Add(Chart.Linear(AxisPosition.Left, "Y = K / (σ √(πa))"));

        double[] shownMm = Spread([.. depthsMm.Distinct().Order()]);
        foreach (var (index, depthMm) in shownMm.Index())
            chart.Banded(Label(Mode.I, depthMm), Along(fronts.At(depthMm), Mode.I), Chart.Colour(index));
        var last = fronts.At(shownMm[^1]);
        foreach (var (mode, style) in new[] { (Mode.II, LineStyle.Dash), (Mode.III, LineStyle.Dot) })
        {
            var values = Along(last, mode);
            if (values.Exists(value => Math.Abs(value.Y) > value.Error))
                chart.Line(Label(mode, shownMm[^1]), values.Select(value => new DataPoint(value.X, value.Y)), Chart.Colour(shownMm.Length - 1), style);
        }
        return chart.OfHeight(460);

        List<(double X, double Y, double Error)> Along(CrackFront front, Mode mode) =>
            [.. fronts.Degrees.Select((degrees, angle) => (degrees, front.Y[angle][mode], front.Error[angle]))];
    }

    private static string Label(Mode mode, double depthMm) => $"Y{(int)mode + 1}, a = {Prose.Number(depthMm, 4)} mm";

    private static double[] Spread(double[] risingMm) => risingMm.Length <= MostDepths
        ? risingMm
        : [.. Enumerable.Range(0, MostDepths).Select(i => risingMm[i * (risingMm.Length - 1) / (MostDepths - 1)])];
}
