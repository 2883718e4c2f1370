using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cases;

/// <summary>The <c>preset</c> key of any plugin that has presets.</summary>
internal static class Presets
{
    public const string KeyName = "preset";

    /// <summary>The key to add to the plugin's own, if it has presets.</summary>
    public static Parameter[] Keys(Descriptor plugin) => plugin.Presets.Count == 0 ? [] : [Key(plugin)];

    /// <summary>The preset that a table names; null if it names none.</summary>
    public static Preset? Named(CaseReader reader, CaseTable table, Descriptor plugin)
    {
        if (plugin.Presets.Count == 0 || !table.Has(KeyName))
            return null;
        string name = reader.Value(table, Key(plugin));
        return plugin.Presets.First(candidate => candidate.Name == name);
    }

    public static TableNode ValuesOf(Preset preset, Descriptor plugin) =>
        new TomlReader(_ => $"the preset {preset.Name} of {plugin.Id}", Limits.Usual).Read(preset.Toml);

    /// <summary>The table with the values of that preset.</summary>
    public static CaseTable Expanded(CaseReader reader, CaseTable table, Descriptor plugin)
    {
        if (Named(reader, table, plugin) is not { } preset)
            return table;
        foreach (var (key, value) in ValuesOf(preset, plugin).Entries)
        {
            // A constant of the user's would quietly take the preset's units.
            if (table.Has(key))
            {
                throw new InputException(
                    table.KeyOf(key),
                    $"is set by the preset \"{preset.Name}\". Remove it; or remove the preset, and give every constant with its units.");
            }
            table = table.With(key, value);
        }
        return table;
    }

    private static Parameter<string> Key(Descriptor plugin)
    {
        string[] names = [.. plugin.Presets.Select(preset => preset.Name)];
        return Parameter.Choice(KeyName, names, "Name of a ready-made set of values; leave out the keys that it sets")
            .Optional()
            .Example(Toml.Quoted(names[0]));
    }
}
