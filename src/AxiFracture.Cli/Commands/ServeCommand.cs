using System.CommandLine;
using System.Text;
using AxiFracture.Cli.Serving;

namespace AxiFracture.Cli.Commands;

internal sealed class ServeCommand : ICommand
{
    public Command Syntax { get; } = new("serve", "Run the commands that another program sends, as the Python client does");

    public int Run(Session session)
    {
        var terminal = session.TakeTerminal();
        session.RefuseOptionsBut([], "each request brings its own");
        if (!Console.IsInputRedirected)
            throw new InputException(Syntax.Name, "is for programs, which send their requests through a pipe. For the page, run `axifracture studio`.");

        // A plugin that prints must not spoil an answer.
        Console.SetOut(terminal.Error);
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        new CallLoop(input, terminal.Output).Run(terminal.Interruption);
        return ExitStatus.Done;
    }
}
