using System.CommandLine;
using AxiFracture.Cases;
using AxiFracture.Cli.Studies;
using AxiFracture.Formats.Files;
using AxiFracture.Studies;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

/// <summary>A long run of independent rows, as a command sees it.</summary>
/// <param name="RowCount">How many.</param>
/// <param name="Digest">What they depend on.</param>
/// <param name="Check">Refuses a case that cannot run at all, before anything is written.</param>
/// <param name="Solve">Gives one row as a line of JSON, on one thread.</param>
/// <param name="Finish">Delivers the result from the shards' journals and the stem of its files, and gives the exit status.</param>
internal sealed record RowJob(int RowCount, CaseDigest Digest, Action Check, Func<int, string> Solve, Func<IReadOnlyList<Journal>, string, int> Finish);

/// <summary>A command whose rows resume, shard, merge and go to Slurm.</summary>
internal abstract class ShardedCommand : ICommand
{
    private const int UsualShards = 16;

    private readonly Argument<string> casePath;
    private readonly Option<string> shard = new("--shard") { Description = "Run only the i-th of n shares of the rows, counted from 1", HelpName = "i/n" };
    private readonly Option<bool> merge = new("--merge") { Description = "Join the shards in --out into the result", Arity = ArgumentArity.Zero };
    private readonly Option<bool> slurm = new("--slurm") { Description = "Submit the shards as a Slurm job array, and their merge", Arity = ArgumentArity.Zero };
    private readonly Option<int?> shards = new("--shards") { Description = $"How many shards --slurm makes; usually {UsualShards}", HelpName = "N" };
    private readonly Option<string[]> sbatch = new("--sbatch") { Description = "An option for sbatch, as in --sbatch=--time=30; repeatable", HelpName = "OPTION" };

    protected ShardedCommand(string name, string summary, string caseSummary) => Syntax = new(name, summary) { (casePath = new("CASE") { Description = caseSummary }), shard, merge, slurm, shards, sbatch };

    public Command Syntax { get; }

    protected virtual bool TakesScatter => false;

    public int Run(Session session)
    {
        var part = CheckOptions(session);
        var file = session.Open(session.Parsed.GetRequiredValue(casePath), takesScatter: TakesScatter);
        session.Work.Warn(session.Work.Catalogue.Problems);
        try
        {
            return file.Explaining(() => Run(session, file, Plan(session, file), part));
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure) && session.Folder is not null)
        {
            throw session.Folder.Unwritable(failure);
        }
    }

    protected abstract RowJob Plan(Session session, CaseReader file);

    private int Run(Session session, CaseReader file, RowJob job, Shard? part)
    {
        var (stem, isMerge) = ($"{file.Case.Name}-{Syntax.Name}", session.Parsed.GetValue(merge));
        using var store = new SweepStore(session.Folder, stem, () => job.Digest.Fingerprint(Builds(session, job.Digest)));
        if (!isMerge && !File.Exists(store.PathOf(part)))
            job.Check();
        if (session.Parsed.GetValue(slurm))
            return Submit(session, file, stem, Math.Min(job.RowCount, session.Parsed.GetValue(shards) ?? UsualShards));

        var journals = isMerge ? store.Shards(job.RowCount) : [store.Resume(part)];
        if (!isMerge)
            Fill(session, job, journals[0], part ?? Shard.Whole);
        if (part is not null)
            return session.Announce(new($"Shard {part} is done, in {store.PathOf(part)}. When all are, run the {Syntax.Name} with --merge.", new() { ["shard"] = $"{part}", ["journal"] = store.PathOf(part) }));

        int status = job.Finish(journals, stem);
        store.Dispose();
        if (!isMerge && store.PathOf(null) is { } finished)
            File.Delete(finished);
        return status;
    }

    // Each row has one thread, so no row depends on how many there are.
    private static void Fill(Session session, RowJob job, Journal journal, Shard shard)
    {
        int[] own = [.. shard.Rows(job.RowCount)], left = Array.FindAll(own, row => !journal.Has(row));
        if (left.Length < own.Length)
            session.Terminal.Error.Write($"Resuming: {own.Length - left.Length} of {own.Length} rows are done.\n");
        var progress = new Progress(session.Terminal, own.Length, own.Length - left.Length);
        Workers.Run(session.Work.Context.Threads, left.Length, i =>
        {
            journal.Add(left[i], job.Solve(left[i]));
            progress.Step();
        });
    }

    // The builds of the numerical layers, and of each plugin that the case names; and the banks' entries that it names.
    private static IEnumerable<string> Builds(Session session, CaseDigest digest)
    {
        var texts = digest.Texts.ToHashSet(StringComparer.OrdinalIgnoreCase);
        Type[] own = [typeof(Fem.Calibration.Calibrator), typeof(Integrity.Digits), typeof(SweepPlan)];
        var entries = session.Work.Reader.Plugins.Banks.Entries.Where(entry => texts.Contains(entry.Name)).Select(entry => entry.Values).ToList();
        texts.UnionWith(entries.SelectMany(values => values.Texts));
        return own.Concat(session.Work.Catalogue.Plugins.Where(plugin => texts.Contains(plugin.Descriptor.Id)).Select(plugin => plugin.Instance.GetType()))
            .Select(type => $"{type.Module.ModuleVersionId}").Concat(entries.Select(values => values.Canonical));
    }

    private int Submit(Session session, CaseReader file, string stem, int count)
    {
        var (array, joining) = SlurmJobs.Submit(session, file, stem, count, session.Parsed.GetValue(sbatch) ?? []);
        return session.Announce(
            new($"Submitted {count} shards as job {array}, and their merge as job {joining}. The results and logs will be in {session.Folder!.PathOf("")}.",
                new() { ["shards"] = count, ["array_job"] = array, ["merge_job"] = joining }));
    }

    private Shard? CheckOptions(Session session)
    {
        Option[] modes = [.. new Option[] { shard, merge, slurm }.Where(IsGiven)];
        if (modes.Length > 1)
            throw new InputException(modes[1].Name, $"cannot stand beside {modes[0].Name}. Give one of them.");
        if (modes.Length == 1 && session.Folder is null)
            throw new InputException(modes[0].Name, "needs --out DIR, the folder that the shards share.");
        if (new Option[] { shards, sbatch }.FirstOrDefault(IsGiven) is { } extra && !IsGiven(slurm))
            throw new InputException(extra.Name, "belongs to --slurm. Add that, or leave this out.");
        if (session.Parsed.GetValue(shards) < 1)
            throw new InputException(shards.Name, "must be at least 1.");
        return session.Parsed.GetValue(shard) is not { } text ? null : Shard.Parse(text, "/") ?? throw new InputException($"--shard {text}", "must be i/n with i from 1 to n, as in 2/8.");

        bool IsGiven(Option option) => session.Parsed.GetResult(option) is { Implicit: false };
    }
}
