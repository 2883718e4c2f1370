namespace AxiFracture.Formats.Files;

/// <summary>Keeps a run to the files of one folder, if its limits name one.</summary>
internal static class Fence
{
    public static bool Admits(string path, Limits limits)
    {
        if (limits.Folder is not { } folder)
            return true;

        // The name is judged first, since on Windows even a look at a network path opens a connection.
        return !path.Contains('\0')
            && IsWithin(folder, Path.GetFullPath(path))
            && InputFile.Reading(path, () => IsWithin(RealPath.Of(folder), RealPath.Of(path)));
    }

    /// <exception cref="FileException">It lies outside, whether or not it exists.</exception>
    public static void Check(string path, Limits limits)
    {
        if (!Admits(path, limits))
        {
            throw new FileException(
                path, "this lies outside the folder in which the studio was started. Copy it into that folder, or start the studio in one that holds it.");
        }
    }

    private static bool IsWithin(string folder, string path)
    {
        string way = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(way) && way.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
