using AxiFracture.Results;

namespace AxiFracture.Reports.Studies;

/// <summary>The units of the keys that a study varies, as one of its cases declares them.</summary>
/// <param name="example">That case's run. It is asked for only where a unit is needed.</param>
/// <param name="units">Those to show.</param>
internal sealed class KeyUnits(Lazy<Provenance?> example, UnitSystem units)
{
    // For a key whose quantity is not known, and whose value therefore stays in its base unit.
    private static readonly DisplayUnit Unconverted = new("SI");

    /// <summary>For a table, where a bare key means its base unit, as it does in a case.</summary>
    public DisplayUnit InTable(string key) => units.IsBase ? DisplayUnit.None : Of(key);

    public DisplayUnit Of(string key)
    {
        var shapes =
            from table in example.Value?.Input ?? []
            from parameter in table.Parameters
            where key == $"{table.Key}.{parameter.Name}"
            select parameter.Declared.Shape;
        return shapes.FirstOrDefault() switch
        {
            NumberShape number => units[number.Quantity],
            TextShape => DisplayUnit.None,
            _ => units.IsBase ? DisplayUnit.None : Unconverted,
        };
    }
}
