using AxiFracture.Assess;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Assess;

/// <summary>A failure assessment diagram, with a flaw's point and its tracks.</summary>
internal static class DiagramPlot
{
    // The axes run this far beyond the curve or the point, whichever lies farther out.
    private const double Headroom = 1.08;

    public static string Svg(StaticFindings findings, string title)
    {
        var chart = new Chart(title);
        var flaw = At(findings.Point);
        string across = $"L_r, the reference stress over {Prose.Number(findings.UnitMPa, 5)} MPa";
        chart.Add(FromZero(AxisPosition.Bottom, across, Math.Max(findings.MostLr, flaw.X)));
        chart.Add(FromZero(AxisPosition.Left, "K_r", Math.Max(1, flaw.Y)));

        DataPoint[] curve = [.. findings.Curve.Select(point => new DataPoint(point.X, point.Y))];
        DataPoint[] floor = [new(0, 0), new(findings.MostLr, 0)];
        chart.Band("Acceptable", curve, floor, Chart.Green);
        chart.Line(null, curve, OxyColors.Black);
        chart.Line("As the load changes", findings.LoadTrack.Select(At), Chart.Blue, LineStyle.Dash);
        if (findings.SizeTrack.Count > 0)
            chart.Line("As the crack changes", findings.SizeTrack.Select(At), Chart.Orange);
        chart.Markers(null, [flaw], OxyColors.Black);
        chart.Markers("As assessed", [flaw], OxyColors.Black, isRing: true);
        return chart.Svg();
    }

    private static LinearAxis FromZero(AxisPosition side, string title, double most)
    {
        var axis = Chart.Linear(side, title);
        axis.Minimum = 0;
        axis.Maximum = Headroom * most;
        return axis;
    }

    private static DataPoint At(AssessedPoint point) => new(point.Lr.Value, point.Kr.Value);
}
