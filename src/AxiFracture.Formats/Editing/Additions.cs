using System.Text.RegularExpressions;
using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Editing;

/// <summary>Adds one entry or item to a document's text, in the layout of its neighbours.</summary>
internal sealed class Additions(TomlMap map)
{
    private const string EmptyTable = "{}";

    private readonly Splices splices = new(map.Text);

    /// <param name="table">The deepest that is there.</param>
    /// <param name="names">The way from it to the new value.</param>
    /// <param name="value">As TOML.</param>
    public string Entry(Spot table, string[] names, string value)
    {
        if (table == map.Root && (names.Length > 1 || value == EmptyTable))
            AddHeader(Toml.Key(names[0]), names.Length > 1 ? Nested(names[1..], value) : null);
        else if (table.Writing != Writing.Implied)
            AddTo(table, Toml.Key(names[0]), Within(names[1..], value));
        else if (table.Owner is { } owner)
            AddTo(owner, $"{table.Path}.{Toml.Key(names[0])}", Within(names[1..], value));
        else
            AddHeader(table.Path, Nested(names, value));
        return splices.ToString();
    }

    /// <summary>Into brackets or braces.</summary>
    public string Item(Spot owner, int index, string item)
    {
        if (owner.Owned.ElementAtOrDefault(index) is { } next)
            splices.Insert(next.Lead, splices.StartsLine(next.Lead) ? $"{item},\n{splices.Before(next.Lead)}" : $"{item}, ");
        else if (owner.Owned is [.., var last])
            Append(owner, last, item);
        else
            splices.Insert(owner.Start + 1, owner.Writing == Writing.Braces ? $" {item} " : item);
        return splices.ToString();
    }

    /// <summary>Into a list of tables that each have a header; null if the item is no table.</summary>
    /// <param name="list">The list.</param>
    /// <param name="index">From zero.</param>
    /// <param name="item">A document with that one value.</param>
    public string? HeadedItem(Spot list, int index, TomlMap item)
    {
        if (item.Root.Owned[0] is not { Writing: Writing.Braces } table)
            return null;
        var entries = table.Owned.Select(entry => item.Text[entry.Lead..entry.End]);
        string lines = string.Join('\n', entries.Prepend(map.TextOf(list)));
        if (list.Items.ElementAtOrDefault(index) is { } next)
            splices.Insert(splices.LineStart(next.Start), $"{lines}\n\n");
        else
            splices.InsertBelow(LastOffsetOf(list), $"\n{lines}");
        return splices.ToString();
    }

    private static string Nested(string[] names, string value) => $"{Toml.Key(names[0])} = {Within(names[1..], value)}";

    private static string Within(string[] names, string value) => names.Length == 0 ? value : $"{{ {Nested(names, value)} }}";

    private static int LastOffsetOf(Spot spot) => spot.Entries.Values.Concat(spot.Items).Select(LastOffsetOf).Append(spot.End).Max();

    private void Append(Spot owner, Spot last, string item)
    {
        int end = last.Comma + 1 ?? last.End;
        bool hasOwnLine = splices.StartsLine(last.Lead) && splices.LineEnd(end) < owner.End;
        if (!hasOwnLine)
        {
            splices.Insert(last.End, $", {item}");
            return;
        }
        if (last.Comma is null)
            splices.Insert(last.End, ",");
        splices.InsertBelow(end, $"{splices.Before(last.Lead)}{item},");
    }

    private void AddHeader(string name, string? line)
    {
        string gap = map.Text.Length == 0 || map.Text.EndsWith("\n\n", StringComparison.Ordinal) ? "" : map.Text.EndsWith('\n') ? "\n" : "\n\n";
        splices.Insert(map.Text.Length, line is null ? $"{gap}[{name}]\n" : $"{gap}[{name}]\n{line}\n");
    }

    private void AddTo(Spot table, string key, string value)
    {
        string entry = $"{key} = {value}";
        if (table.Writing == Writing.Braces)
            Item(table, table.Owned.Count, entry);
        else if (BlankLineOf(table, key) is { } blank)
            splices.Replace(blank.Index, blank.Index + blank.Length, blank.Value.EndsWith(' ') ? $"{entry}  ".PadRight(blank.Length) : entry);
        else if (table == map.Root && table.Owned.Count == 0)
            splices.Insert(0, $"{entry}\n");
        else
            splices.InsertBelow(table.Owned is [.., var last] ? last.End : table.End, entry);
    }

    // The comment that a key left when it was taken out, up to its remark.
    private Match? BlankLineOf(Spot table, string key)
    {
        int end = map.Headers.Find(header => header.Start >= table.End)?.Start ?? map.Text.Length;
        var blank = new Regex($"^# {Regex.Escape(key)} *= *{Regex.Escape(Removals.Blank)} *(?=#|$)", RegexOptions.Multiline);
        return blank.Matches(map.Text[..end], table.End).FirstOrDefault(match => !table.Owned.Exists(spot => spot.Start < match.Index && match.Index < spot.End));
    }
}
