using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Calibrate;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Export;

/// <summary>The result of <c>weight</c>.</summary>
/// <param name="subject">What it is about.</param>
/// <param name="calibration">With its weight function.</param>
/// <param name="uncracked">The stress of the joint's own loads on the crack's line, where it is known.</param>
internal sealed class WeightResult(Subject subject, KCalibration calibration, Ligament? uncracked) : IResult
{
    private const int HighestPower = 4, RowsInText = 14, CurvesInPlot = 6;

    private readonly KCurve curve = calibration.Curve;
    private readonly WeightFunction weight = calibration.Curve.Weight!;

    public IEnumerable<Block> Summary()
    {
        List<string[]> rows = [["a (mm)", "a/L", .. Enumerable.Range(0, HighestPower + 1).Select(n => $"n = {n}"), "error (%)"]];
        foreach (var point in Spread(RowsInText))
            rows.Add([PlainText.Digits(point.LengthMm, 4), PlainText.Fixed(point.LengthMm / curve.ReferenceLengthMm, 4), .. Influences(point.LengthMm).Select(y => PlainText.Fixed(y, 4)), PlainText.Digits(100 * ErrorAt(point.LengthMm), 2)]);
        yield return $"{subject.ToText()}Y1 of a normal stress σ (s/d)ⁿ on the crack's line, where s runs from the mouth and the tip is at d:\n\n";
        yield return new Columns(rows, ToTheRight: true);
        yield return uncracked is null ? "\n" : $"\nFed the uncracked stress of the joint's own loads, the weight function returns the direct K within {Prose.Percent(calibration.Points.Max(Difference))}.\n";
        yield return "With --out, the JSON file serves as the file of a tabulated joint, for any [crack_line] or [residual] stress.\n";
    }

    public JsonFields ToJson()
    {
        var points = new NumberTable(["a_mm", "a_over_l", "y1", "y2", "error", "difference", .. Enumerable.Range(0, HighestPower + 1).Select(n => $"y1_power_{n}"), "weight_error"]);
        foreach (var point in calibration.Points)
            points.Add([point.LengthMm, point.LengthMm / curve.ReferenceLengthMm, point.Y.I, point.Y.II, point.Error, uncracked is null ? double.NaN : Difference(point), .. Influences(point.LengthMm), ErrorAt(point.LengthMm)]);
        return new()
        {
            ["crack_angle"] = subject.Aim?.ToJson(),
            ["ligament_mm"] = curve.ReferenceLengthMm,
            ["reference_stress_mpa"] = calibration.Body.ReferenceStressMPa,
            ["reference_force_n"] = calibration.Body.Section.ReferenceForceNewtons,
            ["points"] = points.ToJson(),
            ["curve"] = CalibrationResult.Stored(curve).ToJson(),
            ["a_at_mouth_mm"] = weight.LengthAtMouthMm,
            ["weight_function"] = new WrittenItems(weight.Rows.Select(row => Json.Text(
                new() { ["a_mm"] = row.LengthMm, ["error"] = row.Error, ["k1_normal"] = row.ModeIFromNormal, ["k1_shear"] = row.ModeIFromShear, ["k2_normal"] = row.ModeIIFromNormal, ["k2_shear"] = row.ModeIIFromShear },
                isIndented: false))),
        };
    }

    public IEnumerable<ResultFile> ToFiles()
    {
        var table = new NumberTable("a_mm", "distance_mm", "k1_normal", "k1_shear", "k2_normal", "k2_shear");
        foreach (var row in weight.Rows)
        {
            for (int k = row.ModeIFromNormal.Count - 1; k >= 0; k--)
                table.Add(row.LengthMm, Share(row, k) * (row.LengthMm - weight.LengthAtMouthMm), row.ModeIFromNormal[k], row.ModeIFromShear[k], row.ModeIIFromNormal[k], row.ModeIIFromShear[k]);
        }
        yield return (".csv", table.ToCsv());
        yield return (".svg", Plot());
        if (uncracked is null)
            yield break;
        var stresses = new NumberTable("distance_mm", "normal_mpa", "shear_mpa");
        Array.ForEach(uncracked.Stress.KnotsMm, s => stresses.Add(s, uncracked.Stress.At(s).I, uncracked.Stress.At(s).II));
        yield return ("-crack-line.csv", stresses.ToCsv());
    }

    private static double Share(WeightRow row, int k) => 1 - Math.Pow(k / (row.ModeIFromNormal.Count - 1.0), 2);

    private IEnumerable<CalibrationPoint> Spread(int most) => calibration.Points.Where((_, i) => i % (1 + calibration.Points.Count / most) == 0 || i == calibration.Points.Count - 1);

    private IEnumerable<double> Influences(double a) =>
        Enumerable.Range(0, HighestPower + 1).Select(n => weight.K(a, new(s => new(Math.Pow(s / (a - weight.LengthAtMouthMm), n), 0), [], a)).K.I / Math.Sqrt(Math.PI * a));

    private double ErrorAt(double a)
    {
        var (k, error) = weight.K(a, new(_ => new(1, 0), [], a));
        return error / k.Size;
    }

    private double Difference(CalibrationPoint point) => (calibration.Body.YOverK(point.LengthMm) * weight.K(point.LengthMm, uncracked!.Stress).K - point.Y).Size / point.Y.Size;

    private string Plot()
    {
        var chart = new Chart(subject.Heading);
        chart.Add(Chart.Linear(AxisPosition.Bottom, "Distance from the mouth, over the tip's"));
        chart.Add(Chart.Linear(AxisPosition.Left, "g of K_I and normal stress, in K = ∫ g σ √(2/πρ) dρ"));
        foreach (var (i, row) in Spread(CurvesInPlot - 1).Select(point => weight.Rows.MinBy(row => Math.Abs(row.LengthMm - point.LengthMm))!).Distinct().Index())
            chart.Banded($"a = {Prose.Number(row.LengthMm, 3)} mm", [.. row.ModeIFromNormal.Select((g, k) => (Share(row, k), g, g * row.Error))], Chart.Colour(i));
        return chart.Svg();
    }
}
