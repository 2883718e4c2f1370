namespace AxiFracture.Formats.Files;

/// <summary>Opens a user's file, within a limit on its size.</summary>
internal static class InputFile
{
    private const long BytesPerMegabyte = 1 << 20;
    private const int ChunkBytes = 1 << 14;

    /// <summary>A stream that can be read more than once.</summary>
    /// <exception cref="FileException">It cannot be read, or is too large.</exception>
    public static Stream Open(string path, Limit megabytes, Limits limits)
    {
        Fence.Check(path, limits);
        if (!File.Exists(path))
            throw Missing(path);

        long mostBytes = MostBytes(megabytes, limits);
        var stream = Reading(path, () => Seekable(File.OpenRead(path), mostBytes));
        if (stream.Length > mostBytes)
        {
            stream.Dispose();
            throw TooLarge(path, megabytes, limits);
        }
        return stream;
    }

    public static long MostBytes(Limit megabytes, Limits limits) => limits[megabytes] * BytesPerMegabyte;

    public static FileException TooLarge(string path, Limit megabytes, Limits limits) => new(
        path,
        $"the file holds more than {limits[megabytes]} MB. Check that it is the right one. {limits.Mend(megabytes)}");

    /// <summary>Runs one step of reading, and names the file if the system refuses it.</summary>
    public static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new FileException(path, $"the file could not be read. {failure.Message}");
        }
    }

    private static FileException Missing(string path)
    {
        if (Directory.Exists(path))
            return new FileException(path, "this is a folder. Name a file in it.");

        // In TOML, "data\new.csv" holds a line feed.
        string escapeHint = path.Any(char.IsControl)
            ? ", and write a path with / or in single quotes: in double quotes, a backslash starts an escape"
            : "";
        return new FileException(path, $"there is no such file. Check its name and folder{escapeHint}.");
    }

    // A pipe has no length, and cannot be read twice.
    private static Stream Seekable(FileStream file, long mostBytes)
    {
        if (file.CanSeek && file.Length > 0)
            return file;
        using (file)
        {
            var copy = new MemoryStream();
            var chunk = new byte[ChunkBytes];
            while (copy.Length <= mostBytes)
            {
                int length = file.Read(chunk);
                if (length == 0)
                    break;
                copy.Write(chunk, 0, length);
            }
            copy.Position = 0;
            return copy;
        }
    }
}
