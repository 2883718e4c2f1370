using AxiFracture.Fem.Geometry;
using AxiFracture.Results;

namespace AxiFracture.Reports.Catalogue;

/// <summary>What <c>list</c> knows of one plugin.</summary>
internal sealed record PluginEntry(string Kind, Descriptor Descriptor, string Origin)
{
    /// <summary>A joint as its defaults draw it, where it has defaults.</summary>
    public Body? DefaultBody { get; init; }

    /// <summary>A law's rates at its example constants, as SVG.</summary>
    public string? RatePlot { get; init; }

    public JsonFields ToJson() => new()
    {
        ["id"] = Descriptor.Id,
        ["kind"] = Kind,
        ["summary"] = Descriptor.Summary,
        ["notes"] = Descriptor.Notes,
        ["origin"] = Origin,
        ["parameters"] = ParameterText.Json(Descriptor.Parameters),
        ["presets"] = Descriptor.Presets.Select(preset => new JsonFields { ["name"] = preset.Name, ["source"] = preset.Source, ["checked"] = preset.Checked, ["values"] = preset.Toml }),
    };
}
