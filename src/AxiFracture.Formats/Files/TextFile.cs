using System.Text;

namespace AxiFracture.Formats.Files;

/// <summary>The one way in for text: any usual encoding, and any line ends.</summary>
internal static class TextFile
{
    // The encoding is judged from this much of the file, so that a long one can be read as a stream.
    private const int SampleBytes = 1 << 18;

    /// <summary>The file's text, with plain line feeds and spaces.</summary>
    /// <exception cref="FileException">It cannot be read, is too large, or is not text.</exception>
    public static string Read(string path, int mostMegabytes) => string.Join('\n', Lines(path, mostMegabytes));

    /// <inheritdoc cref="Read"/>
    public static IEnumerable<string> Lines(string path, int mostMegabytes)
    {
        using var reader = Reading(path, () => Open(path, mostMegabytes));
        Func<string?> next = reader.ReadLine;
        while (Reading(path, next) is { } line)
            yield return line.Contains('\0') ? throw new FileException(path, "this is not a text file. Save it as plain text or CSV.") : line.Replace('\u00a0', ' ').TrimEnd('\u001a').TrimStart('\ufeff');
    }

    private static T Reading<T>(string path, Func<T> read)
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

    private static StreamReader Open(string path, int mostMegabytes)
    {
        if (!File.Exists(path))
            throw new FileException(path, Directory.Exists(path) ? "this is a folder. Name a file in it." : "there is no such file. Check its name and folder.");
        long mostBytes = (long)mostMegabytes << 20;
        Stream stream = File.OpenRead(path);
        if (!stream.CanSeek || stream.Length == 0)
            stream = Buffered(stream, mostBytes);
        if (stream.Length > mostBytes)
        {
            stream.Dispose();
            throw new FileException(path, $"the file is larger than {mostMegabytes} MB, the most that is read. Check that it is the right one.");
        }
        var sample = new byte[Math.Min(stream.Length, SampleBytes)];
        stream.ReadExactly(sample);
        stream.Position = 0;
        return new(stream, EncodingOf(sample.Length == SampleBytes ? sample.AsSpan(0, Math.Max(4, sample.AsSpan().LastIndexOfAnyInRange<byte>(0, 127))) : sample), true, 1 << 14);
    }

    // A pipe has no length, and cannot be read twice.
    private static MemoryStream Buffered(Stream pipe, long mostBytes)
    {
        using (pipe)
        {
            var (copy, chunk) = (new MemoryStream(), new byte[1 << 14]);
            while (copy.Length <= mostBytes && pipe.Read(chunk) is var read and > 0)
                copy.Write(chunk, 0, read);
            copy.Position = 0;
            return copy;
        }
    }

    // A byte-order mark overrides this, in the reader.
    private static Encoding EncodingOf(ReadOnlySpan<byte> sample) => sample switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when System.Text.Unicode.Utf8.IsValid(sample) => Encoding.UTF8,
        // Digits are the same in every Windows code page, and °, µ and · in nearly all.
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
