using AxiFracture.Formats.Files;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace AxiFracture.Formats.Documents;

/// <summary>Reads TOML into nodes that remember their lines.</summary>
internal sealed class TomlReader(Func<int, string> placeOfLine, Limits limits)
{
    public static TableNode ReadFile(string path, RunContext context) => new TomlReader(line => $"{path}:{line}", context.Limits).Read(TextFile.Read(path, Limit.CaseMegabytes, context));

    /// <exception cref="FileException">The text is not TOML.</exception>
    public TableNode Read(string text)
    {
        TomlScreen.Check(text, placeOfLine, limits);
        var document = Parse(text);
        foreach (var fault in document.Diagnostics)
        {
            if (fault.Kind == DiagnosticMessageKind.Error)
                throw SyntaxError(text, fault.Span.Start.Line, fault.Message);
        }
        var (root, headed) = (new TableNode(placeOfLine(1)), new HashSet<TableNode>(ReferenceEqualityComparer.Instance));
        foreach (var entry in document.KeyValues)
            Add(root, entry);
        foreach (var header in document.Tables)
        {
            var (parent, name) = Descend(root, header.Name!);
            var table = new TableNode(PlaceOf(header.Name!));
            if (header is TableArraySyntax)
                (Existing(parent, name, new ListNode(table.Place, [])) as ListNode ?? throw Twice(name, table.Place)).Items.Add(table);
            else
                table = Existing(parent, name, table) is TableNode own && headed.Add(own) ? own : throw Twice(name, table.Place);
            foreach (var entry in header.Items)
                Add(table, entry);
        }
        return root;
    }

    private DocumentSyntax Parse(string text)
    {
        try
        {
            // Its own check for repeated keys compares only their hashes, and so refuses some long files.
            return SyntaxParser.Parse(text, new Tomlyn.TomlSerializerOptions { MaxDepth = 2 * limits[Limit.Nesting] + 2 }, validate: false);
        }
        catch (Tomlyn.TomlException failure)
        {
            throw SyntaxError(text, (failure.Line ?? 1) - 1, failure.Diagnostics.FirstOrDefault()?.Message ?? failure.Message);
        }
    }

    private FileException SyntaxError(string text, int lineIndex, string message)
    {
        string line = text.Split('\n').ElementAtOrDefault(lineIndex)?.Trim() ?? "";
        return new(placeOfLine(lineIndex + 1), $"{(line.Length is > 0 and <= 100 ? $"{line}: " : "")}this is not valid TOML. {message.ReplaceLineEndings(" ").Trim().TrimEnd('.')}. "
            + "Each line is key = value, once for each key; put words and units in straight quotes, as in \"25 mm\", and write decimals as 0.5.");
    }

    private static FileException Twice(string name, string place) => new(place, $"{name}: this key is given twice; letter case does not tell keys apart. Remove one.");

    private static CaseNode Existing(TableNode parent, string name, CaseNode fresh) => parent.Entries.TryAdd(name, fresh) ? fresh : parent.Entries[name];

    private string PlaceOf(SyntaxNode node) => placeOfLine(node.Span.Start.Line + 1);

    private void Add(TableNode table, KeyValueSyntax entry)
    {
        var (parent, name) = Descend(table, entry.Key!);
        if (!parent.Entries.TryAdd(name, Node(entry.Value!)))
            throw Twice(name, PlaceOf(entry.Key!));
    }

    // Follows a dotted key to the table that holds its last part.
    private (TableNode Parent, string Name) Descend(TableNode table, KeySyntax key)
    {
        string name = NameOf(key.Key!);
        foreach (var part in key.DotKeys)
        {
            var inner = Existing(table, name, new TableNode(PlaceOf(key)));
            table = (inner is ListNode { Items: [.., var last] } ? last : inner) as TableNode ?? throw Twice(name, PlaceOf(key));
            name = NameOf(part.Key!);
        }
        return (table, name);
    }

    private static string NameOf(BareKeyOrStringValueSyntax part) => (part is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)part).Value ?? "").ToLowerInvariant();

    private CaseNode Node(ValueSyntax value)
    {
        string place = PlaceOf(value);
        switch (value)
        {
            case IntegerValueSyntax whole:
                return new NumberNode(place, whole.Value);
            case FloatValueSyntax real:
                return new NumberNode(place, real.Value);
            case StringValueSyntax text:
                return new TextNode(place, text.Value ?? "");
            case ArraySyntax array:
                return new ListNode(place, [.. array.Items.Select(item => Node(item.Value!))]);
            case InlineTableSyntax inline:
                var table = new TableNode(place);
                foreach (var item in inline.Items)
                    Add(table, item.KeyValue!);
                return table;
            default:
                return new OtherNode(place, value.ToString().Split('#')[0].Trim());
        }
    }
}
