using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Files;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Results;

namespace AxiFracture.Studies;

/// <summary>One run of a job whose rows are kept in journals, so that they can be resumed, shared out and merged.</summary>
/// <remarks>A result reads its rows back from the journals, so it must be used before this is disposed of.</remarks>
internal sealed class LongRun : IDisposable
{
    /// <summary>The stage of its progress. What is done at its first report was done by an earlier run.</summary>
    public const string Stage = "rows";

    private readonly string jobName;
    private readonly Workspace work;
    private readonly IRowPlan plan;
    private readonly JournalStore store;

    public LongRun(IRowJob job, Workspace work, OutputFolder? folder)
    {
        this.work = work;
        jobName = job.Name;
        plan = work.Reader.Explaining(() => job.Plan(work));
        Stem = $"{work.Case.Name}-{job.Name}";
        store = new(folder, Stem, Fingerprint, work.Context.Cancellation);
    }

    public int RowCount => plan.RowCount;

    /// <summary>What the names of its files start with.</summary>
    public string Stem { get; }

    public Provenance Provenance => work.Provenance(jobName);

    /// <summary>Refuses a case that cannot run at all, unless it has been begun before.</summary>
    /// <param name="shard">Null for the whole.</param>
    public void Check(Shard? shard)
    {
        if (File.Exists(store.PathOf(shard)))
            return;
        work.Context.Report("trying the first row");
        work.Reader.Explaining(plan.Check);
    }

    public Result RunWhole() => Finish([Fill(shard: null)]);

    public Notice RunShard(Shard shard)
    {
        Fill(shard);
        string journal = store.PathOf(shard)!;
        string text = $"Shard {shard} is done, in {journal}. When all are, run the {jobName} with --merge.";
        return new(Provenance, text, () => new() { ["shard"] = $"{shard}", ["journal"] = journal });
    }

    /// <summary>The result of the shards in the folder.</summary>
    public Result Merge() => Finish(store.Shards(RowCount));

    /// <summary>Once the result of a whole run is safe in its files, its journal has no more use.</summary>
    public void DeleteJournal()
    {
        store.Dispose();
        if (store.PathOf(null) is { } path)
            File.Delete(path);
    }

    public void Dispose() => store.Dispose();

    // Each row has one thread, so no row depends on how many there are.
    private Journal Fill(Shard? shard)
    {
        Check(shard);
        var journal = store.Resume(shard);
        int[] own = [.. (shard ?? Shard.Whole).Rows(RowCount)];
        int[] left = plan.InBestOrder(Array.FindAll(own, row => !journal.Has(row)));
        int done = own.Length - left.Length;
        work.Context.Report(Stage, done, own.Length);
        work.Reader.Explaining(() => work.Context.RunAll(left.Length, i =>
        {
            journal.Add(left[i], plan.Solve(left[i]));
            work.Context.Report(Stage, Interlocked.Increment(ref done), own.Length);
        }));
        return journal;
    }

    // The journals are the shards in order, each of which holds every n-th row.
    private Result Finish(List<Journal> journals)
    {
        work.Context.Report("gathering the rows");
        foreach (string path in plan.Digest.Files())
            work.Reader.NoteFile(path);
        return work.Reader.Explaining(() => plan.Finish(row => journals[row % journals.Count].Read(row)));
    }

    // Of the case, the builds of our own layers and of each plugin that it names, and the banks' entries that it names.
    private string Fingerprint()
    {
        var texts = plan.Digest.Texts.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var named = work.Reader.Plugins.Banks.Entries.Where(entry => texts.Contains(entry.Name));
        var entries = named.Select(entry => entry.Constants).ToList();
        texts.UnionWith(entries.SelectMany(values => values.Texts));
        var plugins = work.Catalogue.NamedIn(texts);
        Type[] oneOfEachLayer = [typeof(Calibrator), typeof(FatigueLife), typeof(Journal), typeof(LongRun)];
        var code = oneOfEachLayer.Concat(plugins.Select(plugin => plugin.Instance.GetType()));
        var builds = code.Select(type => $"{type.Module.ModuleVersionId}");
        return plan.Digest.Fingerprint(builds.Concat(entries.Select(values => values.Canonical)));
    }
}
