using AxiFracture.Formats.Units;

using System.Buffers;

namespace AxiFracture.Formats.Tables;

/// <summary>
/// Turns lines into a table. Those before the first row of numbers are titles and headers. After it only empty lines and
/// comments are passed over: any other text stays a cell, and is refused with its line if it is ever read as a number.
/// </summary>
internal sealed class TableReader(CellTable table)
{
    // A header that holds keys of a case tells where the rows begin.
    private readonly bool isOfKeys = table.Options.IsKey is not null;

    private const int MostLinesInCell = 20;

    private static readonly SearchValues<char> Rule = SearchValues.Create("-=|+: \t");

    private readonly List<string> above = [], cells = [];
    private readonly List<double> values = [];
    private (int Line, string Text) lastAbove = (0, "");
    private char? separator;
    private List<int>? emptyCells;

    // The unit that the first row writes after each of its numbers.
    private string?[] cellUnits = [];

    /// <summary>Where it is known beforehand.</summary>
    public char? Separator { get; init; }

    public DecimalMarks Marks { get; } = new(table.Path, table.Options);

    public TableReader Read(IEnumerable<string> lines)
    {
        var (number, open, joined) = (0, "", 0);
        foreach (string part in lines)
        {
            number++;

            // A quoted cell may run over several lines, as a wrapped header does.
            string whole = joined == 0 ? part : $"{open} {part}";
            (open, joined) = EndsWithinQuotes(whole) ? (whole, joined + 1) : ("", 0);
            if (joined > MostLinesInCell)
                break;
            if (joined > 0)
                continue;
            string line = WithoutComment(whole);
            if (line.AsSpan().Trim() is "\"\"" && (table.RowCount > 0 ? table.Width(0) == 1 : above is [.., var header] && IsLoadName(header)))
                (emptyCells ??= []).Add(number);
            bool isComment = IsComment(line);
            if (separator is null && (isComment || (isOfKeys ? !above.Exists(IsKeys) : !IsData(line))))
                NoteAbove(whole, line, number, isComment);
            else if (!isComment)
                ReadRow(line, number);
        }
        return joined == 0 ? this : throw new FileException($"{table.Path}:{number - joined + 1}", "a quote that opens a cell here is never closed. Close it, or remove it.");
    }

    public CellTable Table()
    {
        Marks.RefuseDoubt(table.Separator);
        return table.RowCount > 0 ? table : throw new FileException(table.Path, isOfKeys
            ? "it has no rows under a header of keys. Head each column with a key and its table, as in joint.tube_wall,joint.crack_angle."
            : "it has no row of numbers. Check that it is the right file, saved as text, CSV or .xlsx.");
    }

    // An inch mark opens no cell.
    private static bool EndsWithinQuotes(string line) => line.AsSpan().Count('"') % 2 == 1 && !IsComment(WithoutComment(line))
        && line.AsSpan(0, line.Replace("\"\"", "  ").LastIndexOf('"')).TrimEnd(' ') is [] or [.., ',' or ';' or '\t'];

    // A spreadsheet's errors start with # too, and so may a label such as CT #3.
    private static string WithoutComment(string line)
    {
        for (int hash = line.IndexOf('#'); hash >= 0; hash = line.IndexOf('#', hash + 1))
        {
            bool isLabel = !line.AsSpan(0, hash).IsWhiteSpace() && (line.AsSpan(hash + 1) is [>= '0' and <= '9', ..] || line.AsSpan(0, hash).Count('"') % 2 == 1);
            if (Cells.IsSpreadsheetError(line.AsSpan(hash)))
                return line;
            if (!isLabel)
                return line[..hash];
        }
        return line;
    }

    // So are a code fence, and the rule under a header.
    private static bool IsComment(string line) => line.AsSpan().TrimStart() is var text
        && (text is [] or ['%' or '!', ..] or ['/', '/', ..] or ['`', '`', '`', ..] || (text[0] is '-' or '=' or '|' or '+' && text.Length > 3 && !text.ContainsAnyExcept(Rule)));

    // A title above such a header has no key of a case.
    private bool IsKeys(string line) => !line.TrimStart().StartsWith('#') && Split(line).Exists(IsKey);

