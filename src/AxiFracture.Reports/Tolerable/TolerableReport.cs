using AxiFracture.Formats.Text;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using AxiFracture.Tolerable;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Tolerable;

/// <summary>The report of <c>tolerable</c>.</summary>
internal sealed class TolerableReport(TolerableResult result, UnitSystem units) : IReport
{
    public string Question => $"Which flaws can be tolerated under σ = {units.Stress.Text(result.StressMPa, 4)}?";

    public Headline Headline
    {
        get
        {
            var last = result.Curves.MaxBy(curve => curve.Cycles)!;
            string when = NameOf(last);
            if (last.Flaws.Any(flaw => flaw.Limit == FlawLimit.None))
                return new("At some lengths, none", $"The table of results gives the flaws that are tolerable {when}, length by length.");
            var least = last.Flaws.MinBy(flaw => flaw.DepthMm.Value)!;
            return new(
                $"{result.Measures.DepthName} up to {units.Length.Text(least.DepthMm)}, {when}",
                $"That holds for a flaw up to {units.Length.Text(last.Flaws[^1].LengthMm, 4)} long. The results give the greatest flaw at each length.");
        }
    }

    public IEnumerable<IWorkings> Workings => [new TolerableWorkings(result, units)];

    private IEnumerable<TolerableFlaw> Flaws => result.Curves.SelectMany(curve => curve.Flaws);

    public IEnumerable<Block> Summary()
    {
        yield return Wording.Lead(result.Subject, units)
            + $"The greatest tolerable flaw under σ = {units.Stress.Text(result.StressMPa, 4)}. {units.Length.Heading(result.Measures.DepthName)}:\n\n";
        string[] header = [units.Length.Heading(result.Measures.LengthName), .. result.Curves.Select(NameOf)];
        var rows = result.Curves[0].Flaws.Select(
            string[] (flaw, i) => [units.Length.Number(flaw.LengthMm, 4), .. result.Curves.Select(curve => Cell(curve.Flaws[i]))]);
        yield return new Columns([header, .. rows], ToTheRight: true);
        yield return "\n" + Wording.Paragraph([.. Legend(), .. result.Notes], units);
    }

    public IEnumerable<ResultFile> Files()
    {
        yield return new(".csv", CsvLines());
        yield return new(".svg", Plot());
        if (result.Example is { } example)
            yield return new("-diagram.svg", DiagramPlot.Of(example, units));
    }

    private static string NameOf(TolerableCurve curve) => curve.Cycles == 0 ? "now" : $"for {CyclesOf(curve)}";

    private static string CyclesOf(TolerableCurve curve) => FormattableString.Invariant($"{curve.Cycles:#,0.###} cycles");

    private static DataPoint PointOf(TolerableFlaw flaw) => new(flaw.LengthMm, flaw.DepthMm.Value);

    private string Cell(TolerableFlaw flaw)
    {
        if (flaw.Limit == FlawLimit.None)
            return "none  ";
        string depth = Numerals.WithError(units.Length.Of(flaw.DepthMm.Value), units.Length.Of(flaw.DepthMm.ErrorOrNaN));
        return $"{depth} {(flaw.Limit == FlawLimit.Range ? '*' : ' ')}";
    }

    private IEnumerable<string> Legend()
    {
        yield return SafetyText.Of(result);
        if (Flaws.Any(flaw => flaw.Limit == FlawLimit.Range))
            yield return "*: a deeper flaw is, or will be, through its ligament or beyond the range of K before it is critical.";
        if (Flaws.Any(flaw => flaw.Limit == FlawLimit.None))
            yield return "none: even the shallowest flaw of that length that has a K does not pass.";
        if (Flaws.Any(flaw => flaw is { Limit: not FlawLimit.None, DepthMm.Error: null }))
            yield return "The error of K is unknown, so none is given for the depths.";
    }

    private IEnumerable<string> CsvLines()
    {
        yield return $"cycles,{string.Join(',', TolerableResult.FieldsOf(Flaws.First()).Keys)}\n";
        foreach (var curve in result.Curves)
        {
            foreach (var flaw in curve.Flaws)
            {
                var cells = TolerableResult.FieldsOf(flaw).Values.Select(value => value as string ?? Csv.Cell(Fields.AsNumber(value)?.Value ?? double.NaN));
                yield return $"{Csv.Cell(curve.Cycles)},{string.Join(',', cells)}\n";
            }
        }
    }

    private Chart Plot()
    {
        var chart = new Chart("The tolerable flaws", $"A flaw below a curve is tolerable under σ = {units.Stress.Text(result.StressMPa, 4)}. The bands are the errors.");
        chart.Across(result.Measures.LengthName, units.Length, new LogarithmicAxis { IntervalLength = 75, MinorGridlineStyle = LineStyle.Solid });
        chart.Up(result.Measures.DepthName, units.Length, new LinearAxis { Minimum = 0, MinorGridlineStyle = LineStyle.Solid });
        foreach (var (index, curve) in result.Curves.Index())
        {
            // A length at which no flaw is tolerable takes the curve down to nothing.
            var points = curve.Flaws.Select(flaw => flaw.Limit == FlawLimit.None
                ? (flaw.LengthMm, 0, 0)
                : (flaw.LengthMm, flaw.DepthMm.Value, flaw.DepthMm.ErrorOrNaN));
            string title = curve.Cycles == 0 ? "Critical now" : $"Critical after {CyclesOf(curve)}";
            chart.Banded(title, [.. points], Chart.Colour(index));
            chart.Markers(title: null, curve.Flaws.Where(flaw => flaw.Limit == FlawLimit.Critical).Select(PointOf), Chart.Colour(index));
        }
        var atEndOfRange = Flaws.Where(flaw => flaw.Limit == FlawLimit.Range).ToList();
        if (atEndOfRange.Count > 0)
            chart.Markers("Set by the ligament, or by the range of K", atEndOfRange.Select(PointOf), OxyColors.Gray, isRing: true);
        return chart;
    }
}
