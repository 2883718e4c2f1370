using AxiFracture.Cases;
using AxiFracture.Integrity.Assessment;

namespace AxiFracture.Studies.Reliability;

/// <summary>The outcome below which a share of the samples lies, with its confidence interval.</summary>
internal sealed record Percentile(double Share, Bounded Outcome);

/// <summary>How much one scattered input matters.</summary>
/// <param name="Input">The input.</param>
/// <param name="Correlation">Between its normal score and the logarithm of the outcome.</param>
/// <param name="ScoreInFailures">The mean of that score over the failures; NaN if there are none.</param>
internal sealed record Influence(ScatteredKey Input, double Correlation, double ScoreInFailures);

/// <summary>What all the samples of a run show.</summary>
internal sealed class SampleStatistics
{
    private const int CurvePoints = 60;

    private static readonly double[] Shares = [0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99];

    private readonly ReliabilityTable table;
    private readonly SampleBlock all;

    public SampleStatistics(ReliabilityTable table, IReadOnlyList<ScatteredKey> inputs, SampleBlock all)
    {
        this.table = table;
        this.all = all;
        Probability = table.Demand is null ? null : all.Tally.Probability(table.Confidence);
        AtTarget = table.TargetProbability is { } target ? At(target).Outcome : null;
        Percentiles = [.. Shares.Select(At).Where(percentile => !double.IsNaN(percentile.Outcome.Value))];
        Influences = [.. inputs.Select(InfluenceOf).OrderByDescending(influence => Math.Abs(influence.Correlation))];
    }

    public long Failures => all.Tally.Failures;

    public long Uncomputed => all.Uncomputed;

    /// <summary>Of failure; null if the case does not say what a failure is.</summary>
    public Bounded? Probability { get; }

    /// <summary>The life that the target probability allows between inspections; null unless there are both.</summary>
    public Bounded? InspectionInterval => table.IsOfLife ? AtTarget : null;

    /// <summary>Those of the usual ones that the samples are enough to give.</summary>
    public IReadOnlyList<Percentile> Percentiles { get; }

    /// <summary>The greatest first.</summary>
    public IReadOnlyList<Influence> Influences { get; }

    /// <summary>The whole distribution, at shares that fall evenly in their logarithm from 0.99 to one sample.</summary>
    public IReadOnlyList<Percentile> Curve => field ??=
        [.. Enumerable.Range(0, CurvePoints).Select(i => At(0.99 * Math.Pow(table.SampleCount, -i / (CurvePoints - 1.0))))];

    private Bounded? AtTarget { get; }

    public IEnumerable<string> Cautions()
    {
        if (all.Uncomputed > 0)
        {
            yield return $"{all.Uncomputed} of the samples have no answer, and count as failures. "
                + $"If they are impossible values, cut the distribution off with least or most. The first: {all.FirstError}";
        }
        if (all.CutShort > 0)
            yield return $"{all.CutShort} of the lives end where K is known no further, and so are shorter than the true ones.";
        if (table.TargetProbability is not { } target)
            yield break;
        if (AtTarget is { Least: double.NaN })
        {
            // With this many, the chance that none falls below the target is the interval's tail.
            double enough = Math.Ceiling(Math.Log((1 - table.Confidence) / 2) / double.LogP1(-target));
            yield return $"There are too few samples to bound a probability of {Prose.Number(target)}. Take at least {Prose.Number(enough)}.";
        }
        if (Probability?.Least < target && Probability?.Most > target)
            yield return "The target lies within the interval of the probability, so the verdict could go either way. Take more samples.";
    }

    private Percentile At(double share) => new(share, all.Tally.Percentile(share, table.Confidence));

    private Influence InfluenceOf(ScatteredKey input, int index)
    {
        var (correlation, score) = all.Tally.Influence(index);
        return new(input, correlation, score);
    }
}
