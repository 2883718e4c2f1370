using AxiFracture.Formats.Text;
using AxiFracture.Integrity;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.Pages;
using AxiFracture.Studies.Reliability;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Studies;

/// <summary>The report of <c>reliability</c>.</summary>
/// <param name="result">The result.</param>
/// <param name="median">The report of its median case.</param>
internal sealed class ReliabilityReport(ReliabilityResult result, IReport median) : IReport
{
    private readonly ReliabilityTable table = result.Table;
    private readonly SampleStatistics statistics = result.Statistics;

    public string Question => table switch
    {
        { IsOfLife: false } => $"How likely is the flaw not to be acceptable, with scatter in {Scattered}?",
        { Demand: { } cycles } => $"How likely is a life under {Prose.Number(cycles)} cycles, with scatter in {Scattered}?",
        _ => $"How does the life scatter with {Scattered}?",
    };

    public Headline Headline => new(
        statistics.Probability is { } failure ? $"Probability of failure {Numerals.Of(failure.Value, (failure.Most - failure.Least) / 2)}" : $"{table.SampleCount} samples",
        $"{OfFailure()} {OfInterval().TrimEnd()}");

    public Chapter Example => new("With each input at its median", result.Median.Provenance) { Summary = median.Summary() };

    public IEnumerable<IWorkings> Workings => median.Workings;

    private string Scattered => string.Join(", ", statistics.Influences.Select(influence => influence.Input.Key));

    private string Outcome => table.IsOfLife ? "Life (cycles)" : "Reserve factor";

    private string Level => $"{Prose.Number(100 * table.Confidence)} %";

    public IEnumerable<Block> Summary()
    {
        string[] percentileHeader = ["percentile", Outcome.ToLowerInvariant(), $"{Level} from", "to"];
        string[] influenceHeader = ["input", "correlation", "mean score in failures", "distribution, in SI units"];
        return
        [
            $"{PlainText.Harmless(result.Provenance.Heading)}\n{table.SampleCount} samples of a Latin hypercube. {OfFailure()}\n{OfInterval()}\n",
            new Columns([percentileHeader, .. statistics.Percentiles.Select(Row)], ToTheRight: true),
            "\n",
            new Columns([influenceHeader, .. statistics.Influences.Select(Row)], ToTheRight: false),
            "\nThe inputs are independent. The intervals cover sampling alone, not the error of K or the choice of distributions.\n",
        ];
    }

    public IEnumerable<ResultFile> Files() => [new(".csv", CsvTable.Of(result.PercentileRows())), new(".svg", Plot())];

    // Four digits, which is all that the tally's bins hold, written out without an exponent.
    private static string Shown(double value) => value switch
    {
        double.NaN => "-",
        double.PositiveInfinity => "endless",
        _ => Prose.Number(Digits.Round(value, 4), 9),
    };

    private static string[] Row(Percentile percentile)
    {
        var (value, least, most) = percentile.Outcome;
        return [Prose.Number(100 * percentile.Share), Shown(value), Shown(least), Shown(most)];
    }

    private static string[] Row(Influence influence) =>
    [
        PlainText.Harmless(influence.Input.Key),
        PlainText.Fixed(influence.Correlation, 3),
        double.IsNaN(influence.ScoreInFailures) ? "-" : PlainText.Fixed(influence.ScoreInFailures, 2),
        PlainText.Harmless(new InputTable(UnitSystem.Si).TableText(influence.Input.Given)),
    ];

    private string OfFailure()
    {
        if (statistics.Probability is not var (value, least, most))
            return "Add reliability.required_life for a probability of failure.";
        string failure = table.IsOfLife ? $"a life under {Prose.Number(table.Demand!.Value)} cycles" : "a flaw that is not acceptable";
        return $"Probability of {failure}: {Prose.Number(value, 4)}, from {Prose.Number(least, 4)} to {Prose.Number(most, 4)} at {Level} confidence.";
    }

    private string OfInterval()
    {
        if (statistics.InspectionInterval is not { Least: >= 0 } interval)
            return "";
        return $"Longest inspection interval for a probability of {Prose.Number(table.TargetProbability!.Value)}: "
            + $"{Shown(interval.Value)} cycles, and at least {Shown(interval.Least)}. "
            + "Each inspection must leave cracks no worse than the initial ones.\n";
    }

    private Chart Plot()
    {
        var chart = new Chart("The scatter of the outcome", $"The share of {table.SampleCount} samples that fall below each value.");
        var outcome = new LogarithmicAxis { IntervalLength = 75, LabelFormatter = value => Prose.Number(value, 3) };
        var probability = new LogarithmicAxis { LabelFormatter = value => Prose.Number(value, 2) };
        chart.Across(Outcome, axis: outcome);
        chart.Up("Probability of less", axis: probability);
        chart.Line("Sampled", Along(found => found.Value), Chart.Blue);
        chart.Line($"{Level} confidence", Along(found => found.Least), OxyColors.Gray, LineStyle.Dash);
        chart.Line(null, Along(found => found.Most), OxyColors.Gray, LineStyle.Dash);
        if (statistics.Probability is { Value: > 0 } failure)
            chart.Markers("Failure", [new DataPoint(table.Demand!.Value, failure.Value)], Chart.Orange, isRing: true);
        return chart;
    }

    private IEnumerable<DataPoint> Along(Func<Bounded, double> part) => statistics.Curve
        .Select(percentile => new DataPoint(part(percentile.Outcome), percentile.Share))
        .Where(point => point.X > 0 && double.IsFinite(point.X));
}
