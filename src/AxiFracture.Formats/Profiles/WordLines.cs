using AxiFracture.Formats.Files;
using AxiFracture.Formats.Tables;

namespace AxiFracture.Formats.Profiles;

/// <summary>A file read line by line as words, whose faults name their line.</summary>
internal sealed class WordLines(string path, RunContext context, bool hasComments) : IDisposable
{
    private readonly IEnumerator<string> lines = TextFile.Lines(path, Limit.DrawingMegabytes, context).GetEnumerator();

    public int Line { get; private set; }

    public string Text { get; private set; } = "";

    public string[] Words { get; private set; } = [];

    /// <summary>Moves to the next line that holds anything; false at the end.</summary>
    public bool TryNext()
    {
        while (lines.MoveNext())
        {
            (Line, Text) = (Line + 1, (hasComments ? lines.Current.Split('#')[0] : lines.Current).Trim());
            if ((Words = Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Length > 0)
                return true;
        }
        return false;
    }

    /// <summary>Moves to a line that must be there, with at least so many words.</summary>
    public WordLines Next(string what, int leastWords = 1) => !TryNext() ? throw Refuse($"the file ends before {what}. It is cut short, or a count is too high; save it again.")
        : Words.Length < leastWords ? throw Refuse($"this line should hold {what}, in {leastWords} numbers or more. Check it, and the count above it.")
        : this;

    // A comma is no decimal mark in these formats, and could be a separator.
    public double Number(int index) => index < Words.Length && !Words[index].Contains(',') && Cells.Number(Words[index]) is { } number
        ? number
        : throw Refuse(index < Words.Length ? $"\"{Words[index][..Math.Min(Words[index].Length, 40)]}\" stands where a number must. Write numbers with a decimal point, and spaces between them." : "this line ends too soon. Fill it in.");

    public int Whole(int index) => Number(index) is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number : throw Refuse($"{Words[index]} must be a whole number. Check this line, and the count above it.");

    public int Count(int index) => Whole(index) is var count and >= 0 ? count : throw Refuse($"the count {Words[index]} is negative. Correct it.");

    public FileException Refuse(string problem) => new(Line > 0 ? $"{path}:{Line}" : path, problem);

    public void Dispose() => lines.Dispose();
}
