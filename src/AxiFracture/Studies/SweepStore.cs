using AxiFracture.Formats.Files;

namespace AxiFracture.Studies;

/// <summary>The journals of one sweep in the output folder, or in memory where there is none.</summary>
internal sealed class SweepStore(OutputFolder? folder, string stem, Func<string> fingerprint) : IDisposable
{
    private const string Ending = ".journal", ShardMark = "-shard-", Of = "-of-";

    private readonly List<Journal> open = [];

    public string? PathOf(Shard? shard) => folder?.PathOf(shard is null ? stem + Ending : $"{stem}{ShardMark}{shard.Number}{Of}{shard.Count}{Ending}");

    /// <summary>Opens the journal of a shard, or of the whole sweep, to add to it. No other run may have it open.</summary>
    public Journal Resume(Shard? shard)
    {
        if (PathOf(shard) is not { } path)
            return Keep(new(new MemoryStream(), ""));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var journal = Keep(new(new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0), fingerprint()));
        return !journal.IsForeign ? journal : throw new FileException(path, "this sweep was begun with other input: the case, a file that it names, a plugin or the tool has changed. "
            + "It cannot be resumed. Restore that input, choose another --out, or delete this file to start again.");
    }

    /// <summary>All the shards in order, each of them whole.</summary>
    /// <exception cref="FileException">It names every shard that is missing, unfinished or foreign.</exception>
    public List<Journal> Shards(int rowCount)
    {
        string where = folder!.PathOf(""), lead = stem + ShardMark, expected = fingerprint();
        var found = (Directory.Exists(where) ? Directory.GetFiles(where) : []).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)
            .Where(name => name.StartsWith(lead, StringComparison.Ordinal) && name.EndsWith(Ending, StringComparison.Ordinal))
            .Select(name => (Name: name, Shard: Shard.Parse(name[lead.Length..^Ending.Length], Of), Journal: Keep(new(new FileStream(folder.PathOf(name), FileMode.Open, FileAccess.Read, FileShare.ReadWrite), expected))))
            .ToList();
        if (found.Count == 0)
            throw new FileException(where, $"there is no shard of this sweep here, such as {lead}1{Of}4{Ending}. Run each --shard i/n with this --out, or copy their files here.");
        // Shards of two different splits cannot be mixed, so the split with the most rows done is the one.
        int count = found.Where(file => file.Shard is not null && !file.Journal.IsForeign).GroupBy(file => file.Shard!.Count).MaxBy(split => split.Sum(file => file.Journal.Count))?.Key ?? 0;
        var own = found.Where(file => file.Shard?.Count == count && !file.Journal.IsForeign).DistinctBy(file => file.Shard).ToDictionary(file => file.Shard!, file => file.Journal);
        string[] faults =
        [
            .. found.Where(file => !own.ContainsValue(file.Journal)).Select(file => $"{file.Name} is foreign: it comes from {(file.Journal.IsForeign ? "other input" : "another split")}"),
            .. from number in Enumerable.Range(1, count)
               let shard = new Shard(number, count)
               let lacking = own.TryGetValue(shard, out var journal) ? shard.Rows(rowCount).Count(row => !journal.Has(row)) : -1
               where lacking != 0
               select lacking < 0 ? $"shard {shard} is missing" : $"shard {shard} lacks {lacking} rows",
        ];
        return faults.Length == 0
            ? [.. own.OrderBy(entry => entry.Key.Number).Select(entry => entry.Value)]
            : throw new FileException(where, $"the shards cannot be merged: {string.Join("; ", faults)}. Remove what is foreign, and run the others' --shard again; they resume.");
    }

    public void Dispose()
    {
        open.ForEach(journal => journal.Dispose());
        open.Clear();
    }

    private Journal Keep(Journal journal)
    {
        open.Add(journal);
        return journal;
    }
}
