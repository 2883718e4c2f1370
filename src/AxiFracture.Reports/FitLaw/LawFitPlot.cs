using AxiFracture.FitLaw;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.FitLaw;

/// <summary>The data, and the law with its scatter band at the commonest of the data's load ratios.</summary>
internal static class LawFitPlot
{
    private const int MostRatios = 5;
    private const int CurveSteps = 80;

    public static Chart Of(LawFitResult result, UnitSystem units)
    {
        var chart = RateChart.Of("The measured rates and the fitted mean curve, with two standard deviations on each side.", units);
        chart.Markers("Measured", result.Data.Select(point => new DataPoint(point.Cycle.DeltaK, point.MetresPerCycle)), Chart.Blue);
        var byRatio = result.Data.GroupBy(point => Math.Round(point.Cycle.R, 2));
        var commonest = byRatio.OrderByDescending(group => group.Count()).Take(MostRatios);
        foreach (var (index, group) in commonest.Index())
        {
            bool isInLegend = index == 0;
            chart.Line(isInLegend ? "Fitted law" : null, Curve(result.Fit, group, deviations: 0), Chart.Orange);
            chart.Line(isInLegend ? "± 2 deviations" : null, Curve(result.Fit, group, deviations: 2), OxyColors.Gray, LineStyle.Dash);
            chart.Line(null, Curve(result.Fit, group, deviations: -2), OxyColors.Gray, LineStyle.Dash);
        }
        return chart;
    }

    // Over the span of some points that share a load ratio.
    private static IEnumerable<DataPoint> Curve(LawFit fit, IEnumerable<RatePoint> points, double deviations)
    {
        double least = points.Min(point => point.Cycle.DeltaK);
        double most = points.Max(point => point.Cycle.DeltaK);
        var model = points.First().Cycle;
        double factor = Math.Pow(10, deviations * fit.ResidualDeviation);
        return RateChart.Drawable(Enumerable.Range(0, CurveSteps + 1).Select(step =>
        {
            double range = least * Math.Pow(most / least, (double)step / CurveSteps);
            var cycle = model with { KMax = range / (1 - model.R), KMin = range * model.R / (1 - model.R) };
            return new DataPoint(range, factor * fit.Law.MetresPerCycle(cycle));
        }));
    }
}