    private bool IsKey(string cell) => table.Options.IsKey!(cell.ToLowerInvariant()) && cell.Split('.')[1] is [>= 'A', ..];

    private List<string> Split(string line) => Cells.Split(line, Separator ?? Cells.SeparatorOf(line));

    private void NoteAbove(string whole, string line, int number, bool isComment)
    {
        if (whole.Trim(' ', '\t', ',', ';', '"').AsSpan().ContainsAnyExcept(Rule) && !whole.StartsWith("```", StringComparison.Ordinal) && !(isOfKeys && isComment))
            above.Add(whole);
        table.TitleUnit ??= HeaderUnits.OtherLoadUnitIn(whole);
        if (above.Count > 3)
            above.RemoveAt(0);
        lastAbove = isComment || isOfKeys ? lastAbove : (number, line);
    }

    // A line that starts like a number is data even if it is mistyped, so that it cannot pass for a title.
    private bool IsData(string line)
    {
        char own = Separator ?? Cells.SeparatorOf(line);
        var parts = Cells.Split(line, own).FindAll(cell => cell.Length > 0);
        int numbers = parts.Count(cell => Cells.Number(cell) is not null), measures = parts.Count(cell => Cells.WithUnit(cell) is { } measure && UnitParser.IsUnit(measure.Unit));
        int numberLike = parts.Count(cell => cell.TrimStart('-', '+', '−', '.', '(', '~', '<', '>', '≈') is [var first, ..] && char.IsDigit(first) && cell.Count(char.IsLetter) <= 2 && cell.Count(c => c is '-' or '/' or ':') < 2);
        if (parts.Count > 0 && (numberLike == parts.Count || 2 * (numbers + measures) > parts.Count || HasUnitsApart(parts)))
            return true;

        // Beside a label, a date or a remark: export details have that shape too, but no header of their own width above them.
        return numbers + measures > 0 && ((own is not Cells.Blanks && Cells.Number(parts[^1]) is not null && numberLike + 1 == parts.Count && parts[0].Any(char.IsAsciiDigit)) || IsUnderNames(line, own));
    }

    private bool IsUnderNames(string line, char own) => own != Cells.Blanks && ColumnHeader.Above(above, own, Cells.Split(line, own).Count) is { Length: > 0 } headers
        && Cells.Split(line, own).Zip(headers).Any(column => Cells.Number(column.First) is not null && ((column.Second.Unit is { } unit && unit != column.Second.Written) || History.LoadNames.Contains(column.Second.Name)));

    private static bool IsLoadName(string line) => line.AsSpan().IndexOfAny(",;\t") < 0 && History.LoadNames.Contains(ColumnHeader.Of(line.Trim().Trim('"')).Name);

    private static bool HasUnitsApart(List<string> parts) => parts.Count % 2 == 0 && parts.Chunk(2).All(pair => Cells.Number(pair[0]) is not null && UnitParser.IsUnit(pair[1]));

    private void ReadRow(string line, int number)
    {
        if (Cells.Split(line, separator ??= Separator ?? FindSeparator(line), cells).Count == 0)
            return;
        if (table.RowCount == 0)
            Begin();

        // A spreadsheet writes an empty cell of its only column as two quotes. Below the last row they are padding.
        emptyCells?.ForEach(gap => Add([""], gap));
        emptyCells = null;
        Add(cells, number);
    }

    private char FindSeparator(string line)
    {
        char found = Cells.SeparatorOf(line);
        string header = above.Count > 0 ? above[^1] : "";

        // Remarks may hold any mark, but keys hold none.
        if (isOfKeys && Cells.SeparatorOf(header) is not Cells.Blanks and var own && Cells.Split(header, own).Count(IsKey) > 1)
            return own;

        // Tabs that the header shares are separators, even where a cell is empty.
        if (header.Contains('\t') && line.Contains('\t') && found != ';' && Cells.Split(header, '\t').Count >= Cells.Split(line, '\t').Count && !header.Contains("\t\t", StringComparison.Ordinal))
            return '\t';

        // One column is saved with no separator, so its commas belong to its numbers.
        bool isOneColumn = table.Options.DecimalMark == ',' || IsLoadName(header)
            || (table.Options.DecimalMark == '.' && !header.Contains(',') && Cells.Grouped(line.Trim(), '.') is not null);
        return found == ',' && isOneColumn && !line.Contains('"') ? Cells.Blanks : found;
    }

