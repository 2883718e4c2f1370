using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;

/// <summary>The cells of a table in one array, so that a history of many millions of rows costs eight bytes for each number.</summary>
internal sealed class CellTable(string path) : DataTable
{
    private const int MostWords = 100_000;
    private const long QuietNaN = 0x7FF8L << 48;

    // A cell that is no number is a NaN whose spare bits count into the words.
    private readonly List<double> cells = [];
    private readonly List<string> words = ["text"];
    private readonly Dictionary<string, int> wordIndex = [];
    private readonly List<Run> runs = [];
    private readonly List<int> runStarts = [];
    private int rowCount;

    public ColumnHeader[] Headers { get; set; } = [];

    public char Separator { get; set; }

    public override IReadOnlyList<string> Names => [.. Headers.Select(header => header.Name)];

    public override int RowCount => rowCount;

    public bool IsRectangular => runs.TrueForAll(run => run.Width == runs[0].Width);

    public override double this[int row, int column] => Raw(row, column) is var value && double.IsNaN(value)
        ? throw Refuse(row, $"column {column + 1} holds {(Word(value) is { Length: > 0 } word ? $"\"{word[..Math.Min(word.Length, 60)]}\"" : "nothing")}, where a number must stand. Mend it, or make the line a comment with #.")
        : value;

    public override bool IsNumber(int row, int column) => !double.IsNaN(Raw(row, column));

    public override int Width(int row) => RunOf(row).Width;

    /// <summary>A cell that only names something, such as a specimen.</summary>
    public string Label(int row, int column) => Raw(row, column) is var value && double.IsNaN(value) ? Word(value) : Prose.Number(value, 15);

    public override double? UnitOf(int column, Quantity quantity)
    {
        try
        {
            return Headers.ElementAtOrDefault(column)?.Unit is { } unit ? UnitParser.Factor(unit, quantity) : null;
        }
        catch (FormatException failure)
        {
            throw new FileException(path, $"in the header of column {column + 1}, {failure.Message} Correct it, or remove it.");
        }
    }

    public string PlaceOf(int row) => $"{path}:{RunOf(row).Line + (row - RunOf(row).Row) * RunOf(row).LineStep}";

    public override Exception Refuse(int row, string message) => new FileException(PlaceOf(row), message);

    public void AddRow(List<string> row, int line)
    {
        if (runs is [.., var last] && last.Width == row.Count && rowCount == last.Row + 1)
            runs[^1] = last with { LineStep = line - last.Line };
        else if (runs is not [.., var open] || open.Width != row.Count || line != open.Line + (rowCount - open.Row) * open.LineStep)
        {
            runs.Add(new(rowCount, line, 1, cells.Count, row.Count));
            runStarts.Add(rowCount);
        }
        foreach (string cell in row)
            cells.Add(Cells.Number(cell) ?? BitConverter.Int64BitsToDouble(QuietNaN | (long)IndexOf(cell)));
        rowCount++;
    }

    /// <summary>Gives up the table for its numbers, in place: one column, or with null every cell in reading order.</summary>
    public Span<double> IntoSeries(int? column)
    {
        int count = 0;
        for (int row = 0; row < rowCount; row++)
        {
            for (int k = column ?? 0, end = column + 1 ?? Width(row); k < end; k++)
                cells[count++] = this[row, k];
        }
        return System.Runtime.InteropServices.CollectionsMarshal.AsSpan(cells)[..count];
    }

    private double Raw(int row, int column) => RunOf(row) is var run && column < run.Width
        ? cells[run.Cell + (row - run.Row) * run.Width + column]
        : throw Refuse(row, $"this row ends before column {column + 1}. Fill it in, or remove the row.");

    private string Word(double cell) => words[(int)(BitConverter.DoubleToInt64Bits(cell) & int.MaxValue)];

    private int IndexOf(string word)
    {
        if (!wordIndex.TryGetValue(word, out int index) && words.Count < MostWords)
        {
            index = wordIndex[word] = words.Count;
            words.Add(word);
        }
        return index;
    }

    private Run RunOf(int row) => runs[runStarts.BinarySearch(row) is var found && found >= 0 ? found : ~found - 1];

    // Rows of one width on evenly spaced lines: the first of them, its line, and its first cell.
    private readonly record struct Run(int Row, int Line, int LineStep, int Cell, int Width);
}
