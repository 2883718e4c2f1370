using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Reliability;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.Pages;
using AxiFracture.Results;
using AxiFracture.Studies.Reliability;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Studies;

/// <summary>The result of <c>reliability</c>.</summary>
/// <param name="heading">What it is about.</param>
/// <param name="table">What was asked.</param>
/// <param name="inputs">The scattered keys.</param>
/// <param name="all">All the samples.</param>
/// <param name="median">The case with each input at its median.</param>
internal sealed class ReliabilityResult(string heading, ReliabilityTable table, IReadOnlyList<ScatteredKey> inputs, SampleBlock all, Chapter median) : IResult
{
    private static readonly double[] Shares = [0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99];

    private readonly Tally tally = all.Tally;

    public IEnumerable<Chapter> Chapters => [median];

    public bool HasPassed => !(Probability?.Value > table.TargetProbability);

    public IEnumerable<string> Warnings => new[]
    {
        all.Uncomputed > 0 ? $"{all.Uncomputed} of the samples have no answer, and count as failures. If they are impossible values, cut the distribution off with least or most. The first: {all.FirstError}" : null,
        all.CutShort > 0 ? $"{all.CutShort} of the lives end where K is known no further, and so are shorter than the true ones." : null,
        table.TargetProbability is { } target && double.IsNaN(tally.Percentile(target, table.Confidence).Least)
            ? $"There are too few samples to bound a probability of {Prose.Number(target)}. Take at least {Prose.Number(Math.Ceiling(Math.Log((1 - table.Confidence) / 2) / double.LogP1(-target)))}." : null,
        Probability?.Least < table.TargetProbability && Probability?.Most > table.TargetProbability ? "The target lies within the interval of the probability, so the verdict could go either way. Take more samples." : null,
    }.OfType<string>().Concat(all.Warnings.Select(warning => $"In some samples: {warning}"));

    private Bounded? Probability => table.Demand is null ? null : tally.Probability(table.Confidence);

    private Bounded? Interval => table is { IsOfLife: true, TargetProbability: { } target } ? tally.Percentile(target, table.Confidence) : null;

    private string Outcome => table.IsOfLife ? "Life (cycles)" : "Reserve factor";

    private IEnumerable<(double Share, Bounded Found)> Percentiles => Shares.Select(share => (share, tally.Percentile(share, table.Confidence))).Where(entry => !double.IsNaN(entry.Item2.Value));

    private IEnumerable<(ScatteredKey Input, double Correlation, double Score)> Influences =>
        inputs.Select((input, i) => (input, tally.Influence(i).Correlation, tally.Influence(i).ScoreInFailures)).OrderByDescending(entry => Math.Abs(entry.Correlation));

    public IEnumerable<Block> Summary()
    {
        string level = $"{Prose.Number(100 * table.Confidence)} %";
        yield return $"{PlainText.Harmless(heading)}\n{table.SampleCount} samples of a Latin hypercube. "
            + (Probability is not { } p ? "Add reliability.required_life for a probability of failure.\n"
                : $"Probability of {(table.IsOfLife ? $"a life under {Prose.Number(table.Demand!.Value)} cycles" : "a flaw that is not acceptable")}: {Prose.Number(p.Value, 4)}, from {Prose.Number(p.Least, 4)} to {Prose.Number(p.Most, 4)} at {level} confidence.\n")
            + (Interval is not { Least: >= 0 } interval ? ""
                : $"Longest inspection interval for a probability of {Prose.Number(table.TargetProbability!.Value)}: {Text(interval.Value)} cycles, and at least {Text(interval.Least)}. Each inspection must leave cracks no worse than the initial ones.\n")
            + "\n";
        yield return new Columns([["percentile", Outcome.ToLowerInvariant(), $"{level} from", "to"], .. Percentiles.Select(entry => new[] { Prose.Number(100 * entry.Share), Text(entry.Found.Value), Text(entry.Found.Least), Text(entry.Found.Most) })], ToTheRight: true);
        yield return "\n";
        yield return new Columns(
            [["input", "correlation", "mean score in failures"], .. Influences.Select(entry => new[] { PlainText.Harmless(entry.Input.Key), PlainText.Fixed(entry.Correlation, 3), double.IsNaN(entry.Score) ? "-" : PlainText.Fixed(entry.Score, 2) })],
            ToTheRight: false);
        yield return "\nThe inputs are independent. The intervals cover sampling alone, not the error of K or the choice of distributions.\n";
    }

    public JsonFields ToJson() => new()
    {
        ["samples"] = table.SampleCount,
        ["failures"] = table.Demand is null ? null : (double)tally.Failures,
        ["uncomputed"] = (double)all.Uncomputed,
        ["probability"] = Probability?.Value,
        ["probability_least"] = Probability?.Least,
        ["probability_most"] = Probability?.Most,
        ["inspection_interval"] = Interval?.Value,
        ["inspection_interval_least"] = Interval?.Least,
        ["percentiles"] = Table().ToJson(),
        ["inputs"] = Influences.Select(entry => new JsonFields { ["key"] = entry.Input.Key, ["given"] = entry.Input.Given, ["correlation"] = entry.Correlation, ["score_in_failures"] = entry.Score }),
    };

    public IEnumerable<ResultFile> ToFiles() => [(".csv", Table().ToCsv()), (".svg", Plot())];

    private static string Text(double value) => double.IsNaN(value) ? "-" : double.IsInfinity(value) ? "endless" : Prose.Number(Integrity.Digits.Round(value, 4), 9);

    private NumberTable Table()
    {
        var rows = new NumberTable("share", "value", "least", "most");
        foreach (var (share, found) in Percentiles)
            rows.Add(share, found.Value, found.Least, found.Most);
        return rows;
    }

    private string Plot()
    {
        var chart = new Chart(heading);
        chart.Add(Chart.Styled(new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 3) }, AxisPosition.Bottom, Outcome));
        chart.Add(Chart.Styled(new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 2) }, AxisPosition.Left, "Probability of less"));
        var curve = Enumerable.Range(0, 60).Select(i => 0.99 * Math.Pow(table.SampleCount, -i / 59.0)).Select(share => (Share: share, Found: tally.Percentile(share, table.Confidence))).ToList();
        IEnumerable<DataPoint> Along(Func<Bounded, double> part) => curve.Select(entry => new DataPoint(part(entry.Found), entry.Share)).Where(point => point.X > 0 && double.IsFinite(point.X));
        chart.Line("Sampled", Along(found => found.Value), Chart.Blue);
        chart.Line($"{Prose.Number(100 * table.Confidence)} % confidence", Along(found => found.Least), OxyColors.Gray, LineStyle.Dash);
        chart.Line(null, Along(found => found.Most), OxyColors.Gray, LineStyle.Dash);
        if (Probability is { Value: > 0 } p)
            chart.Markers("Failure", [new(table.Demand!.Value, p.Value)], Chart.Orange, isRing: true);
        return chart.Svg();
    }
}
