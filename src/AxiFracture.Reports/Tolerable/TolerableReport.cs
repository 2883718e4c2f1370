using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using AxiFracture.Tolerable;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Tolerable;

/// <summary>The report of <c>tolerable</c>.</summary>
internal sealed class TolerableReport(TolerableResult result) : IReport
{
    private IEnumerable<TolerableFlaw> Flaws => result.Curves.SelectMany(curve => curve.Flaws);

    public IEnumerable<Block> Summary()
    {
        yield return Wording.Lead(result.Subject)
            + $"The greatest tolerable flaw under σ = {Prose.Number(result.StressMPa)} MPa. {result.Measures.DepthName} (mm):\n\n";
        string[] header = [$"{result.Measures.LengthName} (mm)", .. result.Curves.Select(NameOf)];
        var rows = result.Curves[0].Flaws.Select(
            string[] (flaw, i) => [Prose.Number(flaw.LengthMm), .. result.Curves.Select(curve => Cell(curve.Flaws[i]))]);
        yield return new Columns([header, .. rows], ToTheRight: true);
        yield return "\n" + Wording.Paragraph([.. Legend(), .. result.Notes]);
    }

    public IEnumerable<ResultFile> Files() => [new(".csv", CsvLines()), new(".svg", Plot())];

    private static string NameOf(TolerableCurve curve) => curve.Cycles == 0 ? "now" : $"for {CyclesOf(curve)}";

    private static string CyclesOf(TolerableCurve curve) => FormattableString.Invariant($"{curve.Cycles:#,0.###} cycles");

    private static string Cell(TolerableFlaw flaw)
    {
        if (flaw.Limit == FlawLimit.None)
            return "none  ";
        string error = flaw.DepthMm.Error is { } errorMm ? $" ± {Prose.Number(errorMm, 2)}" : "";
        return $"{PlainText.Digits(flaw.DepthMm.Value, 4)}{error} {(flaw.Limit == FlawLimit.Range ? '*' : ' ')}";
    }

    private static DataPoint PointOf(TolerableFlaw flaw) => new(flaw.LengthMm, flaw.DepthMm.Value);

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
        var chart = new Chart(result.Subject.Heading);
        var lengths = new LogarithmicAxis { LabelFormatter = value => Prose.Number(value), MinorGridlineStyle = LineStyle.Solid };
        chart.Add(Chart.Styled(lengths, AxisPosition.Bottom, $"{result.Measures.LengthName} (mm)"));
        var depths = new LinearAxis { Minimum = 0, MinorGridlineStyle = LineStyle.Solid };
        chart.Add(Chart.Styled(depths, AxisPosition.Left, $"{result.Measures.DepthName} (mm); a flaw below a curve is tolerable"));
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
