using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using AxiFracture.Cases;
using AxiFracture.Cli.Commands;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cli;

/// <summary>The command line: it picks the command, and turns every failure into one message and an exit status.</summary>
internal static class Tool
{
    private const string Summary =
        "Stress intensity, fatigue life, crack paths and safety margins for any plane or axisymmetric joint, with a checked error on every number.";

    public static int Run(string[] arguments, Terminal terminal)
    {
        var options = new CommonOptions();
        var commands = CommandList.All();
        var root = new Command("axifracture", Summary) { new HelpOption(), new VersionOption() };
        options.AddTo(root);
        foreach (var command in commands)
        {
            command.Syntax.SetAction(parsed =>
            {
                using var session = new Session(parsed, options, terminal);
                return command.Run(session);
            });
            root.Add(command.Syntax);
        }

        // A case's name may start with @, which would otherwise stand for a file of arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var result = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, parsing);
        if (result.Action is ParseErrorAction)
            return Fail(terminal, new Fault(Misuse(result, commands), IsBadInput: true));
        try
        {
            return result.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception failure)
        {
            return terminal.Interruption.IsCancellationRequested ? ExitStatus.Interrupted : Fail(terminal, Fault.Of(failure));
        }
    }

    private static string Misuse(ParseResult result, ICommand[] commands)
    {
        string faults = string.Join(' ', result.Errors.Select(fault => fault.Message));
        bool hasNoCommand = result.CommandResult == result.RootCommandResult;
        if (hasNoCommand && result.UnmatchedTokens is [var word, ..] && !word.StartsWith('-'))
            return $"{faults} {Prose.Suggest(word, [.. commands.Select(command => command.Syntax.Name)])}";
        return $"{faults} See axifracture --help.";
    }

    private static int Fail(Terminal terminal, Fault fault)
    {
        terminal.Caller?.Take(fault);
        try
        {
            terminal.Error.Write($"error: {PlainText.Harmless(fault.Message)}\n");
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            // The status is all that can still be told.
        }
        return fault.IsBadInput ? ExitStatus.BadInput : ExitStatus.CouldNotCompute;
    }
}
