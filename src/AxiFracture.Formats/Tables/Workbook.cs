using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using AxiFracture.Formats.Files;

namespace AxiFracture.Formats.Tables;


/// <summary>
/// The sheets of an <c>.xlsx</c> file (ECMA-376), as lines with tabs between their cells. ExcelDataReader 3.6 gives #DIV/0! and an
/// empty cell alike, which would drop a history's peak in silence.
/// </summary>
internal sealed partial class Workbook(string path, ZipArchive zip) : IDisposable
{
    private const int MostRows = 1 << 20, MostColumns = 1 << 14;

    private string[] sharedTexts = [];
    private bool[] isDateStyle = [];

    /// <summary>Null if the stream is no workbook.</summary>
    public static Workbook? Open(string path, Stream stream)
    {
        var start = new byte[4];
        InputFile.Reading(path, () => stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4] => Sound(path, () => new Workbook(path, new(stream, ZipArchiveMode.Read, leaveOpen: true))),
            [0xD0, 0xCF, 0x11, 0xE0] => throw new FileException(path, "this is an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV."),
            _ => null,
        };
    }

    /// <summary>The sheet that is named, or else the one visible sheet with numbers. Each line's number is its row's.</summary>
    public IEnumerable<string> Lines(TableOptions options)
    {
        using var lines = Rows(Sound(path, () => Choose(options)), options.DecimalMark ?? '.').GetEnumerator();
        for (int count = 1; Sound(path, lines.MoveNext); count++)
        {
            if (count % TextFile.LinesBetweenReports == 0)
                options.Context.Report(TextFile.ReadingStage);
            yield return lines.Current;
        }
    }

    public void Dispose() => zip.Dispose();

    private static T Sound<T>(string path, Func<T> read)
    {
        try
        {
            return InputFile.Reading(path, read);
        }
        catch (Exception failure) when (failure is InvalidDataException or XmlException or FormatException or OverflowException or NotSupportedException)
        {
            throw new FileException(path, $"this is not a sound .xlsx workbook: {failure.Message} Save it again as .xlsx, or as CSV.");
        }
    }

    private static IEnumerable<XElement> Named(XContainer? parent, string name) => parent?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    private static string? Attribute(XElement element, string name) => element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    // Runs of rich text are joined, and their phonetic guides left out.
    private static string TextOf(XElement item) => string.Concat(Named(item, "t").Where(run => run.Parent!.Name.LocalName != "rPh").Select(run => run.Value));

    [GeneratedRegex(@"""[^""]*""|\[[^\]]*\]|[\\_*].")]
    private static partial Regex FormatLiterals();

    private Sheet Choose(TableOptions options)
    {
        if (zip.Entries.Sum(entry => (double)entry.Length) > (long)options.Context.Limits[Limit.TableMegabytes] << 20)
            throw InputFile.TooLarge(path, Limit.TableMegabytes, options.Context.Limits);
        var links = Elements("xl/_rels/workbook.xml.rels", "Relationship").Select(link => (Id: Attribute(link, "Id"), Type: Attribute(link, "Type") ?? "", Part: Attribute(link, "Target") is ['/', .. var whole] ? whole : $"xl/{Attribute(link, "Target")}")).ToList();
        var sheets = Elements("xl/workbook.xml", "sheet").Select(sheet => new Sheet(Attribute(sheet, "name") ?? "", links.Find(link => link.Id == Attribute(sheet, "id")).Part, Attribute(sheet, "state") is null or "visible")).ToList();
        sharedTexts = [.. Elements(PartOf("/sharedStrings"), "si").Select(TextOf)];
        var codes = Elements(PartOf("/styles"), "numFmt").ToLookup(format => Attribute(format, "numFmtId"), format => FormatLiterals().Replace(Attribute(format, "formatCode") ?? "", ""));
        isDateStyle = [.. Named(Elements(PartOf("/styles"), "cellXfs").FirstOrDefault(), "xf").Select(style => Attribute(style, "numFmtId") ?? "0")
            .Select(id => codes[id].FirstOrDefault() is { } code ? code.ToLowerInvariant().Any("ymdhs".Contains) : XmlConvert.ToInt32(id) is (>= 14 and <= 22) or (>= 45 and <= 47))];

        if (options.Sheet is { } name)
        {
            return sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? (int.TryParse(name, CultureInfo.InvariantCulture, out int number) && number >= 1 ? sheets.ElementAtOrDefault(number - 1) : null)
                ?? throw new InputException(options.SheetKey, $"the workbook has no such sheet. {Prose.Suggest(name, sheets.ConvertAll(sheet => sheet.Name))}");
        }
        var visible = sheets.FindAll(sheet => sheet.IsVisible);
        return (visible.Count > 1 ? visible.FindAll(sheet => Rows(sheet, '.').Where(line => line.Split('\t').Any(cell => Cells.Number(cell) is not null)).Skip(1).Any()) : visible) switch
        {
            [var only] => only,
            [] => throw new FileException(path, $"no visible sheet of it has rows of numbers. Check that it is the right file, or name a sheet in {options.SheetKey}."),
            var several => throw new InputException(options.SheetKey, $"is needed, since several sheets of the workbook have numbers. Name one of {string.Join(", ", several.Select(sheet => $"\"{sheet.Name}\""))}."),
        };

        string? PartOf(string type) => links.Find(link => link.Type.EndsWith(type, StringComparison.Ordinal)).Part;
    }

    private IEnumerable<XElement> Elements(string? part, string name)
    {
        if (part is null)
            yield break;
        var entry = zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)) ?? throw new InvalidDataException($"It has no part {part}.");
        using var xml = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (!xml.EOF)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
                yield return (XElement)XNode.ReadFrom(xml);
            else
                xml.Read();
        }
    }

    private IEnumerable<string> Rows(Sheet sheet, char decimalMark)
    {
        var (line, number) = (new StringBuilder(), 0);
        foreach (var row in Elements(sheet.Part, "row"))
        {
            int wanted = Attribute(row, "r") is { } given ? XmlConvert.ToInt32(given) : number + 1, column = 0, filled = 0;
            if (wanted <= number || wanted > MostRows)
                throw new InvalidDataException("Its rows are out of order.");
            while (++number < wanted)
                yield return "";
            line.Clear();
            foreach (var cell in row.Elements().Where(cell => cell.Name.LocalName == "c"))
            {
                column = Attribute(cell, "r")?.TakeWhile(char.IsAsciiLetter).Take(4).Aggregate(0, (sum, letter) => 26 * sum + (letter & 31)) ?? column + 1;
                if (column <= filled || column > MostColumns)
                    throw new InvalidDataException("Its cells are out of order.");
                if (Text(cell, decimalMark) is { Length: > 0 } text)
                {
                    line.Append('\t', column - Math.Max(1, filled)).Append(text);
                    filled = column;
                }
            }
            yield return line.ToString();
        }
    }

    private string Text(XElement cell, char decimalMark)
    {
        string? value = Named(cell, "v").FirstOrDefault()?.Value, type = Attribute(cell, "t");
        string text = type switch
        {
            "inlineStr" => TextOf(cell),
            _ when string.IsNullOrEmpty(value) => type != "str" && Named(cell, "f").Any() ? "a formula with no saved value" : "",
            "s" => sharedTexts.ElementAtOrDefault(XmlConvert.ToInt32(value)) ?? throw new InvalidDataException("A cell's text is missing."),
            "b" => value == "1" ? "TRUE" : "FALSE",
            "e" => Cells.IsSpreadsheetError(value) ? value : "#VALUE!",
            "str" => value,
            _ when type == "d" || isDateStyle.ElementAtOrDefault(XmlConvert.ToInt32(Attribute(cell, "s") ?? "0")) => "a date or a time",
            // With its exponent, a number cannot be taken for one with thousands.
            _ => XmlConvert.ToDouble(value).ToString("E16", CultureInfo.InvariantCulture).Replace('.', decimalMark),
        };
        return text.ReplaceLineEndings(" ").Replace('\t', ' ').Replace("\"", "");
    }

    private sealed record Sheet(string Name, string? Part, bool IsVisible);
}
