using AxiFracture.FitLaw;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.FitLaw;

/// <summary>The report of <c>fit-law</c>. Its text is itself TOML: a <c>[growth]</c> table under comments.</summary>
internal sealed class LawFitReport(LawFitResult result, UnitSystem units) : IReport
{
    public string Question => "Which constants of the growth law fit the measured rates best?";

    public Headline Headline => new(
        $"The mean curve of {result.Data.Count} points",
        $"They scatter about it by a factor of {Prose.Number(Math.Pow(10, 2 * result.Fit.ResidualDeviation), 3)} in the rate, at two standard deviations. "
        + "It is no upper bound. The results give its constants.");

    public IEnumerable<IWorkings> Workings => [new LawFitWorkings(result, units)];

    public string RemarkMark => "# ";

    public IEnumerable<Block> Summary()
    {
        string comments = Wording.Paragraph(Comments().Select(line => RemarkMark + line));
        return [new Listing(comments + result.GrowthTable())];
    }

    public IEnumerable<ResultFile> Files() => [new(".csv", CsvTable.Of(result.PointRows())), new(".svg", LawFitPlot.Of(result, units))];

    private IEnumerable<string> Comments()
    {
        double least = result.Data.Min(point => point.Cycle.DeltaK);
        double most = result.Data.Max(point => point.Cycle.DeltaK);
        yield return result.Heading;
        yield return $"{result.Data.Count} points from {result.Source}, for ΔK from {units.K.Number(least, 4)} to {units.K.Text(most, 4)}.";
        yield return $"Correlation {PlainText.Fixed(result.Fit.Correlation, 4)}; "
            + $"residual deviation {Prose.Number(result.Fit.ResidualDeviation, 3)} in log10 of the rate. This is the mean curve, not an upper bound.";
        if (result.Regression is { } line)
        {
            yield return $"Against {line.Parameter}, the rate in m/cycle has C = {Prose.Number(line.C, 4)} and n = {Prose.Number(line.N, 4)}, "
                + $"with r = {PlainText.Fixed(line.Correlation, 4)} and σ = {Prose.Number(line.ResidualDeviation, 3)}.";
        }
    }
}
