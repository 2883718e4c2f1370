namespace AxiFracture.Formats.Tables;

/// <summary>
/// Turns lines into a table. Those before the first row of numbers are titles and headers. After it only empty lines
/// and comments are passed over: any other text stays a cell, and is refused with its line if it is ever read as a
/// number.
/// </summary>
/// <param name="table">The empty table to fill.</param>
/// <param name="knownSeparator">The separator, where it is known beforehand.</param>
internal sealed class TableReader(CellTable table, char? knownSeparator)
{
    private const int MostLinesInCell = 20;

    private readonly Preamble preamble = new(table.Path, table.Options, knownSeparator);

    // Every row uses these two again.
    private readonly List<string> cells = [];
    private readonly List<double> values = [];

    // The lines since the last row that hold one empty cell. They are rows only if another row follows.
    private readonly List<int> emptyCellLines = [];

    private bool isInData;
    private char separator;
    private CellUnits cellUnits = CellUnits.None;

    public DecimalMarks Marks { get; } = new(table.Path, table.Options);

    public TableReader Read(IEnumerable<string> lines)
    {
        int number = 0;

        // A quoted cell may run over several lines, as a wrapped header does.
        string openText = "";
        int openLines = 0;
        foreach (string line in lines)
        {
            number++;
            string whole = openLines == 0 ? line : $"{openText} {line}";
            if (TableLine.EndsWithinQuotes(whole))
            {
                openText = whole;
                openLines++;
                if (openLines > MostLinesInCell)
                    break;
            }
            else
            {
                openLines = 0;
                ReadLine(whole, number);
            }
        }
        if (openLines > 0)
        {
            int openedAt = number - openLines + 1;
            throw Refuse(openedAt, "a quote that opens a cell here is never closed. Close it, or remove it.");
        }
        return this;
    }

    /// <exception cref="FileException">It has no rows, or its decimal mark is in doubt.</exception>
    public CellTable Table()
    {
        Marks.RefuseDoubt(table.Separator);
        if (table.RowCount > 0)
            return table;

        string problem = preamble.IsOfKeys
            ? "it has no rows under a header of keys. "
                + "Head each column with a key and its table, as in joint.tube_wall,joint.crack_angle."
            : "it has no row of numbers. Check that it is the right file, saved as text, CSV or .xlsx.";
        throw new FileException(table.Path, problem);
    }

    private void ReadLine(string whole, int number)
    {
        string line = TableLine.WithoutComment(whole);

        // A spreadsheet writes an empty cell of its only column as two quotes. Below the last row they are padding.
        if (line.AsSpan().Trim() is "\"\"" && HasOneColumn())
            emptyCellLines.Add(number);

        bool isComment = TableLine.IsComment(line);
        if (!isInData && !isComment && preamble.EndsAt(line))
        {
            separator = preamble.FindSeparator(line);
            isInData = true;
        }

        if (!isInData)
        {
            preamble.Add(whole, line, number);
            table.TitleUnit ??= HeaderUnits.OtherLoadUnitIn(whole);
        }
        else if (!isComment)
        {
            ReadRow(line, number);
        }
    }

    private bool HasOneColumn() => table.RowCount > 0 ? table.Width(0) == 1 : preamble.EndsWithLoadName;

    private void ReadRow(string line, int number)
    {
        Cells.Split(line, separator, cells);
        if (cells.Count == 0)
            return;
        if (table.RowCount == 0)
            Begin(cells);
        if (emptyCellLines.Count > 0)
            AddEmptyCells();
        AddRow(cells, number);
    }

    private void Begin(List<string> firstRow)
    {
        table.Separator = separator;
        var damagedRow = preamble.TakeDamagedRow(separator, firstRow.Count);

        var columns = separator == Cells.Blanks ? CellUnits.Rejoined(firstRow) : firstRow;
        cellUnits = preamble.IsOfKeys ? CellUnits.None : CellUnits.Of(columns);
        var headers = cellUnits.AddTo(preamble.Headers(separator, columns.Count));
        if (headers is null)
        {
            throw new FileException(
                table.Path, "the units in its cells are not those of its header. Keep one or the other.");
        }
        table.AllHeaders = headers;

        if (damagedRow is not null)
            AddRow(damagedRow.Cells, damagedRow.Number);
    }

    private void AddEmptyCells()
    {
        foreach (int line in emptyCellLines)
            AddRow([""], line);
        emptyCellLines.Clear();
    }

    private void AddRow(List<string> row, int line)
    {
        if (separator == Cells.Blanks)
            cellUnits.RemoveFrom(row);

        int headerWidth = table.AllHeaders.Length;
        bool hasFixedWidth = headerWidth > 0 && separator != Cells.Blanks;
        values.Clear();
        for (int column = 0; column < row.Count; column++)
        {
            double value = ValueOf(row[column], column, line);
            if (hasFixedWidth && column >= headerWidth && !double.IsNaN(value))
            {
                throw Refuse(line, $"this row has more numbers than the header's {headerWidth} columns. "
                    + "Check its separators; a comma within a number needs quotes round it.");
            }
            values.Add(value);
        }
        if (hasFixedWidth)
            FitValuesTo(headerWidth);
        table.AddRow(values, line);
    }

    private double ValueOf(string cell, int column, int line)
    {
        double? number = Marks.Read(cellUnits.Strip(cell, column), line);
        return number is null ? table.Word(cell) : cellUnits.ScaleOf(column) * number.Value;
    }

    // Remarks may be left out, or run on.
    private void FitValuesTo(int width)
    {
        while (values.Count < width)
            values.Add(table.Word(""));
        if (values.Count > width)
            values.RemoveRange(width, values.Count - width);
    }

    private FileException Refuse(int line, string problem) => new($"{table.Path}:{line}", problem);
}
