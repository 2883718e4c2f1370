using System.Globalization;
using System.Text.RegularExpressions;

namespace AxiFracture.Reports.Figures;

/// <summary>The room that text takes. A reader's font is not known, so it is measured in the widest of the usual ones, DejaVu Sans.</summary>
internal static partial class Lettering
{
    /// <summary>Of the font's size.</summary>
    public const double Ascent = 0.93, Descent = 0.24;

    private const double BoldWidening = 1.15;

    public static double Width(string text, double size, bool isBold = false) => size * (isBold ? BoldWidening : 1) * text.Sum(Width);

    /// <summary>Breaks it between words, or within one that is too long.</summary>
    public static List<string> Wrapped(string text, double size, double width)
    {
        List<string> lines = [];
        while (Width(text, size) > width)
        {
            int fitting = Math.Max(1, Enumerable.Range(1, text.Length).TakeWhile(count => Width(text[..count], size) <= width).Count());
            fitting += char.IsHighSurrogate(text[fitting - 1]) ? 1 : 0;
            int end = text.LastIndexOf(' ', Math.Min(fitting, text.Length - 1)) is > 0 and var space ? space : fitting;
            lines.Add(text[..end]);
            text = text[end..].TrimStart();
        }
        return text.Length > 0 || lines.Count == 0 ? [.. lines, text] : lines;
    }

    /// <summary>The same, ending in an ellipsis if it needs more lines than it may have.</summary>
    public static List<string> Wrapped(string text, double size, double width, int mostLines)
    {
        // No letter is narrower than a quarter of its size.
        int mostLetters = (int)(4 * mostLines * width / size);
        var lines = Wrapped(text.Length > mostLetters ? text[..mostLetters] : text, size, width - size);
        return lines.Count <= mostLines ? lines : [.. lines[..(mostLines - 1)], $"{lines[mostLines - 1]}…"];
    }

    /// <summary>Sets the part of a symbol after its underscore low, as in K_r.</summary>
    /// <param name="escaped">Text that is markup already.</param>
    /// <param name="replacement">That for the subscript, which is <c>$1</c>.</param>
    public static string WithSubscripts(string escaped, string replacement) => Subscript().Replace(escaped, replacement);

    private static double Width(char letter) => letter switch
    {
        'i' or 'j' or 'l' or 'I' or 'J' or '\'' => 0.3,
        ' ' or '.' or ',' or ':' or ';' or '/' or '|' or '·' => 0.34,
        'f' or 't' or 'r' or '(' or ')' or '[' or ']' or '-' or '!' => 0.42,
        'm' or 'M' or 'w' or 'W' or '%' or '@' or '…' => 1,
        _ when char.IsAsciiDigit(letter) || char.IsLower(letter) => 0.64,
        _ when char.GetUnicodeCategory(letter) == UnicodeCategory.OtherLetter => 1,
        _ => char.IsUpper(letter) ? 0.79 : 0.84,
    };

    [GeneratedRegex(@"(?<=(?<![\p{L}_.])Δ?[KLNσχ])_(r,max|max|min|mat|ref|th|III|II|I|[cprsuyL])(?![\p{L}\d_])")]
    private static partial Regex Subscript();
}
