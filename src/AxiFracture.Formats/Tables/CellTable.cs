using System.Runtime.InteropServices;
using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;


/// <summary>The cells of a table in one array, so that a history of many millions of rows costs eight bytes for each number.</summary>
internal sealed class CellTable(string path, TableOptions options, int expectedCells) : DataTable
{
    private const int MostWords = 100_000;
    private const long QuietNaN = 0x7FF8L << 48;

    // A cell that is no number is a NaN whose spare bits count into the words.
    private readonly List<double> cells = new(expectedCells);
    private readonly List<string> words = ["text", ""];
    private readonly Dictionary<string, int> wordIndex = new() { [""] = 1 };
    private readonly List<Run> runs = [];
    private readonly List<int> runStarts = [];
    private readonly int mostCells = options.Context.Limits[Limit.TableCells];
    private int rowCount;

    // The columns at the left that are empty in every row, as in a sheet whose table starts at B3. They are not counted.
    private int margin;

    public string Path => path;

    public TableOptions Options => options;

    /// <summary>As the file has them, with any margin.</summary>
    public ColumnHeader[] AllHeaders { get; set; } = [];

    public ColumnHeader[] Headers => AllHeaders.Length > 0 ? AllHeaders[margin..] : [];

    /// <summary>A unit of force or stress, other than MPa, that a line above the data mentions.</summary>
    public string? TitleUnit { get; set; }

    public char Separator { get; set; }

    public override IReadOnlyList<string> Names => [.. Headers.Select(header => header.Name)];

    public override int RowCount => rowCount;

    public bool IsRectangular => runs.TrueForAll(run => run.Width == runs[0].Width);

    /// <summary>The first row that lines have been passed over before, unless every row is spaced alike; otherwise null.</summary>
    public int? FirstAfterBreak => runs.Count > 1 ? runs[0].LineStep > 1 ? 1 : runs[1].Row : null;

    public override double this[int row, int column] => Raw(row, column) is var value && double.IsNaN(value) ? throw Refuse(row, $"{Fault(row, column)} Mend it, or make the line a comment with #.") : value;

    public override bool IsNumber(int row, int column) => !double.IsNaN(Raw(row, column));

    public override int Width(int row) => RunOf(row).Width - margin;

    /// <summary>A cell that only names something, such as a specimen.</summary>
    public string Label(int row, int column) => Raw(row, column) is var value && double.IsNaN(value) ? words[(int)(BitConverter.DoubleToInt64Bits(value) & int.MaxValue)] : Prose.Number(value, 15);

    public string Fault(int row, int column) =>
        $"column {column + 1} holds {(Label(row, column) is { Length: > 0 } word ? $"\"{word[..Math.Min(word.Length, 60)]}\"" : "nothing")}, where a number must stand.";

    public override double? UnitOf(int column, Quantity quantity)
    {
        try
        {
            return Headers.ElementAtOrDefault(column)?.Unit is { } unit ? UnitParser.Factor(unit, quantity) : null;
        }
        catch (FormatException failure)
        {
            throw new FileException(path, $"in the header of column {column + 1}, {failure.Message} Write it as the manual does; a number with no unit is not converted.");
        }
    }

    public string PlaceOf(int row) => $"{path}:{RunOf(row).Line + (row - RunOf(row).Row) * RunOf(row).LineStep}";

    public override Exception Refuse(int row, string message) => new FileException(PlaceOf(row), message);

    /// <summary>The value that stands for a cell of text.</summary>
    public double Word(string text)
    {
        if (!wordIndex.TryGetValue(text, out int index) && (words.Count < MostWords || Cells.IsGap(text)))
        {
            index = wordIndex[text] = words.Count;
            words.Add(text);
        }
        return BitConverter.Int64BitsToDouble(QuietNaN | (long)index);
    }

    public void AddRow(List<double> row, int line)
    {
        if (row.Count > mostCells - cells.Count)
            throw TableFile.TooManyCells($"{path}:{line}", options.Context.Limits);
        if (runs is [.., var last] && last.Width == row.Count && rowCount == last.Row + 1)
            runs[^1] = last with { LineStep = line - last.Line };
        else if (runs is not [.., var open] || open.Width != row.Count || line != open.Line + (rowCount - open.Row) * open.LineStep)
        {
            runs.Add(new(rowCount, line, 1, cells.Count, row.Count));
            runStarts.Add(rowCount);
        }
        if (rowCount == 0 || margin > 0)
            margin = Math.Min(rowCount > 0 ? margin : AllHeaders.Length > 0 ? AllHeaders.TakeWhile(header => header.Written.Length == 0).Count() : row.Count, Math.Max(0, row.FindIndex(cell => BitConverter.DoubleToInt64Bits(cell) != (QuietNaN | 1))));
        cells.AddRange(row);
        rowCount++;
    }

    public void DropRowsFrom(int row) => rowCount = row;

    /// <summary>Gives up the table for its numbers, in place: one column, or with null every cell in reading order.</summary>
    /// <param name="column">Which.</param>
    /// <param name="passOver">Is told the row and column of each cell that is no number, and may refuse it.</param>
    public Span<double> IntoSeries(int? column, Action<int, int> passOver)
    {
        int count = 0;
        for (int row = 0; row < rowCount; row++)
        {
            for (int k = column ?? 0, end = column + 1 ?? Width(row); k < end; k++)
            {
                if (k < Width(row) && Raw(row, k) is var value and not double.NaN)
                    cells[count++] = value;
                else
                    passOver(row, k);
            }
        }
        return CollectionsMarshal.AsSpan(cells)[..count];
    }

    private double Raw(int row, int column) => RunOf(row) is var run && column + margin < run.Width
        ? cells[run.Cell + (row - run.Row) * run.Width + column + margin]
        : throw Refuse(row, $"this row ends before column {column + 1}. Fill it in, or remove the row.");

    private Run RunOf(int row) => runs[runStarts.BinarySearch(row) is var found && found >= 0 ? found : ~found - 1];

    // Rows of one width on evenly spaced lines: the first of them, its line, and its first cell.
    private readonly record struct Run(int Row, int Line, int LineStep, int Cell, int Width);
}
