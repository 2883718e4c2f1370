using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cases;

/// <summary>A value for a key of a case, from <c>--set</c>, a program or a study.</summary>
internal sealed record Setting(string Key, CaseNode Value)
{
    public const string Option = "--set";

    public string LowerCaseKey => Key.ToLowerInvariant();

    /// <summary>Reads <c>key=value</c>.</summary>
    public static Setting Parse(string text, string place, Limits limits)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, var value])
            return Of(key, value, place, limits);
        throw new FileException(place, $"{text}: write a key, an equals sign and a value, as in {Option} joint.tube_wall=20.");
    }

    /// <summary>Whatever is not one TOML value is a word, or a number with its unit.</summary>
    public static Setting Of(string key, string value, string place, Limits limits) =>
        new(key, AsToml(key, value, place, limits) ?? new TextNode(place, value));

    public TableNode ApplyTo(TableNode root, Limits limits)
    {
        const string Mend = "there is no such place in the case. "
            + "Name a key of a table, or an item of a list counted from 1, as in joint.loads[1].normal.";
        return KeyPath.With(root, Key, Value, limits)
            ?? throw new FileException(Value.Place, $"{Key}: {Mend}") { Cause = new(Key, Mend) };
    }

    // TOML has no other value that starts with a letter. Its parser would say so too, but its first failure takes milliseconds.
    private static bool IsPlainWord(string text) =>
        text is [var first, ..] && char.IsAsciiLetter(first) && !Array.Exists(["true", "false", "inf", "nan"], word => text.StartsWith(word, StringComparison.Ordinal));

    private static CaseNode? AsToml(string key, string text, string place, Limits limits)
    {
        if (IsPlainWord(text))
            return null;
        TableNode document;
        try
        {
            document = new TomlReader(_ => place, limits).Read($"{Toml.Quoted(key)} = {text}");
        }
        catch (FileException) when (text is not ['[' or '{', ..])
        {
            return null;
        }
        if (document.Entries.Values.ToArray() is not [var value] || value is OtherNode)
            return null;

        // TOML would take the rest of "3#4" for a comment.
        return value is NumberNode && text.Contains('#') ? null : value;
    }
}
