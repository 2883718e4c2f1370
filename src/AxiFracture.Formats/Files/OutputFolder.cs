namespace AxiFracture.Formats.Files;

/// <summary>Writes a result's files so that none is ever half written, and none replaces an input.</summary>
internal sealed class OutputFolder
{
    private readonly string folder;

    /// <summary>Checks the path, but makes nothing yet.</summary>
    public OutputFolder(string folder)
    {
        if (folder.Length == 0)
            throw new FileException("--out", "the folder's name is empty. Name one, such as out.");
        this.folder = folder;
        for (string? above = Path.GetFullPath(folder); above is not null; above = Path.GetDirectoryName(above))
        {
            if (File.Exists(above))
                throw Refuse($"{above} is a file. Name a folder, which is made if it is not there.");
        }
    }

    /// <summary>The runtime reports a file that has met a quota on its size as a bad length.</summary>
    public static bool IsUnwritable(Exception failure) => failure
        is IOException
        or UnauthorizedAccessException
        or ArgumentOutOfRangeException { TargetSite.DeclaringType.Namespace: null or "System.IO" };

    /// <summary>The system's own words for it, less the name of the draft.</summary>
    public static string Cause(Exception failure) => failure switch
    {
        ArgumentOutOfRangeException => "A file passed the size that the system allows.",
        UnauthorizedAccessException => "Permission was denied.",
        _ => $"{failure.Message.Split(" : '")[0].TrimEnd('.')}.",
    };

    /// <summary>Writes every file under a temporary name, and only then gives them all their own. Returns their paths.</summary>
    /// <param name="files">The files.</param>
    /// <param name="inputs">The paths that must not be replaced.</param>
    /// <param name="context">The run. Cancelling it removes the drafts at once.</param>
    public string[] Write(IReadOnlyList<OutputFile> files, IReadOnlyCollection<string> inputs, RunContext context)
    {
        try
        {
            string[] paths = [.. files.Select(file => file.IsForEditing ? UneditedPathOf(file) : PathOf(file.Name))];
            foreach (string path in paths)
            {
                if (Directory.Exists(path) || inputs.Any(input => IsSameFile(input, path)))
                    throw Refuse($"{path} is an input or a folder, and would be overwritten. Choose another folder.");
            }
            using var drafts = new Drafts(context.Cancellation);
            var groups = GroupsOf(files);
            int begun = 0;
            context.RunAll(groups.Count, group =>
            {
                foreach (int i in groups[group])
                {
                    context.Report("writing files", Interlocked.Increment(ref begun) - 1, files.Count);
                    using var draft = drafts.Create(paths[i]);
                    files[i].WriteTo(draft);
                }
            });
            drafts.Publish();
            return paths;
        }
        catch (Exception failure) when (IsUnwritable(failure))
        {
            throw Unwritable(failure);
        }
    }

    public string PathOf(string name) => Path.Combine(folder, name);

    public FileException Unwritable(Exception failure) =>
        Refuse($"the results could not be written. {Cause(failure)} Free some space, or choose another folder.");

    // The places of the files that one thread writes in turn.
    private static List<List<int>> GroupsOf(IReadOnlyList<OutputFile> files)
    {
        List<List<int>> groups = [[]];
        for (int i = 0; i < files.Count; i++)
        {
            if (files[i].StandsApart)
                groups.Add([i]);
            else
                groups[0].Add(i);
        }
        return groups;
    }

    private static bool IsSameFile(string a, string b) =>
        File.Exists(b) && string.Equals(RealPath.Of(a), RealPath.Of(b), StringComparison.OrdinalIgnoreCase);

    // Its own name, or that with a number, under which there is nothing or just the same file.
    private string UneditedPathOf(OutputFile file)
    {
        using var content = new MemoryStream();
        file.WriteTo(content);
        string path = PathOf(file.Name);
        for (int number = 2; File.Exists(path) && !File.ReadAllBytes(path).AsSpan().SequenceEqual(content.ToArray()); number++)
            path = PathOf($"{Path.GetFileNameWithoutExtension(file.Name)}-{number}{Path.GetExtension(file.Name)}");
        return path;
    }

    private FileException Refuse(string problem) => new($"--out {folder}", problem);
}
