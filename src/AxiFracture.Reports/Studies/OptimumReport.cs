using AxiFracture.Formats.Text;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Life;
using AxiFracture.Studies.Optimise;

namespace AxiFracture.Reports.Studies;

/// <summary>The report of <c>optimise</c>.</summary>
internal sealed class OptimumReport(OptimumResult result) : IReport
{
    private static readonly string[] OutcomeColumns = ["cycles", "volume_mm3", "feasible", "reserve_factor", "fatigue_reserve_factor"];

    private readonly Candidate best = result.Best;
    private readonly LifeReport? life = result.Best.Life is null ? null : new(result.Best.Life);
    private readonly AssessmentReport? assessment = result.Best.Assessment is null ? null : new(result.Best.Assessment);

    public IEnumerable<Chapter> Chapters => [new("The best design", best.Provenance!)];

    public IEnumerable<Block> Summary()
    {
        string verdict = best.IsFeasible
            ? $"The {result.Table.Objective.Replace('-', ' ')} of {result.Tried.Count} designs tried:"
            : $"None of {result.Tried.Count} designs meets the constraints. The nearest:";
        return
        [
            $"{PlainText.Harmless(result.Provenance.Heading)}\n{verdict}\n\n",
            Wording.List(Rows()),
            .. life?.Summary().Prepend("\n") ?? [],
            .. assessment?.Summary().Prepend("\n") ?? [],
        ];
    }

    public IEnumerable<ResultFile> Files()
    {
        var names = result.Table.Varied.Select(key => Csv.Cell(key.Key)).Concat(OutcomeColumns);
        return
        [
            new(".csv", CsvTable.Of(names, result.Tried.Select(Numbers))),
            .. life?.Files().Select(file => file.Within("-life")) ?? [],
            .. assessment?.Files().Select(file => file.Within("-assessment")) ?? [],
        ];
    }

    private static double[] Numbers(Candidate design) =>
    [
        .. design.Values,
        design.Cycles?.Value ?? double.NaN,
        design.VolumeMm3 ?? double.NaN,
        design.IsFeasible ? 1 : 0,
        design.Reserve?.Value ?? double.NaN,
        design.FatigueReserve?.Value ?? double.NaN,
    ];

    private IEnumerable<string[]> Rows()
    {
        foreach (var (index, key) in result.Table.Varied.Index())
            yield return [PlainText.Harmless(key.Key), Prose.Number(best.Values[index], 5), result.IsAtBound(index) ? "at its bound" : ""];
        if (best.Cycles is { Value: var cycles })
            yield return ["life", double.IsFinite(cycles) ? $"{Prose.Number(cycles, 7)} cycles" : "endless: the crack arrests", ""];
        if (best.VolumeMm3 is { } volume)
            yield return ["volume", $"{Prose.Number(volume)} mm³", "of the section as drawn"];
        foreach (var (index, constraint) in result.Table.Constraints.Index())
            yield return [PlainText.Harmless(constraint.Text), result.StateOf(index), ""];
    }
}
