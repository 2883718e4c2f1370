using AxiFracture.Claims;
using AxiFracture.Integrity.Claims;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Claims;

/// <summary>The published result over ours, above a panel of the deviation and its tolerance.</summary>
internal sealed class ClaimPlot
{
    // More markers than this would hide the line.
    private const int MostMarkers = 29;

    private readonly ClaimOutcome outcome;
    private readonly PublishedTable claim;
    private readonly Chart chart;
    private readonly List<Observation> ours;
    private readonly List<Comparison> compared;

    private ClaimPlot(ClaimOutcome outcome)
    {
        this.outcome = outcome;
        claim = outcome.Claim;
        chart = new($"The published result against the computed one: {outcome.VerdictName}", $"{outcome.Provenance.Heading.TrimEnd('.', '?')}. The lower panel sets their difference against the tolerance.");
        ours = [.. outcome.Ours.OrderBy(own => own.At)];
        compared = [.. outcome.Comparisons.OrderBy(one => one.Ours.At)];
    }

    private bool IsOneSided => claim.Statement.IsOneSided;

    public static Chart Of(ClaimOutcome outcome) => new ClaimPlot(outcome).Draw();

    private Chart Draw()
    {
        string lower = (IsOneSided ? "Excess" : "Deviation") + (claim.IsAbsolute ? "" : " (%)");
        chart.Across(claim.AcrossName ?? "");
        chart.UpPanels(claim.Quantity.Text, lower);
        DrawValues();
        DrawDeviations();
        return chart.OfHeight(580);
    }

    private void DrawValues()
    {
        chart.Banded("Computed, with its error", ours.ConvertAll(own => (own.At, own.Value, own.Error)), Chart.Blue);
        if (ours.Count <= MostMarkers)
            chart.Markers(null, ours.Select(own => new DataPoint(own.At, own.Value)), Chart.Blue);

        // A trend has no values of its own to draw.
        var published = compared.Select(one => new DataPoint(one.Ours.At, one.Published));
        if (claim.Statement is TabulatedStatement || compared.Count == 1)
            chart.Markers("Published", published, Chart.Orange, isRing: true);
        else if (claim.Statement is not TrendStatement)
            chart.Line(IsOneSided ? "Published bound" : "Published", published, Chart.Orange);

        if (outcome.Refit is { } refit)
        {
            var refitted = outcome.Ours.Zip(refit.Values, (own, value) => new DataPoint(own.At, value));
            chart.Line("Computed, in that basis", refitted, Chart.Green, LineStyle.Dash);
        }
    }

    private void DrawDeviations()
    {
        double scale = claim.IsAbsolute ? 1 : 100;
        var deviations = compared.ConvertAll(one => (one.Ours.At, scale * one.Deviation, scale * one.Error));
        var worst = new DataPoint(outcome.Worst.Ours.At, scale * outcome.Worst.Deviation);
        chart.Banded(null, deviations, Chart.Orange, Chart.LowerPanel);
        chart.Markers(null, [worst], Chart.Orange, panel: Chart.LowerPanel);
        DrawLevel("Tolerance", scale * claim.Allowed);
        if (!IsOneSided)
            DrawLevel(null, -scale * claim.Allowed);
    }

    private void DrawLevel(string? title, double level)
    {
        // One place alone would give the line no length.
        double margin = ours.Count == 1 ? 0.5 : 0;
        DataPoint[] ends = [new(ours[0].At - margin, level), new(ours[^1].At + margin, level)];
        chart.Line(title, ends, OxyColors.Gray, LineStyle.Dot, Chart.LowerPanel);
    }
}
