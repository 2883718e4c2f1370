using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of fatigue crack growth.</summary>
internal static class GrowthPlots
{
    /// <summary>a against N, with the bounds on the life marked at its end.</summary>
    public static string Length(FatigueLife life, string title)
    {
        var chart = new Chart(title);
        var cycles = Chart.Linear(AxisPosition.Bottom, "Cycles, N");
        cycles.LabelFormatter = value => Prose.Number(value, 7);
        cycles.IntervalLength = 90;
        chart.Add(cycles);
        chart.Add(Chart.Linear(AxisPosition.Left, "Crack length, a (mm)"));
        if (life.BoundingMarks is [var early, var late])
            chart.Band(null, early.Select(mark => new DataPoint(mark.Cycles, mark.LengthMm)), late.Select(mark => new DataPoint(mark.Cycles, mark.LengthMm)), Chart.Blue);
        chart.Line("Crack length", life.Points.Select(point => new DataPoint(point.Cycles, point.LengthMm)), Chart.Blue);
        chart.Markers(null, [new(0, life.Problem.InitialMm)], Chart.Blue);
        if (life.Bounds is ({ } least, { } most))
            chart.Markers("Life within the error of K", [new(least, life.FinalMm), new(most, life.FinalMm)], Chart.Orange, isRing: true);
        return chart.Svg();
    }

    public static string Rate(FatigueLife life, string title)
    {
        var chart = RateChart(title, life.Problem.Loading.Length > 1 ? "ΔK of the largest cycle (MPa√m)" : "ΔK (MPa√m)");
        chart.Line(life.Problem.Loading.Length > 1 ? "Mean rate, without retardation" : "Rate", Drawable(life.Points.Select(point => new DataPoint(point.Largest.DeltaK, point.MetresPerCycle))), Chart.Blue);
        return chart.Svg();
    }

    /// <summary>A law at two load ratios, for a crack of 10 mm.</summary>
    public static string Law(GrowthRate law, string title)
    {
        var chart = RateChart(title, "ΔK (MPa√m)");
        foreach (var (ratio, colour, style) in new[] { (0, Chart.Blue, LineStyle.Solid), (0.5, Chart.Orange, LineStyle.Dash) })
        {
            var rates = Enumerable.Range(0, 201).Select(i => Math.Pow(10, i / 100.0)).Select(range => new DataPoint(range, law.MetresPerCycle(new(range / (1 - ratio), range * ratio / (1 - ratio), 10))));
            chart.Line($"R = {Prose.Number(ratio)}", Drawable(rates), colour, style);
        }
        return chart.Svg();
    }

    /// <summary>The data, and the law with its scatter band at a few of the data's load ratios.</summary>
    public static string Fit(LawFit fit, IReadOnlyList<RatePoint> data, string title)
    {
        var chart = RateChart(title, "ΔK (MPa√m)");
        chart.Markers("Measured", data.Select(point => new DataPoint(point.Cycle.DeltaK, point.MetresPerCycle)), Chart.Blue);
        var ratios = data.GroupBy(point => Math.Round(point.Cycle.R, 2)).OrderByDescending(group => group.Count()).Take(5).ToList();
        foreach (var group in ratios)
        {
            var (least, most, model) = (group.Min(point => point.Cycle.DeltaK), group.Max(point => point.Cycle.DeltaK), group.First().Cycle);
            DataPoint[] Law(double deviations) => [.. Drawable(Enumerable.Range(0, 81).Select(i => least * Math.Pow(most / least, i / 80.0)).Select(range => new DataPoint(
                range, Math.Pow(10, deviations * fit.ResidualDeviation) * fit.Law.MetresPerCycle(model with { KMax = range / (1 - model.R), KMin = range * model.R / (1 - model.R) }))))];
            chart.Line(group == ratios[0] ? "Fitted law" : null, Law(0), Chart.Orange);
            chart.Line(group == ratios[0] ? "± 2 deviations" : null, Law(2), OxyColors.Gray, LineStyle.Dash);
            chart.Line(null, Law(-2), OxyColors.Gray, LineStyle.Dash);
        }
        return chart.Svg();
    }

    private static Chart RateChart(string title, string across)
    {
        var chart = new Chart(title);
        chart.Add(Chart.Styled(new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 3) }, AxisPosition.Bottom, across));
        chart.Add(Chart.Styled(new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 2) }, AxisPosition.Left, "da/dN (m/cycle)"));
        return chart;
    }

    private static IEnumerable<DataPoint> Drawable(IEnumerable<DataPoint> points) => points.Where(point => point.X > 0 && point.Y > 0 && double.IsFinite(point.Y));
}
