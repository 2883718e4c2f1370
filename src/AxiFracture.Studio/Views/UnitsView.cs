using AxiFracture.Formats.Units;
using AxiFracture.Results;

namespace AxiFracture.Studio.Views;

/// <summary>The units that the page shows in place of the base ones.</summary>
internal static class UnitsView
{
    /// <summary>By the symbol of the base unit, which is how a declared key names its quantity.</summary>
    public static Dictionary<string, Fields> Of(UnitSystem units) =>
        units.Changed.ToDictionary(quantity => Unit.Describe(quantity).Symbol, quantity => Of(units[quantity]));

    private static Fields Of(DisplayUnit unit) => new() { ["symbol"] = unit.Symbol, ["size"] = unit.Size, ["zero"] = unit.Zero };
}
