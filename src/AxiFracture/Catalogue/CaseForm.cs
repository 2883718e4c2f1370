using AxiFracture.Cases;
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
        return new() { ["tables"] = tables, ["suggestions"] = Suggestions(work), ["notes"] = Notes(joint, law) };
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

    // The words that a key of free text may take, each with what it stands for.
    private static Fields Suggestions(Workspace work)
    {
        var suggestions = new Fields
        {
            [JointTable.TypeKey] = Summaries(Of<IJoint>(work)),
            [$"{LawTable.Name}.{LawTable.Law.Name}"] = Summaries(Of<IGrowthLaw>(work)),
        };
        foreach (var bank in DataBanks.Kinds)
        {
            var entries = work.Reader.Plugins.Banks.Entries.Where(entry => entry.Table == bank.Table);
            suggestions[$"{bank.Table}.{bank.Key}"] = entries.DistinctBy(entry => entry.Name).ToDictionary(entry => entry.Name, entry => entry.Source);
        }
        return suggestions;
    }

    private static Dictionary<string, string> Summaries(List<LoadedPlugin> plugins) =>
        plugins.Select(plugin => plugin.Descriptor).DistinctBy(own => own.Id).ToDictionary(own => own.Id, own => own.Summary);

    private static Fields Notes(LoadedPlugin? joint, LoadedPlugin? law) => new()
    {
        [JointTable.Name] = joint?.Descriptor.Notes,
        [LawTable.Name] = law?.Descriptor.Summary,
    };
}
