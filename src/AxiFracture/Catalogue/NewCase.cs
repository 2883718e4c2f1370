using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Formats.Units;
using AxiFracture.Life;
using AxiFracture.Results;
using AxiFracture.Sources;

namespace AxiFracture.Catalogue;

/// <summary>The result of <c>new</c>: a commented case file that runs.</summary>
internal sealed class NewCase(Provenance provenance, string text) : Result(provenance)
{
    private const string Name = "new";

    public string Text => text;

    /// <param name="work">The run, which has no case.</param>
    /// <param name="id">A joint or a growth law.</param>
    /// <param name="units">Those of its values.</param>
    public static NewCase Of(Workspace work, string id, UnitSystem units)
    {
        string key = $"{Name} {id}";
        var plugin = work.Use<IPlugin>(id, key);
        var template = plugin.Instance switch
        {
            IKSolution => ForJoint(plugin.Descriptor, units, isSolved: false),
            IJoint => ForJoint(plugin.Descriptor, units, isSolved: true, NeededMaterial.KeysFor(plugin)),
            IShellCrack => ForJoint(plugin.Descriptor, units, isSolved: true),
            ISurfaceCrack => ForJoint(plugin.Descriptor, units, isSolved: false).Table(SurfaceTable.Name, SurfaceTable.Shape),
            IGrowthLaw => ForLaw(plugin.Descriptor, work.Catalogue.Usual<IJoint>()?.Descriptor, units),
            _ => throw new InputException(key, $"is a {plugin.Kind}, which has no case of its own. Name a joint or a growth law."),
        };
        return new(work.Provenance(Name), template.ToString());
    }

    internal override Fields OwnFields() => new() { ["case"] = text };

    private static Parameter[] JointKeys(Descriptor joint) =>
        [JointTable.Type.Default(joint.Id), .. Presets.Keys(joint), .. joint.Parameters];

    private static CaseTemplate ForJoint(Descriptor joint, UnitSystem units, bool isSolved, params Parameter[] physical) => new CaseTemplate(joint, "calibrate", units)
        .Table(JointTable.Name, JointKeys(joint))
        .Table(MaterialTable.Name, [.. MaterialTable.Elastic, .. physical])
        .Table(CalibrationTable.Name, isSolved ? CalibrationTable.Parameters : CalibrationTable.Sampling)
        .Table(FitTable.Name, isSolved ? FitTable.Parameters : FitTable.ForFormula);

    private static CaseTemplate ForLaw(Descriptor law, Descriptor? joint, UnitSystem units) => new CaseTemplate(law, "life", units)
        .Table(JointTable.Name, joint is null ? [JointTable.Type] : JointKeys(joint))
        .Table(MaterialTable.Name, [MaterialTable.Toughness])
        .Table(LawTable.Name, [LawTable.Law.Default(law.Id), .. Presets.Keys(law), .. law.Parameters])
        .Table(LoadingTable.Name, LoadingTable.Template)
        .Table(LifeTable.Name, LifeTable.Template(initialMm: 2, finalMm: 20));
}
