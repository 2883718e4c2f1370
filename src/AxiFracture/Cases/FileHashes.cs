using System.Security.Cryptography;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Files;

namespace AxiFracture.Cases;

/// <summary>The hashes by which a report names the very files that were read.</summary>
internal static class FileHashes
{
    /// <param name="input">The case. Its own file is left out where a report holds its text.</param>
    /// <param name="paths">All that its run has read.</param>
    /// <param name="limits">That run's.</param>
    public static List<HashedFile> Of(Case input, IEnumerable<string> paths, Limits limits) =>
    [
        .. paths
            .Where(path => path != input.Path || input.Source is not { Text.Length: > 0 })
            .Select(path => new HashedFile(input.NameOf(path), HashOf(path, limits)))
            .OrderBy(file => file.Name, StringComparer.Ordinal),
    ];

    /// <summary>For a case that comes from a report.</summary>
    public static IEnumerable<string> Warnings(IReadOnlyList<HashedFile> then, IEnumerable<HashedFile> now) =>
        from file in now
        where then.Any(earlier => earlier.Name == file.Name && earlier.Sha256 != file.Sha256)
        select $"\"{file.Name}\" is not the file that the report was made from: its hash differs. The result may differ too.";

    // A pipe has no length, and would wait for a writer if it were opened again.
    private static string? HashOf(string path, Limits limits)
    {
        if (!Fence.Admits(path, limits) || !File.Exists(path))
            return null;
        return InputFile.Reading(path, () =>
        {
            if (new FileInfo(RealPath.Of(path)) is not { Exists: true, Length: > 0 })
                return null;
            using var stream = File.OpenRead(path);
            return Convert.ToHexStringLower(SHA256.HashData(stream));
        });
    }
}
