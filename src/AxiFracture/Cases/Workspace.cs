using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Units;
using AxiFracture.Hosting;
using AxiFracture.Results;

namespace AxiFracture.Cases;

/// <summary>
/// One job's run on one case: what it draws on, and what it leaves for the result, which is the input that it read,
/// the plugins that it used and its warnings. It belongs to one thread, and each case of a study has its own.
/// </summary>
internal sealed class Workspace(CaseReader reader, Action<string>? onWarning)
{
    // Each holds the factorisations of a joint, which take some tens of megabytes.
    private const int MostKept = 12;

    private readonly List<string> warnings = [];
    private readonly List<string> pluginsUsed = [];
    private Descriptor? joint;
    private Descriptor? law;

    public CaseReader Reader => reader;

    public Case Case => reader.Case;

    public RunContext Context => reader.Context;

    public PluginCatalogue Catalogue => reader.Plugins.Catalogue;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>True if the case is one of many samples, of which only the outcome is wanted.</summary>
    public bool IsSample => Shared is not null;

    /// <summary>True if the case is one of a study's.</summary>
    public bool IsInStudy { get; private init; }

    /// <summary>How it shares meshes with the other cases of its study; null if it does not.</summary>
    public BandLoan? Loan { get; private init; }

    private SharedParts? Shared { get; init; }

    private RecentResults<string, object> Kept { get; init; } = new(MostKept);

    /// <summary>Runs a job on the case, and gives any bad input its place.</summary>
    public Result Run(IJob job) => reader.Explaining(() =>
    {
        SafetyTable.WarnIfIgnored(this, job);
        return job.Run(this);
    });

    /// <summary>For one case of a study, which keeps its warnings and its progress to itself.</summary>
    public Workspace For(Case inner, int threads, SharedParts? shared = null, BandLoan? loan = null) =>
        new(reader.For(inner, Context.Quiet() with { Threads = threads }), null) { Shared = shared, Kept = Kept, Loan = loan, IsInStudy = true };

    /// <summary>A part of the case. Samples make it only once, unless one of the tables or keys that it depends on scatters.</summary>
    public T Share<T>(Func<T> make, IEnumerable<string> dependsOn)
        where T : class => Shared is null ? make() : Shared.Get(make, dependsOn);

    /// <summary>Something costly that the cases of a study make only once, if they give it the same key.</summary>
    /// <param name="key">All that it depends on.</param>
    /// <param name="make">Makes it.</param>
    public T Keep<T>(string key, Func<T> make)
        where T : class => (T)Kept.Get(key, make);

    /// <summary>Finds a plugin, and notes it for the result.</summary>
    public LoadedPlugin Use<T>(string id, string key)
        where T : IPlugin
    {
        var plugin = Catalogue.Find<T>(id, key);
        Credit([plugin.Origin]);
        if (plugin.Kind == LoadedPlugin.KindOf(typeof(IJoint)))
            joint = plugin.Descriptor;
        else if (plugin.Instance is IGrowthLaw)
            law = plugin.Descriptor;
        return plugin;
    }

    /// <summary>Notes plugins that were used.</summary>
    public void Credit(IEnumerable<string> origins)
    {
        foreach (string origin in origins)
        {
            if (!pluginsUsed.Contains(origin))
                pluginsUsed.Add(origin);
        }
    }

    /// <summary>Each warning is given once, in the units in which the case is written.</summary>
    public void Warn(string inBaseUnits)
    {
        string message = Case.Units.Restate(inBaseUnits);
        if (warnings.Contains(message))
            return;
        warnings.Add(message);
        onWarning?.Invoke(message);
    }

    public void Warn(IEnumerable<string> messages)
    {
        foreach (string message in messages)
            Warn(message);
    }

    /// <summary>For a job that takes each distribution of a case at its median.</summary>
    public void WarnOfScatter(Case scattered)
    {
        if (scattered.Scattered.Count == 0)
            return;
        string keys = string.Join(", ", scattered.Scattered.Select(key => key.Key));
        Warn($"Only the median is used of {keys}. `axifracture reliability` samples the whole distribution.");
    }

    /// <summary>The run so far, for its result.</summary>
    /// <param name="job">The job's name.</param>
    /// <param name="model">The body that the result stands on, if there is one.</param>
    /// <param name="portrait">The crack that it is about, if there is one.</param>
    public Provenance Provenance(string job, Model? model = null, Portrait? portrait = null)
    {
        // Only now is it known which columns the job has left unread.
        Warn(reader.TableWarnings);
        Warn(WrittenUnits.BareNumberWarnings(Case.Root, reader.Resolved));
        var (input, files, limits) = (Case, reader.Files, Context.Limits);
        var hashes = new Lazy<IReadOnlyList<HashedFile>>(() => FileHashes.Of(input, files, limits));
        if (input.Source is { Files: [_, ..] reported })
            Warn(FileHashes.Warnings(reported, hashes.Value));
        return new(job, [.. warnings])
        {
            TitleBlock = input.TitleBlock,
            Source = input.Source,
            Hashes = hashes,
            Joint = joint,
            Law = law,
            CaseName = Case.Name,
            Title = Case.Title,
            Input = [.. reader.Resolved],
            Tables = reader.Tables,
            Drawing = model?.Body.Section.Reading ?? reader.Drawing,
            Files = files,
            Plugins = [.. pluginsUsed],
            Model = model,
            Portrait = portrait,
        };
    }
}
