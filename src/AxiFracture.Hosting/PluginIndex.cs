using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace AxiFracture.Hosting;

/// <summary>
/// The ids in each assembly of a folder, kept in a file there so that a run need not load them all. An entry holds only while its
/// assembly, the libraries beside that and the tool's contract are unchanged. The file may be deleted, or be unwritable.
/// </summary>
/// <remarks>A line is a path, a stamp and the ids, with tabs between.</remarks>
internal sealed class PluginIndex
{
    public const string Name = "index.txt";

    private readonly string path;
    private readonly string[] stored;

    // Those that still hold, and new ones.
    private readonly List<string> lines = [];

    // Each is taken before its assembly is loaded, so that one which changes meanwhile is loaded again next time.
    private readonly Dictionary<string, string> leads = [];

    public PluginIndex(string folder)
    {
        path = Path.Combine(folder, Name);
        stored = OrElse(() => File.Exists(path) ? File.ReadAllLines(path) : [], []);
    }

    /// <summary>Null unless they are known for the assembly as it is now.</summary>
    public string[]? IdsOf(string assembly)
    {
        if (OrElse<string?>(() => Stamp(assembly), null) is not { } stamp)
            return null;
        string lead = leads[assembly] = $"{assembly}\t{stamp}\t";
        if (Array.Find(stored, line => line.StartsWith(lead, StringComparison.Ordinal)) is not { } known)
            return null;
        lines.Add(known);
        return known[lead.Length..].Split('\t');
    }

    /// <summary>Records the ids of an assembly for which <see cref="IdsOf"/> had none.</summary>
    public void Note(string assembly, List<string> ids)
    {
        if (leads.TryGetValue(assembly, out string? lead))
            lines.Add(lead + string.Join('\t', ids));
    }

    /// <summary>Writes the file, whole or not at all, if it is out of date.</summary>
    public void Save()
    {
        if (lines.SequenceEqual(stored))
            return;
        string draft = $"{path}.{Environment.ProcessId}.tmp";
        if (!OrElse(Replace, false))
            OrElse(Abandon, false);

        bool Replace()
        {
            File.WriteAllLines(draft, lines);
            File.Move(draft, path, overwrite: true);
            return true;
        }

        bool Abandon()
        {
            File.Delete(draft);
            return true;
        }
    }

    // The assembly counts by its bytes, since a copy may keep its length and its time.
    private static string Stamp(string assembly)
    {
        uint sum = 0;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(File.ReadAllBytes(assembly).AsSpan()))
            sum = BitOperations.Crc32C(sum, word);
        foreach (var file in new FileInfo(assembly).Directory!.GetFiles("*.dll").OrderBy(file => file.Name, StringComparer.Ordinal))
            sum = BitOperations.Crc32C(BitOperations.Crc32C(sum, (ulong)file.Length), (ulong)file.LastWriteTimeUtc.Ticks);
        return string.Create(CultureInfo.InvariantCulture, $"{sum:x8} {typeof(IPlugin).Module.ModuleVersionId:N}");
    }

    // With no index, every plugin is loaded, which is only slower.
    private static T OrElse<T>(Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return otherwise;
        }
    }
}
