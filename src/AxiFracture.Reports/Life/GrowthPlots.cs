using AxiFracture.Integrity.Fatigue;
using AxiFracture.Life;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of fatigue crack growth.</summary>
internal static class GrowthPlots
{
    /// <summary>a against N, with the bounds on the life marked at its end.</summary>
    public static Chart Length(LifeResult result, UnitSystem units)
    {
        var chart = OverCycles("The crack's growth", "From the initial crack to the end of the life.");
        chart.Up("Crack length, a", units.Length);

        if (result.Life.Last.Life.BoundingMarks is [var early, var late])
            chart.Band(null, early.Select(PointOf), late.Select(PointOf), Chart.Blue);
        chart.Line("Crack length", result.Points.Select(point => new DataPoint(point.Cycles.Value, point.LengthMm)), Chart.Blue);
        chart.Markers(null, [new DataPoint(0, result.Life.Problem.InitialMm)], Chart.Blue);
        if (result is { LeastCycles: { } least, MostCycles: { } most })
        {
            double finalMm = result.FinalLengthMm.Value;
            DataPoint[] bounds = [new(least, finalMm), new(most, finalMm)];
            chart.Markers("Life within the error of K", bounds, Chart.Orange, isRing: true);
        }
        return chart;
    }

    public static Chart Rate(LifeResult result, UnitSystem units)
    {
        var chart = RateChart.Of("As the crack passes through them in its life.", units, DeltaKTitle(result));
        var rates = result.Points.Select(point => new DataPoint(point.DeltaK.Value, point.MetresPerCycle.Value));
        chart.Line(HasUnlikeCycles(result) ? "Mean rate, without retardation" : "Rate", RateChart.Drawable(rates), Chart.Blue);
        return chart;
    }

    public static Chart OverCycles(string name, string caption)
    {
        var chart = new Chart(name, caption);

        // Counts of cycles are long labels.
        chart.Across("Cycles, N").IntervalLength = 90;
        return chart;
    }

    public static string DeltaKTitle(LifeResult result) => HasUnlikeCycles(result) ? "ΔK of the largest cycle" : RateChart.DeltaK;

    private static bool HasUnlikeCycles(LifeResult result) => result.Setting.Loading.Cycles.Length > 1;

    private static DataPoint PointOf(GrowthMark mark) => new(mark.Cycles, mark.LengthMm);
}
