using AxiFracture.Formats.Text;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Life;
using AxiFracture.Studies.Optimise;

namespace AxiFracture.Reports.Studies;

/// <summary>The report of <c>optimise</c>.</summary>
internal sealed class OptimumReport(OptimumResult result, UnitSystem units) : IReport
{
    private static readonly string[] OutcomeColumns = ["cycles", "volume_mm3", "feasible", "reserve_factor", "fatigue_reserve_factor"];

    private readonly Candidate best = result.Best;
    private readonly LifeReport? life = result.Best.Life is null ? null : new(result.Best.Life, units);
    private readonly AssessmentReport? assessment = result.Best.Assessment is null ? null : new(result.Best.Assessment, units);

    public string Question => $"Which design within the bounds has the {Objective}?";

    public Headline Headline => best.IsFeasible
        ? new(string.Join(", ", result.Table.Varied.Select((key, index) => $"{key.Key} = {ValueOf(index)}")), $"The best of {result.Tried.Count} designs tried. {Outcome}")
        : new("No design meets the constraints", $"Of {result.Tried.Count} designs tried, the results give the nearest.");

    public Chapter Example => new("The best design", best.Provenance!);

    public IEnumerable<IWorkings> Workings => [.. life?.Workings ?? [], .. assessment?.Workings ?? []];

    private string Objective => result.Table.Objective.Replace('-', ' ');

    private string Outcome => (life?.Headline ?? assessment?.Headline) is { } own ? $"{own.Answer}. {own.Meaning}" : "";

    public IEnumerable<Block> Summary()
    {
        string verdict = best.IsFeasible
            ? $"The {Objective} of {result.Tried.Count} designs tried:"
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

    private string ValueOf(int index) => new KeyUnits(new(best.Provenance), units).Of(result.Table.Varied[index].Key).Text(best.Values[index], 5);

    private IEnumerable<string[]> Rows()
    {
        foreach (var (index, key) in result.Table.Varied.Index())
            yield return [PlainText.Harmless(key.Key), ValueOf(index), result.IsAtBound(index) ? "at its bound" : ""];
        if (best.Cycles is { } cycles)
            yield return ["life", double.IsFinite(cycles.Value) ? $"{DisplayUnit.None.Text(cycles)} cycles" : "endless: the crack arrests", ""];
        if (best.VolumeMm3 is { } volume)
            yield return ["volume", units.Volume.Text(volume, 5), "of the section as drawn"];
        foreach (var (index, constraint) in result.Table.Constraints.Index())
            yield return [PlainText.Harmless(constraint.Text), result.StateOf(index), ""];
    }
}
