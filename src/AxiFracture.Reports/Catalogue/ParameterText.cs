using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;
using AxiFracture.Results;

namespace AxiFracture.Reports.Catalogue;

/// <summary>Describes declared parameters to a user.</summary>
internal static class ParameterText
{
    /// <summary>Key, default, unit, allowed values and meaning; the keys of an inner table follow it, indented.</summary>
    public static IEnumerable<string[]> Rows(IReadOnlyList<Parameter> parameters, string indent = "") => parameters.SelectMany(parameter =>
    {
        var declared = parameter.Declared;
        string fallback = declared.Default is { } value ? Toml.Value(value) : declared.IsOptional ? "optional" : "required";
        return Rows(FieldsOf(declared.Shape), indent + "  ").Prepend([indent + parameter.Name, fallback, UnitOf(declared.Shape), Allowed(declared.Shape), parameter.Meaning]);
    });

    public static List<JsonFields> Json(IReadOnlyList<Parameter> parameters) => [.. parameters.Select(parameter => new JsonFields
    {
        ["name"] = parameter.Name,
        ["unit"] = UnitOf(parameter.Declared.Shape),
        ["default"] = parameter.Declared.Default,
        ["required"] = !parameter.Declared.IsOptional,
        ["range"] = Allowed(parameter.Declared.Shape),
        ["meaning"] = parameter.Meaning,
        ["keys"] = Json(FieldsOf(parameter.Declared.Shape)),
    })];

    public static string UnitOf(Shape shape) => shape switch
    {
        NumberShape number => Unit.Describe(number.Quantity).Symbol,
        RowShape row => string.Join(", ", row.Columns.Select(column => UnitOf(column.Declared.Shape)).Where(unit => unit.Length > 0).Distinct()),
        ListShape list => UnitOf(list.Item),
        AmountShape => "MPa",
        _ => "",
    };

    public static string Allowed(Shape shape) => shape switch
    {
        NumberShape number => number.Range,
        TextShape text => string.Join(" | ", text.Options),
        _ => "",
    };

    private static IReadOnlyList<Parameter> FieldsOf(Shape shape) => shape switch
    {
        TableShape table => table.Fields,
        ListShape list => FieldsOf(list.Item),
        _ => [],
    };
}
