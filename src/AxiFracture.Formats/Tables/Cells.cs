using System.Globalization;

namespace AxiFracture.Formats.Tables;

/// <summary>Splits one line of a table into cells, and reads a cell as a number.</summary>
internal static class Cells
{
    /// <summary>Runs of spaces and tabs.</summary>
    public const char Blanks = ' ';

    /// <summary>The separator that a line of numbers uses. A comma between digits is a decimal mark wherever anything else separates.</summary>
    public static char SeparatorOf(string line)
    {
        if (line.Contains(';'))
            return ';';
        if (line.Trim().Contains('\t') && !line.Contains(",\t", StringComparison.Ordinal))
            return line.Contains("\t\t", StringComparison.Ordinal) || line.Contains(" \t", StringComparison.Ordinal) || line.Contains("\t ", StringComparison.Ordinal) ? Blanks : '\t';
        var words = Split(line, Blanks);
        bool isSpaced = words.Count > 1 && words.TrueForAll(word => !word.StartsWith(',') && !word.EndsWith(',') && Number(word) is not null);
        return line.Contains(',') && !isSpaced ? ',' : line.Contains('|') ? '|' : Blanks;
    }

    /// <summary>The cells, without their quotes and without empty ones at the end.</summary>
    public static List<string> Split(string line, char separator, List<string>? cells = null)
    {
        (cells ??= []).Clear();
        bool isQuoted = false;
        for (int i = 0, start = 0; i <= line.Length; i++)
        {
            if (i < line.Length && line[i] == '"')
                isQuoted = !isQuoted;
            if (i < line.Length && (isQuoted || (separator == Blanks ? !char.IsWhiteSpace(line[i]) : line[i] != separator)))
                continue;
            if (separator != Blanks || i > start)
                cells.Add(line[start..i].Trim().Trim('"').Trim());
            start = i + 1;
        }
        while (cells is [.., ""])
            cells.RemoveAt(cells.Count - 1);
        return cells;
    }

    /// <summary>A finite number, with a point or a comma for decimals, a Fortran exponent or a typographic minus; otherwise null.</summary>
    public static double? Number(string cell) => Plain(cell) ?? Plain(cell.Replace(',', '.').Replace('−', '-').Replace('–', '-').Replace('D', 'e').Replace('d', 'e'));

    /// <summary>True for a cell such as 1,234, whose comma may mark decimals or thousands.</summary>
    public static bool MayHaveThousands(string cell) => cell.TrimStart('-', '+', '−').Split(',') is [{ Length: >= 1 and <= 3 } whole, { Length: 3 } rest] && whole[0] != '0' && rest.All(char.IsAsciiDigit);

    private static double? Plain(string cell) => double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && Math.Abs(value) < 1e100 ? value : null;
}
