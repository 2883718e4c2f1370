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
        var written = root.Texts.Select(UnitParser.UnitIn).OfType<string>().Where(Customary.ContainsKey).ToList();
        var units = UnitSystem.Si;

        // Most cases end here, before code that must be compiled as it runs.
        if (written.Count == 0)
            return units;
        foreach (var ((quantity, symbol), _) in written.CountBy(unit => Customary[unit]).OrderBy(counted => counted.Value))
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

    /// <summary>A warning for each quantity that is mostly written in US units, but somewhere as a bare number, which the user may have meant in those too.</summary>
    /// <param name="root">The case.</param>
    /// <param name="tables">Those that a run has read.</param>
    public static IEnumerable<string> BareNumberWarnings(TableNode root, IEnumerable<Arguments> tables)
    {
        var units = Of(root);
        if (units.IsBase)
            return [];
        var values =
            from table in tables
            from parameter in table.Parameters
            let quantity = (parameter.Declared.Shape as NumberShape)?.Quantity ?? (parameter.Declared.Shape is AmountShape ? Quantity.Stress : Quantity.Ratio)
            where units.Changed.Contains(quantity)
            let key = $"{table.Key}.{parameter.Name}"
            group (Key: key, Node: KeyPath.Find(root, key)) by quantity;
        return
            from alike in values
            let bare = alike.Where(value => value.Node is NumberNode { Value: not 0 }).Select(value => value.Key).Distinct().ToList()
            where bare.Count > 0 && bare.Count <= alike.Count(value => value.Node is TextNode)
            select $"A bare number is in {UnitSystem.Si[alike.Key].Symbol}, though the case has other values in {units[alike.Key].Symbol}. "
                + $"Write the unit of {string.Join(", ", bare)} to settle it.";
    }

    private static string AsTyped(string value) => UnitParser.UnitIn(value)!.Replace("^2", "²");
}
