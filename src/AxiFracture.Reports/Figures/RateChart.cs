using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Figures;

/// <summary>The usual chart of a growth rate against ΔK, with both axes logarithmic.</summary>
internal static class RateChart
{
    public const string DeltaK = "ΔK (MPa√m)";

    public static Chart Of(string title, string across = DeltaK)
    {
        var chart = new Chart(title);
        var range = new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 3) };
        var rate = new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 2) };
        chart.Add(Chart.Styled(range, AxisPosition.Bottom, across));
        chart.Add(Chart.Styled(rate, AxisPosition.Left, "da/dN (m/cycle)"));
        return chart;
    }

    /// <summary>Those that such axes can show.</summary>
    public static IEnumerable<DataPoint> Drawable(IEnumerable<DataPoint> points) =>
        points.Where(point => point.X > 0 && point.Y > 0 && double.IsFinite(point.Y));
}
