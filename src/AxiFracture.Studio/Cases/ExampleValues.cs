using System.Globalization;
using AxiFracture.Catalogue;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Studio.Cases;

/// <summary>Gives example values in the page's units.</summary>
internal static class ExampleValues
{
    private const int CrackDigits = 3;

    /// <summary>As TOML. A growth law's constants stay, since they name their own units.</summary>
    public static string In(UnitSystem units, ExampleKey example)
    {
        if (units.IsBase || KeyHomes.KeysIn(example.Table).FirstOrDefault(key => key.Name == example.Name) is not { } declared)
            return example.Value;
        return example.Name switch
        {
            "initial_crack" or "crack" => Crack(example.Value, units.Length, MidpointRounding.ToPositiveInfinity),
            "final_crack" => Crack(example.Value, units.Length, MidpointRounding.ToZero),
            _ => TemplateUnits.Converted(example.Value, declared.Declared.Shape, units),
        };
    }

    // An example may lie at an end of the calibrated range, so it is rounded inwards.
    private static string Crack(string toml, DisplayUnit unit, MidpointRounding way)
    {
        if (!double.TryParse(toml, CultureInfo.InvariantCulture, out double lengthMm))
            return toml;
        double length = unit.Of(lengthMm);
        double rounded = Math.Round(length, PlainText.DecimalsFor(length, CrackDigits), way);
        return Toml.Value(unit.After(Prose.Number(rounded)));
    }
}
