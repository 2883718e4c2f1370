using System.CommandLine;
using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Life;
using AxiFracture.Reports.Catalogue;
using AxiFracture.Sources;

namespace AxiFracture.Cli.Commands;

internal sealed class NewCommand : ICommand
{
    private readonly Argument<string> id = new("ID") { Description = "A joint or a growth law, from those that `axifracture list` shows" };

    public NewCommand() => Syntax = new("new", "A commented case file that runs") { id };

    public Command Syntax { get; }

    public int Run(Session session) => session.Deliver(() =>
    {
        string name = session.Parsed.GetRequiredValue(id);
        var plugin = session.Work.Use<IPlugin>(name, $"new {name}");
        return plugin.Instance switch
        {
            IJoint or IShellCrack or IKSolution => ForJoint(plugin.Descriptor, isDrawn: plugin.Instance is not IKSolution),
            ISurfaceCrack => ForJoint(plugin.Descriptor, isDrawn: false).Table(SurfaceTable.Name, SurfaceTable.Shape),
            IGrowthLaw => ForLaw(plugin.Descriptor, session.Work.Catalogue.Usual<IJoint>()?.Descriptor),
            _ => throw new InputException($"new {name}", $"is a {plugin.Kind}, which has no case of its own. Name a joint or a growth law."),
        };
    });

    private static Parameter[] JointKeys(Descriptor joint) => [JointTable.Type.Default(joint.Id), .. Presets.Keys(joint), .. joint.Parameters];

    private static CaseTemplate ForJoint(Descriptor joint, bool isDrawn) => new CaseTemplate(joint, "calibrate")
        .Table(JointTable.Name, JointKeys(joint))
        .Table(MaterialTable.Name, MaterialTable.Elastic)
        .Table(CalibrationTable.Name, isDrawn ? CalibrationTable.Parameters : CalibrationTable.Sampling)
        .Table(FitTable.Name, isDrawn ? FitTable.Parameters : FitTable.ForFormula);

    private static CaseTemplate ForLaw(Descriptor law, Descriptor? joint) => new CaseTemplate(law, "life")
        .Table(JointTable.Name, joint is null ? [JointTable.Type] : JointKeys(joint))
        .Table(MaterialTable.Name, [MaterialTable.Toughness])
        .Table(LawTable.Name, [LawTable.Law.Default(law.Id), .. LawTable.Parameters(law)[1..]])
        .Table(LoadingTable.Name, LoadingTable.Template)
        .Table(LifeTable.Name, LifeTable.Template(initialMm: 2, finalMm: 20));
}
