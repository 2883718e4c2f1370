using AxiFracture.Calibrate;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.Studies;

namespace AxiFracture.Reports.Calibrate;

/// <summary>The report of <c>calibrate</c>.</summary>
internal sealed class CalibrationReport(CalibrationResult result, UnitSystem units) : IReport
{
    private readonly FittedCalibration fitted = result.Fitted;

    public string Question => "What is the stress intensity factor of this joint, as its crack grows?";

    public Headline? Headline
    {
        get
        {
            if (!result.HasPrimaryLoad)
                return Thermal?.Headline;
            var y = fitted.Points.Select(point => new Uncertain(fitted.MainMode(point.Y), point.Error * point.Y.Size)).OrderBy(own => own.Value).ToList();
            string[] ends = [.. new[] { y[0], y[^1] }.Select(DisplayUnit.None.Cell).Distinct()];
            double error = CalibrationWorkings.WorstError(result);
            string span = $"for a from {units.Length.Number(fitted.Source.ShortestMm, 4)} to {units.Length.Text(fitted.Source.LongestMm, 4)}";
            string doubt = double.IsFinite(error) ? $"The error of Y is at most {Prose.Percent(error)}" : "The error of Y is not known";
            return new(
                $"Y{fitted.Mode} = {string.Join(" to ", ends)}",
                $"K = Y σ √(πa), {span}, with σ = {units.Stress.Text(result.ReferenceStressMPa, 5)}. {doubt}. {Thermal?.Headline.Meaning}".TrimEnd());
        }
    }

    public IEnumerable<IWorkings> Workings => [new CalibrationWorkings(result, units)];

    private ThermalReport? Thermal => result.Thermal is { } thermal ? new(thermal, units) : null;

    public IEnumerable<Block> Summary() => Thermal switch
    {
        null => OfLoad(),
        var thermal when result.HasPrimaryLoad => [.. OfLoad(), "\n", .. thermal.Summary()],
        var thermal => [Wording.Lead(result.Subject, units), .. thermal.Summary(), Wording.Paragraph(result.Notes, units)],
    };

    public IEnumerable<ResultFile> Files() => [.. result.HasPrimaryLoad ? FilesOfLoad() : [], .. Thermal?.Files() ?? []];

    private IEnumerable<Block> OfLoad()
    {
        yield return Wording.Lead(result.Subject, units)
            + $"Y = K / (σ √(πa)), with σ = {units.Stress.Text(result.ReferenceStressMPa, 5)} and L = {units.Length.Text(result.LigamentMm, 5)}\n\n";
        yield return Table();
        yield return new Listing($"\nY{fitted.Mode} = {Formula.Of(fitted.Fit.Series)}\n");

        string scale = fitted.Fit.IsRelativeToPeak ? "of the curve's peak " : "";
        string ofFit = $"  for x = a/L from {Prose.Number(result.Range[0], 4)} to {Prose.Number(result.Range[1], 4)}; "
            + $"at worst {Prose.Percent(fitted.Fit.MaxError)} {scale}from the computed curve.\n";
        yield return ofFit;
        if (result.Surface?.Fit is { } overShapes)
        {
            yield return new Listing($"\n{EquationText.Plain(overShapes.Equation)}");
            yield return $"  at worst {Prose.Percent(overShapes.MaxError)} from {overShapes.Cracks} computed cracks.\n";
        }
        string ofFront = result.RingFront is null
            ? ""
            : "Y1 and Y2 are at the reference meridian, and Y3 is the greatest round the front. --json and --out give the whole front.\n";
        yield return $"{Method()}\n{ofFront}{Wording.Paragraph(result.Notes, units)}";
    }

