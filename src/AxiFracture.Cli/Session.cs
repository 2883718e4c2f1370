using System.CommandLine;
using System.Globalization;
using AxiFracture.Cases;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Units;
using AxiFracture.Reports;

namespace AxiFracture.Cli;

/// <summary>One run of one command: its options, and the way in for its case and out for its result.</summary>
internal sealed class Session : IDisposable
{
    private readonly CommonOptions options;
    private readonly Terminal terminal;
    private readonly ProgressLine progress;

    public Session(ParseResult parsed, CommonOptions options, Terminal terminal)
    {
        this.options = options;
        this.terminal = terminal;
        Parsed = parsed;
        Units = UnitSystem.Named(parsed.GetValue(options.Units));
        progress = new(terminal);
        Options = new()
        {
            Threads = Threads(),
            Limits = LimitSettings,
            Cancellation = terminal.Interruption,
            Progress = progress,
            OnWarning = message => progress.Say($"warning: {Units.Restate(message)}"),
        };
        Context = RunOptions.ContextOf(Options);
        Folder = parsed.GetValue(options.Out) is { } path ? new OutputFolder(path) : null;
        Engine = terminal.Caller?.EngineWith(PluginFolders) ?? new(PluginFolders);
        progress.Start();
    }

    public ParseResult Parsed { get; }

    public string CommandName => Parsed.CommandResult.Command.Name;

    /// <summary>Those of the text, the figures and the report.</summary>
    public UnitSystem Units { get; }

    public Engine Engine { get; }

    public RunOptions Options { get; }

    /// <summary>The same, for reading the case and writing the files.</summary>
    public RunContext Context { get; }

    /// <summary>Null without <c>--out</c>.</summary>
    public OutputFolder? Folder { get; }

    public string[] Settings => Parsed.GetValue(options.Set) ?? [];

    public string[] LimitSettings => Parsed.GetValue(options.Limits) ?? [];

    public string[] PluginFolders => Parsed.GetValue(options.Plugins) ?? [];

    /// <summary>True if a program has sent the case itself.</summary>
    public bool HasCaseText => terminal.Caller?.CaseText is not null;

    /// <summary>Reads a case, with this run's settings.</summary>
    public Case Load(string path) => terminal.Caller?.CaseText is { } text
        ? Case.Parse(text, path, Settings, Context.Limits)
        : Case.Load(path, Settings, Context);

    /// <summary>For a command that goes on until it is stopped, and shows no progress.</summary>
    public Terminal TakeTerminal()
    {
        progress.Dispose();
        return terminal.Caller is null ? terminal : throw new InputException(CommandName, "cannot be run by a request. Start it as a process of its own.");
    }

    /// <param name="allowed">The names of the common options that the command takes.</param>
    /// <param name="reason">Why it takes no other.</param>
    public void RefuseOptionsBut(string[] allowed, string reason)
    {
        if (options.All.FirstOrDefault(option => !allowed.Contains(option.Name) && Parsed.GetResult(option) is { Implicit: false }) is { } given)
            throw new InputException(given.Name, $"is not for {CommandName}: {reason}. Leave it out.");
    }

    public void RefuseSettings()
    {
        if (Settings.Length > 0)
            throw new InputException(Setting.Option, "changes a case file, and this command reads none. Leave it out.");
    }

    /// <summary>Prints a result, and with <c>--out</c> writes its files. Returns the exit status.</summary>
    /// <param name="result">The result.</param>
    /// <param name="name">What its files are called, after the name of any case.</param>
    public int Deliver(Result result, string name)
    {
        string[] written = [];
        if (Folder is not null)
        {
            string caseName = result.Provenance.CaseName;
            Context.Report("drawing the figures");
            var files = Reporting.Files(result, caseName.Length > 0 ? $"{caseName}-{name}" : name, Units);
            written = Folder.Write(files, result.Provenance.Files, Context);
        }
        int status = Print(result, written);
        if (written.Length > 0)
            progress.Say($"Wrote {string.Join(", ", written)}");
        return status;
    }

    /// <summary>Prints a result, and writes no file. Returns the exit status.</summary>
    public int Print(Result result) => Print(result, written: []);

    /// <summary>Writes a line to standard error.</summary>
    public void Say(string line) => progress.Say(line);

    public void Dispose() => progress.Dispose();

    private int Print(Result result, string[] written)
    {
        if (terminal.Caller is { } caller)
        {
            caller.Take(result, written, Units);
            return ExitStatus.Of(result);
        }
        var parts = Parsed.GetValue(options.Json) ? result.JsonParts() : [Reporting.Text(result, Units)];
        progress.Dispose();
        try
        {
            foreach (string part in parts)
                terminal.Output.Write(part);
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            throw new FileException(
                "standard output", $"the result could not be printed whole. {OutputFolder.Cause(failure)} Free some space, or use --out.");
        }
        return ExitStatus.Of(result);
    }

    private int Threads()
    {
        if (Parsed.GetValue(options.Threads) is not { } text)
            return RunOptions.UsualThreads;
        if (int.TryParse(text, CultureInfo.InvariantCulture, out int asked) && RunOptions.AllowsThreads(asked))
            return asked;
        throw RunOptions.BadThreads($"{options.Threads.Name} {text}");
    }
}
