using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity;

namespace AxiFracture.Studies;

/// <summary>A key that takes values between two ends, given as <c>{ from, to, count, spacing }</c>.</summary>
internal sealed class SpannedKey : VariedKey
{
    // Drops the round-off of interpolation, so that a value prints as a person would write it.
    private const int ValueDigits = 14;

    private static readonly Parameter<int> CountKey =
        Parameter.Count("count", 1, Limit.SweepRows.Greatest, "Number of values of the varied key, both ends included").Optional();

    private static readonly Parameter<string> Spacing =
        Parameter.Choice("spacing", ["linear", "log", "chebyshev"], "Spacing of the values of the varied key").Default("linear");

    private readonly Quantity? quantity;
    private readonly string spacing;
    private readonly int? count;

    public SpannedKey(string table, string key, TableNode span)
        : base(table, key, span.Place)
    {
        // The ends' own units say what they measure; the key itself checks that later.
        quantity = NodeValues.QuantityOf(span.Entries.Values);
        var from = Parameter.Number("from", quantity ?? Quantity.Ratio, "First value of the varied key");
        var to = Parameter.Number("to", quantity ?? Quantity.Ratio, "Last value of the varied key");
        try
        {
            var given = Binder.OfNumbers.Table(span, [from, to, CountKey, Spacing], "");
            From = given[from];
            To = given[to];
            count = given.Has(CountKey) ? given.Get(CountKey) : null;
            spacing = given[Spacing];
        }
        catch (InputException failure)
        {
            throw Refuse($"{failure.Key}: {failure.Message}");
        }
        if (From == To || count == 1)
            throw Refuse("spans nothing. Give two different ends and two or more values, or a list of one.");
        if (spacing == "log" && !(From > 0 && To > 0))
            throw Refuse("needs positive ends for log spacing.");
    }

    public double From { get; }

    public double To { get; }

    public override int Count =>
        count ?? throw Refuse("needs a count for a grid, as in { from = 15, to = 30, count = 4 }.");

    public override object Description => new Dictionary<string, object?>
    {
        ["from"] = From,
        ["to"] = To,
        ["count"] = count,
        ["spacing"] = spacing,
    };

    /// <summary>True for a table that is meant as a span, and not as a step of a dotted key.</summary>
    public static bool IsSpan(TableNode table) =>
        table.Entries.ContainsKey("from") || table.Entries.ContainsKey("to") || table.Entries.ContainsKey("count");

    public override CaseNode OnGrid(int index) => At(index / (Count - 1.0));

    public override CaseNode At(double share)
    {
        double value = spacing switch
        {
            "linear" => double.Lerp(From, To, share),
            "log" => From * Math.Pow(To / From, share),
            _ => double.Lerp(From, To, ChebyshevShare(share)),
        };
        return NodeValues.Node(Place, Digits.Round(value, ValueDigits), quantity);
    }

    // Crowds the values toward both ends, where a fitted polynomial would otherwise swing.
    private static double ChebyshevShare(double share) => (1 - double.CosPi(share)) / 2;
}
