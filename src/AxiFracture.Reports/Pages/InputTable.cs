using AxiFracture.Catalogue;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Pages;

/// <summary>The resolved input, one value and its unit to a row.</summary>
internal sealed class InputTable(UnitSystem units)
{
    private const int MostItems = 60;

    // A value that is shown as it was given keeps its digits. A converted one would have no end of them.
    private const int GivenDigits = 10, ConvertedDigits = 6;

    public Columns Of(IReadOnlyList<Arguments> tables)
    {
        List<string[]> rows = [["Key", "Value", "Unit", "Meaning"]];
        foreach (var table in tables)
        {
            foreach (var parameter in table.Parameters)
                rows.AddRange(Rows(table, parameter));
        }
        return new Columns(rows, ToTheRight: false);
    }

    /// <summary>The keys that were given, on one line.</summary>
    public string TableText(Arguments table)
    {
        var entries =
            from field in table.Parameters
            where table.Has(field)
            let shown = Shown(table.ValueOf(field)!, field.Declared.Shape)
            select $"{field.Name} = {shown.Text} {shown.Unit}".TrimEnd();
        return string.Join("; ", entries);
    }

    private static string Number(double value, DisplayUnit unit) => unit.Number(value, unit.Size == 1 ? GivenDigits : ConvertedDigits);

    private IEnumerable<string[]> Rows(Arguments table, Parameter parameter)
    {
        string key = $"{table.Key}.{parameter.Name}";
        object? value = table.ValueOf(parameter);
        if (value is null or Array { Length: 0 })
            return [];
        if (value is Arguments[] items)
            return ItemRows(key, items, parameter.Meaning);

        var (text, unit) = Shown(value, parameter.Declared.Shape);
        return [[key, table.Has(parameter) ? text : $"{text} (default)", unit, parameter.Meaning]];
    }

    private IEnumerable<string[]> ItemRows(string key, Arguments[] items, string meaning)
    {
        for (int i = 0; i < Math.Min(items.Length, MostItems); i++)
            yield return [$"{key}[{i + 1}]", TableText(items[i]), "", i == 0 ? meaning : ""];
        if (items.Length > MostItems)
            yield return [key, $"and {items.Length - MostItems} more, which the JSON lists", "", ""];
    }

    // A value of a plugin's own type cannot be converted, and so stays in the base unit that stands beside it.
    private (string Text, string Unit) Shown(object value, Shape shape) => (value, shape) switch
    {
        (double number, NumberShape kind) => (Number(number, units[kind.Quantity]), units[kind.Quantity].Symbol),
        (Point point, RowShape { Columns: [var x, var y, ..] }) => RowOf([point.X, point.Y], [x, y]),
        (double[] row, RowShape kind) => RowOf(row, kind.Columns),
        (Array list, _) => ListOf(list, shape is ListShape kind ? kind.Item : shape),
        (Arguments table, _) => (TableText(table), ""),
        (Amount, _) => (units.Restate(FormattableString.Invariant($"{value}"), ConvertedDigits), ""),
        (double number, _) => (Prose.Number(number, GivenDigits), ParameterText.UnitOf(shape)),
        (IReadOnlyDictionary<string, double>, _) => (Toml.Value(value), ParameterText.UnitOf(shape)),
        _ => (FormattableString.Invariant($"{value}"), ParameterText.UnitOf(shape)),
    };

    private (string Text, string Unit) RowOf(double[] row, IReadOnlyList<Parameter> columns)
    {
        var cells = row.Zip(columns, (value, column) => Shown(value, column.Declared.Shape)).ToList();
        var symbols = cells.Select(cell => cell.Unit).Where(symbol => symbol.Length > 0).Distinct();
        return ($"[{string.Join(", ", cells.Select(cell => cell.Text))}]", string.Join(", ", symbols));
    }

    private (string Text, string Unit) ListOf(Array list, Shape item)
    {
        var cells = list.Cast<object>().Take(MostItems).Select(value => Shown(value, item)).ToList();
        string rest = list.Length > MostItems ? $", and {list.Length - MostItems} more" : "";
        return ($"[{string.Join(", ", cells.Select(cell => cell.Text))}{rest}]", cells.Count == 0 ? "" : cells[0].Unit);
    }
}
