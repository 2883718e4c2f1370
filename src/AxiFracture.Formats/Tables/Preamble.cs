using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;

/// <summary>A line of a table in cells, with its number in the file.</summary>
internal sealed record SplitLine(List<string> Cells, int Number);

/// <summary>
/// The titles and headers above a table's data. They help to tell where the data begin, what separates their cells,
/// and what their columns are called.
/// </summary>
/// <param name="path">The file.</param>
/// <param name="options">How to read it.</param>
/// <param name="knownSeparator">The separator, where it is known beforehand.</param>
internal sealed class Preamble(string path, TableOptions options, char? knownSeparator)
{
    // Names, their units, and a damaged first row below them.
    private const int LinesKept = 3;

    // The last few lines that say anything, with their comments, since a header may be written as one.
    private readonly List<string> lines = [];

    // The last line that is no comment, which may prove to be a damaged first row.
    private string lastText = "";
    private int lastNumber;

    /// <summary>True for a table whose header holds keys of a case. It tells where the rows begin.</summary>
    public bool IsOfKeys => options.IsKey is not null;

    /// <summary>True if the last line is the header of one column of loads.</summary>
    public bool EndsWithLoadName => lines.Count > 0 && IsLoadName(lines[^1]);

    /// <summary>True if this line, which is no comment, is the first of the data.</summary>
    public bool EndsAt(string line) => IsOfKeys ? lines.Exists(IsHeaderOfKeys) : IsData(line);

    /// <param name="whole">The line as the file has it.</param>
    /// <param name="uncommented">The same without its comment.</param>
    /// <param name="number">Its number in the file.</param>
    public void Add(string whole, string uncommented, int number)
    {
        bool isComment = TableLine.IsComment(uncommented);
        bool saysAnything = TableLine.HasMoreThanRule(whole.Trim(' ', '\t', ',', ';', '"'))
            && !whole.StartsWith(TableLine.CodeFence, StringComparison.Ordinal);
        if (saysAnything && !(IsOfKeys && isComment))
            lines.Add(whole);
        if (lines.Count > LinesKept)
            lines.RemoveAt(0);

        if (!isComment && !IsOfKeys)
        {
            lastText = uncommented;
            lastNumber = number;
        }
    }

    /// <summary>The table's separator, from its first row and the header above that.</summary>
    public char FindSeparator(string firstRow)
    {
        if (knownSeparator is { } known)
            return known;
        string header = lines.Count > 0 ? lines[^1] : "";

        // Remarks may hold any mark, but keys hold none.
        if (IsOfKeys)
        {
            char ofHeader = Cells.SeparatorOf(header);
            if (ofHeader != Cells.Blanks && Cells.Split(header, ofHeader).Count(IsKey) > 1)
                return ofHeader;
        }

        // Tabs that the header shares are separators, even where a cell is empty.
        char ofRow = Cells.SeparatorOf(firstRow);
        if (ofRow != ';' && ShareTabs(header, firstRow))
            return '\t';

        // One column is saved with no separator, so its commas belong to its numbers.
        if (ofRow == ',' && IsOneColumn(header, firstRow) && !firstRow.Contains('"'))
            return Cells.Blanks;
        return ofRow;
    }

    /// <summary>
    /// Gives back the last line if it is a damaged first row, which must not pass for a header; otherwise null.
    /// </summary>
    public SplitLine? TakeDamagedRow(char separator, int width)
    {
        var cells = Cells.Split(lastText, separator);
        bool looksLikeRow = cells.Count == width && cells.Exists(cell => IsValueOrGap(cell, separator));
        if (!looksLikeRow && !IsMistypedLoad(cells))
            return null;

        int index = lines.FindLastIndex(line => line.StartsWith(lastText, StringComparison.Ordinal));
        if (index >= 0)
            lines.RemoveAt(index);
        return new SplitLine(cells, lastNumber);
    }

    /// <summary>The headers of so many columns; none if no line fits them.</summary>
    public ColumnHeader[] Headers(char separator, int width)
    {
        var headers = ColumnHeader.Above(lines, separator, width);

        // Units that could not be matched to their columns must not be dropped.
        if (headers.Length == 0 && lines is [.., var last] && !StartsWithHash(last) && HasUnitInBrackets(last))
        {
            throw new FileException(path, $"the header \"{last.Trim()}\" has units, but not one name for each of "
                + $"the {width} columns. Separate the names as the numbers are separated.");
        }
        return headers;
    }

    private static bool StartsWithHash(string line) => line.TrimStart().StartsWith('#');

