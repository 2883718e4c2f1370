using AxiFracture.Claims;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Claims;

/// <summary>The published result over ours, above a panel of the deviation and its tolerance.</summary>
internal static class ClaimPlot
{
    public static string Svg(ClaimOutcome outcome)
    {
        var (claim, chart) = (outcome.Claim, new Chart($"{outcome.File.Heading}: {outcome.VerdictName}"));
        bool isOneSided = claim.Statement is BoundStatement or TrendStatement or SideStatement;
        chart.AddPanels(claim.AcrossName ?? "", claim.Quantity.Text, $"{(isOneSided ? "Excess" : "Deviation")}{(claim.IsAbsolute ? "" : " (%)")}");

        var (ours, compared) = (outcome.Ours.OrderBy(own => own.At).ToList(), outcome.Comparisons.OrderBy(one => one.Ours.At).ToList());
        chart.Banded("Ours, with its error", ours.ConvertAll(own => (own.At, own.Value, own.Error)), Chart.Blue);
        if (ours.Count < 30)
            chart.Markers(null, ours.Select(own => new DataPoint(own.At, own.Value)), Chart.Blue);
        var published = compared.Select(one => new DataPoint(one.Ours.At, one.Published));
        if (claim.Statement is TabulatedStatement || compared.Count == 1)
            chart.Markers("Published", published, Chart.Orange, isRing: true);
        else if (claim.Statement is not TrendStatement)
            chart.Line(isOneSided ? "Published bound" : "Published", published, Chart.Orange);
        if (outcome.Refit is { } refit)
            chart.Line("Ours in that basis", outcome.Ours.Zip(refit.Values, (own, value) => new DataPoint(own.At, value)), Chart.Green, LineStyle.Dash);

        double scale = claim.IsAbsolute ? 1 : 100, margin = ours.Count == 1 ? 0.5 : 0;
        chart.Banded(null, compared.ConvertAll(one => (one.Ours.At, scale * one.Deviation, scale * one.Error)), Chart.Orange, Chart.LowerPanel);
        chart.Markers(null, [new(outcome.Worst.Ours.At, scale * outcome.Worst.Deviation)], Chart.Orange, panel: Chart.LowerPanel);
        foreach (int sign in isOneSided ? [1] : (int[])[1, -1])
            chart.Line(sign > 0 ? "Tolerance" : null, [new(ours[0].At - margin, sign * scale * claim.Allowed), new(ours[^1].At + margin, sign * scale * claim.Allowed)], OxyColors.Gray, LineStyle.Dot, Chart.LowerPanel);
        return chart.Svg(580);
    }
}
