namespace AxiFracture.Formats.Tables;

/// <summary>
/// The one way in for tables. Lines before the first row of numbers are titles and headers. After it only empty lines and
/// comments are passed over: any other text stays a cell, and is refused with its line if it is ever read as a number.
/// </summary>
internal static class TableReader
{
    private static readonly string[] SpreadsheetErrors = ["N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NULL!"];

    public static CellTable Read(string path, IEnumerable<string> lines, bool isHeaded = false)
    {
        var table = new CellTable(path);
        List<string> above = [], cells = [];
        char? separator = null;
        (int Line, string Cell)? doubtful = null, pointed = null;
        (int Line, string Text) lastAbove = (0, "");
        bool hasDecimalComma = false;
        int number = 0;
        foreach (string whole in lines)
        {
            number++;
            string line = WithoutComment(whole);
            bool isComment = line.AsSpan().TrimStart() is [] or ['%' or '!', ..] or ['/', '/', ..];
            if (separator is null && (isComment || (isHeaded ? !above.Exists(IsKeys) : !IsData(line))))
            {
                if (whole.AsSpan().ContainsAnyExcept(" \t,;\"") && !(isHeaded && isComment))
                    above.Add(whole);
                lastAbove = isComment || isHeaded ? lastAbove : (number, line);
                continue;
            }
            // Tabs that the header shares are separators, even where a cell is empty.
            separator ??= above is [.., var header] && header.Contains('\t') && line.Contains('\t') && !line.Contains(';') && Cells.Split(header, '\t').Count == Cells.Split(line, '\t').Count
                ? '\t'
                : Cells.SeparatorOf(line);
            if (isComment || Cells.Split(line, separator.Value, cells).Count == 0)
                continue;
            if (table.RowCount == 0)
            {
                // A damaged first row must not pass for a header.
                var before = Cells.Split(lastAbove.Text, separator.Value);
                if (before.Count == cells.Count && before.Exists(cell => IsMissingValue(cell) || (Cells.Number(cell) is not null && (separator != Cells.Blanks || above.Count > 1))))
                {
                    table.AddRow(before, lastAbove.Line);
                    above.RemoveAt(above.FindLastIndex(text => text.StartsWith(lastAbove.Text, StringComparison.Ordinal)));
                }
                (table.Headers, table.Separator) = (Headers(path, above, separator.Value, cells.Count), separator.Value);
            }
            foreach (string cell in cells)
            {
                if (pointed is null && cell is [.., '.', _, _, _] && Cells.MayHaveThousands(cell.Replace('.', ',')) && Cells.Number(cell) is not null)
                    pointed = (number, cell);
                if (hasDecimalComma || !cell.Contains(',') || Cells.Number(cell) is null)
                    continue;
                hasDecimalComma = !Cells.MayHaveThousands(cell);
                doubtful = hasDecimalComma ? null : doubtful ?? (number, cell);
            }
            table.AddRow(cells, number);
        }
        if (doubtful is var (doubtfulLine, doubtfulCell))
            throw new FileException($"{path}:{doubtfulLine}", $"the comma of {doubtfulCell} could mark decimals or thousands. Save the file with decimal points, and no separator for thousands.");
        if (hasDecimalComma && pointed is var (pointedLine, pointedCell))
            throw new FileException($"{path}:{pointedLine}", $"this file has decimal commas, so the point of {pointedCell} could mark thousands. Save it with no separator for thousands.");
        return table.RowCount > 0 ? table : throw new FileException(path, "it has no row of numbers. Check that it is the right file, saved as text or CSV.");
    }

    // A header of keys, such as joint.wall, which a title above it is not.
    private static bool IsKeys(string line) => !line.TrimStart().StartsWith('#') && Cells.Split(line, Cells.SeparatorOf(line)) is [var first, ..] && first.Split('.') is [[_, ..], [>= 'A', ..], ..];

    private static bool IsMissingValue(string cell) => cell.TrimStart('-', '+').ToUpperInvariant() is "NAN" or "INF" or "INFINITY" or "∞" or "NA" or "N/A" or "NULL" || cell.StartsWith('#');

    // A spreadsheet's errors start with # too, and are no comments.
    private static string WithoutComment(string line) =>
        line.IndexOf('#') is var hash and >= 0 && !SpreadsheetErrors.Any(error => line.AsSpan(hash + 1).StartsWith(error, StringComparison.Ordinal)) ? line[..hash] : line;

    // A line that starts like a number is data even if it is mistyped, so that it cannot pass for a title.
    private static bool IsData(string line)
    {
        char separator = Cells.SeparatorOf(line);
        var cells = Cells.Split(line, separator);
        int numbers = cells.Count(cell => Cells.Number(cell) is not null), filled = cells.Count(cell => cell.Length > 0);
        int numberLike = cells.Count(cell => cell.TrimStart('-', '+', '−', '.') is [var first, ..] && char.IsDigit(first) && cell.Count(char.IsLetter) <= 2 && cell.Count(c => c is '-' or '/' or ':') < 2);
        return filled > 0 && (numberLike == filled || 2 * numbers > filled || (separator is not Cells.Blanks && numbers > 0 && Cells.Number(cells[^1]) is not null && numberLike + 1 == filled && cells[0].Any(char.IsAsciiDigit)));
    }

    private static ColumnHeader[] Headers(string path, List<string> above, char separator, int width)
    {
        var headers = ColumnHeader.Above(above, separator, width);
        // Units that could not be matched to their columns must not be dropped.
        if (headers.Length == 0 && above is [.., var last] && !last.TrimStart().StartsWith('#') && last.Split('[', '(').Skip(1).Any(part => Units.UnitParser.IsUnit(part.Split(']', ')')[0])))
            throw new FileException(path, $"the header \"{last.Trim()}\" has units, but not one name for each of the {width} columns. Separate the names as the numbers are separated.");
        return headers;
    }
}
