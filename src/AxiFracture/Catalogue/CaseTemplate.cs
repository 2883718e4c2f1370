using System.Text;
using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Catalogue;

/// <summary>Writes a commented case file from declared parameters.</summary>
internal sealed class CaseTemplate
{
    // Where the comments start.
    private const int CommentColumn = 30;

    // Longer choices would run off the screen.
    private const int LongestAllowed = 90;

    private const string CommentLead = "# ";

    private readonly StringBuilder text = new();
    private readonly UnitSystem units;

    /// <param name="subject">The plugin that the case is for.</param>
    /// <param name="job">The command that runs it.</param>
    /// <param name="units">Those of its values.</param>
    public CaseTemplate(Descriptor subject, string job, UnitSystem units)
    {
        this.units = units;
        string[] ofUnits = units.IsBase ? [] : ["Write each value with its unit: a bare number is in mm, N, MPa or °C."];
        string option = units.IsBase ? "" : $" {UnitSystem.Option} us";
        string[] notes = subject.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] heading = [subject.Summary, .. notes, $"Run it with: axifracture {job} FILE{option}", .. ofUnits];
        foreach (string line in heading)
            text.Append(CommentLead).Append(PlainText.Harmless(line)).Append('\n');
        text.Append("format = ").Append(CaseLayout.Format).Append('\n');
    }

    /// <summary>The value that a template shows for a key; null if it has none to show.</summary>
    public static string? ValueOf(Parameter parameter) =>
        parameter.Declared.Example ?? (parameter.Declared.Default is { } value ? Toml.Value(value) : null);

    /// <summary>False for a key that is written as a comment: an optional one with no default, or a required one with no example.</summary>
    public static bool IsLive(Parameter parameter)
    {
        var declared = parameter.Declared;
        bool isWanted = declared.Default is not null || !declared.IsOptional || declared.IsExampleWritten;
        return ValueOf(parameter) is not null && isWanted;
    }

    public CaseTemplate Table(string name, IEnumerable<Parameter> parameters)
    {
        text.Append("\n[").Append(name).Append("]\n");
        foreach (var parameter in parameters)
        {
            string lead = IsLive(parameter) ? "" : CommentLead;
            string value = TemplateUnits.Converted(ValueOf(parameter) ?? "...", parameter.Declared.Shape, units);
            string[] lines = $"{parameter.Name} = {value}".Split('\n');
            lines[0] = $"{lines[0].PadRight(CommentColumn - lead.Length)}  {CommentLead}{CommentOf(parameter)}";
            foreach (string line in lines)
                text.Append(lead).Append(line).Append('\n');
        }
        return this;
    }

    public override string ToString() => text.ToString();

    private string CommentOf(Parameter parameter)
    {
        var shape = parameter.Declared.Shape;
        string unit = ParameterText.UnitOf(shape);
        string allowed = ParameterText.Allowed(shape);
        if (units.Restate($"1 {unit}") != $"1 {unit}")
        {
            // Each value names its own unit, and so a bound must too.
            allowed = shape is NumberShape && allowed.Length > 0 ? units.Restate($"{allowed} {unit}") : allowed;
            unit = "";
        }
        bool isLacking = !IsLive(parameter) && !parameter.Declared.IsOptional;
        string[] notes =
        [
            unit,
            allowed.Length <= LongestAllowed ? allowed : "see `list`",
            isLacking ? "required" : "",
        ];
        string remark = string.Join("; ", notes.Where(note => note.Length > 0));
        return PlainText.Harmless(remark.Length > 0 ? $"{parameter.Meaning} ({remark})" : parameter.Meaning);
    }
}