    private static bool HasUnitInBrackets(string line)
    {
        var bracketed = line.Split('[', '(').Skip(1).Select(rest => rest.Split(']', ')')[0]);
        return bracketed.Any(text => UnitParser.IsUnit(text));
    }

    private static bool IsLoadName(string line)
    {
        if (line.AsSpan().ContainsAny(",;\t"))
            return false;
        var header = ColumnHeader.Of(line.Trim().Trim('"'));
        return History.LoadNames.Contains(header.Name);
    }

    private static bool ShareTabs(string header, string row) =>
        header.Contains('\t')
        && row.Contains('\t')
        && !header.Contains("\t\t", StringComparison.Ordinal)
        && Cells.Split(header, '\t').Count >= Cells.Split(row, '\t').Count;

    private static bool IsNumber(string cell) => Cells.Number(cell) is not null;

    private static bool IsNumberWithUnit(string cell) =>
        Cells.WithUnit(cell) is { } measure && UnitParser.IsUnit(measure.Unit);

    // A cell that starts like a number is data even if it is mistyped, so that its line cannot pass for a title.
    private static bool LooksLikeNumber(string cell)
    {
        string unsigned = cell.TrimStart('-', '+', '−', '.', '(', '~', '<', '>', '≈');
        bool startsWithDigit = unsigned.Length > 0 && char.IsDigit(unsigned[0]);
        bool isWordy = cell.Count(char.IsLetter) > 2;
        bool isDateOrTime = cell.Count(c => c is '-' or '/' or ':') >= 2;
        return startsWithDigit && !isWordy && !isDateOrTime;
    }

    private static bool NamesQuantity(ColumnHeader header)
    {
        bool hasNameAndUnit = header.Unit is not null && header.Unit != header.Written;
        return hasNameAndUnit || History.LoadNames.Contains(header.Name);
    }

    private char SeparatorOf(string line) => knownSeparator ?? Cells.SeparatorOf(line);

    // A title above such a header has no key of a case.
    private bool IsHeaderOfKeys(string line) =>
        !StartsWithHash(line) && Cells.Split(line, SeparatorOf(line)).Exists(IsKey);

    // A name follows the dot of a key, where a number would have digits.
    private bool IsKey(string cell) => options.IsKey!(cell.ToLowerInvariant()) && cell.Split('.')[1] is [>= 'A', ..];

    private bool IsData(string line)
    {
        char separator = SeparatorOf(line);
        var cells = Cells.Split(line, separator).FindAll(cell => cell.Length > 0);
        if (cells.Count == 0)
            return false;

        int numbers = cells.Count(IsNumber) + cells.Count(IsNumberWithUnit);
        int numberLike = cells.Count(LooksLikeNumber);
        if (numberLike == cells.Count || 2 * numbers > cells.Count || CellUnits.StandApart(cells))
            return true;
        if (numbers == 0 || separator == Cells.Blanks)
            return false;

        // Numbers beside a label, a date or a remark. Export details have that shape too, but no header of their own
        // width above them.
        bool hasOneOtherCell = numberLike == cells.Count - 1;
        bool isStampAndNumbers = hasOneOtherCell && cells[0].Any(char.IsAsciiDigit) && IsNumber(cells[^1]);
        return isStampAndNumbers || HasNumberUnderName(line, separator);
    }

    private bool HasNumberUnderName(string line, char separator)
    {
        var cells = Cells.Split(line, separator);
        var headers = ColumnHeader.Above(lines, separator, cells.Count);
        return cells.Zip(headers, (cell, header) => IsNumber(cell) && NamesQuantity(header)).Contains(true);
    }

    private bool IsOneColumn(string header, string row)
    {
        if (options.DecimalMark == ',' || IsLoadName(header))
            return true;
        return options.DecimalMark == '.' && !header.Contains(',') && Cells.Grouped(row.Trim(), '.') is not null;
    }

    private bool IsValueOrGap(string cell, char separator)
    {
        // A dash may stand in a row of units, and a number among the words of a lone title.
        bool isGap = cell is not ("" or "-") && Cells.IsGap(cell);
        bool mayBeTitle = separator == Cells.Blanks && lines.Count <= 1;
        return isGap || (IsNumber(cell) && !mayBeTitle);
    }

    // A line with digits under the name of a load, which is neither its unit nor another such name.
    private bool IsMistypedLoad(List<string> lastCells) =>
        lastCells.Count > 0
        && lastText.Any(char.IsAsciiDigit)
        && lines.Count > 1
        && !ColumnHeader.IsUnits(lastCells)
        && IsLoadName(lines[^2])
        && !IsLoadName(lastText);
}
