namespace AxiFracture.Formats.Files;

/// <summary>Where a path truly leads.</summary>
internal static class RealPath
{
    // Linux gives up at the same count.
    private const int MostLinks = 40;

    /// <summary>With every link along the way followed. The file need not exist.</summary>
    /// <exception cref="IOException">The links run in a circle.</exception>
    public static string Of(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path));

        // A ".." in a link's target is taken after the links before it, as the system takes it.
        string Follow(string full)
        {
            string reached = Path.GetPathRoot(full)!;
            foreach (string name in full[reached.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]))
            {
                string next = Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Join(reached, name)));
                string? target = new FileInfo(next).LinkTarget;
                if (target is not null && ++links > MostLinks)
                    throw new IOException("Its links run in a circle.");
                reached = target is null ? next : Follow(Path.Combine(reached, target));
            }
            return reached;
        }
    }
}