    private IEnumerable<ResultFile> FilesOfLoad()
    {
        yield return new(".csv", CsvTable.Of(result.PointRows()));
        yield return new("-curve.svg", CalibrationPlot.Of(fitted, result.Checks, units));
        yield return new("-beta.txt", BetaTable());
        if (result.RingFront is { } front)
        {
            var longest = fitted.Points.MaxBy(point => point.LengthMm)!;
            yield return new("-front.csv", CsvTable.Of(result.FrontRows()!));
            yield return new("-front.svg", FrontPlot.Of(front(longest.LengthMm), longest, units));
        }
        if (result.Surface is { } surface)
        {
            yield return new("-front.csv", CsvTable.Of(surface.FrontRows()));
            if (surface.Fronts.Buried is null || surface.Fronts.Buried == BuriedPoints.OfEllipse)
                yield return new("-front.svg", SurfaceFrontPlot.Of(surface.Fronts, result.Points.Select(point => point.LengthMm), units.Length));
            if (surface.Fronts.Buried is null)
                yield return new("-influence.csv", CsvTable.Of(surface.InfluenceRows()));
        }
        if (result.Computed is { } computed)
            yield return new("-mesh.svg", () => MeshPicture.Svg(computed.Deformation, units)) { IsLeftOutOfPage = true };
    }

    private Columns Table()
    {
        int ratioDecimals = Math.Max(4, PlainText.DecimalsFor(result.Range[0], 3));
        List<TextColumn> columns =
        [
            new(units.Length.Heading("a"), point => units.Length.Digits(point.LengthMm)),
            new("a/L", point => PlainText.Fixed(point.LengthOverLigament, ratioDecimals)),
        ];
        foreach (var mode in fitted.ShownModes)
            columns.Add(new($"Y{(int)mode + 1}", point => Cell(FittedCalibration.Shown(point.Y.Values, mode), point.Y1.ErrorOrNaN, point)));
        columns.Add(new("error (%)", point => point.Y1.Error is null ? "unknown" : PlainText.Digits(100 * point.Y.RelativeError, 2)));
        for (int i = 0; i < result.Columns.Count; i++)
        {
            if (result.Columns[i].Header is { } header)
                columns.Add(Further(header, i));
        }

        List<string[]> rows = [[.. columns.Select(column => column.Header)]];
        foreach (var point in result.Points)
            rows.Add([.. columns.Select(column => column.Cell(point))]);
        return new(rows, ToTheRight: true);
    }

    // A lesser mode with no stated error gets the decimals of the greatest.
    private static string Cell(double y, double error, CalibratedPoint point) =>
        error > 0 ? Numerals.Of(y, error) : PlainText.Fixed(y, PlainText.DecimalsFor(point.Y.Values.Size, Numerals.UsualDigits));

    private TextColumn Further(string header, int index)
    {
        // A header names its base unit last, as in "c (mm)".
        var unit = units.OfField(result.Columns[index].Name).Unit;
        string heading = unit.Symbol.Length == 0 ? header : unit.Heading(header.Split(" (")[0]);
        return new(heading, point => point.Further[index] is { Error: 0 } exact ? unit.Digits(exact.Value) : unit.Cell(point.Further[index]));
    }

    private string Method()
    {
        if (result.Surface is { Fronts.Buried: not null })
            return "Y1 is at the point farthest from the mouth. The error is from two levels of mesh and basis. --json and --out give the whole front.";
        if (result.Surface is not null)
            return "The error is from two levels of mesh, wavenumbers and basis. --json and --out give the whole front, and G0 to G4.";
        if (result.Computed is not { } computed)
        {
            bool isDerived = result.Notes.Count > 0 || result.Columns.Count > 0;
            return isDerived ? "Y is not checked by a second method." : "Y is the joint's own formula or table.";
        }
        string name = computed.Method switch
        {
            CrackMethod.Checked => "checked",
            CrackMethod.DoubleNode => "double-node",
            _ => "virtual-extension",
        };
        string method = $"Method: {name}, with up to {computed.Unknowns} unknowns.";
        if (result.Checks.Count == 0)
            return method;
        double difference = result.Checks.Max(check => check.Difference);
        return $"{method} Virtual extension agrees within {Prose.Percent(difference)} at {result.Checks.Count} of the lengths.";
    }

    // For easigrow's --beta file-1d:, which takes no header and no empty line, and a comment only from the first column.
    private IEnumerable<string> BetaTable() => result.Points
        .DistinctBy(point => point.LengthMm)
        .OrderBy(point => point.LengthMm)
        .Select(point => $"{Toml.Number(point.LengthOverLigament)} {Toml.Number(point.Y1.Value)}\n")
        .Prepend($"# a/L and beta = Y1, with L = {Toml.Number(result.LigamentMm)} mm\n");

    private sealed record TextColumn(string Header, Func<CalibratedPoint, string> Cell);
}