    private void Begin()
    {
        char own = table.Separator = separator!.Value;

        // A damaged first row must not pass for a header.
        var before = Cells.Split(lastAbove.Text, own);
        bool isDamaged = before.Count == cells.Count && before.Exists(cell => (cell.Length > 0 && Cells.IsGap(cell) && cell != "-") || (Cells.Number(cell) is not null && (own != Cells.Blanks || above.Count > 1)));
        isDamaged |= before.Count > 0 && lastAbove.Text.Any(char.IsAsciiDigit) && above.Count > 1 && !ColumnHeader.IsUnits(before) && IsLoadName(above[^2]) && !IsLoadName(lastAbove.Text);
        if (isDamaged && above.FindLastIndex(text => text.StartsWith(lastAbove.Text, StringComparison.Ordinal)) is var index and >= 0)
            above.RemoveAt(index);

        var first = own == Cells.Blanks && HasUnitsApart(cells) ? [.. cells.Chunk(2).Select(pair => $"{pair[0]} {pair[1]}")] : cells;
        cellUnits = isOfKeys ? [] : [.. first.Select(cell => Cells.Number(cell) is null && Cells.WithUnit(cell) is { Unit: var unit } && (UnitParser.IsUnit(unit) || unit == "s") ? unit : null)];
        // A cell of 50 % is 0.5, as it is in a workbook.
        var headers = Headers(own, first.Count).Select((header, k) => header.Unit == "%" && cellUnits.ElementAtOrDefault(k) == "%" ? header with { Unit = null } : header).ToArray();
        table.AllHeaders = ColumnHeader.WithUnits(headers, Array.ConvertAll(cellUnits, unit => unit == "%" ? null : unit)) ?? throw new FileException(table.Path, "the units in its cells are not those of its header. Keep one or the other.");
        if (isDamaged)
            Add(before, lastAbove.Line);
    }

    private ColumnHeader[] Headers(char own, int width)
    {
        var headers = ColumnHeader.Above(above, own, width);

        // Units that could not be matched to their columns must not be dropped.
        if (headers.Length == 0 && above is [.., var last] && !last.TrimStart().StartsWith('#') && last.Split('[', '(').Skip(1).Any(part => UnitParser.IsUnit(part.Split(']', ')')[0])))
            throw new FileException(table.Path, $"the header \"{last.Trim()}\" has units, but not one name for each of the {width} columns. Separate the names as the numbers are separated.");
        return headers;
    }

    private void Add(List<string> row, int line)
    {
        if (separator == Cells.Blanks && cellUnits is [not null, ..])
            row.RemoveAll(cellUnits.Contains);
        values.Clear();
        for (int k = 0; k < row.Count; k++)
        {
            string cell = k < cellUnits.Length && cellUnits[k] is { } unit && row[k].EndsWith(unit, StringComparison.Ordinal) ? row[k][..^unit.Length].TrimEnd() : row[k];
            values.Add((k < cellUnits.Length && cellUnits[k] == "%" ? 0.01 : 1) * Marks.Read(cell, line) ?? table.Word(row[k]));
            if (k >= table.AllHeaders.Length && table.AllHeaders.Length > 0 && separator != Cells.Blanks && !double.IsNaN(values[k]))
                throw new FileException($"{table.Path}:{line}", $"this row has more numbers than the header's {table.AllHeaders.Length} columns. Check its separators; a comma within a number needs quotes round it.");
        }

        // Remarks may be left out, or run on.
        while (separator != Cells.Blanks && table.AllHeaders.Length > 0 && values.Count != table.AllHeaders.Length)
        {
            if (values.Count < table.AllHeaders.Length)
                values.Add(table.Word(""));
            else
                values.RemoveAt(values.Count - 1);
        }
        table.AddRow(values, line);
    }
}
