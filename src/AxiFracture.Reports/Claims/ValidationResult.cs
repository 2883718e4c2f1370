using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Claims;
using AxiFracture.Reports.Pages;
using AxiFracture.Results;

namespace AxiFracture.Reports.Claims;

/// <summary>The result of <c>validate</c>.</summary>
/// <param name="outcomes">The claims.</param>
/// <param name="areShipped">True if they are all that the plugins ship, which are held to their recorded verdicts.</param>
internal sealed class ValidationResult(IReadOnlyList<ClaimOutcome> outcomes, bool areShipped) : IResult
{
    // Beyond this, a report draws each claim's section but not its mesh.
    private const int MostMeshes = 4;

    public bool HasPassed => outcomes.All(IsAsWanted);

    public IEnumerable<Chapter> Chapters => outcomes.Where(_ => outcomes.Count > 1).Select(outcome =>
        new Chapter(outcome.File.Heading, outcomes.Count <= MostMeshes || outcome.Provenance.Model is not { } model ? outcome.Provenance : outcome.Provenance with { Model = model with { Solve = null } })
        {
            Summary = [Paragraph(outcome)],
            Figures = [ClaimPlot.Svg(outcome)],
        });

    public IEnumerable<Block> Summary()
    {
        if (outcomes is [var only] && !areShipped)
            return [$"{PlainText.Harmless(only.File.Heading)}\n\n{Paragraph(only)}"];
        List<string[]> rows = [["claim", "verdict", "deviation", "tolerance", "worst at", ""]];
        rows.AddRange(outcomes.Select(string[] (outcome) =>
        [
            PlainText.Harmless(outcome.File.Name), outcome.VerdictName, outcome.Size(outcome.MaxDeviation), outcome.Size(outcome.Claim.Allowed), PlainText.Harmless(outcome.Where),
            areShipped && !IsAsWanted(outcome) ? $"recorded as {ClaimOutcome.NameOf(Wanted(outcome))}" : outcome.Claim.Origins[^1].Values.Count > 0 ? "has fitted values" : "",
        ]));
        string counts = string.Join(", ", outcomes.CountBy(outcome => outcome.Verdict).OrderBy(count => count.Key).Select(count => $"{ClaimOutcome.NameOf(count.Key)} {count.Value}"));
        string record = !areShipped ? "" : HasPassed ? " All are as recorded." : $" {outcomes.Count(outcome => !IsAsWanted(outcome))} are not as recorded.";
        return [new Columns(rows, ToTheRight: false), $"\nOf {outcomes.Count} claims: {counts}.{record} `axifracture validate CLAIM` explains one.\n"];
    }

    public JsonFields ToJson() => new() { ["passed"] = HasPassed, ["claims"] = outcomes.Select(outcome => outcome.ToJson()) };

    public IEnumerable<ResultFile> ToFiles()
    {
        yield return new(".csv", outcomes.SelectMany(outcome => outcome.Comparisons.Select(one =>
            $"{Csv.Cell(outcome.File.Name)},{Csv.Cell(outcome.File.Title ?? "")},{outcome.VerdictName},{string.Join(',', ClaimOutcome.Fields(one).Values.Select(value => Csv.Cell((double)value!)))}\n"))
            .Prepend($"claim,title,verdict,{string.Join(',', ClaimOutcome.Fields(outcomes[0].Worst).Keys)}\n"));
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (i, outcome) in outcomes.Index())
        {
            string ending = outcomes.Count == 1 ? "" : $"-{Names.Safe(outcome.File.Name, kept: "-")}";
            yield return new(taken.Add(ending) ? $"{ending}.svg" : $"{ending}.{i + 1}.svg", [ClaimPlot.Svg(outcome)]) { IsLeftOutOfReport = outcomes.Count > 1 };
        }
    }

    private static string Paragraph(ClaimOutcome outcome) => string.Concat(outcome.Sentences().Select(sentence => $"{PlainText.Harmless(sentence)}\n"));

    private Verdict Wanted(ClaimOutcome outcome) => areShipped ? outcome.Claim.Expected ?? Verdict.Reproduced : Verdict.Reproduced;

    private bool IsAsWanted(ClaimOutcome outcome) => outcome.Verdict == Wanted(outcome);
}
