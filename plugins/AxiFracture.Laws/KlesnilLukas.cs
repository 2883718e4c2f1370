namespace AxiFracture.Laws;

/// <summary>Klesnil and Lukáš (1972).</summary>
public sealed class KlesnilLukas : IGrowthLaw
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("klesnil-lukas", "da/dN = C (ΔK^m − ΔK_th^m)", [Keys.C, Keys.M, Keys.Threshold, Keys.Units]);

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var (c, m) = Keys.PowerLaw(given);
        double atThreshold = Math.Pow(given[Keys.Threshold], m);
        return new(cycle => c * Math.Max(0, Math.Pow(cycle.DeltaK, m) - atThreshold));
    }
}
