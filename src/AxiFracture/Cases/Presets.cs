using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cases;

/// <summary>The <c>preset</c> key of any plugin that has presets.</summary>
internal static class Presets
{
    /// <summary>The key to add to the plugin's own, if it has presets.</summary>
    public static Parameter[] Keys(Descriptor plugin) => plugin.Presets.Count == 0 ? [] : [Key(plugin)];

    /// <summary>Writes the values of the preset that a table names into that table, and returns the preset.</summary>
    public static Preset? Expand(CaseFile file, string table, Descriptor plugin)
    {
        if (plugin.Presets.Count == 0 || file.Peek($"{table}.preset") is null)
            return null;
        string name = file.Selector(table, Key(plugin));
        var preset = plugin.Presets.First(candidate => candidate.Name == name);
        foreach (var (key, value) in new TomlReader(_ => $"the preset {name} of {plugin.Id}", Limits.Usual).Read(preset.Toml).Entries)
        {
            // A constant of the user's would quietly take the preset's units.
            if (file.Peek($"{table}.{key}") is not null)
                throw new InputException($"{table}.{key}", $"is set by the preset \"{name}\". Remove it; or remove the preset, and give every constant with its units.");
            file.Put($"{table}.{key}", value);
        }
        return preset;
    }

    private static Parameter<string> Key(Descriptor plugin) =>
        Parameter.Choice("preset", [.. plugin.Presets.Select(preset => preset.Name)], "A named set of values, in place of those that it gives").Optional().Example(Toml.Quoted(plugin.Presets[0].Name));
}
