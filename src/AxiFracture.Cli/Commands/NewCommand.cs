using System.CommandLine;
using AxiFracture.Formats.Cases;
using AxiFracture.Formats.Manual;

namespace AxiFracture.Cli.Commands;

internal sealed class NewCommand : ICommand
{
    private readonly Argument<string> id = new("ID") { Description = "A joint, from those that `axifracture list` shows" };

    public NewCommand() => Syntax = new("new", "A commented case file that runs") { id };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        string name = session.Parsed.GetRequiredValue(id);
        var joint = session.Use<IJoint>(name, $"new {name}").Descriptor;
        var template = new CaseTemplate(joint, "calibrate")
            .Table(DrawnJoint.Table, [DrawnJoint.Type.Default(joint.Id), .. joint.Parameters])
            .Table(MaterialTable.Name, MaterialTable.Elastic)
            .Table(CalibrationTable.Name, CalibrationTable.Parameters)
            .Table(FitTable.Name, FitTable.Parameters);
        return session.Deliver(template, $"new-{joint.Id}");
    }
}
