using AxiFracture.Integrity.Assessment;
using AxiFracture.Results;

namespace AxiFracture.Studies.Reliability;

/// <summary>The result of <c>reliability</c>. Its errors are the reach of each confidence interval, and cover sampling alone.</summary>
/// <param name="provenance">The run.</param>
/// <param name="table">What was asked.</param>
/// <param name="statistics">What was found.</param>
/// <param name="median">The result with each input at its median.</param>
internal sealed class ReliabilityResult(Provenance provenance, ReliabilityTable table, SampleStatistics statistics, Result median)
    : Result(provenance)
{
    public ReliabilityTable Table => table;

    public SampleStatistics Statistics => statistics;

    public Result Median => median;

    public override bool Passed => !(statistics.Probability?.Value > table.TargetProbability);

    public List<Fields> PercentileRows() => [.. statistics.Percentiles.Select(PercentileRow)];

    internal override Fields OwnFields() => new()
    {
        ["samples"] = table.SampleCount,
        ["failures"] = table.Demand is null ? null : Uncertain.Exact(statistics.Failures),
        ["uncomputed"] = Uncertain.Exact(statistics.Uncomputed),
        ["probability"] = Of(statistics.Probability),
        ["probability_least"] = Uncertain.Exact(statistics.Probability?.Least),
        ["probability_most"] = Uncertain.Exact(statistics.Probability?.Most),
        ["inspection_interval"] = Of(statistics.InspectionInterval),
        ["inspection_interval_least"] = Uncertain.Exact(statistics.InspectionInterval?.Least),
        ["percentiles"] = PercentileRows(),
        ["inputs"] = statistics.Influences.Select(InfluenceRow),
    };

    private static Uncertain? Of(Bounded? found) => found is { } bounded ? Uncertain.Of(bounded) : null;

    private static Fields PercentileRow(Percentile percentile) => new()
    {
        ["share"] = Uncertain.Exact(percentile.Share),
        ["value"] = Uncertain.Of(percentile.Outcome),
        ["least"] = Uncertain.Exact(percentile.Outcome.Least),
        ["most"] = Uncertain.Exact(percentile.Outcome.Most),
    };

    private static Fields InfluenceRow(Influence influence) => new()
    {
        ["key"] = influence.Input.Key,
        ["given"] = influence.Input.Given,
        ["correlation"] = new Uncertain(influence.Correlation, double.NaN),
        ["score_in_failures"] = new Uncertain(influence.ScoreInFailures, double.NaN),
    };
}
