using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;

/// <summary>The unit that a table's first row writes after each of its numbers, as in "25 mm".</summary>
/// <param name="units">One for each column; null where it has none.</param>
internal sealed class CellUnits(string?[] units)
{
    private const string Percent = "%";

    public static CellUnits None { get; } = new([]);

    public static CellUnits Of(List<string> firstRow) => new([.. firstRow.Select(UnitAfterNumber)]);

    /// <summary>True if numbers and units take turns, as they do once "25 mm 3 kN" is split at its blanks.</summary>
    public static bool StandApart(List<string> cells) =>
        cells.Count % 2 == 0
        && cells.Chunk(2).All(pair => Cells.Number(pair[0]) is not null && UnitParser.IsUnit(pair[1]));

    /// <summary>The cells with each number joined to its unit again, if they stand apart.</summary>
    public static List<string> Rejoined(List<string> cells) =>
        StandApart(cells) ? [.. cells.Chunk(2).Select(pair => $"{pair[0]} {pair[1]}")] : cells;

    /// <summary>The headers with these units; null if a header has another of its own.</summary>
    public ColumnHeader[]? AddTo(ColumnHeader[] headers)
    {
        // A cell of 50 % is 0.5, as it is in a workbook, which leaves its column with no unit.
        ColumnHeader[] plainHeaders = [.. headers.Select(WithoutPercent)];
        string?[] plainUnits = Array.ConvertAll(units, unit => unit == Percent ? null : unit);
        return ColumnHeader.WithUnits(plainHeaders, plainUnits);

        ColumnHeader WithoutPercent(ColumnHeader header, int column) =>
            header.Unit == Percent && UnitOf(column) == Percent ? header with { Unit = null } : header;
    }

    /// <summary>Removes the cells that are only a unit, from a row that was split at its blanks.</summary>
    public void RemoveFrom(List<string> row)
    {
        if (UnitOf(0) is not null)
            row.RemoveAll(units.Contains);
    }

    /// <summary>A cell without its column's unit.</summary>
    public string Strip(string cell, int column)
    {
        if (UnitOf(column) is { } unit && cell.EndsWith(unit, StringComparison.Ordinal))
            return cell[..^unit.Length].TrimEnd();
        return cell;
    }

    public double ScaleOf(int column) => UnitOf(column) == Percent ? 0.01 : 1;

    private static string? UnitAfterNumber(string cell)
    {
        if (Cells.Number(cell) is not null || Cells.WithUnit(cell) is not { Unit: var unit })
            return null;
        return UnitParser.IsUnit(unit) || unit == "s" ? unit : null;
    }

    private string? UnitOf(int column) => column < units.Length ? units[column] : null;
}
