using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Studies.Sweep;

/// <summary>A sweep's table of cases: one key to a column, and one case to a row.</summary>
internal sealed class CaseRows
{
    private static readonly string[] Labels = ["id", "case", "name", "label", "no", "no.", "row", "run", "specimen", "note", "notes", "remark", "remarks", "comment", "comments", "description"];

    private readonly CellTable table;
    private readonly (int Column, string Key, string? Unit)[] columns;
    private readonly int first;

    public CaseRows(NamedFile file)
    {
        table = file.ReadCases(CaseLayout.IsKey);

        var headers = table.Headers.Select((header, column) => KeyAndUnit(column, header.Written)).ToList();
        var others = headers.FindAll(header => !header.Key.Contains('.') || Labels.Contains(header.Key));
        columns = [.. headers.Except(others)];
        if (columns.Length == 0 || columns.DistinctBy(header => header.Key).Count() < columns.Length)
            throw file.Refuse("its header must give each column a different key, as in joint.tube_wall,joint.crack_angle.");
        if (others.Find(header => !Labels.Contains(header.Key) && !table.IsRemark(header.Column)).Key is { } stray)
            throw file.Refuse($"the column \"{stray}\" has numbers, but is no key of a case. Write its table too, as in joint.tube_wall; or head it \"remarks\".");
        Warnings = [.. others.Where(header => !Labels.Contains(header.Key)).Select(header => $"The column \"{header.Key}\" of {file.Name} is no key of a case, and was passed over.")];
        if (Enumerable.Range(0, table.RowCount).FirstOrDefault(row => columns.Any(header => header.Column >= table.Width(row) || table.Label(row, header.Column).Length == 0) && !IsUnits(row), -1) is var lacking and >= 0)
            throw table.Refuse(lacking, "this row leaves a key with no value. Give each key one.");
        if (Enumerable.Range(0, table.RowCount).FirstOrDefault(row => table.Width(row) > headers.Count, -1) is var wide and >= 0)
            throw table.Refuse(wide, $"this row has {table.Width(wide)} cells, and the header {headers.Count}. Put quotes round a value with spaces.");
        if (!IsUnits(0))
            return;
        (first, columns) = (1, Array.ConvertAll(columns, header => header with { Unit = header.Unit ?? ColumnHeader.UnitIn(table.Label(0, header.Column)) }));
    }

    public string[] Keys => Array.ConvertAll(columns, header => header.Key);

    public int Count => table.RowCount - first;

    public string[] Warnings { get; }

    public CaseNode At(int index, int key)
    {
        var (row, (column, _, unit)) = (first + index, columns[key]);
        return !table.IsNumber(row, column) ? new TextNode(table.PlaceOf(row), WithDecimalPoint(table.Label(row, column)))
            : unit is not null ? new TextNode(table.PlaceOf(row), $"{Toml.Number(table[row, column])} {unit}")
            : new NumberNode(table.PlaceOf(row), table[row, column]);
    }

    // A key may hold brackets and underscores of its own, so a unit counts only after a space. Plain words that are no unit go on with the key.
    private static (int Column, string Key, string? Unit) KeyAndUnit(int column, string header) => header.Split(' ', 2, StringSplitOptions.TrimEntries) switch
    {
        [var key, var rest] when key.Contains('.') && rest.Split(' ')[0].All(char.IsAsciiLetter) && !UnitParser.IsUnit(rest) => KeyAndUnit(column, $"{key}_{rest}"),
        [var key, var rest] => (column, key.ToLowerInvariant(), ColumnHeader.UnitIn(rest) ?? (rest.Trim('[', ']', '(', ')') is "-" ? null : rest)),
        _ => (column, header.ToLowerInvariant(), null),
    };

    // As in 0,05 in. Three digits after the comma could be thousands, and are left to be refused.
    private static string WithDecimalPoint(string cell) => Cells.WithUnit(cell) is var (number, unit) && UnitParser.IsUnit(unit) && Cells.Grouped(number, '.') is null ? $"{number.Replace(',', '.')} {unit}" : cell;

    // A row of units under the header has numbers under its units.
    private bool IsUnits(int row) => row == 0 && table.RowCount > 1 && table.Width(0) == table.Width(1) && ColumnHeader.IsUnits([.. columns.Select(header => table.Label(0, header.Column))])
        && columns.All(header => ColumnHeader.UnitIn(table.Label(0, header.Column)) is null || table.IsNumber(1, header.Column));
}
