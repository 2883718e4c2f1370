using AxiFracture.Integrity.Fatigue;
using AxiFracture.Life;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of fatigue crack growth.</summary>
internal static class GrowthPlots
{
    /// <summary>a against N, with the bounds on the life marked at its end.</summary>
    public static Chart Length(LifeResult result)
    {
        var chart = new Chart(result.Subject.Heading);
        chart.Add(CyclesAxis());
        chart.Add(Chart.Linear(AxisPosition.Left, "Crack length, a (mm)"));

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

    public static Chart Rate(LifeResult result)
    {
        var chart = RateChart.Of(result.Subject.Heading, DeltaKTitle(result));
        var rates = result.Points.Select(point => new DataPoint(point.DeltaK.Value, point.MetresPerCycle.Value));
        chart.Line(HasUnlikeCycles(result) ? "Mean rate, without retardation" : "Rate", RateChart.Drawable(rates), Chart.Blue);
        return chart;
    }

    public static LinearAxis CyclesAxis()
    {
        var cycles = Chart.Linear(AxisPosition.Bottom, "Cycles, N");
        cycles.LabelFormatter = value => Prose.Number(value, 7);

        // Counts of cycles are long labels.
        cycles.IntervalLength = 90;
        return cycles;
    }

    public static string DeltaKTitle(LifeResult result) => HasUnlikeCycles(result) ? "ΔK of the largest cycle (MPa√m)" : RateChart.DeltaK;

    private static bool HasUnlikeCycles(LifeResult result) => result.Setting.Loading.Cycles.Length > 1;

    private static DataPoint PointOf(GrowthMark mark) => new(mark.Cycles, mark.LengthMm);
}
