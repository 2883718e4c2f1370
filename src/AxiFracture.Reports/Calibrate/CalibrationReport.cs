using AxiFracture.Calibrate;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.Studies;

namespace AxiFracture.Reports.Calibrate;

/// <summary>The report of <c>calibrate</c>.</summary>
internal sealed class CalibrationReport(CalibrationResult result) : IReport
{
    // Where Y is far smaller at some points than at others, it gets up to this many more decimals.
    private const int MostFurtherDecimals = 3;

    private readonly FittedCalibration fitted = result.Fitted;

    public Headline? Headline
    {
        get
        {
            if (!result.HasPrimaryLoad)
                return null;
            double[] y = [.. fitted.Points.Select(point => fitted.MainMode(point.Y))];
            double error = fitted.Points.Max(point => double.IsFinite(point.Error) ? point.Error : double.PositiveInfinity);
            string span = $"for a from {Prose.Number(fitted.Source.ShortestMm, 4)} to {Prose.Number(fitted.Source.LongestMm, 4)} mm";
            string doubt = double.IsFinite(error) ? $"Its error is at most {Prose.Percent(error)}" : "Its error is not known";
            return new(
                $"Y{fitted.Mode} = {Prose.Number(y.Min(), 3)} to {Prose.Number(y.Max(), 3)}",
                $"Y = K / (σ √(πa)), {span}, with σ = {Prose.Number(result.ReferenceStressMPa)} MPa. {doubt}.");
        }
    }

    private string Heading => result.Subject.Heading;

    private ThermalReport? Thermal => result.Thermal is { } thermal ? new(thermal, Heading) : null;

    public IEnumerable<Block> Summary() => Thermal switch
    {
        null => OfLoad(),
        var thermal when result.HasPrimaryLoad => [.. OfLoad(), "\n", .. thermal.Summary()],
        var thermal => [Wording.Lead(result.Subject), .. thermal.Summary(), Wording.Paragraph(result.Notes)],
    };

    public IEnumerable<ResultFile> Files() => [.. result.HasPrimaryLoad ? FilesOfLoad() : [], .. Thermal?.Files() ?? []];

    private IEnumerable<Block> OfLoad()
    {
        yield return Wording.Lead(result.Subject)
            + $"Y = K / (σ √(πa)), with σ = {Prose.Number(result.ReferenceStressMPa)} MPa and L = {Prose.Number(result.LigamentMm)} mm\n\n";
        yield return Table();
        yield return new Listing($"\nY{fitted.Mode} = {Formula.Of(fitted.Fit.Series)}\n");

        string scale = fitted.Fit.IsRelativeToPeak ? "of the curve's peak " : "";
        string ofFit = $"  for x = a/L from {Prose.Number(result.Range[0], 4)} to {Prose.Number(result.Range[1], 4)}; "
            + $"at worst {Prose.Number(100 * fitted.Fit.MaxError)} % {scale}from the computed curve.\n";
        yield return ofFit;
        if (result.Surface?.Fit is { } overShapes)
        {
            yield return new Listing($"\n{EquationText.Plain(overShapes.Equation)}");
            yield return $"  at worst {Prose.Percent(overShapes.MaxError)} from {overShapes.Cracks} computed cracks.\n";
        }
        string ofFront = result.RingFront is null
            ? ""
            : "Y1 and Y2 are at the reference meridian, and Y3 is the greatest round the front. --json and --out give the whole front.\n";
        yield return $"{Method()}\n{ofFront}{Wording.Paragraph(result.Notes)}";
    }

    private IEnumerable<ResultFile> FilesOfLoad()
    {
        yield return new(".csv", CsvTable.Of(result.PointRows()));
        yield return new("-curve.svg", CalibrationPlot.Of(fitted, result.Checks, Heading));
        yield return new("-beta.txt", BetaTable());
        if (result.RingFront is { } front)
        {
            var longest = fitted.Points.MaxBy(point => point.LengthMm)!;
            yield return new("-front.csv", CsvTable.Of(result.FrontRows()!));
            yield return new("-front.svg", FrontPlot.Of(front(longest.LengthMm), longest, Heading));
        }
        if (result.Surface is { } surface)
        {
            yield return new("-front.csv", CsvTable.Of(surface.FrontRows()));
            if (surface.Fronts.Buried is null || surface.Fronts.Buried == BuriedPoints.OfEllipse)
                yield return new("-front.svg", SurfaceFrontPlot.Of(surface.Fronts, result.Points.Select(point => point.LengthMm), Heading));
            if (surface.Fronts.Buried is null)
                yield return new("-influence.csv", CsvTable.Of(surface.InfluenceRows()));
        }
        if (result.Computed is { } computed)
            yield return new("-mesh.svg", () => MeshPicture.Svg(computed.Deformation, Heading)) { IsLeftOutOfPage = true };
    }

    private Columns Table()
    {
        int lengthDecimals = PlainText.DecimalsFor(fitted.Source.ShortestMm, 4);
        int ratioDecimals = Math.Max(4, PlainText.DecimalsFor(result.Range[0], 3));
        int forLargest = PlainText.DecimalsFor(fitted.Points.Max(point => point.Y.Size), 5);
        int forSmallest = PlainText.DecimalsFor(fitted.Points.Min(point => point.Y.Size), 5);
        int yDecimals = Math.Clamp(forSmallest, forLargest, forLargest + MostFurtherDecimals);

        List<TextColumn> columns =
        [
            new("a (mm)", point => PlainText.Fixed(point.LengthMm, lengthDecimals)),
            new("a/L", point => PlainText.Fixed(point.LengthOverLigament, ratioDecimals)),
        ];
        foreach (var mode in fitted.ShownModes)
            columns.Add(new($"Y{(int)mode + 1}", point => PlainText.Fixed(FittedCalibration.Shown(point.Y.Values, mode), yDecimals)));
        columns.Add(new("error (%)", point => point.Y1.Error is null ? "unknown" : PlainText.Digits(100 * point.Y.RelativeError, 2)));
        for (int i = 0; i < result.Columns.Count; i++)
        {
            if (result.Columns[i].Header is { } header)
                columns.Add(Further(header, i, mostDecimals: yDecimals + 1));
        }

        List<string[]> rows = [[.. columns.Select(column => column.Header)]];
        foreach (var point in result.Points)
            rows.Add([.. columns.Select(column => column.Cell(point))]);
        return new(rows, ToTheRight: true);
    }

    private TextColumn Further(string header, int index, int mostDecimals)
    {
        double largest = result.Points.Max(point => double.IsFinite(point.Further[index].Value) ? Math.Abs(point.Further[index].Value) : 0);
        int decimals = Math.Min(mostDecimals, PlainText.DecimalsFor(largest, 4));
        return new(header, point => double.IsFinite(point.Further[index].Value) ? PlainText.Fixed(point.Further[index].Value, decimals) : "-");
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
