namespace AxiFracture.Formats.Files;

/// <summary>Opens a user's file, within a limit on its size.</summary>
internal static class InputFile
{
    /// <summary>A stream that can be read more than once.</summary>
    /// <exception cref="FileException">It cannot be read, or is too large.</exception>
    public static Stream Open(string path, Limit megabytes, Limits limits)
    {
        if (!File.Exists(path))
        {
            throw new FileException(path, Directory.Exists(path) ? "this is a folder. Name a file in it."
                : $"there is no such file. Check its name and folder{(path.Any(char.IsControl) ? ", and write a path with / or in single quotes: in double quotes, a backslash starts an escape" : "")}.");
        }
        long mostBytes = (long)limits[megabytes] << 20;
        var stream = Reading(path, () => Seekable(File.OpenRead(path), mostBytes));
        if (stream.Length <= mostBytes)
            return stream;
        stream.Dispose();
        throw TooLarge(path, megabytes, limits);
    }

    public static FileException TooLarge(string path, Limit megabytes, Limits limits) => new(path, $"the file holds more than {limits[megabytes]} MB. Check that it is the right one. {limits.Mend(megabytes)}");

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

    // A pipe has no length, and cannot be read twice.
    private static Stream Seekable(FileStream file, long mostBytes)
    {
        if (file.CanSeek && file.Length > 0)
            return file;
        using (file)
        {
            var (copy, chunk) = (new MemoryStream(), new byte[1 << 14]);
            while (copy.Length <= mostBytes && file.Read(chunk) is var read and > 0)
                copy.Write(chunk, 0, read);
            copy.Position = 0;
            return copy;
        }
    }
}
