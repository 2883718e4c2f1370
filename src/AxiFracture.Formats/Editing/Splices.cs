using System.Text;

namespace AxiFracture.Formats.Editing;

/// <summary>Changes to a text that do not overlap, each given by offsets into the text as it was.</summary>
internal sealed class Splices(string text)
{
    private readonly List<(int Start, int End, string With)> changes = [];

    public void Replace(int start, int end, string with) => changes.Add((start, end, with));

    public void Insert(int at, string what) => Replace(at, at, what);

    /// <summary>Adds a line below that of an offset.</summary>
    public void InsertBelow(int offset, string line) => Insert(LineEnd(offset), $"\n{line}");

    public int LineStart(int offset) => offset == 0 ? 0 : text.LastIndexOf('\n', offset - 1) + 1;

    /// <summary>The offset of the line feed, or of the text's end.</summary>
    public int LineEnd(int offset) => text.IndexOf('\n', offset) is >= 0 and var end ? end : text.Length;

    public int NextLine(int offset) => Math.Min(LineEnd(offset) + 1, text.Length);

    /// <summary>What stands on a line before an offset.</summary>
    public string Before(int offset) => text[LineStart(offset)..offset];

    /// <summary>And from it on.</summary>
    public string After(int offset) => text[offset..LineEnd(offset)];

    public bool StartsLine(int offset) => string.IsNullOrWhiteSpace(Before(offset));

    public int PastSpaces(int offset) => LineEnd(offset) - After(offset).TrimStart(' ').Length;

    public override string ToString()
    {
        var changed = new StringBuilder();
        int done = 0;
        foreach (var (start, end, with) in changes.OrderBy(change => change.Start).ThenBy(change => change.End))
        {
            changed.Append(text.AsSpan(done..start)).Append(with);
            done = end;
        }
        return changed.Append(text.AsSpan(done)).ToString();
    }
}
