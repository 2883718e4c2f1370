namespace AxiFracture.Joints.Known;

/// <summary>A published or fitted formula for Y.</summary>
public sealed class PolynomialCurve : IKSolution
{
    private static readonly Parameter<double> Ligament =
        Parameter.Number("ligament", Quantity.Length, "Reference length L in the relative crack length a/L").Positive().Example("34.61");
    private static readonly Parameter<IReadOnlyList<double>> Powers =
        Parameter.ListOf(Ratio("powers", "Powers of a/L in the series for Y")).Example("[0.5, 1.5, 2.5]");
    private static readonly Parameter<IReadOnlyList<double>> Coefficients =
        Parameter.ListOf(Ratio("coefficients", "Coefficients of the series for Y, one for each power of a/L")).Example("[8.178, -14.80, 11.13]");
    private static readonly Parameter<double> LigamentPower =
        Ratio("ligament_power", "Exponent p of a factor (1 − a/L)^p that multiplies the series for Y").Default(0);

    private static readonly Parameter<IReadOnlyList<double>> Range = Parameter
        .Row("range", [Ratio("first", "").AtLeast(0), Ratio("last", "").Positive()], "First and last a/L at which the series for Y is valid")
        .Example("[0.15, 0.8]");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("polynomial", "Y as a series in a/L", [Ligament, Powers, Coefficients, Range, LigamentPower, Stated.Error, Stated.Force])
    {
        Notes = "Y = (1 − a/L)^p Σ c (a/L)^power, in mode I. The example is eq. 4 of Knésl et al.",
    };

    /// <inheritdoc/>
    public KCurve Curve(Arguments given)
    {
        var (ligament, powers, coefficients, range, p) = (given[Ligament], given.Get(Powers).ToArray(), given.Get(Coefficients).ToArray(), given.Get(Range), given[LigamentPower]);
        if (powers.Length == 0 || coefficients.Length != powers.Length)
            throw given.Refuse(Coefficients, $"has {coefficients.Length} numbers for {powers.Length} powers. Give one for each, and at least one.");
        if (range[1] <= range[0] || (p != 0 && range[1] >= 1))
            throw given.Refuse(Range, range[1] <= range[0] ? "must rise. Put the smaller a/L first." : "must end below 1, where the factor (1 − a/L)^p has a value.");
        return Stated.Apply(given, new(ligament, range[0] * ligament, range[1] * ligament, a =>
        {
            double x = a / ligament, sum = 0;
            for (int i = 0; i < powers.Length; i++)
                sum += coefficients[i] * Math.Pow(x, powers[i]);
            return sum * Math.Pow(1 - x, p);
        }));
    }

    private static Parameter<double> Ratio(string name, string meaning) => Parameter.Number(name, Quantity.Ratio, meaning);
}
