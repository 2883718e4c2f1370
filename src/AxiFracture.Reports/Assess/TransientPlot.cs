using AxiFracture.Assess;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Assess;

/// <summary>K and the toughness at a flaw's governing point through a transient, above that point's temperature.</summary>
internal static class TransientPlot
{
    public static Chart Of(IReadOnlyList<AssessedMoment> moments, AssessedMoment worst, UnitSystem units)
    {
        var chart = new Chart("K and toughness against time", "At the point of the flaw that governs. Below is the temperature there.");
        chart.Across("Time", units[Quantity.Time]);
        chart.UpPanels("K", "Tip", units.K, units.Temperature);
        chart.Banded("K of all loads", [.. moments.Select(one => (one.Moment.Seconds, one.K.Value, one.K.ErrorOrNaN))], Chart.Blue);
        chart.Line("K of the heat alone", Against(one => one.Moment.K.I), Chart.Green, LineStyle.Dash);
        chart.Line("Toughness", Against(one => one.Toughness), Chart.Orange);
        chart.Line(title: null, Against(one => one.Moment.Celsius), OxyColors.Black, panel: Chart.LowerPanel);
        if (double.IsFinite(worst.Moment.Seconds))
            chart.Markers("Worst moment", [new(worst.Moment.Seconds, worst.K.Value)], OxyColors.Black, isRing: true);
        return chart;

        IEnumerable<DataPoint> Against(Func<AssessedMoment, double> value) => moments.Select(one => new DataPoint(one.Moment.Seconds, value(one)));
    }
}
