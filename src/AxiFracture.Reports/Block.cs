using System.Text;

namespace AxiFracture.Reports;

/// <summary>A piece of a result's summary, which a terminal and a report each set in their own way.</summary>
internal abstract record Block
{
    public static implicit operator Block(string text) => new Lines(text);

    public abstract string ToText();
}

/// <summary>Sentences, each ended by a line feed.</summary>
internal sealed record Lines(string Text) : Block
{
    public override string ToText() => Text;
}

/// <summary>Text whose spacing matters, such as a case file or a formula.</summary>
internal sealed record Listing(string Text) : Block
{
    public override string ToText() => Text;
}

/// <summary>A formula on a line of its own.</summary>
internal sealed record Equation(string Text) : Block
{
    public override string ToText() => $"  {Text}\n";
}

/// <summary>A publication that a method comes from. A report lists them together.</summary>
internal sealed record Source(string Text) : Block
{
    public override string ToText() => $"{Text}\n";
}

/// <summary>Rows of cells. Numbers are set to the right, and words to the left.</summary>
internal sealed record Columns(IReadOnlyList<string[]> Rows, bool ToTheRight, bool HasHeader = true) : Block
{
    private const string Indent = "  ", Gap = "   ";

    public override string ToText()
    {
        var rows = Aligned(' ');
        var widths = Widths(rows);
        var text = new StringBuilder();
        foreach (var row in rows)
        {
            var padded = row.Select((cell, i) => ToTheRight ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]));
            string line = string.Join(Gap, padded).TrimEnd();
            text.Append(Indent).Append(line).Append('\n');
        }
        return text.ToString();
    }

    /// <summary>The rows, with the decimal points of each column of numbers in line.</summary>
    /// <param name="space">One as wide as a digit.</param>
    public IReadOnlyList<string[]> Aligned(char space)
    {
        if (!ToTheRight || Rows.Count == 0)
            return Rows;
        int[] most = [.. Rows[0].Select((_, column) => Rows.Max(row => DecimalsOf(row[column])) ?? 0)];
        return [.. Rows.Select(row => row.Select((cell, column) => cell + new string(space, most[column] - DecimalsOf(cell) ?? 0)).ToArray())];
    }

    // With the point; null for anything but a plain number.
    private static int? DecimalsOf(string cell)
    {
        bool isPlain = cell.Any(char.IsAsciiDigit) && cell.TrimStart('-').All(letter => char.IsAsciiDigit(letter) || letter == '.');
        return !isPlain ? null : cell.Contains('.') ? cell.Length - cell.IndexOf('.') : 0;
    }

    private static int[] Widths(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows.Count == 0 ? 0 : rows[0].Length];
        foreach (var row in rows)
        {
            for (int i = 0; i < widths.Length; i++)
                widths[i] = Math.Max(widths[i], row[i].Length);
        }
        return widths;
    }
}
