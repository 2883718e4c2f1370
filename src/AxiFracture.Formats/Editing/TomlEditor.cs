using System.Globalization;
using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Editing;

/// <summary>
/// Changes one value in the text of a TOML document, and keeps its layout and every comment.
/// A key is a row of steps: the name of an entry in lower case, or the number of an item, counted from 1.
/// </summary>
internal sealed class TomlEditor(string path, Limits limits)
{
    /// <summary>Gives a key a value, which is written as TOML, and adds any tables that lead to it.</summary>
    /// <exception cref="InputException">That is no value, or there is no such place.</exception>
    /// <exception cref="FileException">The text is not TOML.</exception>
    public string Set(string text, string[] key, string value)
    {
        CheckValue(key, value);
        var map = MapOf(text);
        var (spot, rest) = Walk(map.Root, key);
        if (rest.Length > 0)
            return Checked(key, spot.IsList || spot.Writing == Writing.Plain ? null : new Additions(map).Entry(spot, rest, value));
        if (spot.IsInOnePiece)
            return Checked(key, Replaced(map, spot, value));
        bool isItem = Walk(map.Root, key[..^1]).Spot.IsList;
        return isItem ? throw NoPlace(key) : Set(Remove(text, key), key, value);
    }

    /// <summary>Takes a key or an item out, if it is there.</summary>
    /// <inheritdoc cref="Set" path="/exception"/>
    public string Remove(string text, string[] key)
    {
        var map = MapOf(text);
        var (spot, rest) = Walk(map.Root, key);
        if (rest.Length > 0)
            return text;

        // A table may be spread over the text, and its pieces go one by one.
        var inner = spot.IsInOnePiece ? [] : spot.Entries.Keys.Concat(spot.Items.Select((_, i) => $"{i + 1}")).ToList();
        if (inner is [.., var last])
            return Remove(Remove(text, [.. key, last]), key);
        return Checked(key, new Removals(map).Without(spot));
    }

    /// <summary>Puts an item into a list, and starts the list if there is none.</summary>
    /// <param name="text">The document.</param>
    /// <param name="key">That of the list.</param>
    /// <param name="number">The item's place, from 1; null for the end.</param>
    /// <param name="value">The item.</param>
    /// <inheritdoc cref="Set" path="/exception"/>
    public string Insert(string text, string[] key, int? number, string value)
    {
        var item = CheckValue(key, value);
        var map = MapOf(text);
        var (list, rest) = Walk(map.Root, key);
        if (rest.Length > 0)
            return Set(text, key, $"[{value}]");
        int index = number - 1 ?? list.Items.Count;
        if (!list.IsList || index < 0 || index > list.Items.Count)
            throw NoPlace(key);
        var additions = new Additions(map);
        return Checked(key, list.Writing == Writing.Brackets ? additions.Item(list, index, value) : additions.HeadedItem(list, index, item));
    }

    // As far as the key leads, and the steps that are left.
    private static (Spot Spot, string[] Left) Walk(Spot spot, string[] key)
    {
        for (int i = 0; i < key.Length; i++)
        {
            bool isItem = spot.IsList && int.TryParse(key[i], CultureInfo.InvariantCulture, out _);
            var next = isItem ? spot.Items.ElementAtOrDefault(int.Parse(key[i], CultureInfo.InvariantCulture) - 1) : spot.Entries.GetValueOrDefault(key[i]);
            if (next is null)
                return (spot, key[i..]);
            spot = next;
        }
        return (spot, []);
    }

    private static string Replaced(TomlMap map, Spot spot, string value)
    {
        var splices = new Splices(map.Text);
        Removals.KeepComments(map, splices, spot);

        // A comment that was set in a column stays in it, if there is room.
        int next = splices.PastSpaces(spot.End);
        bool isInColumn = next - spot.End > 1 && splices.After(next).StartsWith('#') && !map.TextOf(spot).Contains('\n');
        if (isInColumn)
            splices.Replace(spot.Start, next, $"{value}  ".PadRight(next - spot.Start));
        else
            splices.Replace(spot.Start, spot.End, value);
        return splices.ToString();
    }

    private static string Dotted(string[] key) => string.Join('.', key.Select(Toml.Key));

    private static InputException NoPlace(string[] key) =>
        new(Dotted(key), "cannot be changed from here, as the case is written. Change it in the text.");

    private TomlMap MapOf(string text) => new(text, path, limits);

    // A document that has the value alone.
    private TomlMap CheckValue(string[] key, string value)
    {
        const string Lead = "value = ";
        try
        {
            var map = MapOf(Lead + value);
            if (key.Length > 0 && map.Root.Owned[0].End == map.Text.Length)
                return map;
        }
        catch (FileException)
        {
            // The user has written no line, so the parser's words would only confuse.
        }
        throw new InputException(Dotted(key), "is not a whole value yet. Close each bracket, and put words and units in quotes, as in [2, \"0.5 in\"].");
    }

    private string Checked(string[] key, string? changed)
    {
        try
        {
            return MapOf(changed ?? throw NoPlace(key)).Text;
        }
        catch (FileException)
        {
            throw NoPlace(key);
        }
    }
}
