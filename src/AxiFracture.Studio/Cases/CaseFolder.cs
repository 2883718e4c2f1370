using System.Security.Cryptography;
using System.Text;
using AxiFracture.Formats.Files;
using AxiFracture.Results;

namespace AxiFracture.Studio.Cases;

/// <summary>A case file as it was read.</summary>
/// <param name="Name">From the studio's folder.</param>
/// <param name="Text">With plain line feeds.</param>
/// <param name="Stamp">Of its bytes, to tell whether it changes on disk.</param>
internal sealed record OpenedCase(string Name, string Text, string Stamp)
{
    public Fields ToFields() => new() { ["name"] = Name, ["text"] = Text, ["stamp"] = Stamp };
}

/// <summary>The folder in which the studio was started. The page names its files by paths from there, with forward slashes.</summary>
internal sealed class CaseFolder(Limits limits)
{
    private const string CaseEnding = ".toml";

    // A home folder is too large to list whole. Any file can still be opened by its name.
    private const int MostLevels = 3, MostVisited = 20_000;

    // What the readers take. Nothing that could be run or loaded is among them.
    private static readonly string[] DataEndings =
        [".dxf", ".inp", ".msh", ".poly", ".node", ".csv", ".tsv", ".txt", ".dat", ".json", ".xlsx", ".xls", ".ods", ".rsp", ".sub"];

    private readonly Lock writing = new();

    public string Root => limits.Folder!;

    /// <exception cref="FileException">It lies outside.</exception>
    public string PathOf(string name)
    {
        string path = Path.Combine(Root, name);
        Fence.Check(path, limits);
        return Path.GetFullPath(path);
    }

    /// <summary>The system gives the working folder with its links followed, and a user's path to it may still have some.</summary>
    /// <inheritdoc cref="PathOf" path="/exception"/>
    public string NameOf(string path)
    {
        string inside = Fence.Admits(path, limits) ? path : InputFile.Reading(path, () => RealPath.Of(path));
        return Path.GetRelativePath(Root, PathOf(inside)).Replace(Path.DirectorySeparatorChar, '/');
    }

    /// <summary>The cases and data files, the nearest first.</summary>
    public List<string> List()
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = MostLevels,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
        };
        var paths = Directory.EnumerateFiles(Root, "*", options).Take(MostVisited).Where(path => IsCase(path) || IsData(path));
        var names = paths.Select(path => Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/'));
        return [.. names.OrderBy(name => name.Count('/')).ThenBy(name => name, StringComparer.OrdinalIgnoreCase)];
    }

    public OpenedCase Open(string name)
    {
        string path = PathOfCase(name);
        byte[] bytes = BytesOf(path);
        var lines = TextFile.Lines(path, new MemoryStream(bytes), RunContext.Usual);
        return new(name, Case.PlainTextOf(string.Concat(lines.Select(line => $"{line}\n"))), StampOf(bytes));
    }

    /// <summary>Returns the file's new stamp; or null, and writes nothing, if another text stands there than the page has seen.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="text">Its text.</param>
    /// <param name="stamp">That with which it was opened or last saved; null for a new file.</param>
    public string? Save(string name, string text, string? stamp)
    {
        string path = PathOfCase(name);
        if (NameOf(path).Split('/').Any(part => part.StartsWith('.')))
            throw new FileException(path, "a name that starts with a dot is for settings and hidden files. Choose another.");
        lock (writing)
        {
            byte[]? old = File.Exists(path) ? BytesOf(path) : null;
            if (old is not null && StampOf(old) != stamp)
                return null;
            bool isFromWindows = old is not null && old.AsSpan().IndexOf("\r\n"u8) >= 0;
            byte[] bytes = Encoding.UTF8.GetBytes(isFromWindows ? text.ReplaceLineEndings("\r\n") : text);
            bool IsUnchanged() => !File.Exists(path) || StampOf(BytesOf(path)) == stamp;
            return Write(path, bytes, IsUnchanged) ? StampOf(bytes) : null;
        }
    }

    /// <summary>Copies in a file that was dropped on the page, and returns its name: its own, or that with a number if it is taken.</summary>
    public string Add(string name, byte[] content)
    {
        if (name != Path.GetFileName(name) || name.StartsWith('.') || name.AsSpan().ContainsAny('\\', ':') || !IsData(name))
            throw new FileException(name, $"the studio takes a case, or a file that ends in one of {string.Join(", ", DataEndings)}.");
        lock (writing)
        {
            for (int number = 1; ; number++)
            {
                string free = number == 1 ? name : $"{Path.GetFileNameWithoutExtension(name)}-{number}{Path.GetExtension(name)}";
                string path = PathOf(free);
                if (Path.Exists(path) ? Holds(path, content) : Write(path, content, () => !Path.Exists(path)))
                    return free;
            }
        }
    }

    private static bool IsCase(string name) => name.EndsWith(CaseEnding, StringComparison.OrdinalIgnoreCase);

    private static bool IsData(string name) => DataEndings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    private static string StampOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static bool Holds(string path, byte[] content) =>
        File.Exists(path) && new FileInfo(path).Length == content.Length && InputFile.Reading(path, () => File.ReadAllBytes(path)).AsSpan().SequenceEqual(content);

    // The file is looked at once more when its draft is whole, just before that takes its place.
    private static bool Write(string path, byte[] bytes, Func<bool> mayReplace)
    {
        try
        {
            string real = RealPath.Of(path);
            if (File.Exists(real) && new FileInfo(real).IsReadOnly)
                throw new FileException(path, "the file is read-only. Save the case under another name.");
            using var drafts = new Drafts(CancellationToken.None);
            using (var draft = drafts.Create(real))
            {
                if (File.Exists(real) && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(real));
                draft.Write(bytes);
            }
            if (!mayReplace())
                return false;
            drafts.Publish();
            return true;
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            throw new FileException(path, $"the file could not be written. {OutputFolder.Cause(failure)} Free some space, or choose another name.");
        }
    }

    private string PathOfCase(string name)
    {
        string path = PathOf(name);
        return IsCase(name) ? path : throw new FileException(path, $"the name of a case must end in {CaseEnding}.");
    }

    private byte[] BytesOf(string path)
    {
        using var stream = InputFile.Open(path, Limit.CaseMegabytes, limits);
        using var copy = new MemoryStream();
        return InputFile.Reading(path, () =>
        {
            stream.CopyTo(copy);
            return copy.ToArray();
        });
    }
}
