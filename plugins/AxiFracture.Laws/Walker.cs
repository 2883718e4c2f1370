namespace AxiFracture.Laws;

/// <summary>Walker (1970).</summary>
public sealed class Walker : IGrowthLaw
{
    private static readonly Parameter<double> Gamma =
        Keys.Ratio("gamma", "Walker's exponent γ; 1 means that the load ratio R has no effect").AtLeast(0).AtMost(2).Example("0.5");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("walker", "da/dN = C (ΔK / (1 − R)^(1 − γ))^m", [Keys.C, Keys.M, Gamma, Keys.Units, Keys.OptionalThreshold]);

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var ((c, m), gamma, threshold) = (Keys.PowerLaw(given), given[Gamma], given[Keys.OptionalThreshold]);
        // Written as K_max^(1 − γ) ΔK^γ, which stays finite as R nears 1.
        return new(cycle => cycle.DeltaK > threshold ? c * Math.Pow(cycle.KMax * Math.Pow(cycle.DeltaK / cycle.KMax, gamma), m) : 0);
    }
}
