namespace AxiFracture.Formats.Text;

/// <summary>Names for files and for other programs.</summary>
internal static class Names
{
    /// <summary>
    /// The text with an underscore for all but ASCII letters, digits and the characters that are to be kept.
    /// </summary>
    public static string Safe(string text, string kept = "") =>
        string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || kept.Contains(c) ? c : '_'));
}
