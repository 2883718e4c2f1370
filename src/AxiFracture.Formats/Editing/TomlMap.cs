using AxiFracture.Formats.Documents;
using Tomlyn.Syntax;

namespace AxiFracture.Formats.Editing;

/// <summary>The text of a TOML document, with the spot of each value and comment.</summary>
internal sealed class TomlMap
{
    private readonly DocumentSyntax document;

    /// <exception cref="FileException">The text is not TOML.</exception>
    public TomlMap(string text, string path, Limits limits)
    {
        var reader = TomlReader.OfFile(path, limits);
        Text = text;
        document = reader.Parse(text);
        Values = reader.Read(document);
        foreach (var entry in document.KeyValues)
            Add(Root, entry);
        foreach (var header in document.Tables)
        {
            var table = Open(header);
            foreach (var entry in header.Items)
                Add(table, entry);
        }
    }

    public string Text { get; }

    public TableNode Values { get; }

    public Spot Root { get; } = new(Writing.Header, 0, 0);

    /// <summary>In the order of the text.</summary>
    public List<Spot> Headers { get; } = [];

    /// <summary>As it is written. It must be in one piece, or a header.</summary>
    public string TextOf(Spot spot) => Text[spot.Start..spot.End];

    public IEnumerable<string> CommentsBetween(int start, int end)
    {
        if (!Text.AsSpan(start..end).Contains('#'))
            return [];
        var comments = document.Tokens(includeCommentsAndWhitespaces: true).OfType<SyntaxTrivia>().Where(trivia => trivia.Kind == TokenKind.Comment);
        return comments.Where(comment => comment.Span.Offset >= start && comment.Span.Offset < end).Select(comment => comment.Text!);
    }

    private static int EndOf(SyntaxNode token) => token.Span.End.Offset + 1;

    private static string[] NamesOf(KeySyntax key) => [.. key.DotKeys.Select(part => part.Key!).Prepend(key.Key!).Select(TomlReader.NameOf)];

    // Follows a dotted key to the table that holds its last part.
    private static Spot Descend(Spot table, string[] names, Spot? owner)
    {
        for (int i = 0; i < names.Length - 1; i++)
        {
            string path = string.Join('.', names[..(i + 1)].Select(Formats.Text.Toml.Key));
            table.Entries.TryAdd(names[i], new(Writing.Implied, 0, 0) { Owner = owner, Path = path });
            table = table.Entries[names[i]];
            if (table.Items is [.., var latest])
                table = latest;
        }
        return table;
    }

    private static Spot Add(Spot owner, KeyValueSyntax entry)
    {
        string[] names = NamesOf(entry.Key!);
        var spot = SpotOf(entry.Value!, owner);
        spot.Lead = entry.Key!.Span.Offset;
        Descend(owner, names, owner).Entries[names[^1]] = spot;
        return spot;
    }

    private static Spot SpotOf(ValueSyntax value, Spot owner)
    {
        var writing = value switch
        {
            ArraySyntax => Writing.Brackets,
            InlineTableSyntax => Writing.Braces,
            _ => Writing.Plain,
        };
        var spot = new Spot(writing, value.Span.Offset, EndOf(value)) { Owner = owner };
        owner.Owned.Add(spot);
        if (value is ArraySyntax array)
        {
            foreach (var item in array.Items)
            {
                spot.Items.Add(SpotOf(item.Value!, spot));
                spot.Items[^1].Comma = item.Comma?.Span.Offset;
            }
        }
        if (value is InlineTableSyntax table)
        {
            foreach (var item in table.Items)
                Add(spot, item.KeyValue!).Comma = item.Comma?.Span.Offset;
        }
        return spot;
    }

    private Spot Open(TableSyntaxBase header)
    {
        string[] names = NamesOf(header.Name!);
        var parent = Descend(Root, names, owner: null);
        var table = new Spot(Writing.Header, header.OpenBracket!.Span.Offset, EndOf(header.CloseBracket!));
        Headers.Add(table);
        if (header is TableArraySyntax)
        {
            parent.Entries.TryAdd(names[^1], new(Writing.Headers, table.Start, table.End));
            parent.Entries[names[^1]].Items.Add(table);
            return table;
        }

        // A longer header may have implied it already.
        foreach (var (name, spot) in parent.Entries.GetValueOrDefault(names[^1])?.Entries ?? [])
            table.Entries[name] = spot;
        parent.Entries[names[^1]] = table;
        return table;
    }
}
