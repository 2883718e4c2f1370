using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Units;

namespace AxiFracture.Claims;

/// <summary>A table of published values, whose columns are found by their names, or else taken in order.</summary>
internal static class PublishedFile
{
    private const int NotFound = -1;

    /// <summary>For each row its place and then its value, in base units.</summary>
    /// <param name="table">The file.</param>
    /// <param name="placeNames">The names of the numbers that make a place.</param>
    /// <param name="quantity">What was published.</param>
    public static double[][] Rows(CellTable table, string[] placeNames, string quantity)
    {
        table.RefuseWideRows();
        int[] columns = Columns(table, placeNames, quantity);
        double[] units = Array.ConvertAll(columns, column => UnitOf(table, column));
        if (placeNames is [PublishedTable.UsualAxis] && HoldsLengths(table, columns[0]))
        {
            throw new InputException(
                $"{PublishedTable.Name}.against",
                "is needed, since the file gives crack lengths and not a/L. Add against = \"a_mm\".");
        }
        return [.. Enumerable.Range(0, table.RowCount).Select(Row)];

        double[] Row(int row) => [.. columns.Select((column, k) => units[k] * table[row, column])];
    }

    private static int[] Columns(CellTable table, string[] placeNames, string quantity)
    {
        int[] numeric = [.. Enumerable.Range(0, table.Width(0)).Where(column => !table.IsRemark(column))];
        string[] placeAliases = AliasesOfPlace(placeNames);
        int[] named =
        [
            .. placeNames.Select(name => Find(table, name, placeAliases)),
            Find(table, quantity, AliasesOfValue(quantity)),
        ];
        var unnamed = new Queue<int>(numeric.Except(named));
        int missing = named.Count(column => column == NotFound);
        if (missing > 0 && unnamed.Count != missing)
        {
            throw table.Refuse(
                0,
                $"it has {numeric.Length} columns of numbers, and should have {named.Length}. "
                + $"Remove the others, or head those {string.Join(", ", placeNames)} and {quantity}.");
        }
        return Array.ConvertAll(named, column => column == NotFound ? unnamed.Dequeue() : column);
    }

    private static string[] AliasesOfPlace(string[] placeNames) => placeNames switch
    {
        [PublishedTable.UsualAxis] => ["x", "a/l", "a/w", "a/t", "a/b"],
        [_] => ["x"],
        _ => [],
    };

    private static string[] AliasesOfValue(string quantity) =>
        quantity == "y1" ? ["y", "beta", "β", "f", "value"] : ["value"];

    // A key such as joint.tube_wall may head its column without the name of its table.
    private static int Find(CellTable table, string name, string[] aliases)
    {
        string lastPart = name.Split('.')[^1];
        return table.Find([ColumnHeader.Of(name).Name, ColumnHeader.Of(lastPart).Name, .. aliases]);
    }

    // A unit in a header is turned into the base unit of whatever it measures.
    private static double UnitOf(CellTable table, int column)
    {
        if (table.Headers.ElementAtOrDefault(column)?.Unit is not { } unit)
            return 1;
        return table.UnitOf(column, MeasuredBy(unit) ?? Quantity.Ratio)!.Value;
    }

    private static bool HoldsLengths(CellTable table, int column) =>
        table.Headers.ElementAtOrDefault(column) is { } header
        && (header.Name == "a" || MeasuredBy(header.Unit) == Quantity.Length);

    private static Quantity? MeasuredBy(string? unit) => UnitParser.QuantityOf($"1 {unit}");
}
