using AxiFracture.Formats.Units;

namespace AxiFracture.Catalogue;

/// <summary>Describes declared parameters in words.</summary>
internal static class ParameterText
{
    public static string UnitOf(Shape shape) => shape switch
    {
        NumberShape number => Unit.Describe(number.Quantity).Symbol,
        RowShape row => string.Join(", ", UnitsOf(row)),
        ListShape list => UnitOf(list.Item),
        AmountShape => "MPa",
        _ => "",
    };

    /// <summary>The range of a number or the choices of a word; empty if anything will do.</summary>
    public static string Allowed(Shape shape) => shape switch
    {
        NumberShape number => number.Range,
        TextShape text => string.Join(" | ", text.Options),
        _ => "",
    };

    /// <summary>The keys of a table, or of each table in a list; otherwise none.</summary>
    public static IReadOnlyList<Parameter> KeysOf(Shape shape) => shape switch
    {
        TableShape table => table.Fields,
        ListShape list => KeysOf(list.Item),
        _ => [],
    };

    private static IEnumerable<string> UnitsOf(RowShape row) =>
        row.Columns.Select(column => UnitOf(column.Declared.Shape)).Where(unit => unit.Length > 0).Distinct();
}
