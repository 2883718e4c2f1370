using AxiFracture.Cases;
using AxiFracture.Formats.Documents;

namespace AxiFracture.Studies;

/// <summary>A key of the case that a study varies: over a list of values, or over <c>{ from, to }</c>.</summary>
/// <param name="table">The study's table.</param>
/// <param name="key">Such as "joint.tube_wall".</param>
/// <param name="place">Where its values were written.</param>
internal abstract class VariedKey(string table, string key, string place)
{
    public string Key => key;

    /// <summary>How many values a grid takes.</summary>
    public abstract int Count { get; }

    /// <summary>Its values, as a result records them.</summary>
    public abstract object Description { get; }

    protected string Place => place;

    public static VariedKey Read(string table, string key, CaseNode values) => values switch
    {
        ListNode { Items.Count: > 0 } list => new ListedKey(table, key, list),
        TableNode span => new SpannedKey(table, key, span),
        _ => throw Refusal(table, key, values.Place, "must be a list of values, or { from = ..., to = ..., count = ... }."),
    };

    public abstract CaseNode OnGrid(int index);

    /// <summary>The value at a share of the way through the span or the list.</summary>
    public abstract CaseNode At(double share);

    public FileException Refuse(string message) => Refusal(table, key, place, message);

    private static FileException Refusal(string table, string key, string place, string message) =>
        new(place, $"{table}.\"{key}\": {message}");
}

/// <summary>A key that takes each value of a list.</summary>
internal sealed class ListedKey(string table, string key, ListNode list) : VariedKey(table, key, list.Place)
{
    public override int Count => list.Items.Count;

    public override object Description => NodeValues.Plain(list);

    public override CaseNode OnGrid(int index) => list.Items[index];

    public override CaseNode At(double share) => list.Items[Math.Min(Count - 1, (int)(share * Count))];
}
