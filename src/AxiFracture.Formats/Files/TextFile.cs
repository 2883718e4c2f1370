using System.Text;

namespace AxiFracture.Formats.Files;

/// <summary>The one way in for text: any usual encoding, and any line ends.</summary>
internal static class TextFile
{
    /// <summary>The file's text, with plain line feeds and spaces.</summary>
    /// <exception cref="FileException">It cannot be read, is too large, or is not text.</exception>
    public static string Read(string path, int mostBytes)
    {
        string text = Decode(ReadBytes(path, mostBytes));
        return text.Contains('\0')
            ? throw new FileException(path, "this is not a text file. Save it as plain text.")
            : text.Replace("\r\n", "\n").Replace('\r', '\n').Replace('\u00a0', ' ').TrimEnd('\u001a');
    }

    private static ReadOnlySpan<byte> ReadBytes(string path, int mostBytes)
    {
        if (!File.Exists(path))
            throw new FileException(path, Directory.Exists(path) ? "this is a folder. Name a file in it." : "there is no such file. Check its name and folder.");
        try
        {
            // A pipe has no length, so the limit is kept while reading.
            using var file = File.OpenRead(path);
            var bytes = new MemoryStream();
            var chunk = new byte[1 << 16];
            for (int read; (read = file.Read(chunk)) > 0;)
            {
                if ((file.CanSeek ? file.Length : bytes.Length + read) > mostBytes)
                    throw new FileException(path, $"the file is larger than {mostBytes >> 20} MB, the most that is read. Check that it is the right one.");
                bytes.Write(chunk, 0, read);
            }
            return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new FileException(path, $"the file could not be read. {failure.Message}");
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, .. var rest] => Decode(rest),
        [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
        // Digits are the same in every Windows code page, and °, µ and · in nearly all.
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes),
    };
}
