using AxiFracture.FitLaw;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.FitLaw;

/// <summary>The report of <c>fit-law</c>. Its text is itself TOML: a <c>[growth]</c> table under comments.</summary>
internal sealed class LawFitReport(LawFitResult result) : IReport
{
    public string RemarkMark => "# ";

    public IEnumerable<Block> Summary()
    {
        string comments = Wording.Paragraph(Comments().Select(line => RemarkMark + line));
        return [new Listing(comments + result.GrowthTable())];
    }

    public IEnumerable<ResultFile> Files() => [new(".csv", CsvTable.Of(result.PointRows())), new(".svg", LawFitPlot.Of(result))];

    private IEnumerable<string> Comments()
    {
        double least = result.Data.Min(point => point.Cycle.DeltaK);
        double most = result.Data.Max(point => point.Cycle.DeltaK);
        yield return result.Heading;
        yield return $"{result.Data.Count} points from {result.Source}, for ΔK from {Prose.Number(least, 4)} to {Prose.Number(most, 4)} MPa√m.";
        yield return $"Correlation {PlainText.Fixed(result.Fit.Correlation, 4)}; "
            + $"residual deviation {Prose.Number(result.Fit.ResidualDeviation, 3)} in log10 of the rate. This is the mean curve, not an upper bound.";
        if (result.Regression is { } line)
        {
            yield return $"Against {line.Parameter}, the rate in m/cycle has C = {Prose.Number(line.C, 4)} and n = {Prose.Number(line.N, 4)}, "
                + $"with r = {PlainText.Fixed(line.Correlation, 4)} and σ = {Prose.Number(line.ResidualDeviation, 3)}.";
        }
    }
}
