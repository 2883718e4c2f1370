using System.Globalization;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Tables;

namespace AxiFracture.Formats.Profiles;

/// <summary>Two lines of a DXF file: a code and its value. The line is the value's.</summary>
internal readonly record struct DxfGroup(int Code, string Value, int Line);

/// <summary>
/// The groups of a DXF file from one code 0 to the next: an entity, a table's row, or the head of a section.
/// </summary>
internal sealed class DxfRecord(string path, string type, int line)
{
    private const string BinarySignature = "AutoCAD Binary DXF";

    // An LWPOLYLINE has at most six groups for each vertex, and some for itself.
    private const long MostGroupsOfVertex = 6;
    private const int MostGroupsOfPolyline = 100;

    public string Type => type;

    public int Line => line;

    public List<DxfGroup> Groups { get; } = [];

    public string Layer => Text(DxfCode.Layer) ?? "0";

    /// <summary>The records of a file, up to its EOF.</summary>
    public static IEnumerable<DxfRecord> In(string path, RunContext context)
    {
        if (InputFile.Reading(path, () => IsBinary(path)))
            throw new FileException(path, "this DXF file is binary. Save it as ASCII DXF.");

        var record = new DxfRecord(path, type: "", line: 1);
        foreach (var group in GroupsIn(path, context))
        {
            record.CheckSize(context.Limits);
            if (group.Code != DxfCode.RecordType)
            {
                record.Groups.Add(group);
                continue;
            }

            yield return record;
            record = new DxfRecord(path, group.Value.ToUpperInvariant(), group.Line);
            if (record.Type == "EOF")
                yield break;
        }
        if (record.Type != "ENDSEC")
            throw new FileException(path, "the file ends within a section, so it is cut short. Save it again.");
    }

    public string? Text(int code)
    {
        int index = IndexOf(code);
        return index >= 0 ? Groups[index].Value : null;
    }

    /// <summary>The number of a group, which must be there unless it has a usual value.</summary>
    public double Number(int code, double? usual = null)
    {
        int index = IndexOf(code);
        if (index >= 0)
            return NumberOf(Groups[index]);
        return usual ?? throw Refuse(line, $"this {type} lacks its group {code}. Save the file again.");
    }

    public double NumberOf(DxfGroup group) =>
        Cells.Number(group.Value) ?? throw Refuse(group.Line, "a number should stand here. Save the file again.");

    /// <summary>True if any of these bits of <see cref="DxfFlag"/> is set.</summary>
    public bool Has(int flags) => ((long)Number(DxfCode.Flags, usual: 0) & flags) != 0;

    public Point FirstPoint() => new(Number(DxfCode.X), Number(DxfCode.Y));

    public Point EndPoint() => new(Number(DxfCode.EndX), Number(DxfCode.EndY));

    private static bool IsBinary(string path)
    {
        if (!File.Exists(path))
            return false;
        using var reader = new StreamReader(path);
        var start = new char[BinarySignature.Length];
        int length = reader.ReadBlock(start);
        return start.AsSpan(0, length) is BinarySignature;
    }

    private static IEnumerable<DxfGroup> GroupsIn(string path, RunContext context)
    {
        int number = 0;
        int? code = null;
        foreach (string untrimmed in TextFile.Lines(path, Limit.DrawingMegabytes, context))
        {
            number++;
            string text = untrimmed.Trim();
            if (code is not null)
            {
                yield return new DxfGroup(code.Value, text, number);
                code = null;
            }
            else if (int.TryParse(text, CultureInfo.InvariantCulture, out int parsed))
            {
                code = parsed;
            }
            else if (text.Length > 0)
            {
                throw new FileException(
                    $"{path}:{number}",
                    "a group code, which is a whole number, should stand here. Save the file as ASCII DXF.");
            }
        }
    }

    private int IndexOf(int code) => Groups.FindIndex(group => group.Code == code);

    private void CheckSize(Limits limits)
    {
        if (type != "LWPOLYLINE")
            return;
        long mostGroups = MostGroupsOfVertex * limits[Limit.OutlinePoints] + MostGroupsOfPolyline;
        if (Groups.Count > mostGroups)
            throw Refuse(line, OutlineLimit.Refusal(limits));
    }

    private FileException Refuse(int atLine, string problem) => new($"{path}:{atLine}", problem);
}
