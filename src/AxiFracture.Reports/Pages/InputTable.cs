using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;
using AxiFracture.Reports.Catalogue;

namespace AxiFracture.Reports.Pages;

/// <summary>The resolved input, one value and its unit to a row.</summary>
internal static class InputTable
{
    private const int MostItems = 60;

    public static Columns Of(IReadOnlyList<Arguments> tables) => new(
        [
            ["Key", "Value", "Unit", "Meaning"],
            .. from table in tables
               from parameter in table.Parameters
               let value = table.ValueOf(parameter)
               where value is not (null or Array { Length: 0 })
               from row in Rows($"{table.Key}.{parameter.Name}", parameter, value, table.Has(parameter) ? "" : " (default)")
               select row,
        ],
        ToTheRight: false);

    private static IEnumerable<string[]> Rows(string key, Parameter parameter, object value, string remark) => value is Arguments[] items
        ? items.Take(MostItems).Select(string[] (item, i) => [$"{key}[{i + 1}]", Text(item), "", i == 0 ? parameter.Meaning : ""])
            .Concat(items.Length > MostItems ? [[key, $"and {items.Length - MostItems} more, which the JSON lists", "", ""]] : [])
        : [[key, Text(value), value is Amount ? "" : ParameterText.UnitOf(parameter.Declared.Shape), parameter.Meaning + remark]];

    private static string Text(object value) => value switch
    {
        double number => Prose.Number(number, 10),
        string text => text,
        Point point => $"[{Text(point.X)}, {Text(point.Y)}]",
        Arguments table => string.Join("; ", table.Parameters.Where(table.Has).Select(field => $"{field.Name} = {Text(table.ValueOf(field)!)} {ParameterText.UnitOf(field.Declared.Shape)}".TrimEnd())),
        Array list => $"[{string.Join(", ", list.Cast<object>().Take(MostItems).Select(Text))}{(list.Length > MostItems ? $", and {list.Length - MostItems} more" : "")}]",
        IReadOnlyDictionary<string, double> => Toml.Value(value),
        _ => FormattableString.Invariant($"{value}"),
    };
}
