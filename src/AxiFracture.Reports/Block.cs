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

/// <summary>Rows of cells. Numbers are set to the right, and words to the left.</summary>
internal sealed record Columns(IReadOnlyList<string[]> Rows, bool ToTheRight, bool HasHeader = true) : Block
{
    private const string Indent = "  ", Gap = "   ";

    public override string ToText()
    {
        var widths = Widths();
        var text = new StringBuilder();
        foreach (var row in Rows)
        {
            var padded = row.Select((cell, i) => ToTheRight ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]));
            string line = string.Join(Gap, padded).TrimEnd();
            text.Append(Indent).Append(line).Append('\n');
        }
        return text.ToString();
    }

    private int[] Widths()
    {
        var widths = new int[Rows.Count == 0 ? 0 : Rows[0].Length];
        foreach (var row in Rows)
        {
            for (int i = 0; i < widths.Length; i++)
                widths[i] = Math.Max(widths[i], row[i].Length);
        }
        return widths;
    }
}
