using System.CommandLine;
using AxiFracture.Cases;
using AxiFracture.Cli.Commands;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cli;

/// <summary>The command line: it picks the command, and turns every failure into one message and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var (output, error, _) = terminal;
        var options = new CommonOptions();
        CurveCommand[] sweepable = [new CalibrateCommand(), new LifeCommand(), new PathCommand(), new AssessCommand()];
        ICommand[] commands =
        [
            .. sweepable, new SweepCommand(sweepable), new OptimiseCommand(), new ReliabilityCommand(), new ValidateCommand([new CalibrateCommand(warnsOfFit: false), .. sweepable[1..]]),
            new FitLawCommand(), new MeshCommand(), new WeightCommand(), new ListCommand(), new NewCommand(), new NewPluginCommand(),
        ];
        var root = new Command("axifracture", "Stress intensity, fatigue life, crack paths and safety margins for any plane or axisymmetric joint, with a checked error on every number.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        options.AddTo(root);
        foreach (var command in commands)
        {
            command.Syntax.SetAction(parsed => command.Run(new Session(parsed, options, terminal)));
            root.Add(command.Syntax);
        }
        var result = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (result.Action is not System.CommandLine.Invocation.ParseErrorAction)
            return Guarded(error, () => result.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false }));
        string hint = result.CommandResult.Command == root && result.UnmatchedTokens is [var word, ..] && !word.StartsWith('-')
            ? Prose.Suggest(word, [.. commands.Select(command => command.Syntax.Name)])
            : "See axifracture --help.";
        return Fail(error, ExitStatus.BadInput, $"{string.Join(' ', result.Errors.Select(fault => fault.Message))} {hint}");
    }

    private static int Guarded(TextWriter error, Func<int> command)
    {
        try
        {
            return command();
        }
        catch (Exception failure)
        {
            return failure switch
            {
                FileException => Fail(error, ExitStatus.BadInput, failure.Message),
                InputException input => Fail(error, ExitStatus.BadInput, $"{input.Key}: {input.Message}"),
                ComputationException => Fail(error, ExitStatus.CouldNotCompute, failure.Message),
                OutOfMemoryException => Fail(error, ExitStatus.CouldNotCompute, "There is not enough memory. Raise the tolerance, use fewer threads, or give a smaller input."),
                _ => Fail(error, ExitStatus.CouldNotCompute, Failures.OwnFault(failure).Message),
            };
        }
    }

    private static int Fail(TextWriter error, int status, string message)
    {
        try
        {
            error.Write($"error: {PlainText.Harmless(message)}\n");
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            // The status is all that can still be told.
        }
        return status;
    }
}
