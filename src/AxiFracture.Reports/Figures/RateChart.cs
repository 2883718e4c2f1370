using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Figures;

/// <summary>The usual chart of a growth rate against ΔK, with both axes logarithmic.</summary>
internal static class RateChart
{
    public const string DeltaK = "ΔK";

    public static Chart Of(string caption, UnitSystem units, string across = DeltaK)
    {
        var chart = new Chart("Growth rate against ΔK", caption);
        chart.Across(across, units.K, new LogarithmicAxis { IntervalLength = 75, LabelFormatter = value => Prose.Number(value, 4) });
        chart.Up("da/dN", units.Rate, new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 3) });
        return chart;
    }

    /// <summary>Those that such axes can show.</summary>
    public static IEnumerable<DataPoint> Drawable(IEnumerable<DataPoint> points) =>
        points.Where(point => point.X > 0 && point.Y > 0 && double.IsFinite(point.Y));
}
