using AxiFracture.Catalogue;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Reports.Pages;

/// <summary>The resolved input, one value and its unit to a row.</summary>
internal static class InputTable
{
    private const int MostItems = 60;

    public static Columns Of(IReadOnlyList<Arguments> tables)
    {
        List<string[]> rows = [["Key", "Value", "Unit", "Meaning"]];
        foreach (var table in tables)
        {
            foreach (var parameter in table.Parameters)
                rows.AddRange(Rows(table, parameter));
        }
        return new Columns(rows, ToTheRight: false);
    }

    private static IEnumerable<string[]> Rows(Arguments table, Parameter parameter)
    {
        string key = $"{table.Key}.{parameter.Name}";
        object? value = table.ValueOf(parameter);
        if (value is null or Array { Length: 0 })
            return [];
        if (value is Arguments[] items)
            return ItemRows(key, items, parameter.Meaning);

        string unit = value is Amount ? "" : UnitOf(parameter);
        string remark = table.Has(parameter) ? "" : " (default)";
        return [[key, Text(value), unit, parameter.Meaning + remark]];
    }

    private static IEnumerable<string[]> ItemRows(string key, Arguments[] items, string meaning)
    {
        for (int i = 0; i < Math.Min(items.Length, MostItems); i++)
            yield return [$"{key}[{i + 1}]", Text(items[i]), "", i == 0 ? meaning : ""];
        if (items.Length > MostItems)
            yield return [key, $"and {items.Length - MostItems} more, which the JSON lists", "", ""];
    }

    private static string Text(object value) => value switch
    {
        double number => Prose.Number(number, 10),
        string text => text,
        Point point => $"[{Text(point.X)}, {Text(point.Y)}]",
        Arguments table => TableText(table),
        Array list => ListText(list),
        IReadOnlyDictionary<string, double> => Toml.Value(value),
        _ => FormattableString.Invariant($"{value}"),
    };

    private static string TableText(Arguments table)
    {
        var given = table.Parameters.Where(table.Has);
        var entries = given.Select(field => $"{field.Name} = {Text(table.ValueOf(field)!)} {UnitOf(field)}".TrimEnd());
        return string.Join("; ", entries);
    }

    private static string ListText(Array list)
    {
        string shown = string.Join(", ", list.Cast<object>().Take(MostItems).Select(Text));
        string rest = list.Length > MostItems ? $", and {list.Length - MostItems} more" : "";
        return $"[{shown}{rest}]";
    }

    private static string UnitOf(Parameter parameter) => ParameterText.UnitOf(parameter.Declared.Shape);
}
