using AxiFracture.Claims;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Claims;

/// <summary>The report of <c>validate</c>.</summary>
internal sealed class ValidationReport(ValidationResult result) : IReport
{
    // Beyond this many claims, the page draws each one's section but not its mesh.
    private const int MostMeshes = 4;

    private readonly IReadOnlyList<ClaimOutcome> outcomes = result.Outcomes;

    public string Question => outcomes.Count == 1 ? "Does the published result hold, within its tolerance?" : "Do the published results hold, within their tolerances?";

    public Headline Headline => outcomes is [var only]
        ? new(Wording.Capitalised(only.VerdictName), new ClaimText(only).VerdictSentence())
        : new($"Of {outcomes.Count} claims: {Counts()}", "Each has a chapter below.");

    public IEnumerable<IWorkings> Workings => outcomes is [var only] ? [new ClaimWorkings(only)] : [];

    public IEnumerable<Chapter> Chapters => outcomes.Count > 1 ? outcomes.Select(ChapterOf) : [];

    public IEnumerable<Block> Summary()
    {
        if (outcomes is [var only] && !result.AreShipped)
            return [$"{PlainText.Harmless(only.Provenance.Heading)}\n\n{new ClaimText(only).Paragraph()}"];

        var table = new Columns([["claim", "verdict", "deviation", "tolerance", "worst at", ""], .. outcomes.Select(Row)], ToTheRight: false);
        return [table, $"\nOf {outcomes.Count} claims: {Counts()}.{Record()} `axifracture validate CLAIM` explains one.\n"];
    }

    public IEnumerable<ResultFile> Files()
    {
        yield return new(".csv", CsvLines());
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, outcome) in outcomes.Index())
        {
            string name = outcomes.Count == 1 ? "" : $"-{Names.Safe(outcome.Name, kept: "-")}";
            string ending = taken.Add(name) ? $"{name}.svg" : $"{name}.{index + 1}.svg";
            yield return new(ending, ClaimPlot.Of(outcome)) { IsLeftOutOfPage = outcomes.Count > 1 };
        }
    }

    private Chapter ChapterOf(ClaimOutcome outcome)
    {
        var provenance = outcome.Provenance;
        if (outcomes.Count > MostMeshes && provenance.Model is { } model)
            provenance = provenance with { Model = model with { Solve = null } };
        return new(provenance.Heading, provenance)
        {
            Summary = [new ClaimText(outcome).Paragraph()],
            Figures = [ClaimPlot.Of(outcome).Svg()],
        };
    }

    private string[] Row(ClaimOutcome outcome)
    {
        var text = new ClaimText(outcome);
        string remark = outcome.Claim.HasFittedValues ? "has fitted values" : "";
        if (result.AreShipped && !result.IsAsWanted(outcome))
            remark = $"recorded as {ClaimOutcome.NameOf(result.Wanted(outcome))}";
        return
        [
            PlainText.Harmless(outcome.Name),
            outcome.VerdictName,
            text.Size(outcome.MaxDeviation),
            text.Size(outcome.Claim.Allowed),
            PlainText.Harmless(text.WorstPlace),
            remark,
        ];
    }

    private string Counts()
    {
        var counts = outcomes.CountBy(outcome => outcome.Verdict).OrderBy(count => count.Key);
        return string.Join(", ", counts.Select(count => $"{ClaimOutcome.NameOf(count.Key)} {count.Value}"));
    }

    private string Record()
    {
        if (!result.AreShipped)
            return "";
        return result.Passed ? " All are as recorded." : $" {outcomes.Count(outcome => !result.IsAsWanted(outcome))} are not as recorded.";
    }

    private IEnumerable<string> CsvLines()
    {
        yield return $"claim,title,verdict,{string.Join(',', ClaimOutcome.RowOf(outcomes[0].Worst).Keys)}\n";
        foreach (var outcome in outcomes)
        {
            string lead = $"{Csv.Cell(outcome.Name)},{Csv.Cell(outcome.Provenance.Title ?? "")},{outcome.VerdictName},";
            foreach (var comparison in outcome.Comparisons)
                yield return lead + CsvTable.Line(ClaimOutcome.RowOf(comparison));
        }
    }
}
