using AxiFracture.Formats.Files;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace AxiFracture.Formats.Documents;

/// <summary>Reads TOML into nodes that remember their lines.</summary>
internal sealed class TomlReader(Func<int, string> placeOfLine, Limits limits)
{
    private const int LongestQuotedLine = 100;

    // A table may be opened by only one header.
    private readonly HashSet<TableNode> headed = new(ReferenceEqualityComparer.Instance);

    public static TableNode ReadFile(string path, RunContext context) =>
        ReadText(TextFile.Read(path, Limit.CaseMegabytes, context), path, context.Limits);

    /// <summary>Reads text as if it were that of a file.</summary>
    public static TableNode ReadText(string text, string path, Limits limits) => OfFile(path, limits).Read(text);

    public static TomlReader OfFile(string path, Limits limits) => new(line => $"{path}:{line}", limits);

    /// <summary>One part of a key, in lower case.</summary>
    public static string NameOf(BareKeyOrStringValueSyntax part)
    {
        string name = part is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)part).Value ?? "";
        return name.ToLowerInvariant();
    }

    /// <exception cref="FileException">The text is not TOML.</exception>
    public TableNode Read(string text) => Read(Parse(text));

    /// <inheritdoc cref="Read(string)"/>
    public DocumentSyntax Parse(string text)
    {
        TomlScreen.Check(text, placeOfLine, limits);
        var document = ParseScreened(text);
        foreach (var fault in document.Diagnostics)
        {
            if (fault.Kind == DiagnosticMessageKind.Error)
                throw SyntaxError(text, fault.Span.Start.Line, fault.Message);
        }
        return document;
    }

    /// <exception cref="FileException">A key is given twice.</exception>
    public TableNode Read(DocumentSyntax document)
    {
        var root = new TableNode(placeOfLine(1));
        foreach (var entry in document.KeyValues)
            Add(root, entry);
        foreach (var header in document.Tables)
        {
            var table = Open(root, header);
            foreach (var entry in header.Items)
                Add(table, entry);
        }
        return root;
    }

    // TOML may return to a table later in the text, so the nodes are filled in place until the document is handed over.
    private static Dictionary<string, CaseNode> Unfinished(TableNode table) => (Dictionary<string, CaseNode>)table.Entries;

    private static List<CaseNode> Unfinished(ListNode list) => (List<CaseNode>)list.Items;

    private static CaseNode Existing(TableNode parent, string name, CaseNode fresh) =>
        Unfinished(parent).TryAdd(name, fresh) ? fresh : parent.Entries[name];

    private static FileException Twice(string name, string place) =>
        new(place, $"{name}: this key is given twice; letter case does not tell keys apart. Remove one.");

    private DocumentSyntax ParseScreened(string text)
    {
        // The screen has refused what is too deep, in our own words, so the parser's bound need only lie beyond ours.
        var options = new Tomlyn.TomlSerializerOptions { MaxDepth = 2 * limits[Limit.Nesting] + 2 };
        try
        {
            // Its own check for repeated keys compares only their hashes, and so refuses some long files.
            return SyntaxParser.Parse(text, options, validate: false);
        }
        catch (Tomlyn.TomlException failure)
        {
            string message = failure.Diagnostics.FirstOrDefault()?.Message ?? failure.Message;
            throw SyntaxError(text, (failure.Line ?? 1) - 1, message);
        }
    }

    private FileException SyntaxError(string text, int lineIndex, string message)
    {
        string line = text.Split('\n').ElementAtOrDefault(lineIndex)?.Trim() ?? "";
        string quoted = line.Length is > 0 and <= LongestQuotedLine ? $"{line}: " : "";
        string cause = message.ReplaceLineEndings(" ").Trim().TrimEnd('.');
        return new(
            placeOfLine(lineIndex + 1),
            $"{quoted}this is not valid TOML. {cause}. Each line is key = value, once for each key; "
            + "put words and units in straight quotes, as in \"25 mm\", and write decimals as 0.5.");
    }

    private string PlaceOf(SyntaxNode node) => placeOfLine(node.Span.Start.Line + 1);

    // The table that the lines under a header fill.
    private TableNode Open(TableNode root, TableSyntaxBase header)
    {
        var parent = Descend(root, header.Name!, out string name);
        var fresh = new TableNode(PlaceOf(header.Name!));
        if (header is TableArraySyntax)
        {
            var list = Existing(parent, name, new ListNode(fresh.Place, new List<CaseNode>())) as ListNode;
            Unfinished(list ?? throw Twice(name, fresh.Place)).Add(fresh);
            return fresh;
        }
        if (Existing(parent, name, fresh) is TableNode table && headed.Add(table))
            return table;
        throw Twice(name, fresh.Place);
    }

    private void Add(TableNode table, KeyValueSyntax entry)
    {
        var parent = Descend(table, entry.Key!, out string name);
        if (!Unfinished(parent).TryAdd(name, Node(entry.Value!)))
            throw Twice(name, PlaceOf(entry.Key!));
    }

    // Follows a dotted key to the table that holds its last part.
    private TableNode Descend(TableNode table, KeySyntax key, out string name)
    {
        name = NameOf(key.Key!);
        foreach (var part in key.DotKeys)
        {
            var inner = Existing(table, name, new TableNode(PlaceOf(key)));

            // In a list of tables, the key goes on in the latest.
            if (inner is ListNode { Items: [.., var latest] })
                inner = latest;
            table = inner as TableNode ?? throw Twice(name, PlaceOf(key));
            name = NameOf(part.Key!);
        }
        return table;
    }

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
                return new ListNode(place, array.Items.Select(item => Node(item.Value!)).ToList());
            case InlineTableSyntax inline:
                var table = new TableNode(place);
                foreach (var item in inline.Items)
                    Add(table, item.KeyValue!);
                return table;
            default:
                string withoutComment = value.ToString().Split('#')[0];
                return new OtherNode(place, withoutComment.Trim());
        }
    }
}
