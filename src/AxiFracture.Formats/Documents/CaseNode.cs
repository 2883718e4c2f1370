using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Documents;

/// <summary>
/// A value of a TOML document, with the place where it was written: <c>file:line</c>, or a <c>--set</c> option.
/// Nodes never change, so documents and threads may share them.
/// </summary>
internal abstract record CaseNode(string Place)
{
    /// <summary>The value as the user might have written it, or null where it is too long to repeat in a message.</summary>
    public abstract string? Brief { get; }

    /// <summary>The whole value as TOML, with no trace of how or where it was written.</summary>
    public virtual string Canonical => Brief!;

    /// <summary>Every text within it.</summary>
    public virtual IEnumerable<string> Texts => [];
}

internal sealed record NumberNode(string Place, double Value) : CaseNode(Place)
{
    public override string Brief => Toml.Number(Value);
}

internal sealed record TextNode(string Place, string Value) : CaseNode(Place)
{
    private const int LongestBrief = 80;

    public override string? Brief => Value.Length <= LongestBrief ? Canonical : null;

    public override string Canonical => Toml.Quoted(Value);

    public override IEnumerable<string> Texts => [Value];
}

/// <summary>A truth value or a date, which no key takes.</summary>
internal sealed record OtherNode(string Place, string Text) : CaseNode(Place)
{
    public override string Brief => Text;
}

internal sealed record ListNode(string Place, IReadOnlyList<CaseNode> Items) : CaseNode(Place)
{
    private const int MostItemsInBrief = 6;

    public override string? Brief => IsShort ? $"[{string.Join(", ", Items.Select(item => item.Brief))}]" : null;

    public override string Canonical => $"[{string.Join(", ", Items.Select(item => item.Canonical))}]";

    public override IEnumerable<string> Texts => Items.SelectMany(item => item.Texts);

    private bool IsShort => Items.Count <= MostItemsInBrief && Items.All(item => item is NumberNode or TextNode);

    public ListNode With(int index, CaseNode item)
    {
        CaseNode[] items = [.. Items];
        items[index] = item;
        return this with { Items = items };
    }
}

/// <summary>Keys are held in lower case, in the order written.</summary>
internal sealed record TableNode(string Place) : CaseNode(Place)
{
    public IReadOnlyDictionary<string, CaseNode> Entries { get; init; } = new Dictionary<string, CaseNode>();

    public override string? Brief => null;

    public override string Canonical
    {
        get
        {
            var entries = Entries.Select(entry => $"{Toml.Quoted(entry.Key)} = {entry.Value.Canonical}");
            return $"{{ {string.Join(", ", entries)} }}";
        }
    }

    public override IEnumerable<string> Texts => Entries.Values.SelectMany(value => value.Texts);

    public TableNode With(string name, CaseNode value) =>
        this with { Entries = new Dictionary<string, CaseNode>(Entries) { [name] = value } };

    public TableNode Without(IEnumerable<string> names)
    {
        var entries = new Dictionary<string, CaseNode>(Entries);
        foreach (string name in names)
            entries.Remove(name);
        return this with { Entries = entries };
    }
}
