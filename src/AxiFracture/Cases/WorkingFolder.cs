namespace AxiFracture.Cases;

/// <summary>The process's working folder when some paths were given. A program may move to another before they are opened.</summary>
internal sealed class WorkingFolder
{
    private readonly string? folder = Current();

    /// <summary>A path to the file that was meant then. While the process has not moved, it stays as the user wrote it.</summary>
    public string Anchor(string path) => folder is null || folder == Current() ? path : Path.Combine(folder, path);

    // A folder that has been deleted has no name, and full paths still work from it.
    private static string? Current()
    {
        try
        {
            return Directory.GetCurrentDirectory();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
