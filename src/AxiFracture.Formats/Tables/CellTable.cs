using System.Runtime.InteropServices;
using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;

/// <summary>
/// The cells of a table in one array, so that a history of many millions of rows costs eight bytes for each number.
/// </summary>
internal sealed class CellTable(string path, TableOptions options, int expectedCells) : DataTable
{
    private const int LongestQuotedWord = 60;

    private readonly List<double> cells = new(expectedCells);
    private readonly CellWords words = new();
    private readonly RowLayout layout = new();
    private readonly int mostCells = options.Context.Limits[Limit.TableCells];
    private int rowCount;

    // The columns at the left that are empty in every row, as in a sheet whose table starts at B3.
    // They are not counted.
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

    public bool IsRectangular => layout.IsRectangular;

    /// <inheritdoc cref="RowLayout.FirstAfterBreak"/>
    public int? FirstAfterBreak => layout.FirstAfterBreak;

    public override double this[int row, int column]
    {
        get
        {
            double cell = CellAt(row, column);
            if (double.IsNaN(cell))
                throw Refuse(row, $"{Fault(row, column)} Mend it, or make the line a comment with #.");
            return cell;
        }
    }

    public override bool IsNumber(int row, int column) => !double.IsNaN(CellAt(row, column));

    public override int Width(int row) => layout.RunOf(row).Width - margin;

    /// <summary>A cell that only names something, such as a specimen.</summary>
    public string Label(int row, int column)
    {
        double cell = CellAt(row, column);
        return double.IsNaN(cell) ? words.Decode(cell) : Prose.Number(cell, digits: 15);
    }

    /// <summary>Says what stands in a cell that is no number.</summary>
    public string Fault(int row, int column)
    {
        string word = Label(row, column);
        string content = word.Length > 0 ? $"\"{word[..Math.Min(word.Length, LongestQuotedWord)]}\"" : "nothing";
        return $"column {column + 1} holds {content}, where a number must stand.";
    }

    public override double? UnitOf(int column, Quantity quantity)
    {
        if (Headers.ElementAtOrDefault(column)?.Unit is not { } unit)
            return null;
        try
        {
            return UnitParser.Factor(unit, quantity);
        }
        catch (FormatException failure)
        {
            throw new FileException(path, $"in the header of column {column + 1}, {failure.Message} "
                + "Write it as the manual does; a number with no unit is not converted.");
        }
    }

    public string PlaceOf(int row) => $"{path}:{layout.RunOf(row).LineOf(row)}";

    public override Exception Refuse(int row, string message) => new FileException(PlaceOf(row), message);

    /// <summary>The value that stands for a cell of text.</summary>
    public double Word(string text) => words.Encode(text);

    public void AddRow(List<double> row, int line)
    {
        if (row.Count > mostCells - cells.Count)
            throw TableFile.TooManyCells($"{path}:{line}", options.Context.Limits);

        if (rowCount == 0)
            margin = AllHeaders.Length > 0 ? LeadingEmptyHeaders() : row.Count;
        if (margin > 0)
            margin = Math.Min(margin, LeadingEmptyCells(row));

        layout.Add(rowCount, line, firstCell: cells.Count, width: row.Count);
        cells.AddRange(row);
        rowCount++;
    }

    public void DropRowsFrom(int row) => rowCount = row;

    /// <summary>Gives up the table for its numbers, which are gathered in place.</summary>
    /// <param name="column">The one column to take, or null for every cell in reading order.</param>
    /// <param name="passOver">Is told the row and column of each cell that is no number, and may refuse it.</param>
    public Span<double> IntoSeries(int? column, Action<int, int> passOver)
    {
        int count = 0;
        for (int row = 0; row < rowCount; row++)
        {
            int width = Width(row);
            int first = column ?? 0;
            int end = column is null ? width : first + 1;
            for (int k = first; k < end; k++)
            {
                double cell = k < width ? CellAt(row, k) : double.NaN;
                if (double.IsNaN(cell))
                    passOver(row, k);
                else
                    cells[count++] = cell;
            }
        }
        return CollectionsMarshal.AsSpan(cells)[..count];
    }

    // Zero for a row that is wholly empty.
    private static int LeadingEmptyCells(List<double> row) =>
        Math.Max(0, row.FindIndex(cell => !CellWords.IsEmpty(cell)));

    private int LeadingEmptyHeaders() => AllHeaders.TakeWhile(header => header.Written.Length == 0).Count();

    private double CellAt(int row, int column)
    {
        var run = layout.RunOf(row);
        if (column + margin >= run.Width)
            throw Refuse(row, $"this row ends before column {column + 1}. Fill it in, or remove the row.");
        return cells[run.FirstCellOf(row) + column + margin];
    }
}
