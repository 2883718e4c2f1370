using AxiFracture.Export;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Export;

/// <summary>The report of <c>weight</c>.</summary>
internal sealed class WeightReport(WeightResult result, UnitSystem units) : IReport
{
    private const int RowsInText = 14;
    private const int CurvesInPlot = 6;

    private static readonly string[] WeightColumns = ["a_mm", "distance_mm", "k1_normal", "k1_shear", "k2_normal", "k2_shear"];
    private static readonly string[] StressColumns = ["distance_mm", "normal_mpa", "shear_mpa"];

    public string Question => "What K does any stress on the crack's line give?";

    public Headline Headline => new(
        $"A weight function for {result.Points.Count} cracks",
        $"Its error is {Check.OfError("", result.Points.Max(point => point.WeightError)).Finding}. The table of results gives Y1 for each power of a polynomial stress.");

    public IEnumerable<IWorkings> Workings => [new WeightWorkings(result, units)];

    public IEnumerable<Block> Summary()
    {
        var powers = Enumerable.Range(0, WeighedPoint.HighestPower + 1).Select(power => $"n = {power}");
        yield return Wording.Lead(result.Subject, units)
            + "Y1 of a normal stress σ (s/d)ⁿ on the crack's line, where s runs from the mouth and the tip is at d:\n\n";
        yield return new Columns([[units.Length.Heading("a"), "a/L", .. powers, "error (%)"], .. Spread(RowsInText).Select(Row)], ToTheRight: true);
        yield return result.Points.Max(point => point.Difference) is { } difference
            ? $"\nFed the uncracked stress of the joint's own loads, the weight function returns the direct K within {Prose.Percent(difference)}.\n"
            : "\n";
        yield return "With --out, the JSON file serves as the file of a tabulated joint, for any [crack_line] or [residual] stress.\n";
    }

    public IEnumerable<ResultFile> Files()
    {
        yield return new(".csv", CsvTable.Of(WeightColumns, result.Weight.Rows.SelectMany(FromMouth)));
        yield return new(".svg", Plot());
        if (result.UncrackedStress is { } stress)
        {
            var rows = stress.KnotsMm.Select(double[] (distanceMm) => [distanceMm, stress.At(distanceMm).I, stress.At(distanceMm).II]);
            yield return new("-crack-line.csv", CsvTable.Of(StressColumns, rows));
        }
    }

    // A row's values are at even steps of the root of the distance behind the tip. This is one's share of the way from the mouth.
    private static double ShareFromMouth(WeightRow row, int index) => 1 - Math.Pow(index / (row.ModeIFromNormal.Count - 1.0), 2);

    private string[] Row(WeighedPoint point) =>
    [
        units.Length.Digits(point.LengthMm),
        PlainText.Fixed(point.LengthOverLigament, 4),
        .. point.Influences.Select(y => DisplayUnit.None.Cell(y)),
        PlainText.Digits(100 * point.WeightError, 2),
    ];

    private IEnumerable<double[]> FromMouth(WeightRow row)
    {
        double depthMm = row.LengthMm - result.Weight.LengthAtMouthMm;
        for (int k = row.ModeIFromNormal.Count - 1; k >= 0; k--)
        {
            double distanceMm = ShareFromMouth(row, k) * depthMm;
            double[] ofModeI = [row.ModeIFromNormal[k], row.ModeIFromShear[k]];
            double[] ofModeII = [row.ModeIIFromNormal[k], row.ModeIIFromShear[k]];
            yield return [row.LengthMm, distanceMm, .. ofModeI, .. ofModeII];
        }
    }

    // Up to so many points, and the last.
    private IEnumerable<WeighedPoint> Spread(int most)
    {
        int stride = 1 + result.Points.Count / most;
        return result.Points.Where((_, i) => i % stride == 0 || i == result.Points.Count - 1);
    }

    private WeightRow NearestRow(WeighedPoint point) => result.Weight.Rows.MinBy(row => Math.Abs(row.LengthMm - point.LengthMm))!;

    private Chart Plot()
    {
        var chart = new Chart("The weight function", "g is that of K_I and normal stress, in K = ∫ g σ √(2/πρ) dρ, where ρ is the distance behind the tip.");
        chart.Across("Distance from the mouth, over the tip's");
        chart.Up("g");
        var shown = Spread(CurvesInPlot - 1).Select(NearestRow);
        foreach (var (index, row) in shown.Distinct().Index())
        {
            var values = row.ModeIFromNormal.Select((g, k) => (ShareFromMouth(row, k), g, g * row.Error));
            chart.Banded($"a = {units.Length.Text(row.LengthMm, 3)}", [.. values], Chart.Colour(index));
        }
        return chart;
    }
}
