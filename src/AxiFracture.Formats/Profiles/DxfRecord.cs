using System.Globalization;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Tables;

namespace AxiFracture.Formats.Profiles;

/// <summary>The groups of a DXF file from one code 0 to the next: an entity, a table's row, or the head of a section.</summary>
internal sealed class DxfRecord(string path, string type, int line)
{
    public string Type => type;

    public int Line => line;

    public List<(int Code, string Value, int Line)> Groups { get; } = [];

    public string Layer => Text(8) ?? "0";

    /// <summary>The records of a file, up to its EOF.</summary>
    public static IEnumerable<DxfRecord> In(string path, RunContext context)
    {
        using (var start = File.Exists(path) ? new StreamReader(path) : null)
        {
            var head = new char[18];
            if (start is not null && start.ReadBlock(head) > 0 && new string(head) == "AutoCAD Binary DXF")
                throw new FileException(path, "this DXF file is binary. Save it as ASCII DXF.");
        }

        var (record, number, code) = (new DxfRecord(path, "", 1), 0, (int?)null);
        foreach (string text in TextFile.Lines(path, Limit.DrawingMegabytes, context).Select(text => text.Trim()))
        {
            number++;
            if (code is null)
            {
                code = int.TryParse(text, CultureInfo.InvariantCulture, out int read) ? read
                    : text.Length == 0 ? null : throw new FileException($"{path}:{number}", "a group code, which is a whole number, should stand here. Save the file as ASCII DXF.");
                continue;
            }
            // A vertex has at most six groups.
            if (record.Type == "LWPOLYLINE" && record.Groups.Count > 6L * context.Limits[Limit.OutlinePoints] + 100)
                throw new FileException($"{path}:{record.Line}", OutlineLimit.Refusal(context.Limits));
            if (code != 0)
                record.Groups.Add((code.Value, text, number));
            else
            {
                yield return record;
                if ((record = new(path, text.ToUpperInvariant(), number)).Type == "EOF")
                    yield break;
            }
            code = null;
        }
        if (record.Type != "ENDSEC")
            throw new FileException(path, "the file ends within a section, so it is cut short. Save it again.");
    }

    public string? Text(int code) => Groups.Find(group => group.Code == code).Value;

    public double Number(int code, double? usual = null) => Groups.FindIndex(group => group.Code == code) is var at and >= 0 ? NumberAt(at)
        : usual ?? throw new FileException($"{path}:{line}", $"this {type} lacks its group {code}. Save the file again.");

    public double NumberAt(int index) => Cells.Number(Groups[index].Value) ?? throw new FileException($"{path}:{Groups[index].Line}", "a number should stand here. Save the file again.");

    public bool Has(int flag) => ((long)Number(70, 0) & flag) != 0;

    public Point Point(int code) => new(Number(code), Number(code + 10));
}
