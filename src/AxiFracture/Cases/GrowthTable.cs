using AxiFracture.Formats.Documents;

namespace AxiFracture.Cases;

/// <summary>The <c>[growth]</c> table. Beside <c>law</c> it has that law's keys.</summary>
internal static class GrowthTable
{
    public const string Name = "growth";

    public static Parameter<string> Law { get; } = Parameter.Text("law", "Which growth law, from those that `axifracture list` shows");

    public static Parameter[] Parameters(Descriptor law) => [Law, .. Presets.Keys(law), .. law.Parameters];

    /// <summary>A bare K is in MPa√m like any other, which a user of other units may not expect.</summary>
    public static IEnumerable<string> UnitCautions(CaseFile file, Arguments given) =>
        given.Has(GrowthUnits.Key) && given.ValueOf(GrowthUnits.Key) is GrowthUnits units && Math.Abs(units.MPaSqrtMPerKUnit - 1) > 1e-9
            ? given.Parameters
                .Where(key => key.Declared.Shape is NumberShape { Quantity: Quantity.StressIntensity } && file.Peek($"{Name}.{key.Name}") is NumberNode { Value: not 0 })
                .Select(key => $"{Name}.{key.Name} is a bare number, so it is in MPa√m, and not in the K unit of {Name}.units. Write its unit to settle it, as in \"63 N/mm^1.5\".")
            : [];
}
