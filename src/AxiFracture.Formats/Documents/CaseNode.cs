using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Documents;

/// <summary>A value of a case file, with the place where it was written: <c>file:line</c>, or a <c>--set</c> option.</summary>
internal abstract record CaseNode(string Place)
{
    /// <summary>The value as the user might have written it, or null where it is too long to repeat in a message.</summary>
    public abstract string? Brief { get; }

    /// <summary>The whole value as TOML, with no trace of how or where it was written.</summary>
    public string Canonical => this switch
    {
        TextNode text => Toml.Quoted(text.Value),
        ListNode list => $"[{string.Join(", ", list.Items.Select(item => item.Canonical))}]",
        TableNode table => $"{{ {string.Join(", ", table.Entries.Select(entry => $"{Toml.Quoted(entry.Key)} = {entry.Value.Canonical}"))} }}",
        _ => Brief!,
    };

    /// <summary>Every text within it.</summary>
    public IEnumerable<string> Texts => this switch
    {
        TextNode text => [text.Value],
        ListNode list => list.Items.SelectMany(item => item.Texts),
        TableNode table => table.Entries.Values.SelectMany(value => value.Texts),
        _ => [],
    };

    /// <summary>A copy that can be changed without changing this one.</summary>
    public CaseNode Copy() => this switch
    {
        ListNode list => list with { Items = list.Items.ConvertAll(item => item.Copy()) },
        TableNode table => table with { Entries = table.Entries.ToDictionary(entry => entry.Key, entry => entry.Value.Copy()) },
        _ => this,
    };
}

internal sealed record NumberNode(string Place, double Value) : CaseNode(Place)
{
    public override string Brief => Toml.Number(Value);
}

internal sealed record TextNode(string Place, string Value) : CaseNode(Place)
{
    public override string? Brief => Value.Length <= 80 ? Toml.Quoted(Value) : null;
}

/// <summary>A truth value or a date, which no key takes.</summary>
internal sealed record OtherNode(string Place, string Text) : CaseNode(Place)
{
    public override string Brief => Text;
}

internal sealed record ListNode(string Place, List<CaseNode> Items) : CaseNode(Place)
{
    public override string? Brief => Items.Count <= 6 && Items.TrueForAll(item => item is NumberNode or TextNode) ? $"[{string.Join(", ", Items.Select(item => item.Brief))}]" : null;
}

/// <summary>Keys are held in lower case, in the order written.</summary>
internal sealed record TableNode(string Place) : CaseNode(Place)
{
    public Dictionary<string, CaseNode> Entries { get; init; } = [];

    public override string? Brief => null;
}
