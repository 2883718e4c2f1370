using AxiFracture.Formats.Results;

namespace AxiFracture.Formats.Manual;

/// <summary>The result of <c>list</c>: one line for each plugin, by kind.</summary>
internal sealed class PluginIndex(IReadOnlyList<PluginEntry> entries) : IResult
{
    private readonly List<IGrouping<string, PluginEntry>> kinds =
        [.. entries.OrderBy(entry => entry.Kind, StringComparer.Ordinal).ThenBy(entry => entry.Descriptor.Id, StringComparer.Ordinal).GroupBy(entry => entry.Kind)];

    public string ToText() => string.Concat(kinds.Select(kind => $"{char.ToUpperInvariant(kind.Key[0])}{kind.Key[1..]}s\n"
        + PlainText.Columns([.. kind.Select(entry => new[] { entry.Descriptor.Id, PlainText.Harmless(entry.Descriptor.Summary) })], toTheRight: false) + "\n"))
        + "`axifracture list ID` shows the parameters of one, and `axifracture new ID` writes a case for it.\n";

    public JsonFields ToJson()
    {
        var fields = new JsonFields();
        foreach (var kind in kinds)
            fields[$"{kind.Key}s"] = kind.Select(entry => entry.ToJson());
        return fields;
    }

    public IEnumerable<ResultFile> ToFiles() => [];
}
