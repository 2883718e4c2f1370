using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Units;

namespace AxiFracture.Cases;

/// <summary>The units in which a case is written, so that a message can answer in them.</summary>
internal static class WrittenUnits
{
    private static readonly Dictionary<string, (Quantity Quantity, string Symbol)> Customary = new(StringComparer.OrdinalIgnoreCase)
    {
        ["in"] = (Quantity.Length, "in"),
        ["inch"] = (Quantity.Length, "in"),
        ["inches"] = (Quantity.Length, "in"),
        ["ksi"] = (Quantity.Stress, "ksi"),
        ["psi"] = (Quantity.Stress, "psi"),
        ["kip"] = (Quantity.Force, "kip"),
        ["lbf"] = (Quantity.Force, "lbf"),
        ["lb"] = (Quantity.Force, "lbf"),
        ["°F"] = (Quantity.Temperature, "°F"),
        ["degF"] = (Quantity.Temperature, "°F"),
        ["F"] = (Quantity.Temperature, "°F"),
    };

    /// <summary>
    /// For each quantity, the US unit that the case writes most often, if it writes any. A multiple of an SI unit counts only at its own key,
    /// since a modulus in GPa is no wish to see every stress so.
    /// </summary>
    public static UnitSystem Of(TableNode root)
    {
        var written = root.Texts.Select(UnitParser.UnitIn).OfType<string>().Where(Customary.ContainsKey).Select(unit => Customary[unit]);
        var units = UnitSystem.Si;
        foreach (var ((quantity, symbol), _) in written.CountBy(unit => unit).OrderBy(counted => counted.Value))
        {
            units = units.With(quantity, symbol);
            if (quantity == Quantity.Stress)
                units = units.With(Quantity.StressIntensity, UnitSystem.Us.K.Symbol);
        }
        return units;
    }

    /// <summary>For a fault at one key: the unit of its own value, and for other quantities those of the case.</summary>
    public static UnitSystem At(TableNode root, string key)
    {
        var node = KeyPath.Find(root, key);
        if (node is NumberNode)
            return UnitSystem.Si;
        var units = Of(root);
        string? own = node is TextNode or ListNode { Brief: not null } ? node.Texts.FirstOrDefault() : null;
        return own is not null && UnitParser.QuantityOf(own) is { } quantity and not Quantity.Ratio ? units.With(quantity, AsTyped(own)) : units;
    }

    private static string AsTyped(string value) => UnitParser.UnitIn(value)!.Replace("^2", "²");
}
