using System.CommandLine;
using AxiFracture.Catalogue;

namespace AxiFracture.Cli.Commands;

internal sealed class NewCommand : ICommand
{
    private readonly Argument<string> id = new("ID") { Description = "A joint or a growth law, from those that `axifracture list` shows" };

    public NewCommand() => Syntax = new("new", "A commented case file that runs") { id };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        session.RefuseSettings();
        string name = session.Parsed.GetRequiredValue(id);
        return session.Deliver(session.Engine.RunWithoutCase(session.Options, work => NewCase.Of(work, name, session.Units)), Syntax.Name);
    }
}
