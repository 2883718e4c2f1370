using AxiFracture.Fem.Geometry;

namespace AxiFracture.Formats.Documents;

/// <summary>
/// Holds a case's text to the limits before it is parsed, which takes some hundred times its size in memory.
/// </summary>
internal static class TomlScreen
{
    /// <exception cref="FileException">It is nested too deeply, or has too many points.</exception>
    public static void Check(string text, Func<int, string> placeOfLine, Limits limits)
    {
        int deepest = limits[Limit.Nesting];
        int mostPoints = limits[Limit.OutlinePoints];
        int openBrackets = 0;
        int dotsInKey = 0;
        int points = 0;
        for (int i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '[' or '{':
                    openBrackets++;
                    break;
                case ']' or '}' when openBrackets > 0:
                    openBrackets--;
                    break;
                case '.':
                    dotsInKey++;
                    break;
                case '\n' or ',':
                    dotsInKey = 0;
                    break;
                case '=':
                    dotsInKey = 0;
                    if (EndsWithKeyOfPoint(text.AsSpan(0, i)))
                        points++;
                    break;
                case '#' or '"' or '\'':
                    i = EndOfText(text, i);
                    continue;
            }

            if (points > mostPoints)
                throw Refuse(i, OutlineLimit.Refusal(limits));
            if (openBrackets > deepest || dotsInKey > deepest)
            {
                throw Refuse(i, "the brackets or the dotted keys are nested too deeply. "
                    + $"Check that each bracket is closed. {limits.Mend(Limit.Nesting)}");
            }
        }

        FileException Refuse(int index, string problem)
        {
            int line = 1 + text.AsSpan(0, index).Count('\n');
            return new FileException(placeOfLine(line), problem);
        }
    }

    // A point is counted by its key "at", as a whole word in any letter case.
    private static bool EndsWithKeyOfPoint(ReadOnlySpan<char> text) =>
        text.TrimEnd() is [.., var before, 'a' or 'A', 't' or 'T'] && before is '{' or ',' or '.' or <= ' ';

    // The last character of the comment or string that starts here.
    private static int EndOfText(string text, int start)
    {
        string closing = ClosingOf(text.AsSpan(start));
        bool endsWithLine = closing.Length == 1;
        bool hasEscapes = text[start] == '"';
        for (int i = start + closing.Length; i < text.Length; i++)
        {
            if (endsWithLine && text[i] == '\n')
                return i - 1;
            if (text.AsSpan(i).StartsWith(closing))
                return i + closing.Length - 1;
            if (hasEscapes && text[i] == '\\')
                i++;
        }
        return text.Length;
    }

    // Each closing is as long as its opening.
    private static string ClosingOf(ReadOnlySpan<char> text) => text switch
    {
        ['#', ..] => "\n",
        ['"', '"', '"', ..] => "\"\"\"",
        ['"', ..] => "\"",
        ['\'', '\'', '\'', ..] => "'''",
        _ => "'",
    };
}
