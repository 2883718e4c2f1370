using System.Text.Json;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Pages;
using AxiFracture.Results;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Reports.Studies;

/// <summary>The result of <c>sweep</c>. It reads its rows back as it writes them, so its memory does not grow with their count.</summary>
internal sealed class SweepResult : IResult
{
    private const int RowsInText = 60;

    private readonly string heading;
    private readonly SweepRows rows;
    private readonly RowLayout layout;
    private readonly string[] scalars;

    public SweepResult(string heading, SweepRows rows, RowLayout layout)
    {
        (this.heading, this.rows) = (heading, rows);
        HashSet<string> present = [];
        List<string> columns = [.. layout.PointColumns];
        var (warned, firstWarning, firstError) = (0, "", "");
        foreach (var row in rows.All)
        {
            present.UnionWith(layout.OptionalScalars.Append(RowLayout.Angle.Path).Where(path => row.Result?.At(path) is not null));
            if (layout.UsualPointFields is { } usual && row.Result is { } result)
                columns.AddRange([.. result.GetProperty("points")[0].EnumerateObject().Select(member => member.Name).Except(usual).Except(columns)]);
            Plugins.UnionWith(row.Result?.GetProperty("plugins").EnumerateArray().Select(origin => origin.GetString()!) ?? []);
            if (row.Error is not null && Failures++ == 0)
                firstError = $"row {row.Index + 1}: {row.Error}";
            if (row.Result?.GetProperty("warnings") is { } warnings && warnings.GetArrayLength() > 0 && warned++ == 0)
                firstWarning = $"row {row.Index + 1}: {warnings[0].GetString()}";
        }
        scalars = [.. present.Intersect([RowLayout.Angle.Path]), .. layout.Scalars, .. layout.OptionalScalars.Where(present.Contains)];
        this.layout = layout with { PointColumns = [.. columns] };
        if (Failures > 0)
            Warnings.Add($"{Failures} of {rows.Plan.RowCount} rows failed, and are recorded with their reasons. The first is {firstError}");
        if (warned > 0)
            Warnings.Add($"{warned} of {rows.Plan.RowCount} rows have warnings, which are in their results. The first is {firstWarning}");
    }

    public int Failures { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>Those that any row used.</summary>
    public SortedSet<string> Plugins { get; } = new(StringComparer.Ordinal);

    public EquationResult? Equation { get; set; }

    /// <summary>Solves a row again, for the report.</summary>
    public required Func<int, Provenance?> ProvenanceOf { get; init; }

    public IEnumerable<Chapter> Chapters => rows.All.Where(row => row.Error is null).Take(1).Select(row => new Chapter($"Row {row.Index + 1}, as an example", ProvenanceOf(row.Index)!));

    public IEnumerable<Block> Summary()
    {
        // A curve is summed up by its first and last value.
        string[] ends = layout.PointColumns.Length > 0 ? [$"first {layout.Up.Name}", $"last {layout.Up.Name}"] : [];
        List<string[]> lines = [["row", .. rows.Plan.Keys, .. scalars.Select(Field.ColumnName), .. ends, ""]];
        lines.AddRange(rows.Spread(RowsInText).Select(string[] (row) =>
        [
            $"{row.Index + 1}", .. row.Parameters.Select(value => PlainText.Harmless(value.Readable())), .. scalars.Select(path => PlainText.Harmless(row.Result?.At(path)?.Readable() ?? "-")),
            .. ends.Select((_, i) => row.Result?.GetProperty("points") is { } points ? points[i * (points.GetArrayLength() - 1)].At(layout.Up.Path)!.Value.Readable() : "-"),
            row.Error is null ? "" : "failed",
        ]));
        return
        [
            $"{PlainText.Harmless(heading)}\n\n",
            new Columns(lines, ToTheRight: true),
            $"\n{rows.Plan.RowCount} rows of {rows.Plan.Command}, of which {Failures} failed.{(rows.Plan.RowCount > RowsInText ? $" {RowsInText} are shown; --out and --json give them all." : "")}\n",
            .. Equation?.Summary() ?? [],
        ];
    }

    public JsonFields ToJson() => new()
    {
        ["varied"] = rows.Plan.Varied.ToDictionary(key => key.Key, key => key.Description),
        ["failed_rows"] = Failures,
        ["equation"] = Equation?.ToJson(),
        ["rows"] = new WrittenItems(rows.Texts),
    };

    public IEnumerable<ResultFile> ToFiles() =>
    [
        new(".csv", CsvLines()),
        ("-family.svg", FamilyPlots.Curves(rows, layout, heading)),
        .. from field in layout.Outcomes.Append(RowLayout.Angle)
           where scalars.Contains(field.Path)
           from key in Enumerable.Range(0, rows.Plan.Keys.Length)
           let svg = FamilyPlots.Against(rows, key, field, heading)
           where svg is not null
           select (ResultFile)($"-{field.Path.Split('.')[0]}-by-{Names.Safe(rows.Plan.Keys[key])}.svg", svg),
        .. Equation?.ToFiles() ?? [],
    ];

    private static string Cell(JsonElement? value) => value is not { } present ? "" : present.ValueKind != JsonValueKind.String && present.ValueKind != JsonValueKind.Array ? present.GetRawText() : Csv.Cell(present.ToString());

    private IEnumerable<string> CsvLines()
    {
        yield return string.Join(',', ["row", .. rows.Plan.Keys.Select(Csv.Cell), .. scalars.Select(Field.ColumnName), .. layout.PointColumns, "warnings", "failure"]) + "\n";
        foreach (var row in rows.All)
        {
            string lead = string.Join(',', [$"{row.Index + 1}", .. row.Parameters.Select(value => Cell(value)), .. scalars.Select(path => Cell(row.Result?.At(path)))]);
            string tail = $"{row.Result?.GetProperty("warnings").GetArrayLength()},{Csv.Cell(row.Error ?? "")}";
            JsonElement?[] points = layout.PointColumns.Length > 0 && row.Result is { } result ? [.. result.GetProperty("points").EnumerateArray()] : [null];
            foreach (var point in points)
                yield return string.Join(',', [lead, .. layout.PointColumns.Select(name => Cell(point?.At(name))), tail]) + "\n";
        }
    }
}
