using AxiFracture.Fem.Geometry;

namespace AxiFracture.Formats.Documents;

/// <summary>Holds a case's text to the limits before it is parsed, which takes some hundred times its size in memory.</summary>
internal static class TomlScreen
{
    /// <exception cref="FileException">It is nested too deeply, or has too many points.</exception>
    public static void Check(string text, Func<int, string> placeOfLine, Limits limits)
    {
        var (brackets, dots, points, deepest, mostPoints) = (0, 0, 0, limits[Limit.Nesting], limits[Limit.OutlinePoints]);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            brackets += c is '[' or '{' ? 1 : c is ']' or '}' && brackets > 0 ? -1 : 0;
            dots = c == '.' ? dots + 1 : c is '\n' or ',' or '=' ? 0 : dots;
            points += c == '=' && text.AsSpan(0, i).TrimEnd() is [.., '{' or ',' or '.' or <= ' ', 'a' or 'A', 't' or 'T'] ? 1 : 0;
            if (brackets > deepest || dots > deepest || points > mostPoints)
            {
                throw new FileException(placeOfLine(1 + text.AsSpan(0, i).Count('\n')), points > mostPoints
                    ? OutlineLimit.Refusal(limits)
                    : $"the brackets or the dotted keys are nested too deeply. Check that each bracket is closed. {limits.Mend(Limit.Nesting)}");
            }
            if (c is '#' or '"' or '\'')
                i = EndOfText(text, i);
        }
    }

    // The last character of the comment or string that starts here.
    private static int EndOfText(string text, int start)
    {
        char quote = text[start];
        string closing = quote == '#' ? "\n" : text.AsSpan(start).StartsWith(new string(quote, 3)) ? new(quote, 3) : $"{quote}";
        for (int i = start + closing.Length; i < text.Length; i += quote == '"' && text[i] == '\\' ? 2 : 1)
        {
            if (text[i] == '\n' && closing.Length == 1)
                return i - 1;
            if (text.AsSpan(i).StartsWith(closing))
                return i + closing.Length - 1;
        }
        return text.Length;
    }
}
