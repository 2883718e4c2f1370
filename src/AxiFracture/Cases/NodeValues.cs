using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Cases;

/// <summary>Between the nodes of a case and plain values, for keys whose declaration is not at hand.</summary>
internal static class NodeValues
{
    /// <summary>A value as a result gives it: a number in its base unit, text, or a list of those.</summary>
    public static object Plain(CaseNode node) => node switch
    {
        NumberNode number => number.Value,
        TextNode text when UnitParser.QuantityOf(text.Value) is { } quantity => UnitParser.Measure(text.Value, quantity),
        TextNode text => text.Value,
        ListNode list => list.Items.Select(Plain).ToList(),
        _ => node.Canonical,
    };

    /// <summary>A value in its base unit, with that unit if it is known, so that its key can check it.</summary>
    public static CaseNode Node(string place, double value, Quantity? quantity) => quantity is { } known
        ? new TextNode(place, $"{Toml.Number(value)} {Unit.Describe(known).Symbol}")
        : new NumberNode(place, value);

    /// <summary>What the first of some values that has a unit measures; null if none has one.</summary>
    public static Quantity? QuantityOf(IEnumerable<CaseNode> values) => values
        .OfType<TextNode>()
        .Select(text => UnitParser.QuantityOf(text.Value))
        .FirstOrDefault(found => found is not null);
}
