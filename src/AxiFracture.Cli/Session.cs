using System.CommandLine;
using System.Globalization;
using AxiFracture.Cases;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;
using AxiFracture.Reports;
using AxiFracture.Reports.Pages;
using AxiFracture.Results;

namespace AxiFracture.Cli;

/// <summary>One run of one command: its options, and the way in for its case and out for its result.</summary>
internal sealed class Session
{
    private readonly CommonOptions options;

    public Session(ParseResult parsed, CommonOptions options, Terminal terminal)
    {
        (Parsed, this.options, Terminal) = (parsed, options, terminal);
        int threads = parsed.GetValue(options.Threads) is not { } text ? Environment.ProcessorCount
            : int.TryParse(text, CultureInfo.InvariantCulture, out int asked) && asked is >= 1 and <= 1024 ? asked
            : throw new InputException($"--threads {text}", "must be a whole number from 1 to 1024.");
        var context = new RunContext { Threads = threads, Limits = Contracts.Limits.Parse(Limits) };
        Folder = parsed.GetValue(options.Out) is { } path ? new(path) : null;
        Work = WorkOn(new(Case.OfSettings("", [], context.Limits), context, new(PluginFolders)));
    }

    public ParseResult Parsed { get; }

    public Terminal Terminal { get; }

    public Workspace Work { get; private set; }

    private Workspace WorkOn(CaseReader reader) => new(reader, message => Terminal.Error.Write($"warning: {PlainText.Harmless(message)}\n"));

    /// <summary>Null without <c>--out</c>.</summary>
    public OutputFolder? Folder { get; }

    public string[] Settings => Parsed.GetValue(options.Set) ?? [];

    public string[] Limits => Parsed.GetValue(options.Limits) ?? [];

    public string[] PluginFolders => Parsed.GetValue(options.Plugins) ?? [];

    /// <summary>Reads a case, with this run's settings.</summary>
    public CaseReader Open(string path, bool isEmpty = false, bool takesScatter = false)
    {
        var file = Work.Reader.For(Load(path, isEmpty), Work.Context);
        Work = WorkOn(file);
        if (file.Case.Scattered.Count > 0 && !takesScatter)
            Work.Warn([$"Only the median is used of {string.Join(", ", file.Case.Scattered.Select(key => key.Key))}. `axifracture reliability` samples the whole distribution."]);
        return file;
    }

    public Case Load(string path, bool isEmpty = false) => isEmpty ? Case.OfSettings(path, Settings, Work.Context.Limits) : Case.Load(path, Settings, Work.Context);

    /// <summary>Finds a case's result and delivers it.</summary>
    public int Solve(CaseReader file, string resultName, Func<IResult> solve)
    {
        Work.Warn(Work.Catalogue.Problems);
        return Deliver(file.Explaining(solve), file, $"{file.Case.Name}-{resultName}", [.. file.Files]);
    }

    /// <summary>Delivers the result of a command that reads no case.</summary>
    public int Deliver(Func<IResult> result)
    {
        RefuseSettings();
        Work.Warn(Work.Catalogue.Problems);
        return Deliver(result(), null, Parsed.CommandResult.Command.Name, []);
    }

    public void RefuseSettings()
    {
        if (Settings.Length > 0)
            throw new InputException("--set", "changes a case file, and this command reads none. Leave it out.");
    }

    /// <summary>Prints what was done toward a result that is yet to come, and writes no file.</summary>
    public int Announce(Notice notice)
    {
        Print(Parsed.GetValue(options.Json) ? Json.Document(Work.Provenance(Parsed.CommandResult.Command.Name), notice.Fields) : notice.Text.Split('\n').Select(line => $"{PlainText.Harmless(line)}\n"));
        return ExitStatus.Done;
    }

    /// <summary>Prints a result, and with <c>--out</c> writes its files, whose names start with the stem. Returns the exit status.</summary>
    public int Deliver(IResult result, CaseReader? file, string stem, IReadOnlyList<string> inputs)
    {
        bool isJson = Parsed.GetValue(options.Json);
        var provenance = Work.Provenance(Parsed.CommandResult.Command.Name);
        var json = isJson || Folder is not null ? Json.Document(provenance, result.ToJson()) : [];
        var written = Folder?.Write(Files(result, provenance, json, file?.Case.Heading ?? $"axifracture {provenance.Command}").ConvertAll(part => (stem + part.Ending, part.Parts)), inputs);
        Print(isJson ? json : [string.Concat(result.Summary().Select(block => block.ToText()))]);
        if (written is not null)
            Terminal.Error.Write($"Wrote {PlainText.Harmless(string.Join(", ", written))}\n");
        return result.HasPassed ? ExitStatus.Done : ExitStatus.Verdict;
    }

    private void Print(IEnumerable<string> parts)
    {
        try
        {
            foreach (string part in parts)
                Terminal.Output.Write(part);
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            throw new FileException("standard output", $"the result could not be printed whole. {OutputFolder.Cause(failure)} Free some space, or use --out.");
        }
    }

    private static List<ResultFile> Files(IResult result, Provenance provenance, IEnumerable<string> json, string heading)
    {
        List<ResultFile> own = [.. result.ToFiles()];
        var plots = own.Where(part => part.Ending.EndsWith(".svg", StringComparison.Ordinal) && !part.IsLeftOutOfReport).Select(part => string.Concat(part.Parts));
        return [.. own, new(".json", json), new(".html", Report.Parts(heading, provenance, result, plots))];
    }
}

/// <summary>A few lines for a terminal, and the same as JSON.</summary>
internal sealed record Notice(string Text, JsonFields Fields);

/// <summary>Where a run prints. A progress bar is redrawn only if someone is watching standard error.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsWatched = false);
