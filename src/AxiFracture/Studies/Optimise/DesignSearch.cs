using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Integrity.Studies;
using AxiFracture.Life;

namespace AxiFracture.Studies.Optimise;

/// <summary>Tries designs of a case for the <see cref="Optimiser"/>, by their lives and assessments.</summary>
internal sealed class DesignSearch(Workspace work, OptimiseTable table)
{
    // Costs and constraints are logarithms, so a life or a reserve is held between these. An arrest counts as the greater.
    private const double LeastOutcome = 1e-3;
    private const double MostOutcome = 1e18;

    private readonly List<Candidate> tried = [];

    /// <summary>In the order tried.</summary>
    public IReadOnlyList<Candidate> Tried => tried;

    /// <param name="designs">Points of the unit cube.</param>
    public Trial[] TryAll(double[][] designs)
    {
        var context = work.Context;
        int threadsEach = Math.Max(1, context.Threads / Math.Max(1, designs.Length));
        var candidates = new Candidate[designs.Length];
        context.Report("trying designs", tried.Count);
        context.RunAll(designs.Length, i => candidates[i] = Try(designs[i], threadsEach));
        tried.AddRange(candidates);
        return Array.ConvertAll(candidates, candidate => candidate.Trial);
    }

    private static double Held(Uncertain? outcome) => Math.Clamp(outcome?.Value ?? double.NaN, LeastOutcome, MostOutcome);

    private Candidate Try(double[] at, int threads)
    {
        Setting[] changes = [.. table.Varied.Select((key, i) => new Setting(key.Key, key.At(at[i])))];
        var lived = table.NeedsLife ? StudyCase.Run(new LifeJob(), changes, work, threads) : null;
        var assessed = table.NeedsAssessment ? StudyCase.Run(new AssessJob(), changes, work, threads) : null;
        double[] values = Array.ConvertAll(changes, change => (double)NodeValues.Plain(change.Value));
        var failure = lived?.Failure ?? assessed?.Failure;
        var design = new Candidate(values, (LifeResult?)lived?.Result, (AssessmentResult?)assessed?.Result, failure)
        {
            Trial = new(at, Cost: double.NaN, Constraints: []),
        };
        if (design.Failure is not null)
            return design;

        RefuseWhatItLacks(design);
        double[] excesses = [.. table.Constraints.Select(constraint => constraint.Excess(name => ValueOf(name, design)))];
        return design with { Trial = new(at, CostOf(design), excesses) { CostError = CostErrorOf(design) } };
    }

    private void RefuseWhatItLacks(Candidate design)
    {
        if (table.NeedsVolume && design.VolumeMm3 is null)
            throw new InputException(JointTable.TypeKey, "has only a curve of K, and so no volume. Choose a joint that is drawn.");
        if (table.Uses(Constraint.FatigueReserve) && design.FatigueReserve is null)
        {
            throw new InputException(
                $"{MaterialTable.Name}.{MaterialTable.Threshold.Name}",
                "is needed, with a [loading], for a fatigue reserve. Add both; or remove [loading] to size for the static load alone.");
        }
    }

    private double CostOf(Candidate design) => table.Objective switch
    {
        OptimiseTable.LeastVolume => Math.Log(design.VolumeMm3!.Value),
        OptimiseTable.LeastSize => design.Values.Sum() / table.Varied.Sum(key => Math.Abs(key.To - key.From)),
        OptimiseTable.GreatestLife => -Math.Log(Held(design.Cycles)),
        _ => -Math.Log(Held(design.Reserve)),
    };

    private double CostErrorOf(Candidate design)
    {
        bool seeksLife = table.Objective == OptimiseTable.GreatestLife;
        if (seeksLife && design.Life is { Cycles.Value: > 0 and var cycles, LeastCycles: { } least })
            return 1 - least / cycles;
        return 0;
    }

    private double ValueOf(string name, Candidate design) => name switch
    {
        Constraint.Life => Held(design.Cycles),
        Constraint.Reserve => Held(design.Reserve),
        Constraint.FatigueReserve => Held(design.FatigueReserve),
        Constraint.Volume => design.VolumeMm3!.Value,
        _ => design.Values[table.Varied.Index().First(varied => varied.Item.Key == name).Index],
    };
}
