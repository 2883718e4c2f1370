using System.Text;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Formats.Plots;

namespace AxiFracture.Formats.Results;

/// <summary>The result of <c>calibrate</c>.</summary>
internal sealed class CalibrationResult(FittedCalibration fitted, string heading, string method) : IResult
{
    private readonly KCalibration calibration = fitted.Calibration;

    private double StressMPa => calibration.Body.Section.ReferenceStressMPa;

    private double[] Range => [fitted.RatioOf(calibration.ShortestMm), fitted.RatioOf(calibration.LongestMm)];

    public string ToText()
    {
        var text = new StringBuilder($"{PlainText.Harmless(heading)}\n");
        text.Append("Y = K / (σ √(πa)), with σ = ").Append(Prose.Number(StressMPa)).Append(" MPa and L = ").Append(Prose.Number(calibration.Body.ReferenceLengthMm)).Append(" mm\n\n");
        int lengthDecimals = PlainText.DecimalsFor(calibration.ShortestMm, 4), ratioDecimals = Math.Max(4, PlainText.DecimalsFor(Range[0], 3));
        int yDecimals = PlainText.DecimalsFor(calibration.Points.Max(point => point.Y.Size), 5);
        yDecimals = Math.Clamp(PlainText.DecimalsFor(calibration.Points.Min(point => point.Y.Size), 5), yDecimals, yDecimals + 3);
        List<string[]> rows = [["a (mm)", "a/L", "Y1", "Y2", "error (%)"]];
        foreach (var point in calibration.Points)
        {
            rows.Add([
                PlainText.Fixed(point.LengthMm, lengthDecimals), PlainText.Fixed(fitted.RatioOf(point.LengthMm), ratioDecimals),
                PlainText.Fixed(point.Y.I, yDecimals), PlainText.Fixed(point.Y.II, yDecimals), PlainText.Fixed(100 * point.Error, PlainText.DecimalsFor(100 * point.Error, 2))]);
        }
        text.Append(PlainText.Columns(rows, toTheRight: true)).Append('\n');
        text.AppendJoin('\n',
            $"Y{fitted.Mode} = {Formula.Of(fitted.Fit.Series)}",
            $"  for x = a/L from {Prose.Number(Range[0], 4)} to {Prose.Number(Range[1], 4)}; at worst {Prose.Number(100 * fitted.Fit.MaxError)} % "
                + $"{(fitted.Fit.IsRelativeToPeak ? "of the curve's peak " : "")}from the computed curve.",
            $"Method: {method}, with up to {calibration.Unknowns} unknowns." + (calibration.Checks.Count == 0 ? "" :
                $" Virtual extension agrees within {Prose.Percent(calibration.Checks.Max(check => check.Difference))} at {calibration.Checks.Count} of the lengths."),
            "");
        return text.ToString();
    }

    public JsonFields ToJson()
    {
        var checks = new NumberTable("a_mm", "y1", "y2", "difference");
        foreach (var check in calibration.Checks)
            checks.Add(check.LengthMm, check.Y.I, check.Y.II, check.Difference);
        var series = fitted.Fit.Series;
        return new()
        {
            ["ligament_mm"] = calibration.Body.ReferenceLengthMm,
            ["reference_stress_mpa"] = StressMPa,
            ["reference_force_n"] = calibration.Body.Section.ReferenceForceNewtons,
            ["points"] = Points().ToJson(),
            ["fit"] = new JsonFields
            {
                ["of"] = $"y{fitted.Mode}",
                ["powers"] = series.Powers,
                ["coefficients"] = series.Coefficients,
                ["ligament_power"] = series.LigamentPower,
                ["range"] = Range,
                ["max_error"] = fitted.Fit.MaxError,
                ["error_relative_to"] = fitted.Fit.IsRelativeToPeak ? "peak" : "value",
                ["formula"] = Formula.Of(series),
            },
            ["checks"] = checks.ToJson(),
            ["unknowns"] = calibration.Unknowns,
        };
    }

    public IEnumerable<(string Ending, string Text)> ToFiles() =>
    [
        (".csv", Points().ToCsv()),
        ("-curve.svg", CalibrationPlot.Svg(fitted, heading)),
        ("-mesh.svg", MeshPicture.Svg(calibration.Body, calibration.Deform(), heading)),
    ];

    private NumberTable Points()
    {
        var table = new NumberTable("a_mm", "a_over_l", "y1", "y2", "y3", "error", "k1_mpa_sqrt_m", "k2_mpa_sqrt_m");
        foreach (var (length, y, error) in calibration.Points)
        {
            Modes k = StressMPa * Math.Sqrt(Math.PI * length / 1000) * y;
            table.Add(length, fitted.RatioOf(length), y.I, y.II, 0, error, k.I, k.II);
        }
        return table;
    }
}
