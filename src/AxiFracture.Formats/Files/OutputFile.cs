namespace AxiFracture.Formats.Files;

/// <summary>A file that is yet to be written.</summary>
/// <param name="Name">Its path within the output folder.</param>
/// <param name="WriteTo">Writes all of it.</param>
internal sealed record OutputFile(string Name, Action<Stream> WriteTo)
{
    private const int BufferChars = 1 << 15;

    /// <summary>True for a file that its user will go on to change, and that a second run must therefore not replace.</summary>
    public bool IsForEditing { get; init; }

    /// <summary>True for a long file whose writer shares nothing with the others', and so may have a thread of its own.</summary>
    public bool StandsApart { get; init; }

    /// <summary>UTF-8 text, which comes in parts so that a long one need never be held whole.</summary>
    public static OutputFile OfText(string name, IEnumerable<string> parts) => new(name, stream =>
    {
        using var writer = new StreamWriter(stream, bufferSize: BufferChars);
        foreach (string part in parts)
            writer.Write(part);
    });
}
