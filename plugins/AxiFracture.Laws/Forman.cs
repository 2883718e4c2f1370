namespace AxiFracture.Laws;

/// <summary>Forman, Kearney and Engle (1967).</summary>
public sealed class Forman : IGrowthLaw
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("forman", "da/dN = C ΔK^m / ((1 − R) K_c − ΔK)", [Keys.C.Example("1e-9"), Keys.M, Keys.Toughness, Keys.Units, Keys.OptionalThreshold]);

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var (m, toughness, threshold) = (given[Keys.M], given[Keys.Toughness], given[Keys.OptionalThreshold]);
        double c = given.Get(Keys.Units).Coefficient(given[Keys.C], m - 1);
        // The denominator is ΔK (K_c / K_max − 1), which has no 0/0 as R nears 1.
        return new(cycle => cycle.KMax >= toughness ? double.PositiveInfinity : cycle.DeltaK > threshold ? c * Math.Pow(cycle.DeltaK, m - 1) / (toughness / cycle.KMax - 1) : 0);
    }
}
