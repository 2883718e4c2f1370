using System.Security.Cryptography;
using System.Text;
using AxiFracture.Formats.Profiles;
using AxiFracture.Formats.Text;

namespace AxiFracture.Studies;

/// <summary>All that the rows of a long run depend on.</summary>
/// <param name="file">The case.</param>
/// <param name="furtherTexts">Any that its rows add.</param>
internal sealed class CaseDigest(Case file, IEnumerable<string> furtherTexts)
{
    private readonly string values =
        file.Root.Canonical + string.Concat(file.Scattered.Select(key => Toml.Value(key.Given)));

    /// <summary>Every text of the case and its rows, in order: among them the names of its plugins and files.</summary>
    public IReadOnlySet<string> Texts =>
        field ??= new SortedSet<string>(file.Root.Texts.Concat(furtherTexts), StringComparer.Ordinal);

    /// <summary>The files that they name.</summary>
    public IReadOnlyList<string> Files() => [.. Texts.Select(file.Locate).SelectMany(WithCompanion).Where(File.Exists)];

    /// <summary>Of the case's values, those files, and the code.</summary>
    public string Fingerprint(IEnumerable<string> builds)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(values + string.Concat(builds)));
        foreach (string path in Files())
        {
            using var stream = File.OpenRead(path);
            hash.AppendData(SHA256.HashData(stream));
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    // A .poly file may keep its vertices in a .node file, which the case does not name.
    private static string[] WithCompanion(string path) =>
        path.EndsWith(".poly", StringComparison.OrdinalIgnoreCase) ? [path, SectionFile.NodeFileOf(path)] : [path];
}
