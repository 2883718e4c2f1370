using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;

/// <summary>Finds the load in a table that holds a measured history.</summary>
internal static class History
{
    public const string EveryCell = "all";

    /// <summary>The column that holds the load; null if every cell does, in reading order.</summary>
    /// <param name="table">The file.</param>
    /// <param name="chosen">The user's choice: a header, a number from 1, or <see cref="EveryCell"/>.</param>
    /// <param name="key">Where that choice is made.</param>
    /// <param name="warnings">Takes a note of any guess.</param>
    public static int? LoadColumn(CellTable table, string? chosen, string key, List<string> warnings)
    {
        int width = table.Width(0);
        if (chosen is not null)
        {
            int column = Cells.Number(chosen) is { } number && double.IsInteger(number) ? (int)number - 1 : table.Find(ColumnHeader.Of(chosen).Name);
            return column >= 0 && column < width ? column
                : chosen.Equals(EveryCell, StringComparison.OrdinalIgnoreCase) ? null
                : throw new InputException(key, $"the history has no such column. Give a number from 1 to {width}{(table.Names.Count > 0 ? $", or one of {string.Join(", ", table.Names)}" : "")}.");
        }
        if (width == 1 && table.IsRectangular)
            return 0;
        if (table.Names.Where(name => name is "stress" or "load" or "force").ToList() is [var only])
            return table.Find(only);
        int time = table.Find("time", "t", "times", "timestamp", "index", "step", "sample", "seconds");
        if (width == 2 && time >= 0)
            return 1 - time;
        if (width == 2 && table.IsRectangular && table.RowCount > 3 && Enumerable.Range(1, table.RowCount - 1).All(row => table[row, 0] > table[row - 1, 0]))
        {
            warnings.Add($"The history's first column only rises, so it was taken for time, and the second for the load. {key} settles it.");
            return 1;
        }
        // Rows of unlike length are a sequence that has been wrapped. With commas they may be decimals, and a header may name columns.
        return (table.Separator == Cells.Blanks && !table.IsRectangular && table.Names.Count <= 1) || table is { RowCount: 1, Names.Count: 0 }
            ? null
            : throw new InputException(key, $"is needed, since the history has several numbers on a line. Name the load's column by its header or its number, or write \"{EveryCell}\" if every number is a load. "
                + (table.Separator == ',' ? "If the commas mark decimals, save the file with decimal points." : ""));
    }

    /// <summary>One of the unit in the load's header; null if it has none, or a gauge's own such as microstrain.</summary>
    public static Amount? UnitOf(CellTable table, int? column)
    {
        try
        {
            return table.Headers.ElementAtOrDefault(column ?? -1)?.Unit is { } unit ? Amount.Parse($"1 {unit}") : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
