namespace AxiFracture.Formats.Files;


/// <summary>The one way in for text: any usual encoding, and any line ends.</summary>
internal static class TextFile
{
    public const string ReadingStage = "reading a file";

    // A few milliseconds of reading.
    public const int LinesBetweenReports = 1 << 14;

    // The encoding is judged from this much of the file, so that a long one can be read as a stream.
    private const int SampleBytes = 1 << 18;

    /// <summary>The file's text, with plain line feeds and spaces.</summary>
    /// <exception cref="FileException">It cannot be read, is too large, or is not text.</exception>
    public static string Read(string path, Limit megabytes, RunContext context) => string.Join('\n', Lines(path, megabytes, context)).Replace('\u00a0', ' ');

    /// <inheritdoc cref="Read"/>
    public static IEnumerable<string> Lines(string path, Limit megabytes, RunContext context)
    {
        using var stream = InputFile.Open(path, megabytes, context.Limits);
        foreach (string line in Lines(path, stream, context))
            yield return line;
    }

    /// <summary>From the start of a stream, which stays open.</summary>
    public static IEnumerable<string> Lines(string path, Stream stream, RunContext context)
    {
        using var reader = Reader(path, stream);
        Func<string?> next = reader.ReadLine;
        for (long count = 1; InputFile.Reading(path, next) is { } line; count++)
        {
            if (count % LinesBetweenReports == 0)
                context.Report(ReadingStage, stream.Position, stream.Length);
            yield return line.Contains('\0') ? throw NotText(path) : line.TrimEnd('\u001a').TrimStart('\ufeff');
        }
    }

    public static StreamReader Reader(string path, Stream stream) => InputFile.Reading(path, () =>
    {
        var sample = new byte[Math.Min(stream.Length, SampleBytes)];
        stream.Position = 0;
        stream.ReadExactly(sample);
        stream.Position = 0;

        // Refused now, since such a file may be one endless line.
        if (sample.AsSpan().IndexOf(new byte[8]) >= 0)
            throw NotText(path);
        return new StreamReader(stream, Encodings.Of(sample), detectEncodingFromByteOrderMarks: true, 1 << 14, leaveOpen: true);
    });

    private static FileException NotText(string path) => new(path, "this is not a text file. Save it as plain text or CSV.");
}
