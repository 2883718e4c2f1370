using System.Net;
using System.Text.RegularExpressions;
using AxiFracture.Formats.Files;

namespace AxiFracture.Formats.Documents;

/// <summary>A file that a run has read.</summary>
/// <param name="Name">From the case's folder.</param>
/// <param name="Sha256">Of its bytes, in lower-case hexadecimal; null if it cannot be read again, as a pipe cannot.</param>
internal sealed record HashedFile(string Name, string? Sha256);

/// <summary>A case as its report holds it, so that the report can be run again.</summary>
/// <param name="Text">That of its file.</param>
/// <param name="Settings">Its <c>--set</c> options.</param>
internal sealed partial record EmbeddedCase(string Text, IReadOnlyList<string> Settings)
{
    private const string TextId = "case", SettingClass = "setting", HashClass = "hash";

    /// <summary>The hashes of its data files, when the report was made.</summary>
    public IReadOnlyList<HashedFile> Files { get; init; } = [];

    public static bool IsReport(string path) => Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm";

    /// <exception cref="FileException">It holds no case.</exception>
    public static EmbeddedCase Read(string path, RunContext context)
    {
        var parts = Part().Matches(string.Join('\n', TextFile.Lines(path, Limit.DrawingMegabytes, context)))
            .ToLookup(part => part.Groups["kind"].Value, part => (Name: Decoded(part, "name"), Content: Decoded(part, "content")));
        if (parts[TextId].ToList() is not [var text])
            throw new FileException(path, "this is no report that holds a case. Name a case file, or a report that version 0.3 or later made from one.");
        return new(text.Content, [.. parts[SettingClass].Select(setting => setting.Content)])
        {
            Files = [.. parts[HashClass].Select(hash => new HashedFile(hash.Name, hash.Content))],
        };

        static string Decoded(Match part, string group) => WebUtility.HtmlDecode(part.Groups[group].Value);
    }

    public static string HashHtml(HashedFile file) => $"<code class=\"{HashClass}\" title=\"{Encoded(file.Name)}\">{file.Sha256}</code>";

    public static string SettingHtml(string setting) => $"<code class=\"{SettingClass}\">{Encoded(setting)}</code>";

    // A browser drops a line feed that comes straight after <pre>, but not one after <code>.
    public string TextHtml() => $"<pre><code id=\"{TextId}\">{Encoded(Text)}</code></pre>\n";

    private static string Encoded(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    // All other text of a report is escaped, so only these elements can match.
    [GeneratedRegex("<code (?:id|class)=\"(?<kind>\\w+)\"(?: title=\"(?<name>[^\"]*)\")?>(?<content>[^<]*)</code>")]
    private static partial Regex Part();
}
