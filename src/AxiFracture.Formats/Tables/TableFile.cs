using AxiFracture.Formats.Files;

namespace AxiFracture.Formats.Tables;

/// <summary>The one way in for tables: text with any separator, or a sheet of a workbook.</summary>
internal static class TableFile
{
    // A longer file is counted first, so that it is refused before its memory is taken, or given just what it needs.
    private const int UncountedBytes = 1 << 22;

    public static CellTable Read(string path, TableOptions options)
    {
        using var stream = InputFile.Open(path, Limit.TableMegabytes, options.Context.Limits);
        using var workbook = Workbook.Open(path, stream);
        if (workbook is null && options.Sheet is not null)
            throw new InputException(options.SheetKey, "belongs to an .xlsx workbook, and this file is text. Remove it.");
        int cells = workbook is null && stream.Length > UncountedBytes ? CountCells(path, stream, options.Context) : 0;
        var reader = Pass(options);

        // A cell such as 1,234.5 settles the doubtful ones before it too.
        return (reader.Marks.Proven is { } mark ? Pass(options with { DecimalMark = mark }) : reader).Table();

        TableReader Pass(TableOptions settled) => workbook is null
            ? new TableReader(new(path, settled, cells)).Read(TextFile.Lines(path, stream, options.Context))
            : new TableReader(new(path, settled, cells)) { Separator = '\t' }.Read(workbook.Lines(settled));
    }

    public static FileException TooManyCells(string place, Limits limits) => new(place, $"the table has too many cells. Leave out the columns that are not needed, or keep only a history's turning points. {limits.Mend(Limit.TableCells)}");

    private static int CountCells(string path, Stream stream, RunContext context)
    {
        using var reader = TextFile.Reader(path, stream);
        var (chunk, cells, most, separator, wasGap) = (new char[1 << 16], 0L, context.Limits[Limit.TableCells], (char?)null, true);
        while (InputFile.Reading(path, () => reader.Read(chunk)) is var read and > 0)
        {
            char parting = separator ??= chunk.AsSpan(read / 2, read - read / 2).ContainsAny(';', '\t') ? ';' : ',';
            foreach (char c in chunk.AsSpan(0, read))
            {
                bool isGap = c <= ' ' | c == parting;
                (cells, wasGap) = (cells + (wasGap & !isGap ? 1 : 0), isGap);
            }
            if (cells > most)
                throw TooManyCells(path, context.Limits);
            context.Report(TextFile.ReadingStage, stream.Position, stream.Length);
        }
        return (int)cells;
    }
}
