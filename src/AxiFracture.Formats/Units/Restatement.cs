using System.Globalization;
using System.Text.RegularExpressions;

namespace AxiFracture.Formats.Units;

/// <summary>
/// Gives the values of a sentence in other units. The solver and the plugins write their messages in base units, each value with its symbol,
/// and so need know of no others. Whatever stands in double quotes is a user's own text, or text to be typed, and stays.
/// </summary>
internal static partial class Restatement
{
    /// <summary>Enough for a limit that is typed back to be the limit.</summary>
    public const int DigitsOfLimit = 6;

    private const int UsualDigits = 4;

    private const string NumberPattern = @"-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?";

    // Numbers that share the symbol after the last of them, as in "from 2 to 5 mm" and "[10, 0] mm".
    private const string Numbers = $@"\[{NumberPattern}, {NumberPattern}\]|{NumberPattern}(?: (?:to|by|×|±|or|and|and at most|and below) {NumberPattern})*";

    private const string Symbols = @"mm²|mm³|mm|MPa√m|MPa|N·mm|N/mm|N|°C|m/cycle|kg/m³|1/K|W/\(m·K\)|W/\(m²·K\)|J/\(kg·K\)|m/s²";

    /// <param name="units">Those to give them in.</param>
    /// <param name="text">With its values in base units.</param>
    /// <param name="leastDigits">A value keeps its own count of digits, if that is more.</param>
    public static string Restate(this UnitSystem units, string text, int leastDigits = UsualDigits) => units.IsBase ? text : Value().Replace(text, match =>
    {
        string symbol = match.Groups["symbol"].Value;
        if (symbol.Length == 0 || UnitOf(units, symbol) is var unit && unit.Symbol == symbol)
            return match.Value;
        return unit.After(Number().Replace(match.Groups["numbers"].Value, number => Converted(number.Value, unit, leastDigits)));
    });

    private static string Converted(string number, DisplayUnit unit, int leastDigits)
    {
        int ownDigits = string.Concat(number.Split('e', 'E')[0].Where(char.IsAsciiDigit)).Trim('0').Length;
        return unit.Number(double.Parse(number, CultureInfo.InvariantCulture), Math.Max(leastDigits, ownDigits));
    }

    private static DisplayUnit UnitOf(UnitSystem units, string symbol) => symbol switch
    {
        "mm²" => units.Area,
        "mm³" => units.Volume,
        "N/mm" => units.EnergyPerArea,
        "m/cycle" => units.Rate,
        _ => units[Enum.GetValues<Quantity>().First(quantity => Unit.Describe(quantity).Symbol == symbol)],
    };

    // A symbol that goes on is another unit, or part of a file's name.
    [GeneratedRegex($@"""[^""]*""|(?<![\w.^/])(?<numbers>{Numbers}) (?<symbol>{Symbols})(?![\w/*^·√²³-]|\.\w)")]
    private static partial Regex Value();

    [GeneratedRegex(NumberPattern)]
    private static partial Regex Number();
}
