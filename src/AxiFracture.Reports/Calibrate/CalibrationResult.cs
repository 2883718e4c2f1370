using AxiFracture.Calibrate;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using AxiFracture.Sources;

namespace AxiFracture.Reports.Calibrate;

/// <summary>The result of <c>calibrate</c>.</summary>
/// <param name="subject">What it is about.</param>
/// <param name="fitted">The curve and its fit.</param>
/// <param name="computed">How the curve was computed; null where K was known already.</param>
internal sealed class CalibrationResult(Subject subject, FittedCalibration fitted, KCalibration? computed) : IResult
{
    private readonly KCurve curve = fitted.Source;
    private readonly IReadOnlyList<CalibrationCheck> checks = computed?.Checks ?? [];

    /// <summary>The σ of Y.</summary>
    public required double StressMPa { get; init; }

    public required IReadOnlyList<PointColumn> Further { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    private Func<double, Front>? RingFront => computed?.Body.Shell is null ? curve.Front : null;

    private double[] Range => [fitted.RatioOf(curve.ShortestMm), fitted.RatioOf(curve.LongestMm)];

    public IEnumerable<Block> Summary()
    {
        yield return $"{subject.ToText()}Y = K / (σ √(πa)), with σ = {Prose.Number(StressMPa)} MPa and L = {Prose.Number(curve.ReferenceLengthMm)} mm\n\n";
        int lengthDecimals = PlainText.DecimalsFor(curve.ShortestMm, 4), ratioDecimals = Math.Max(4, PlainText.DecimalsFor(Range[0], 3));
        int yDecimals = PlainText.DecimalsFor(fitted.Points.Max(point => point.Y.Size), 5);
        yDecimals = Math.Clamp(PlainText.DecimalsFor(fitted.Points.Min(point => point.Y.Size), 5), yDecimals, yDecimals + 3);
        var shown = Further.Where(column => column.Header is not null).Select(column => (column.Header, column.At, Decimals: Math.Min(yDecimals + 1, PlainText.DecimalsFor(fitted.Points.Max(point => Math.Abs(column.At(point.LengthMm).Value)), 4)))).ToList();
        List<string[]> rows = [["a (mm)", "a/L", .. fitted.ShownModes.Select(mode => $"Y{(int)mode + 1}"), "error (%)", .. shown.Select(column => column.Header!)]];
        foreach (var (length, y, error) in fitted.Points)
        {
            rows.Add([
                PlainText.Fixed(length, lengthDecimals), PlainText.Fixed(fitted.RatioOf(length), ratioDecimals),
                .. fitted.ShownModes.Select(mode => PlainText.Fixed(FittedCalibration.Shown(y, mode), yDecimals)), double.IsNaN(error) ? "unknown" : PlainText.Digits(100 * error, 2),
                .. shown.Select(column => PlainText.Fixed(column.At(length).Value, column.Decimals))]);
        }
        yield return new Columns(rows, ToTheRight: true);
        yield return new Listing($"\nY{fitted.Mode} = {Formula.Of(fitted.Fit.Series)}\n");
        yield return string.Join('\n',
            $"  for x = a/L from {Prose.Number(Range[0], 4)} to {Prose.Number(Range[1], 4)}; at worst {Prose.Number(100 * fitted.Fit.MaxError)} % "
                + $"{(fitted.Fit.IsRelativeToPeak ? "of the curve's peak " : "")}from the computed curve.",
            computed is null ? (Notes.Count > 0 || Further.Count > 0 ? "Y is not checked by a second method." : "Y is the joint's own formula or table.") : $"Method: {computed.Method switch { CrackMethod.Checked => "checked", CrackMethod.DoubleNode => "double-node", _ => "virtual-extension" }}, with up to {computed.Unknowns} unknowns."
                + (checks.Count == 0 ? "" : $" Virtual extension agrees within {Prose.Percent(checks.Max(check => check.Difference))} at {checks.Count} of the lengths."),
            (RingFront is null ? "" : "Y1 and Y2 are at the reference meridian, and Y3 is the greatest round the front. --json and --out give the whole front.\n")
                + string.Concat(Notes.Select(note => $"{PlainText.Harmless(note)}\n")));
    }

    public JsonFields ToJson()
    {
        NumberTable checkRows = new("a_mm", "y1", "y2", "y3", "difference");
        foreach (var check in checks)
            checkRows.Add(check.LengthMm, check.Y.I, check.Y.II, Math.Abs(check.Y.III), check.Difference);
        var series = fitted.Fit.Series;
        return new()
        {
            ["crack_angle"] = subject.Aim?.ToJson(),
            ["ligament_mm"] = curve.ReferenceLengthMm,
            ["reference_stress_mpa"] = StressMPa,
            ["reference_force_n"] = computed is null ? 1 / curve.StressMPaPerNewton : computed.Body.Section.ReferenceForceNewtons,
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
            ["checks"] = checkRows.ToJson(),
            ["unknowns"] = computed?.Unknowns,
            ["curve"] = Stored(curve).ToJson(),
            ["front"] = RingFront is null ? null : FrontTable.Of(RingFront, fitted.Points).ToJson(),
        };
    }

    public IEnumerable<ResultFile> ToFiles()
    {
        yield return (".csv", Points().ToCsv());
        yield return ("-curve.svg", CalibrationPlot.Svg(fitted, checks, subject.Heading));
        yield return ("-beta.txt", BetaTable());
        if (RingFront is not null)
        {
            yield return ("-front.csv", FrontTable.Of(RingFront, fitted.Points).ToCsv());
            yield return ("-front.svg", FrontTable.Svg(RingFront(curve.LongestMm), fitted.Points.MaxBy(point => point.LengthMm)!, subject.Heading));
        }
        if (computed is not null)
            yield return new("-mesh.svg", [MeshPicture.Svg(computed.Deformation, subject.Heading)]) { IsLeftOutOfReport = true };
    }

    // For easigrow's --beta file-1d:, which takes no header and no empty line, and a comment only from the first column.
    private string BetaTable() => $"# a/L and beta = Y1, with L = {Toml.Number(curve.ReferenceLengthMm)} mm\n"
        + string.Concat(fitted.Points.DistinctBy(point => point.LengthMm).OrderBy(point => point.LengthMm).Select(point => $"{Toml.Number(fitted.RatioOf(point.LengthMm))} {Toml.Number(point.Y.I)}\n"));

    /// <summary>Enough of a curve to stand for it in a later life, however few points were asked for.</summary>
    public static NumberTable Stored(KCurve curve)
    {
        var table = new NumberTable("a_mm", "y1", "y2", "y3", "error");
        foreach (double length in StoredLengths(curve))
            table.Add(length, curve.Y(length).I, curve.Y(length).II, Math.Abs(curve.Y(length).III), curve.Error?.Invoke(length) ?? double.NaN);
        return table;
    }

    private static List<double> StoredLengths(KCurve curve)
    {
        List<double> lengths = [.. curve.KnotsMm];
        for (int i = 1; i < 100 && curve.KnotsMm.Count == 0; i++)
            lengths.Add(double.Lerp(curve.ShortestMm, curve.LongestMm, i / 100.0));
        double margin = 1e-4 * (curve.LongestMm - curve.ShortestMm);
        lengths.RemoveAll(length => length <= curve.ShortestMm + margin || length >= curve.LongestMm - margin);
        return curve.LongestMm > curve.ShortestMm ? [curve.ShortestMm, .. lengths, curve.LongestMm] : [curve.ShortestMm];
    }

    private NumberTable Points()
    {
        var table = new NumberTable(["a_mm", "a_over_l", "y1", "y2", "y3", "error", "k1_mpa_sqrt_m", "k2_mpa_sqrt_m", .. Further.SelectMany(column => new[] { column.Name, $"{column.Name}_error" })]);
        foreach (var (length, y, error) in fitted.Points)
        {
            var k = StressMPa * Math.Sqrt(Math.PI * length / 1000) * y;
            table.Add([length, fitted.RatioOf(length), y.I, y.II, Math.Abs(y.III), error, k.I, k.II, .. Further.Select(column => column.At(length)).SelectMany(cell => new[] { cell.Value, cell.Error })]);
        }
        return table;
    }
}
