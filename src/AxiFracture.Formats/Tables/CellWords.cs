namespace AxiFracture.Formats.Tables;

/// <summary>
/// Lets text stand among the numbers of a table: such a cell is a NaN whose spare bits count into a list of words.
/// </summary>
internal sealed class CellWords
{
    private const int MostWords = 100_000;
    private const long QuietNaN = 0x7FF8L << 48;

    // Once the list is full, each new word reads as "text". The words for a missing value are always kept.
    private const int OverflowIndex = 0;
    private const int EmptyIndex = 1;

    private readonly List<string> words = ["text", ""];
    private readonly Dictionary<string, int> indexOf = new() { [""] = EmptyIndex };

    public static bool IsEmpty(double cell) => BitConverter.DoubleToInt64Bits(cell) == (QuietNaN | EmptyIndex);

    public double Encode(string word) => BitConverter.Int64BitsToDouble(QuietNaN | (long)IndexOf(word));

    public string Decode(double cell) => words[(int)(BitConverter.DoubleToInt64Bits(cell) & int.MaxValue)];

    private int IndexOf(string word)
    {
        if (indexOf.TryGetValue(word, out int index))
            return index;
        if (words.Count >= MostWords && !Cells.IsGap(word))
            return OverflowIndex;

        index = words.Count;
        words.Add(word);
        indexOf[word] = index;
        return index;
    }
}
