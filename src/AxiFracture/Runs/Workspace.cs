using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Hosting;
using AxiFracture.Results;

namespace AxiFracture.Runs;

/// <summary>What solving one case draws on, and what it leaves for the result: the plugins used, and the warnings.</summary>
internal sealed class Workspace(Lazy<PluginCatalogue> catalogue, RunContext context, TextWriter error)
{
    private readonly List<string> warnings = [], pluginsUsed = [];

    public RunContext Context => context;

    public int Threads => context.Threads;

    public PluginCatalogue Catalogue => catalogue.Value;

    public Lazy<DataBanks> Banks { get; private init; } = new(() => new(catalogue.Value.Banks()));

    /// <summary>Null unless the case is one of many samples.</summary>
    public Reused? Reused { get; private init; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The body that was last solved.</summary>
    public Model? Model { get; set; }

    /// <summary>For one case of a study, which keeps its warnings to itself.</summary>
    public Workspace ForOneCase(int ownThreads, Reused? reused = null) => new(catalogue, context.Quiet() with { Threads = ownThreads }, TextWriter.Null) { Banks = Banks, Reused = reused };

    /// <summary>Finds a plugin, and notes it for the result.</summary>
    public LoadedPlugin Use<T>(string id, string key)
        where T : IPlugin
    {
        var plugin = Catalogue.Find<T>(id, key);
        Credit([plugin.Origin]);
        return plugin;
    }

    /// <summary>Notes plugins that a case within this one used.</summary>
    public void Credit(IEnumerable<string> origins) => pluginsUsed.AddRange([.. origins.Except(pluginsUsed)]);

    public void Warn(IEnumerable<string> messages)
    {
        foreach (string message in messages.Where(message => !warnings.Contains(message)))
        {
            warnings.Add(message);
            error.Write($"warning: {PlainText.Harmless(message)}\n");
        }
    }

    public Provenance Provenance(string command, CaseFile? file) => new(command, warnings) { Title = file?.Title, Input = file?.Resolved ?? [], Plugins = pluginsUsed, Model = Model };
}
