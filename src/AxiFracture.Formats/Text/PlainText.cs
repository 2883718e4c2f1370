using System.Globalization;
using System.Text;

namespace AxiFracture.Formats.Text;

/// <summary>Text for a terminal.</summary>
internal static class PlainText
{
    /// <summary>A user's text on one line, with nothing in it that could steer a terminal or break an XML file.</summary>
    public static string Harmless(string text)
    {
        var kept = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
            kept.Append(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString());
        return kept.ToString();
    }

    public static string Fixed(double value, int decimals) =>
        (Math.Abs(value) < 0.5 * Math.Pow(10, -decimals) ? 0 : value).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>The value to a count of digits, with no exponent.</summary>
    public static string Digits(double value, int digits) => Fixed(value, DecimalsFor(Math.Abs(value), digits));

    /// <summary>The decimals that show a value of this size to a count of digits.</summary>
    public static int DecimalsFor(double size, int digits) => size > 0 ? Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, 15) : digits;
}
