using System.CommandLine;
using System.Globalization;
using AxiFracture.Cases;
using AxiFracture.Formats.Files;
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
        progress = new(terminal);
        Options = new()
        {
            Threads = Threads(),
            Limits = LimitSettings,
            Cancellation = terminal.Interruption,
            Progress = progress,
            OnWarning = message => progress.Say($"warning: {message}"),
        };
        Context = RunOptions.ContextOf(Options);
        Folder = parsed.GetValue(options.Out) is { } path ? new OutputFolder(path) : null;
        Engine = new(PluginFolders);
        progress.Start();
    }

    public ParseResult Parsed { get; }

    public string CommandName => Parsed.CommandResult.Command.Name;

    public Engine Engine { get; }

    public RunOptions Options { get; }

    /// <summary>The same, for reading the case and writing the files.</summary>
    public RunContext Context { get; }

    /// <summary>Null without <c>--out</c>.</summary>
    public OutputFolder? Folder { get; }

    public string[] Settings => Parsed.GetValue(options.Set) ?? [];

    public string[] LimitSettings => Parsed.GetValue(options.Limits) ?? [];

    public string[] PluginFolders => Parsed.GetValue(options.Plugins) ?? [];

    /// <summary>Reads a case, with this run's settings.</summary>
    public Case Load(string path) => Case.Load(path, Settings, Context);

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
        string[]? written = null;
        if (Folder is not null)
        {
            string caseName = result.Provenance.CaseName;
            Context.Report("drawing the figures");
            var files = Reporting.Files(result, caseName.Length > 0 ? $"{caseName}-{name}" : name);
            written = Folder.Write(files, result.Provenance.Files, Context);
        }
        int status = Print(result);
        if (written is not null)
            progress.Say($"Wrote {string.Join(", ", written)}");
        return status;
    }

    /// <summary>Prints a result, and writes no file. Returns the exit status.</summary>
    public int Print(Result result)
    {
        var parts = Parsed.GetValue(options.Json) ? result.JsonParts() : [Reporting.Text(result)];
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

    public void Dispose() => progress.Dispose();

    private int Threads()
    {
        if (Parsed.GetValue(options.Threads) is not { } text)
            return RunOptions.UsualThreads;
        if (int.TryParse(text, CultureInfo.InvariantCulture, out int asked) && RunOptions.AllowsThreads(asked))
            return asked;
        throw RunOptions.BadThreads($"{options.Threads.Name} {text}");
    }
}
