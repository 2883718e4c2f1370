using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Studies;

/// <summary>A key of the case that a study varies: over a list of values, or over <c>{ from, to }</c>.</summary>
internal sealed class VariedKey
{
    private static readonly Parameter<int> CountKey = Parameter.Count("count", 1, Limit.SweepRows.Greatest, "How many values, both ends included").Optional();
    private static readonly Parameter<string> Spacing = Parameter.Choice("spacing", ["linear", "log", "chebyshev"], "How the values are spread").Default("linear");

    private readonly CaseNode node;
    private readonly string table;
    private readonly Quantity? quantity;
    private readonly string spacing = "linear";
    private readonly int? count;

    private VariedKey(string table, string key, CaseNode node)
    {
        (this.table, Key, this.node) = (table, key, node);
        if (node is ListNode { Items.Count: > 0 })
            return;
        if (node is not TableNode span)
            throw Refuse("must be a list of values, or { from = ..., to = ..., count = ... }.");
        // The ends' own units say what they measure; the key itself checks that later.
        quantity = NodeValues.QuantityOf(span.Entries.Values);
        Parameter<double> from = Parameter.Number("from", quantity ?? Quantity.Ratio, "The first value"), to = Parameter.Number("to", quantity ?? Quantity.Ratio, "The last value");
        try
        {
            var given = Binder.OfNumbers.Table(span, [from, to, CountKey, Spacing], "");
            (From, To, count, spacing) = (given[from], given[to], given.Has(CountKey) ? given.Get(CountKey) : null, given[Spacing]);
        }
        catch (InputException failure)
        {
            throw Refuse($"{failure.Key}: {failure.Message}");
        }
        bool isLogarithmic = spacing == "log";
        if (From == To || (count == 1) || (isLogarithmic && !(From > 0 && To > 0)))
            throw Refuse(isLogarithmic && From != To && count != 1 ? "needs positive ends for log spacing." : "spans nothing. Give two different ends and two or more values, or a list of one.");
    }

    public string Key { get; }

    public bool IsList => node is ListNode;

    public double From { get; }

    public double To { get; }

    /// <summary>How many values a grid takes.</summary>
    public int Count => (node as ListNode)?.Items.Count ?? count ?? throw Refuse("needs a count for a grid, as in { from = 15, to = 30, count = 4 }.");

    public object Description => node is ListNode list ? NodeValues.Plain(list) : new Dictionary<string, object?> { ["from"] = From, ["to"] = To, ["count"] = count, ["spacing"] = spacing };

    /// <summary>Parts a study's table into the keys that it varies, which have a dot, and its own settings.</summary>
    public static (List<VariedKey> Varied, CaseTable Settings) Split(CaseReader reader, string table)
    {
        var whole = reader.Case.Peek(table) as TableNode ?? throw new InputException(table, $"is missing. Add a [{table}] table, with lines such as \"joint.tube_wall\" = {{ from = 15, to = 30{(table == "sweep" ? ", count = 4" : "")} }}.");
        var (varied, settings) = (new List<VariedKey>(), new TableNode(whole.Place));
        foreach (var (name, value) in whole.Entries)
        {
            if (name.Contains('.') || value is TableNode)
                Collect(name, value);
            else
                settings = settings.With(name, value);
        }
        return (varied, reader.Open(table) with { Node = settings });

        // A dotted key without quotes arrives as tables within tables. Given twice, as by --set, the later one holds.
        void Collect(string key, CaseNode value)
        {
            if (value is TableNode { Entries: var inner } && !inner.ContainsKey("from") && !inner.ContainsKey("to") && !inner.ContainsKey("count"))
                inner.ToList().ForEach(entry => Collect($"{key}.{entry.Key}", entry.Value));
            else if (varied.FindIndex(earlier => earlier.Key == key) is var at and >= 0)
                varied[at] = new(table, key, value);
            else
                varied.Add(new(table, key, value));
        }
    }

    public CaseNode OnGrid(int index) => node is ListNode list ? list.Items[index] : At(index / (Count - 1.0));

    /// <summary>The value at a share of the way through the span or the list.</summary>
    public CaseNode At(double share)
    {
        if (node is ListNode list)
            return list.Items[Math.Min(list.Items.Count - 1, (int)(share * list.Items.Count))];
        double value = Integrity.Digits.Round(spacing == "log" ? From * Math.Pow(To / From, share) : double.Lerp(From, To, spacing == "linear" ? share : (1 - double.CosPi(share)) / 2), 14);
        return NodeValues.Node(node.Place, value, quantity);
    }

    public FileException Refuse(string message) => new(node.Place, $"{table}.\"{Key}\": {message}");
}
