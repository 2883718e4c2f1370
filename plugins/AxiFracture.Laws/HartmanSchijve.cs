namespace AxiFracture.Laws;

/// <summary>Hartman and Schijve (1970), in the form that Jones uses.</summary>
public sealed class HartmanSchijve : IGrowthLaw
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } =
        new("hartman-schijve", "da/dN = C ((ΔK − ΔK_th) / √(1 − K_max/K_c))^m", [Keys.C.Example("7e-10"), Keys.M.Example("2"), Keys.Threshold.Example("0.1"), Keys.Toughness.Example("47"), Keys.Units])
        {
            Notes = "Jones writes D for c, p for m, and A for the toughness.",
            Presets =
            [
                new("aluminium-7050-t7451", "Aluminium 7050-T7451, as used by Jones.", "One public transcription was seen, and not the original.",
                    "c = 7e-10\nm = 2\nthreshold = 0.1\ntoughness = 47\nunits = 'm/cycle, MPa*m^0.5'"),
            ],
        };

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var ((c, m), threshold, toughness) = (Keys.PowerLaw(given), given[Keys.Threshold], given[Keys.Toughness]);
        return new(cycle => cycle.KMax >= toughness ? double.PositiveInfinity : c * Math.Pow(Math.Max(0, cycle.DeltaK - threshold) / Math.Sqrt(1 - cycle.KMax / toughness), m));
    }
}
