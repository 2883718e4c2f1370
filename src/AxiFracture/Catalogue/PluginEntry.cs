using AxiFracture.Hosting;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>What <c>list</c> knows of one plugin.</summary>
/// <param name="Kind">Such as "joint".</param>
/// <param name="Descriptor">What it declares.</param>
/// <param name="Origin">The name and version of its assembly.</param>
internal sealed record PluginEntry(string Kind, Descriptor Descriptor, string Origin)
{
    public static PluginEntry Of(LoadedPlugin plugin) => new(plugin.Kind!, plugin.Descriptor, plugin.Origin);

    /// <summary>A table of a case declares its keys as a plugin does.</summary>
    public static PluginEntry OfTable(string name) =>
        new("case table", new(name, $"The keys of [{name}] in a case file", [.. KeyHomes.KeysIn(name)]), $"AxiFracture {Provenance.ToolVersion}");

    public Fields ToFields() => new()
    {
        ["id"] = Descriptor.Id,
        ["kind"] = Kind,
        ["summary"] = Descriptor.Summary,
        ["notes"] = Descriptor.Notes,
        ["origin"] = Origin,
        ["parameters"] = ParameterFields.Of(Descriptor.Parameters),
        ["presets"] = Descriptor.Presets.Select(FieldsOf),
    };

    private static Fields FieldsOf(Preset preset) => new()
    {
        ["name"] = preset.Name,
        ["source"] = preset.Source,
        ["checked"] = preset.Checked,
        ["values"] = preset.Toml,
    };
}
