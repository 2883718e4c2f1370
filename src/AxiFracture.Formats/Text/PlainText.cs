using System.Globalization;
using System.Text;

namespace AxiFracture.Formats.Text;

/// <summary>Text for a terminal.</summary>
internal static class PlainText
{
    private const int MostDecimals = 15;

    /// <summary>
    /// A user's text on one line, with nothing in it that could steer a terminal or break an XML file.
    /// </summary>
    public static string Harmless(string text)
    {
        var kept = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            bool isBarredFromXml = rune.Value is 0xFFFE or 0xFFFF;
            kept.Append(Rune.IsControl(rune) || isBarredFromXml ? " " : rune.ToString());
        }
        return kept.ToString();
    }

    /// <summary>The value to a count of decimals. One that rounds to zero has no minus sign.</summary>
    public static string Fixed(double value, int decimals)
    {
        bool roundsToZero = Math.Abs(value) < 0.5 * Math.Pow(10, -decimals);
        double shown = roundsToZero ? 0 : value;
        return shown.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>The value to a count of digits, with no exponent.</summary>
    public static string Digits(double value, int digits) => Fixed(value, DecimalsFor(Math.Abs(value), digits));

    /// <summary>The decimals that show a value of this size to a count of digits.</summary>
    public static int DecimalsFor(double size, int digits)
    {
        if (size is not > 0)
            return digits;
        int exponent = (int)Math.Floor(Math.Log10(size));
        return Math.Clamp(digits - 1 - exponent, 0, MostDecimals);
    }
}
