using System.CommandLine;

namespace AxiFracture.Cli.Commands;

internal interface ICommand
{
    /// <summary>Its name and arguments.</summary>
    Command Syntax { get; }

    /// <summary>Returns the exit status.</summary>
    int Run(Session session);
}
