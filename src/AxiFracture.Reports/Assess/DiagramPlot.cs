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

    public static Chart Of(DiagramView view, UnitSystem units)
    {
        string caption = $"A flaw inside the curve is acceptable. L_r is the reference stress over {units.Stress.Text(view.UnitMPa, 4)}, and K_r is K over the toughness.";
        var chart = new Chart("The failure assessment diagram", caption);
        var flaw = At(view.Flaw);
        double mostLr = view.Curve[^1].X;
        FromZero(chart.Across("Load ratio, L_r"), Math.Max(mostLr, flaw.X));
        FromZero(chart.Up("Fracture ratio, K_r"), Math.Max(1, flaw.Y));

        DataPoint[] curve = [.. view.Curve.Select(At)];
        DataPoint[] floor = [new(0, 0), new(mostLr, 0)];
        chart.Band("Acceptable", curve, floor, Chart.Green);
        chart.Line(null, curve, OxyColors.Black);
        if (view.LoadTrack.Count > 0)
            chart.Line("As the load changes", view.LoadTrack.Select(At), Chart.Blue, LineStyle.Dash);
        if (view.SizeTrack.Count > 1)
            chart.Line("As the crack changes", view.SizeTrack.Select(At), Chart.Orange, LineStyle.DashDot);
        chart.Markers(null, [flaw], OxyColors.Black);
        chart.Markers(view.FlawName, [flaw], OxyColors.Black, isRing: true);
        return chart;
    }

    private static void FromZero(Axis axis, double most)
    {
        axis.Minimum = 0;
        axis.Maximum = Headroom * most;
    }

    private static DataPoint At(Point point) => new(point.X, point.Y);
}
