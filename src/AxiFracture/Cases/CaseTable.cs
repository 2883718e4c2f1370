using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Tables;

namespace AxiFracture.Cases;

/// <summary>
/// One table of a case before it is read. Presets, data banks and values that the tool has found are added to a copy,
/// so the case itself never changes.
/// </summary>
/// <param name="Name">Such as "joint".</param>
/// <param name="Node">Its keys; none if the case leaves it out.</param>
/// <param name="Overridden">The keys of the whole case that were changed after its file was read.</param>
internal sealed record CaseTable(string Name, TableNode Node, Overrides Overridden)
{
    /// <summary>What stands at a key within it, as written; null if nothing does.</summary>
    public CaseNode? Peek(string key) => KeyPath.Find(Node, key);

    public bool Has(string key) => Peek(key) is not null;

    public string KeyOf(string key) => $"{Name}.{key}";

    /// <summary>With a value that the tool has found, in place of what stood there. A fault in it is laid at that line.</summary>
    public CaseTable With(string key, CaseNode value) =>
        Put(key, value with { Place = KeyPath.Nearest(Node, key).Place });

    public CaseTable With(string key, double value) => With(key, new NumberNode("", value));

    public CaseTable With(string key, string value) => With(key, new TextNode("", value));

    /// <summary>With a value from another file, which keeps its own line, unless the case gives the key itself.</summary>
    public CaseTable Offered(string key, CaseNode value) => Has(key) ? this : Put(key, value);

    /// <summary>Where two groups of keys exclude each other and one was changed after the other, without the earlier one.</summary>
    public CaseTable Superseding(Parameter[] either, Parameter[] or)
    {
        int lead = LastTurnOf(either) - LastTurnOf(or);
        if (lead == 0)
            return this;
        var losers = (lead > 0 ? or : either).SelectMany(key => TableOptions.KeysOf(key).Append(key));
        return this with { Node = Node.Without(losers.Select(key => key.Name)) };
    }

    private int LastTurnOf(Parameter[] group) => group.Max(key => Overridden.TurnOf(KeyOf(key.Name)));

    // A key that is blocked is left for the reader to refuse, in the user's own terms.
    private CaseTable Put(string key, CaseNode value) => this with { Node = KeyPath.With(Node, key, value, Limits.Usual) ?? Node };
}
