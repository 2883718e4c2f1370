using AxiFracture.Cases;
using AxiFracture.Cli.Commands;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Studies;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Life;
using AxiFracture.Reports.Studies;
using AxiFracture.Results;
using AxiFracture.Studies;
using AxiFracture.Studies.Optimise;

namespace AxiFracture.Cli.Studies;

/// <summary>Lets the <see cref="Optimiser"/> try designs of a case by their lives and assessments.</summary>
internal sealed class DesignSearch(CaseReader file, Workspace work)
{
    // A crack that arrests counts as lasting this long, and no reserve as more.
    private const double EndlessCycles = 1e18;

    private readonly OptimiseTable table = new(file);
    private readonly LifeCommand life = new();
    private readonly AssessCommand assess = new();
    private readonly List<(Trial Trial, Candidate Design, Exception? Failure)> tried = [];

    public OptimumResult Run()
    {
        var optimiser = new Optimiser(table.Varied.Count, TryAll);
        var found = optimiser.Run();
        var (_, best, failure) = tried.Find(entry => ReferenceEquals(entry.Trial, found));
        if (failure is not null)
            throw failure;
        work.Warn(best.Provenance!.Warnings);
        work.Credit(best.Provenance.Plugins);
        if (tried.FindAll(entry => entry.Failure is not null) is [var first, ..] failed)
            work.Warn([$"{failed.Count} of the designs tried could not be computed, and were passed over. The first: {first.Failure!.Message}"]);
        if (!optimiser.HasSettled)
            work.Warn(["The search ran out of steps before it settled, so a better design may lie nearby. Narrow the bounds round this one."]);
        return new(file.Case.Heading, table, best, found.Constraints, [.. tried.Select(entry => entry.Design)]);
    }

    private Trial[] TryAll(double[][] designs)
    {
        var results = new (Trial Trial, Candidate, Exception?)[designs.Length];
        Workers.Run(work.Context.Threads, designs.Length, i => results[i] = Try(designs[i], Math.Max(1, work.Context.Threads / designs.Length)));
        tried.AddRange(results);
        return Array.ConvertAll(results, result => result.Trial);
    }

    private (Trial, Candidate, Exception?) Try(double[] at, int threads)
    {
        Setting[] changes = [.. table.Varied.Select((key, i) => new Setting(key.Key, key.At(at[i])))];
        StudyCase? lived = table.NeedsLife ? StudyCase.Run(life, changes, work, threads) : null, assessed = table.NeedsAssessment ? StudyCase.Run(assess, changes, work, threads) : null;
        var (failure, main) = (lived?.Failure ?? assessed?.Failure, (lived ?? assessed)!);
        var design = new Candidate([.. changes.Select(change => (double)NodeValues.Plain(change.Value))], (LifeResult?)lived?.Result, (AssessmentResult?)assessed?.Result, main.Document, failure?.Message) { Provenance = main.Provenance };
        if (failure is not null)
            return (new(at, double.NaN, []), design, failure);
        if (table.NeedsVolume && double.IsNaN(design.VolumeMm3))
            throw new InputException("joint.type", "has only a curve of K, and so no volume. Choose a joint that is drawn.");
        if (table.Uses(Constraint.FatigueReserve) && double.IsNaN(design.FatigueReserve))
            throw new InputException("material.threshold", "is needed, with a [loading], for a fatigue reserve. Add both; or remove [loading] to size for the static load alone.");

        double cost = table.Objective switch
        {
            "least-volume" => Math.Log(design.VolumeMm3),
            "least-size" => design.Values.Sum() / table.Varied.Sum(key => Math.Abs(key.To - key.From)),
            _ => -Math.Log(ValueOf(table.Objective == "greatest-life" ? Constraint.Life : Constraint.Reserve)),
        };
        var trial = new Trial(at, cost, [.. table.Constraints.Select(constraint => constraint.Excess(ValueOf))])
        {
            CostError = table.Objective == "greatest-life" && design.Life!.Life is { Cycles: > 0 and var cycles, Bounds.Least: { } least } ? 1 - least / cycles : 0,
        };
        return (trial, design with { IsFeasible = trial.Violation == 0 }, null);

        double ValueOf(string name) => name switch
        {
            Constraint.Life => Math.Clamp(design.Cycles, 1e-3, EndlessCycles),
            Constraint.Reserve => Math.Clamp(design.Reserve, 1e-3, EndlessCycles),
            Constraint.FatigueReserve => Math.Clamp(design.FatigueReserve, 1e-3, EndlessCycles),
            Constraint.Volume => design.VolumeMm3,
            _ => design.Values[table.Varied.FindIndex(key => key.Key == name)],
        };
    }
}
