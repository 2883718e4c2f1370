using System.CommandLine;
using System.Globalization;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Formats.Cases;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Results;
using AxiFracture.Hosting;

namespace AxiFracture.Cli;

/// <summary>One run of one command: its options, its plugins, its warnings and the way out for its result.</summary>
internal sealed class Session
{
    private readonly CommonOptions options;
    private readonly TextWriter output, error;
    private readonly OutputFolder? folder;
    private readonly List<string> warnings = [], pluginsUsed = [];
    private readonly Lazy<PluginCatalogue> loading;
    private PluginCatalogue? catalogue;

    public Session(ParseResult parsed, CommonOptions options, TextWriter output, TextWriter error)
    {
        (Parsed, this.options, this.output, this.error) = (parsed, options, output, error);
        Threads = parsed.GetValue(options.Threads) is not { } text ? Environment.ProcessorCount
            : int.TryParse(text, CultureInfo.InvariantCulture, out int threads) && threads is >= 1 and <= 1024 ? threads
            : throw new InputException($"--threads {text}", "must be a whole number from 1 to 1024.");
        folder = parsed.GetValue(options.Out) is { } path ? new(path) : null;
        // Loading takes as long as reading the case, so the two overlap.
        string[] named = parsed.GetValue(options.Plugins) ?? [];
        loading = new(() => new([new DelaunayMesher()], [PluginFiles.BundledFolder, PluginFiles.UserFolder], named));
        if (Threads > 1)
            _ = Task.Factory.StartNew(() => loading.Value, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public ParseResult Parsed { get; }

    public int Threads { get; }

    public PluginCatalogue Catalogue
    {
        get
        {
            if (catalogue is null)
                Warn((catalogue = loading.Value).Problems);
            return catalogue;
        }
    }

    /// <summary>Finds a plugin, and notes it for the result.</summary>
    public LoadedPlugin Use<T>(string id, string key)
        where T : IPlugin
    {
        var plugin = Catalogue.Find<T>(id, key);
        if (!pluginsUsed.Contains(plugin.Origin))
            pluginsUsed.Add(plugin.Origin);
        return plugin;
    }

    public void Warn(IEnumerable<string> messages)
    {
        foreach (string message in messages.Where(message => !warnings.Contains(message)))
        {
            warnings.Add(message);
            error.Write($"warning: {PlainText.Harmless(message)}\n");
        }
    }

    /// <summary>Reads a case, with this run's settings.</summary>
    public CaseFile Open(string path, bool isEmpty = false) => new(path, Parsed.GetValue(options.Set) ?? [], isEmpty);

    /// <summary>Finds a case's result and delivers it.</summary>
    public int Solve(CaseFile file, string resultName, Func<CaseFile, IResult> solve)
    {
        _ = Catalogue;
        return Deliver(file.Explaining(() => solve(file)), $"{file.Name}-{resultName}", file);
    }

    /// <summary>Delivers the result of a command that reads no case.</summary>
    public int Deliver(IResult result, string stem) => Parsed.GetValue(options.Set) is { Length: > 0 }
        ? throw new InputException("--set", "changes a case file, and this command reads none. Leave it out.")
        : Deliver(result, stem, null);

    private int Deliver(IResult result, string stem, CaseFile? file)
    {
        var provenance = new Provenance(Parsed.CommandResult.Command.Name, warnings) { Title = file?.Title, Input = file?.Resolved ?? [], Plugins = pluginsUsed };
        bool isJson = Parsed.GetValue(options.Json);
        string json = isJson || folder is not null ? Json.Document(provenance, result.ToJson()) : "";
        var written = folder?.Write([.. result.ToFiles().Select(part => (stem + part.Ending, part.Text)), ($"{stem}.json", json)], file?.Inputs ?? []);
        output.Write(isJson ? json : result.ToText());
        if (written is not null)
            error.Write($"Wrote {PlainText.Harmless(string.Join(", ", written))}\n");
        return ExitStatus.Done;
    }
}
