using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Reliability;

namespace AxiFracture.Cases;

/// <summary>A key of the case whose value is a distribution, such as <c>{ distribution = "normal", mean = 25, sd = 1 }</c>.</summary>
internal sealed class ScatteredKey
{
    private static readonly Parameter<string> Kind = Parameter.Choice("distribution", ["normal", "lognormal", "weibull", "uniform"], "Its shape");
    private static readonly Parameter<double> Cov = Pure("cov", "The standard deviation over the mean"), LogSd = Pure("log10_sd", "The standard deviation of its logarithm"), Shape = Pure("shape", "Weibull's exponent");

    private readonly Quantity? quantity;
    private readonly Distribution distribution;
    private readonly string place;

    private ScatteredKey(string key, TableNode node)
    {
        (Key, place, quantity) = (key, node.Place, NodeValues.QuantityOf(node.Without([Cov.Name]).Entries.Values));
        var binder = Binder.OfNumbers;
        Parameter<double> mean = Own("mean", "Its mean"), median = Own("median", "Its median").Positive(), sd = Own("sd", "Its standard deviation").Positive(), from = Own("from", "Its least value"), to = Own("to", "Its greatest value");
        Parameter<double> scale = Own("scale", "Weibull's scale").Positive(), location = Own("location", "Its least value"), least = Own("least", "A cut-off below"), most = Own("most", "A cut-off above");
        string kind = (string)binder.Value(node.Entries[Kind.Name], Kind.Declared.Shape, $"{key}.{Kind.Name}");
        Parameter[] keys = kind switch { "normal" => [mean, sd, Cov], "lognormal" => [mean, median, sd, Cov, LogSd], "weibull" => [Shape, scale, location], _ => [from, to] };
        var given = Given = binder.Table(node, [Kind, .. keys, least, most], key);
        foreach (var rivals in (Parameter[][])[[mean, median], [sd, Cov, LogSd]])
        {
            if (Array.FindAll(rivals, given.Has) is [var one, var other, ..])
                throw given.Refuse(other, $"cannot stand beside {one.Name}. Remove one of them.");
        }
        var whole = kind switch
        {
            "normal" => Distribution.Gaussian(given[mean], given.Has(Cov) ? given[Cov] * Math.Abs(given[mean]) : given[sd]),
            "weibull" => Distribution.Weibull(given[Shape], given[scale], given.Has(location) ? given[location] : 0),
            "uniform" => given[to] > given[from] ? Distribution.Uniform(given[from], given[to]) : throw given.Refuse(to, "must be above from. Swap the two."),
            _ => Lognormal(),
        };
        distribution = !given.Has(least) && !given.Has(most) ? whole : whole.Between(given.Has(least) ? given[least] : -1e100, given.Has(most) ? given[most] : 1e100)
            ?? throw given.Refuse(given.Has(least) ? least : most, "cuts off next to all of the distribution. Check the cut-offs, and their units.");

        Parameter<double> Own(string name, string meaning) => Parameter.Number(name, quantity ?? Quantity.Ratio, meaning).Optional();

        // With w = exp(s²), the mean is the median times √w, and the variance is the mean squared times w − 1.
        Distribution Lognormal()
        {
            double centre = given.Has(median) ? given[median] : given[mean] > 0 ? given[mean] : throw given.Refuse(mean, "must be positive for a lognormal distribution.");
            double spread = given.Has(LogSd) ? 0 : Math.Pow(given.Has(Cov) ? given[Cov] : given[sd] / centre, 2);
            double s = given.Has(LogSd) ? given[LogSd] * Math.Log(10) : Math.Sqrt(double.LogP1(given.Has(median) && given.Has(sd) ? Math.Sqrt(0.25 + spread) - 0.5 : spread));
            return Distribution.Lognormal(given.Has(median) ? centre : centre * Math.Exp(-s * s / 2), s);
        }
    }

    public string Key { get; }

    /// <summary>As the case gives it, in base units.</summary>
    public Arguments Given { get; }

    /// <summary>Every distribution in a case.</summary>
    public static List<ScatteredKey> FindAll(TableNode root)
    {
        List<ScatteredKey> found = [];
        foreach (var (name, table) in root.Entries)
            Collect(name, table, isTop: true);
        return found;

        void Collect(string key, CaseNode node, bool isTop = false)
        {
            if (!isTop && node is TableNode scattered && scattered.Entries.ContainsKey(Kind.Name))
                found.Add(new(key, scattered));
            else if (node is TableNode table)
            {
                foreach (var (name, inner) in table.Entries)
                    Collect($"{key}.{name}", inner);
            }
            for (int i = 0; i < (node as ListNode)?.Items.Count; i++)
            {
                if (((ListNode)node).Items[i] is TableNode or ListNode)
                    Collect($"{key}[{i + 1}]", ((ListNode)node).Items[i]);
            }
        }
    }

    /// <summary>The value below which a share of it lies.</summary>
    public CaseNode At(double share) => NodeValues.Node(place, distribution.Quantile(share), quantity);

    private static Parameter<double> Pure(string name, string meaning) => Parameter.Number(name, Quantity.Ratio, meaning).Positive().Optional();
}
