using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Hosting;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>Every key that a case may have, with a given joint and law, for a program to make a form of.</summary>
internal static class CaseForm
{
    /// <summary>The descriptors of the plugins that a case can name as its joint.</summary>
    public static IEnumerable<Descriptor> Joints(Workspace work) => Of<IJoint>(work).Select(plugin => plugin.Descriptor);

    /// <param name="work">The run, which has no case.</param>
    /// <param name="jointId">If it names no joint, that table has only the keys of every joint.</param>
    /// <param name="lawId">Likewise.</param>
    public static Fields Of(Workspace work, string? jointId, string? lawId)
    {
        var joint = Of<IJoint>(work).Find(plugin => IsNamed(plugin, jointId));
        var law = Of<IGrowthLaw>(work).Find(plugin => IsNamed(plugin, lawId));
        var tables = new Fields();
        foreach (var (table, _) in KeyHomes.Declarers)
        {
            tables[table] = ParameterFields.Of(table switch
            {
                JointTable.Name => JointKeys(joint),
                LawTable.Name => law is null ? [LawTable.Law] : LawTable.Parameters(law.Descriptor),
                _ => KeyHomes.KeysIn(table),
            });
        }
        return new() { ["tables"] = tables, ["choices"] = Choices(work, joint, law), ["notes"] = Notes(joint, law) };
    }

    private static List<LoadedPlugin> Of<T>(Workspace work)
    {
        string? kind = LoadedPlugin.KindOf(typeof(T));
        return [.. work.Catalogue.Plugins.Where(plugin => plugin.Kind == kind).OrderBy(plugin => plugin.Descriptor.Id, StringComparer.Ordinal)];
    }

    private static bool IsNamed(LoadedPlugin plugin, string? id) => plugin.Descriptor.Id.Equals(id, StringComparison.OrdinalIgnoreCase);

    // Only a joint with a section can have its crack aimed.
    private static IEnumerable<Parameter> JointKeys(LoadedPlugin? joint)
    {
        var own = joint is null ? [] : Presets.Keys(joint.Descriptor).Concat(joint.Descriptor.Parameters);
        var common = joint?.Instance is IJoint ? KeyHomes.KeysIn(JointTable.Name) : JointTable.CommonKeys;
        return own.Prepend(JointTable.Type).Concat(common).DistinctBy(key => key.Name);
    }

    // The words that choose a plugin, a preset or a bank's entry, each with the keys that it takes or gives.
    private static Fields Choices(Workspace work, LoadedPlugin? joint, LoadedPlugin? law)
    {
        var choices = new Fields
        {
            [JointTable.TypeKey] = Choices(Of<IJoint>(work), JointKeys),
            [$"{LawTable.Name}.{LawTable.Law.Name}"] = Choices(Of<IGrowthLaw>(work), own => LawTable.Parameters(own.Descriptor)),
            [$"{JointTable.Name}.{Presets.KeyName}"] = PresetsOf(joint),
            [$"{LawTable.Name}.{Presets.KeyName}"] = PresetsOf(law),
        };
        foreach (var bank in DataBanks.Kinds)
        {
            var entries = work.Reader.Plugins.Banks.Entries.Where(entry => entry.Table == bank.Table).DistinctBy(entry => entry.Name);
            choices[$"{bank.Table}.{bank.Key}"] = entries.ToDictionary(entry => entry.Name, entry => Giving(entry.Source, entry.Values));
        }
        return choices;
    }

    private static Dictionary<string, Fields> Choices(List<LoadedPlugin> plugins, Func<LoadedPlugin, IEnumerable<Parameter>> keysOf) => plugins
        .DistinctBy(plugin => plugin.Descriptor.Id)
        .ToDictionary(plugin => plugin.Descriptor.Id, plugin => new Fields
        {
            ["meaning"] = plugin.Descriptor.Summary,

            // One plugin's preset is not another's.
            ["takes"] = keysOf(plugin).Select(key => key.Name).Except([Presets.KeyName]),
        });

    private static Dictionary<string, Fields> PresetsOf(LoadedPlugin? plugin) => (plugin?.Descriptor.Presets ?? [])
        .DistinctBy(preset => preset.Name)
        .ToDictionary(preset => preset.Name, preset => Giving(preset.Source, Presets.ValuesOf(preset, plugin!.Descriptor)));

    private static Fields Giving(string source, TableNode values) => new() { ["meaning"] = source, ["gives"] = values.Entries.Keys };

    private static Fields Notes(LoadedPlugin? joint, LoadedPlugin? law) => new()
    {
        [JointTable.Name] = joint?.Descriptor.Notes,
        [LawTable.Name] = law?.Descriptor.Summary,
    };
}
