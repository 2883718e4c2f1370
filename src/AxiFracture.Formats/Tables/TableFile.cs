using AxiFracture.Formats.Files;

namespace AxiFracture.Formats.Tables;

/// <summary>The one way in for tables: text with any separator, or a sheet of a workbook.</summary>
internal static class TableFile
{
    // A longer file is counted first, so that it is refused before its memory is taken, or given just what it needs.
    private const int UncountedBytes = 1 << 22;

    private const int ChunkLength = 1 << 16;

    public static CellTable Read(string path, TableOptions options)
    {
        using var stream = InputFile.Open(path, Limit.TableMegabytes, options.Context.Limits);
        using var workbook = Workbook.Open(path, stream);
        if (workbook is null && options.Sheet is not null)
        {
            throw new InputException(
                options.SheetKey, "belongs to an .xlsx workbook, and this file is text. Remove it.");
        }

        bool isLongText = workbook is null && stream.Length > UncountedBytes;
        int expectedCells = isLongText ? CountCells(path, stream, options.Context) : 0;
        var reader = ReadWith(options);

        // A cell such as 1,234.5 settles the doubtful ones before it too.
        if (reader.Marks.Proven is { } mark)
            reader = ReadWith(options with { DecimalMark = mark });
        return reader.Table();

        TableReader ReadWith(TableOptions settled)
        {
            var table = new CellTable(path, settled, expectedCells);
            return workbook is null
                ? new TableReader(table, knownSeparator: null).Read(TextFile.Lines(path, stream, options.Context))
                : new TableReader(table, Workbook.Separator).Read(workbook.Lines(settled));
        }
    }

    public static FileException TooManyCells(string place, Limits limits) => new(
        place,
        "the table has too many cells. Leave out the columns that are not needed, "
        + $"or keep only a history's turning points. {limits.Mend(Limit.TableCells)}");

    // An estimate: each stretch of characters between blanks or separators counts as a cell.
    private static int CountCells(string path, Stream stream, RunContext context)
    {
        using var reader = TextFile.Reader(path, stream);
        var buffer = new char[ChunkLength];
        int mostCells = context.Limits[Limit.TableCells];
        long cells = 0;
        char? separator = null;
        bool wasGap = true;
        while (true)
        {
            int length = InputFile.Reading(path, () => reader.Read(buffer));
            if (length == 0)
                return (int)cells;

            var chunk = buffer.AsSpan(0, length);
            separator ??= GuessSeparator(chunk);
            cells += CountCellStarts(chunk, separator.Value, ref wasGap);
            if (cells > mostCells)
                throw TooManyCells(path, context.Limits);
            context.Report(TextFile.ReadingStage, stream.Position, stream.Length);
        }
    }

    // Where semicolons or tabs part the cells, a comma does not. Tabs count as blanks in any case.
    private static char GuessSeparator(ReadOnlySpan<char> chunk)
    {
        var secondHalf = chunk[(chunk.Length / 2)..];
        return secondHalf.ContainsAny(';', '\t') ? ';' : ',';
    }

    // This sees every character of a long file, so | and & stand for || and &&, which would branch.
    private static int CountCellStarts(ReadOnlySpan<char> chunk, char separator, ref bool endsInGap)
    {
        int starts = 0;
        bool wasGap = endsInGap;
        foreach (char c in chunk)
        {
            bool isGap = (c <= ' ') | (c == separator);
            starts += (wasGap & !isGap) ? 1 : 0;
            wasGap = isGap;
        }
        endsInGap = wasGap;
        return starts;
    }
}
