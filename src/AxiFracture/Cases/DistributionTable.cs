using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Reliability;

namespace AxiFracture.Cases;

/// <summary>The inline table that describes a distribution.</summary>
internal sealed class DistributionTable
{
    // Stands for a cut-off that is left out: no number in a case may be so large.
    private const double NoCutOff = 1e100;

    private static readonly Parameter<string> Kind = Parameter
        .Choice("distribution", ["normal", "lognormal", "weibull", "uniform"], "Type of probability distribution");

    private static readonly Parameter<double> Cov = Pure("cov", "Coefficient of variation: the standard deviation over the mean, instead of sd");
    private static readonly Parameter<double> LogSd = Pure("log10_sd", "Standard deviation of log₁₀ of the value, instead of sd");
    private static readonly Parameter<double> Shape = Pure("shape", "Shape parameter (exponent) of the Weibull distribution");

    // These keys have the unit of the value that scatters, so each table declares its own.
    private readonly Parameter<double> mean, median, sd, from, to, scale, location, least, most;
    private readonly string kind;

    public DistributionTable(string key, TableNode node)
    {
        // A cov may be written in %, which says nothing of the value's own unit.
        Measures = NodeValues.QuantityOf(node.Without([Cov.Name]).Entries.Values);
        mean = Measured("mean", "Mean of the distribution");
        median = Measured("median", "Median of the lognormal distribution, instead of mean").Positive();
        sd = Measured("sd", "Standard deviation of the distribution").Positive();
        from = Measured("from", "Lower end of the uniform distribution");
        to = Measured("to", "Upper end of the uniform distribution");
        scale = Measured("scale", "Scale parameter of the Weibull distribution").Positive();
        location = Measured("location", "Location parameter (least value) of the Weibull distribution; default: 0");
        least = Measured("least", "Lower limit at which the distribution is truncated");
        most = Measured("most", "Upper limit at which the distribution is truncated");

        var binder = Binder.OfNumbers;
        kind = (string)binder.Value(node.Entries[Kind.Name], Kind.Declared.Shape, $"{key}.{Kind.Name}");
        Given = binder.Table(node, [Kind, .. KeysOfKind, least, most], key);
        RefuseRivals(mean, median);
        RefuseRivals(sd, Cov, LogSd);
    }

    /// <summary>What the values measure; null if none has a unit.</summary>
    public Quantity? Measures { get; }

    /// <summary>In base units.</summary>
    public Arguments Given { get; }

    private Parameter[] KeysOfKind => kind switch
    {
        "normal" => [mean, sd, Cov],
        "lognormal" => [mean, median, sd, Cov, LogSd],
        "weibull" => [Shape, scale, location],
        _ => [from, to],
    };

    public static bool IsOne(TableNode node) => node.Entries.ContainsKey(Kind.Name);

    public Distribution Read()
    {
        var whole = kind switch
        {
            "normal" => Normal(),
            "lognormal" => Lognormal(),
            "weibull" => Distribution.Weibull(Given[Shape], Given[scale], ValueOr(location, 0)),
            _ => Uniform(),
        };
        return Given.Has(least) || Given.Has(most) ? CutOff(whole) : whole;
    }

    private static Parameter<double> Pure(string name, string meaning) =>
        Parameter.Number(name, Quantity.Ratio, meaning).Positive().Optional();

    private Parameter<double> Measured(string name, string meaning) =>
        Parameter.Number(name, Measures ?? Quantity.Ratio, meaning).Optional();

    private double ValueOr(Parameter<double> key, double otherwise) => Given.Has(key) ? Given[key] : otherwise;

    private void RefuseRivals(params Parameter[] rivals)
    {
        if (Array.FindAll(rivals, Given.Has) is [var one, var other, ..])
            throw Given.Refuse(other, $"cannot stand beside {one.Name}. Remove one of them.");
    }

    private Distribution Normal()
    {
        double centre = Given[mean];
        double deviation = Given.Has(Cov) ? Given[Cov] * Math.Abs(centre) : Given[sd];
        return Distribution.Gaussian(centre, deviation);
    }

    private Distribution Uniform()
    {
        if (Given[to] > Given[from])
            return Distribution.Uniform(Given[from], Given[to]);
        throw Given.Refuse(to, "must be above from. Swap the two.");
    }

    // With s the standard deviation of ln x, and w = exp(s²), the mean is the median times √w.
    private Distribution Lognormal()
    {
        if (Given.Has(median))
            return Distribution.Lognormal(Given[median], DeviationOfLog(Given[median]));
        if (Given[mean] is not > 0)
            throw Given.Refuse(mean, "must be positive for a lognormal distribution.");
        double s = DeviationOfLog(Given[mean]);
        return Distribution.Lognormal(Given[mean] * Math.Exp(-s * s / 2), s);
    }

    // The variance is the mean squared times w − 1. So (sd / mean)² = w − 1, and (sd / median)² = w (w − 1).
    private double DeviationOfLog(double centre)
    {
        if (Given.Has(LogSd))
            return Given[LogSd] * Math.Log(10);
        double spread = Given.Has(Cov) ? Given[Cov] : Given[sd] / centre;
        double squared = Math.Pow(spread, 2);
        bool isOverMedian = Given.Has(median) && Given.Has(sd);
        double wLessOne = isOverMedian ? Math.Sqrt(0.25 + squared) - 0.5 : squared;
        return Math.Sqrt(double.LogP1(wLessOne));
    }

    private Distribution CutOff(Distribution whole)
    {
        var blamed = Given.Has(least) ? least : most;
        return whole.Between(ValueOr(least, -NoCutOff), ValueOr(most, NoCutOff))
            ?? throw Given.Refuse(blamed, "cuts off next to all of the distribution. Check the cut-offs, and their units.");
    }
}
