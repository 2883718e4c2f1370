using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Reliability;

namespace AxiFracture.Cases;

/// <summary>
/// A key of the case whose value is a distribution, such as <c>{ distribution = "normal", mean = 25, sd = 1 }</c>.
/// </summary>
internal sealed class ScatteredKey
{
    private readonly string place;
    private readonly Quantity? quantity;
    private readonly Distribution distribution;

    private ScatteredKey(string key, TableNode node)
    {
        var table = new DistributionTable(key, node);
        Key = key;
        Given = table.Given;
        place = node.Place;
        quantity = table.Measures;
        distribution = table.Read();
    }

    public string Key { get; }

    /// <summary>As the case gives it, in base units.</summary>
    public Arguments Given { get; }

    /// <summary>Every distribution in a case. A table at the top of the case is never one itself.</summary>
    public static List<ScatteredKey> FindAll(TableNode root) =>
        [.. root.Entries.SelectMany(table => Within(table.Key, table.Value))];

    /// <summary>The value below which a share of it lies.</summary>
    public CaseNode At(double share) => NodeValues.Node(place, distribution.Quantile(share), quantity);

    private static IEnumerable<ScatteredKey> Within(string key, CaseNode node) => node switch
    {
        TableNode table => table.Entries.SelectMany(entry => AtOrWithin($"{key}.{entry.Key}", entry.Value)),
        ListNode list => list.Items.SelectMany((item, i) => InItem(key, i, item)),
        _ => [],
    };

    // A long list of numbers is passed over without making a key for each.
    private static IEnumerable<ScatteredKey> InItem(string listKey, int index, CaseNode item) =>
        item is TableNode or ListNode ? AtOrWithin($"{listKey}[{index + 1}]", item) : [];

    private static IEnumerable<ScatteredKey> AtOrWithin(string key, CaseNode node) =>
        node is TableNode table && DistributionTable.IsOne(table) ? [new ScatteredKey(key, table)] : Within(key, node);
}
