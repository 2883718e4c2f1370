using AxiFracture.Formats.Text;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Life;
using AxiFracture.Reports.Pages;
using AxiFracture.Results;
using AxiFracture.Studies.Optimise;

namespace AxiFracture.Reports.Studies;

/// <summary>One design that was tried: its varied keys' values, and its life, assessment and volume, or why it has none.</summary>
internal sealed record Candidate(double[] Values, LifeResult? Life, AssessmentResult? Assessment, JsonFields? Document, string? Error)
{
    /// <summary>Infinite if the crack arrests.</summary>
    public double Cycles => Life is null ? double.NaN : Life.Life.Cycles ?? double.PositiveInfinity;

    public double VolumeMm3 { get; } = (Life?.Body ?? Assessment?.Body)?.VolumeMm3 ?? double.NaN;

    public double Reserve => Assessment?.Margin.Reserve.Value ?? double.NaN;

    public double FatigueReserve => Assessment?.Threshold?.Margin.Reserve.Value ?? double.NaN;

    public bool IsFeasible { get; init; }

    public Provenance? Provenance { get; init; }
}

/// <summary>The result of <c>optimise</c>.</summary>
/// <param name="heading">What it is about.</param>
/// <param name="table">What was asked.</param>
/// <param name="best">The best design, or the nearest to meeting the constraints.</param>
/// <param name="excesses">By how much it breaks each constraint.</param>
/// <param name="tried">All designs, in the order tried.</param>
internal sealed class OptimumResult(string heading, OptimiseTable table, Candidate best, double[] excesses, IReadOnlyList<Candidate> tried) : IResult
{
    private const double ActiveWithin = 5e-3;

    public IEnumerable<Block> Summary()
    {
        List<string[]> lines = [.. table.Varied.Select((key, i) => new[] { PlainText.Harmless(key.Key), Prose.Number(best.Values[i], 5), IsAtBound(i) ? "at its bound" : "" })];
        if (best.Life is not null)
            lines.Add(["life", double.IsFinite(best.Cycles) ? $"{Prose.Number(best.Cycles, 7)} cycles" : "endless: the crack arrests", ""]);
        if (double.IsFinite(best.VolumeMm3))
            lines.Add(["volume", $"{Prose.Number(best.VolumeMm3)} mm³", "of the section as drawn"]);
        lines.AddRange(table.Constraints.Select((constraint, k) => new[] { PlainText.Harmless(constraint.Text), State(k), "" }));
        string lead = $"{PlainText.Harmless(heading)}\n"
            + (best.IsFeasible ? $"The {table.Objective.Replace('-', ' ')} of {tried.Count} designs tried:" : $"None of {tried.Count} designs meets the constraints. The nearest:");
        return [$"{lead}\n\n", new Columns(lines, ToTheRight: false, HasHeader: false), .. best.Life?.Summary().Prepend("\n") ?? [], .. best.Assessment?.Summary().Prepend("\n") ?? []];
    }

    public bool HasPassed => best.IsFeasible;

    public IEnumerable<Chapter> Chapters => [new("The best design", best.Provenance!)];

    public JsonFields ToJson() => new()
    {
        ["varied"] = table.Varied.ToDictionary(key => key.Key, key => key.Description),
        ["feasible"] = best.IsFeasible,
        ["parameters"] = Parameters(best),
        ["cycles"] = best.Cycles,
        ["volume_mm3"] = best.VolumeMm3,
        ["reserve_factor"] = best.Reserve,
        ["fatigue_reserve_factor"] = best.FatigueReserve,
        ["constraints"] = table.Constraints.Select((constraint, k) => new JsonFields { ["constraint"] = constraint.Text, ["state"] = State(k) }),
        ["result"] = best.Document,
        ["trials"] = tried.Select(trial => new JsonFields
        {
            ["parameters"] = Parameters(trial),
            ["cycles"] = trial.Cycles,
            ["volume_mm3"] = trial.VolumeMm3,
            ["reserve_factor"] = trial.Reserve,
            ["fatigue_reserve_factor"] = trial.FatigueReserve,
            ["feasible"] = trial.IsFeasible,
            ["error"] = trial.Error,
        }),
    };

    public IEnumerable<ResultFile> ToFiles()
    {
        var trials = new NumberTable([.. table.Varied.Select(key => Csv.Cell(key.Key)), "cycles", "volume_mm3", "feasible", "reserve_factor", "fatigue_reserve_factor"]);
        foreach (var trial in tried)
            trials.Add([.. trial.Values, trial.Cycles, trial.VolumeMm3, trial.IsFeasible ? 1 : 0, trial.Reserve, trial.FatigueReserve]);
        return [(".csv", trials.ToCsv()), .. Files(best.Life, "-life"), .. Files(best.Assessment, "-assessment")];

        static IEnumerable<ResultFile> Files(IResult? result, string name) => result?.ToFiles().Select(file => file with { Ending = name + file.Ending }) ?? [];
    }

    private string State(int constraint) => excesses[constraint] > 0 ? "broken" : excesses[constraint] > -ActiveWithin ? "active" : "met";

    private bool IsAtBound(int i) => Math.Min(Math.Abs(best.Values[i] - table.Varied[i].From), Math.Abs(best.Values[i] - table.Varied[i].To)) < 1e-6 * Math.Abs(table.Varied[i].To - table.Varied[i].From);

    private Dictionary<string, double> Parameters(Candidate design) => table.Varied.Select((key, i) => (key.Key, design.Values[i])).ToDictionary();
}
