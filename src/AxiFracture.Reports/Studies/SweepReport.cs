using AxiFracture.Formats.Text;
using AxiFracture.Results;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Reports.Studies;

/// <summary>The report of <c>sweep</c>. It reads the rows back as it writes them, so its memory does not grow with their count.</summary>
internal sealed class SweepReport(SweepResult result, UnitSystem units) : IReport
{
    private const int RowsInText = 60;
    private const string Nothing = "-";

    private readonly SweepRows rows = result.Rows;
    private readonly SweepLayout layout = result.Layout;
    private readonly EquationReport? equation = result.Equation is null ? null : new(result.Equation);
    private readonly Lazy<(int Index, Result Result)?> example = new(() => ExampleOf(result));

    public string Question => $"How does the result of {result.Job} change with {string.Join(", ", rows.Keys)}?";

    public Headline Headline => new(
        RangeOfOutcome() ?? $"{rows.Count - result.Failures} results of {result.Job}",
        $"Of {rows.Count} rows, {result.Failures} could not be computed. The results give them as a table and as plots.");

    public Chapter? Example => example.Value is var (index, own) ? new($"Row {index + 1}, as an example", own.Provenance) : null;

    public IEnumerable<IWorkings> Workings => example.Value is var (_, own) ? Reporting.ReportOf(own, units).Workings : [];

    private KeyUnits Keys => field ??= new(new(() => Example?.Provenance), units);

    private FamilyPlots Plots => new(rows, Keys, units);

    private string Heading => result.Provenance.Heading;

    private bool HasCurves => layout.PointColumns.Count > 0;

    private IEnumerable<string> ScalarNames => layout.Scalars.Select(path => path.Replace('.', '_'));

    public IEnumerable<Block> Summary()
    {
        // A curve is summed up by its first and last value.
        string[] ends = HasCurves ? [$"first {HeadingOf(layout.Up.Path)}", $"last {HeadingOf(layout.Up.Path)}"] : [];
        string[] header = ["row", .. rows.Keys.Select(key => Keys.InTable(key).Heading(key)), .. layout.Scalars.Select(HeadingOf), .. ends, ""];
        string shown = rows.Count > RowsInText ? $" {RowsInText} are shown; --out and --json give them all." : "";
        return
        [
            $"{PlainText.Harmless(Heading)}\n\n",
            new Columns([header, .. rows.Spread(RowsInText).Select(TextRow)], ToTheRight: true),
            $"\n{rows.Count} rows of {result.Job}, of which {result.Failures} failed.{shown}\n",
            .. equation?.Summary() ?? [],
        ];
    }

    public IEnumerable<ResultFile> Files() =>
    [
        new(".csv", CsvLines()) { StandsApart = true },
        new("-family.svg", Plots.Curves(layout)),
        .. OutcomePlots(),
        .. equation?.Files() ?? [],
    ];

    private static (int, Result)? ExampleOf(SweepResult sweep) =>
        sweep.Rows.All.FirstOrDefault(row => row.Values is not null) is { } row ? (row.Index, sweep.ResultOf(row.Index)) : null;

    private static string Readable(object? value) => value is null ? Nothing : PlainText.Harmless(RowCells.Readable(value));

    // A bound has no error of its own. It takes the digits of its life, and is rounded outward.
    private static string? BoundOfLife(RowValues values, string path)
    {
        int end = Array.IndexOf(["cycles_least", "cycles_most"], path);
        if (end < 0 || (values.Scalar("cycles_least"), values.Scalar("cycles_most"), values.Scalar("cycles")) is not (double least, double most, double cycles))
            return null;
        return double.IsFinite(most + cycles) ? Numerals.Range(least, most, cycles).Split(" to ")[end] : null;
    }

    private string HeadingOf(string path) => units.OfPath(path).Heading(string.Join('_', path.Split('.').Select(part => units.OfField(part).Name)));

    private string Cell(string path, object? value, double error) =>
        value is double number && double.IsFinite(number) ? units.OfPath(path).Cell(new(number, error)) : Readable(value);

    private string? RangeOfOutcome()
    {
        if (layout.Outcomes is not [var field, ..])
            return null;
        var known = rows.All.Select(row => row.Values).OfType<RowValues>().Where(values => values.Scalar(field.Path) is double);
        var ends = new[] { known.MinBy(values => values.Scalar(field.Path)), known.MaxBy(values => values.Scalar(field.Path)) }.OfType<RowValues>();
        string range = string.Join(" to ", ends.Select(values => Cell(field.Path, values.Scalar(field.Path), values.ErrorOf(field.Path))));
        return range.Length == 0 ? null : $"{field.Title}: {units.OfPath(field.Path).After(range)}";
    }

    private string[] TextRow(SweepRow row)
    {
        var values = row.Values;
        var up = values?.Column(layout.Up.Path);
        Index[] ends = HasCurves ? [0, ^1] : [];
        return
        [
            $"{row.Index + 1}",
            .. row.Parameters.Select((value, k) => value is double number ? Keys.InTable(rows.Keys[k]).Number(number) : Readable(value)),
            .. layout.Scalars.Select(path => values is null ? Nothing : BoundOfLife(values, path) ?? Cell(path, values.Scalar(path), values.ErrorOf(path))),
            .. ends.Select(end => up is null ? Nothing : Cell(layout.Up.Path, up[end], values!.UpErrors[end])),
            values is null ? "failed" : "",
        ];
    }

    private IEnumerable<ResultFile> OutcomePlots()
    {
        foreach (var field in layout.Outcomes.Append(SweepLayout.Angle).Where(field => layout.Scalars.Contains(field.Path)))
        {
            foreach (var (index, key) in rows.Keys.Index())
            {
                if (Plots.Against(index, field) is { } svg)
                    yield return new($"-{field.Path.Split('.')[0]}-by-{Names.Safe(key)}.svg", svg);
            }
        }
    }

    private IEnumerable<string> CsvLines()
    {
        yield return string.Join(',', ["row", .. rows.Keys.Select(Csv.Cell), .. ScalarNames, .. layout.PointColumns, "warnings", "failure"]) + "\n";
        foreach (var row in rows.All)
        {
            var values = row.Values;
            var scalars = layout.Scalars.Select(path => RowCells.ForCsv(values?.Scalar(path)));
            string lead = string.Join(',', [$"{row.Index + 1}", .. row.Parameters.Select(RowCells.ForCsv), .. scalars]);
            string tail = $"{values?.Warnings.Count},{Csv.Cell(row.Error ?? "")}\n";
            var columns = layout.PointColumns.Select(name => values?.Column(name)).ToList();
            int lines = HasCurves && values is not null ? values.PointCount : 1;
            for (int point = 0; point < lines; point++)
                yield return string.Join(',', [lead, .. columns.Select(column => RowCells.ForCsv(column?[point])), tail]);
        }
    }
}
