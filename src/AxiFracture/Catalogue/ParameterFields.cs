using AxiFracture.Formats.Units;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>Describes declared parameters to a program, well enough for it to make a form of them.</summary>
internal static class ParameterFields
{
    public static List<Fields> Of(IEnumerable<Parameter> parameters) => [.. parameters.Select(Of)];

    private static Fields Of(Parameter parameter)
    {
        var declared = parameter.Declared;
        var fields = new Fields
        {
            ["name"] = parameter.Name,
            ["unit"] = ParameterText.UnitOf(declared.Shape),
            ["default"] = declared.Default,
            ["required"] = !declared.IsOptional,
            ["range"] = ParameterText.Allowed(declared.Shape),
            ["meaning"] = parameter.Meaning,
            ["keys"] = Of(ParameterText.KeysOf(declared.Shape)),
            ["example"] = declared.Example,
        };
        AddShape(fields, declared.Shape);
        return fields;
    }

    private static Fields ItemOf(Shape shape)
    {
        var fields = new Fields { ["unit"] = ParameterText.UnitOf(shape) };
        AddShape(fields, shape);
        return fields;
    }

    // Every parameter has all of these, so that a caller need not test for them.
    private static void AddShape(Fields fields, Shape shape)
    {
        var number = shape as NumberShape;
        fields["type"] = TypeOf(shape);
        fields["choices"] = shape is TextShape text ? text.Options : [];
        fields["minimum"] = Uncertain.Exact(number?.Lower?.Value);
        fields["minimum_allowed"] = number?.Lower?.IsAllowed;
        fields["maximum"] = Uncertain.Exact(number?.Upper?.Value);
        fields["maximum_allowed"] = number?.Upper?.IsAllowed;
        fields["columns"] = Of(shape is RowShape row ? row.Columns : []);
        fields["item"] = shape switch
        {
            ListShape list => ItemOf(list.Item),
            MapShape map => ItemOf(map.Item),
            _ => null,
        };
    }

    private static string TypeOf(Shape shape) => shape switch
    {
        NumberShape { IsWhole: true } => "integer",
        NumberShape => "number",
        TextShape { Options.Count: > 0 } => "choice",
        TextShape => "text",
        RowShape => "row",
        ListShape => "list",
        MapShape => "map",
        FileShape => "file",
        GrowthUnitsShape => "units",
        AmountShape => "load",
        _ => "object",
    };
}
