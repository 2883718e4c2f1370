using System.CommandLine;
using AxiFracture.Catalogue;

namespace AxiFracture.Cli.Commands;

internal sealed class NewPluginCommand : ICommand
{
    private readonly Argument<string> name = new("NAME") { Description = "The project's name; in lower case, that of its joint" };

    public NewPluginCommand() => Syntax = new(PluginKit.Name, "A plugin project with a joint, a growth law and a claim") { name };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        string project = session.Parsed.GetRequiredValue(name);
        var folder = session.Folder
            ?? throw new InputException(Syntax.Name, $"needs --out DIR, the folder for the project, as in --out {project}.");
        session.RefuseSettings();
        return session.Print(session.Engine.RunWithoutCase(session.Options, work => PluginKit.Write(work, project, folder)));
    }
}
