using AxiFracture.Formats.Text;
using AxiFracture.Results;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Reports.Studies;

/// <summary>The report of <c>sweep</c>. It reads the rows back as it writes them, so its memory does not grow with their count.</summary>
internal sealed class SweepReport(SweepResult result) : IReport
{
    private const int RowsInText = 60;
    private const string Nothing = "-";

    private readonly SweepRows rows = result.Rows;
    private readonly SweepLayout layout = result.Layout;
    private readonly EquationReport? equation = result.Equation is null ? null : new(result.Equation);

    public IEnumerable<Chapter> Chapters => rows.All
        .Where(row => row.Values is not null)
        .Take(1)
        .Select(row => new Chapter($"Row {row.Index + 1}, as an example", result.ResultOf(row.Index).Provenance));

    private string Heading => result.Provenance.Heading;

    private bool HasCurves => layout.PointColumns.Count > 0;

    private IEnumerable<string> ScalarNames => layout.Scalars.Select(path => path.Replace('.', '_'));

    public IEnumerable<Block> Summary()
    {
        // A curve is summed up by its first and last value.
        string[] ends = HasCurves ? [$"first {layout.Up.Path}", $"last {layout.Up.Path}"] : [];
        string[] header = ["row", .. rows.Keys, .. ScalarNames, .. ends, ""];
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
        new(".csv", CsvLines()),
        new("-family.svg", FamilyPlots.Curves(rows, layout, Heading)),
        .. OutcomePlots(),
        .. equation?.Files() ?? [],
    ];

    private static string Readable(object? value) => value is null ? Nothing : PlainText.Harmless(RowCells.Readable(value));

    private string[] TextRow(SweepRow row)
    {
        var up = row.Values?.Column(layout.Up.Path);
        object?[] ends = HasCurves ? [up?[0], up?[^1]] : [];
        return
        [
            $"{row.Index + 1}",
            .. row.Parameters.Select(Readable),
            .. layout.Scalars.Select(path => Readable(row.Values?.Scalar(path))),
            .. ends.Select(Readable),
            row.Values is null ? "failed" : "",
        ];
    }

    private IEnumerable<ResultFile> OutcomePlots()
    {
        foreach (var field in layout.Outcomes.Append(SweepLayout.Angle).Where(field => layout.Scalars.Contains(field.Path)))
        {
            foreach (var (index, key) in rows.Keys.Index())
            {
                if (FamilyPlots.Against(rows, index, field, Heading) is { } svg)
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
