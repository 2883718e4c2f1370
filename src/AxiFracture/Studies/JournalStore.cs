using AxiFracture.Formats.Files;

namespace AxiFracture.Studies;

/// <summary>The journals of one run in the output folder, or in a temporary file where there is none.</summary>
internal sealed class JournalStore(
    OutputFolder? folder, string stem, Func<string> fingerprint, CancellationToken cancellation) : IDisposable
{
    private const string Ending = ".journal";
    private const string Of = "-of-";

    // Some hundreds of rows.
    private const int MostBytesInMemory = 1 << 22;

    private readonly List<Journal> open = [];

    private string ShardLead => $"{stem}-shard-";

    /// <summary>Of a shard's journal, or of the whole run's; null with no folder.</summary>
    public string? PathOf(Shard? shard)
    {
        string name = shard is null ? stem : $"{ShardLead}{shard.Number}{Of}{shard.Count}";
        return folder?.PathOf(name + Ending);
    }

    /// <summary>Opens the journal of a shard, or of the whole run, to add to it. No other run may have it open.</summary>
    public Journal Resume(Shard? shard)
    {
        if (PathOf(shard) is not { } path)
            return Keep(new Journal(new SpillingStream(MostBytesInMemory, Path.GetTempPath()), ""));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        var journal = Keep(new Journal(stream, fingerprint(), cancellation));
        if (!journal.IsForeign)
            return journal;
        throw new FileException(
            path,
            "this sweep was begun with other input: the case, a file that it names, a plugin or the tool has changed. "
            + "It cannot be resumed. Restore that input, choose another --out, or delete this file to start again.");
    }

    /// <summary>All the shards in order, each of them whole.</summary>
    /// <exception cref="FileException">It names every shard that is missing, unfinished or foreign.</exception>
    public List<Journal> Shards(int rowCount)
    {
        string where = folder!.PathOf("");
        var found = ShardFiles(where);
        if (found.Count == 0)
        {
            throw new FileException(
                where,
                $"there is no shard of this sweep here, such as {ShardLead}1{Of}4{Ending}. Run each --shard i/n with this --out, or copy their files here.");
        }

        // Shards of two different splits cannot be mixed, so the split with the most rows done is the one.
        var usable = found.FindAll(file => file.Shard is not null && !file.Journal.IsForeign);
        var splits = usable.GroupBy(file => file.Shard!.Count);
        int count = splits.MaxBy(split => split.Sum(file => file.Journal.Count))?.Key ?? 0;
        var own = usable
            .Where(file => file.Shard!.Count == count)
            .DistinctBy(file => file.Shard)
            .OrderBy(file => file.Shard!.Number)
            .ToList();

        List<string> faults = [.. found.Except(own).Select(Foreign)];
        for (int number = 1; number <= count; number++)
        {
            var shard = new Shard(number, count);
            if (own.Find(file => file.Shard == shard) is not { } file)
                faults.Add($"shard {shard} is missing");
            else if (shard.Rows(rowCount).Count(row => !file.Journal.Has(row)) is > 0 and var lacking)
                faults.Add($"shard {shard} lacks {lacking} rows");
        }
        if (faults.Count == 0)
            return own.ConvertAll(file => file.Journal);
        throw new FileException(
            where,
            $"the shards cannot be merged: {string.Join("; ", faults)}. Remove what is foreign, and run the others' --shard again; they resume.");
    }

    public void Dispose()
    {
        // Temporary rows stay for the result to read, and go when it does.
        if (folder is null)
            return;
        open.ForEach(journal => journal.Dispose());
        open.Clear();
    }

    private static string Foreign(ShardFile file) =>
        $"{file.Name} is foreign: it comes from {(file.Journal.IsForeign ? "other input" : "another split")}";

    private List<ShardFile> ShardFiles(string where)
    {
        string expected = fingerprint();
        string[] paths = Directory.Exists(where) ? Directory.GetFiles(where) : [];
        List<ShardFile> found = [];
        foreach (string path in paths.Order(StringComparer.Ordinal))
        {
            string name = Path.GetFileName(path);
            if (!name.StartsWith(ShardLead, StringComparison.Ordinal) || !name.EndsWith(Ending, StringComparison.Ordinal))
                continue;
            var shard = Shard.Parse(name[ShardLead.Length..^Ending.Length], Of);
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            found.Add(new(name, shard, Keep(new Journal(stream, expected))));
        }
        return found;
    }

    private Journal Keep(Journal journal)
    {
        open.Add(journal);
        return journal;
    }

    /// <summary>A file that is named like a shard. Its shard is null if the rest of its name makes none.</summary>
    private sealed record ShardFile(string Name, Shard? Shard, Journal Journal);
}
