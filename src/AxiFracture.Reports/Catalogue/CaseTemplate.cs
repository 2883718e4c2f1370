using System.Text;
using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Results;

namespace AxiFracture.Reports.Catalogue;

/// <summary>Writes a commented case file from declared parameters.</summary>
internal sealed class CaseTemplate : IResult
{
    private readonly StringBuilder text = new();

    public CaseTemplate(Descriptor subject, string command)
    {
        foreach (string line in (string[])[subject.Summary, .. subject.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries), $"Run it with: axifracture {command} FILE"])
            text.Append("# ").Append(PlainText.Harmless(line)).Append('\n');
        text.Append("format = ").Append(CaseLayout.Format).Append('\n');
    }

    /// <summary>Adds a table. An optional key with no default is written as a comment, and so is a required one with no example.</summary>
    /// <summary>The value that a template shows for a key, and whether it is in force or commented out.</summary>
    public static (string? Value, bool IsLive) Shown(Parameter parameter)
    {
        var declared = parameter.Declared;
        string? value = declared.Example ?? (declared.Default is null ? null : Toml.Value(declared.Default));
        return (value, value is not null && (declared.Default is not null || !declared.IsOptional || declared.IsExampleWritten));
    }

    public CaseTemplate Table(string name, IEnumerable<Parameter> parameters)
    {
        text.Append("\n[").Append(name).Append("]\n");
        foreach (var parameter in parameters)
        {
            var declared = parameter.Declared;
            var (value, isLive) = Shown(parameter);
            string[] notes = [ParameterText.UnitOf(declared.Shape), ParameterText.Allowed(declared.Shape) is { Length: <= 90 } allowed ? allowed : "see `list`", isLive || declared.IsOptional ? "" : "required"];
            string remark = string.Join("; ", notes.Where(note => note.Length > 0));
            var lines = $"{parameter.Name} = {value ?? "..."}".Split('\n');
            lines[0] = $"{lines[0].PadRight(isLive ? 30 : 28)}  # {PlainText.Harmless(parameter.Meaning)}{(remark.Length > 0 ? $" ({PlainText.Harmless(remark)})" : "")}";
            foreach (string line in lines)
                text.Append(isLive ? "" : "# ").Append(line).Append('\n');
        }
        return this;
    }

    public IEnumerable<Block> Summary() => [new Listing(text.ToString())];

    public JsonFields ToJson() => new() { ["case"] = text.ToString() };

    // Not a .toml file: a second run would replace a case that the user has edited since.
    public IEnumerable<ResultFile> ToFiles() => [];
}
