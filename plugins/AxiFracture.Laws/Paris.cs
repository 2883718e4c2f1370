namespace AxiFracture.Laws;

/// <summary>Paris and Erdogan (1963).</summary>
public sealed class Paris : IGrowthLaw
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("paris", "da/dN = C ΔK^m, above an optional threshold", [Keys.C, Keys.M, Keys.Units, Keys.OptionalThreshold])
    {
        IsUsual = true,
        Presets =
        [
            new("knesl-1990", "The steel of the spherical joint of Knésl, Marek, Polcar and Vlk (1990).", "Read from the paper itself.", "c = 5.7e-11\nm = 2.37\nunits = 'm/cycle, MPa*m^0.5'"),
        ],
    };

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var ((c, m), threshold) = (Keys.PowerLaw(given), given[Keys.OptionalThreshold]);
        return new(cycle => cycle.DeltaK > threshold ? c * Math.Pow(cycle.DeltaK, m) : 0);
    }
}
