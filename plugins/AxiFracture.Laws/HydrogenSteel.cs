namespace AxiFracture.Laws;

/// <summary>
/// Ferritic steel in hydrogen gas: the two curves of ASME Code Case 2938, with the correction for pressure and the floor in air
/// that Sandia's HELPR gives them. Rates are in m/cycle, and K in MPa√m.
/// </summary>
public sealed class HydrogenSteel : IGrowthLaw
{
    // The pressure of pure hydrogen for which the curves were drawn.
    private const double ReferenceMPa = 106;

    // Hydrogen's co-volume in the Abel-Noble equation of state, and the gas constant. A cm³ times an MPa is a joule.
    private const double CoVolumeCm3PerMole = 15.84;
    private const double GasJoulesPerMoleKelvin = 8.314462618;

    // The curves are those of room temperature, so the fugacity is taken there too.
    private const double RoomKelvin = 293;

    private static readonly Curve Steep = new(C: 3.5e-14, M: 6.5, RatioWeight: 0.4286);
    private static readonly Curve Shallow = new(C: 1.5e-11, M: 3.66, RatioWeight: 2);

    private static readonly Parameter<double> Pressure = Parameter
        .Number("pressure", Quantity.Stress, "The greatest absolute pressure of the gas").Positive().AtMost(ReferenceMPa).Default(ReferenceMPa);

    private static readonly Parameter<double> Fraction = Keys
        .Ratio("hydrogen_fraction", "Volume fraction of hydrogen in the gas").Positive().AtMost(1).Default(1);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("hydrogen-steel", "Ferritic steel in hydrogen gas, after ASME Code Case 2938", [Pressure, Fraction])
    {
        Notes = "da/dN is the lesser of 3.5e-14 ΔK^6.5 √(f/f_106) (1 + 0.4286 R)/(1 − R) and 1.5e-11 ΔK^3.66 (1 + 2R)/(1 − R), "
            + "but at least the 6.89e-12 ΔK³ of air, in m/cycle and MPa√m. f is the hydrogen's fugacity at 293 K, and f_106 that at 106 MPa.\n"
            + "A cycle with R below 0 grows as one of the same ΔK at R = 0. Hydrogen also lowers the toughness: give the one measured in the gas.",
    };

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        double ofPressure = Math.Sqrt(given[Fraction] * FugacityMPa(given[Pressure]) / FugacityMPa(ReferenceMPa));
        return new(cycle => Math.Max(InAir(cycle.DeltaK), Math.Min(ofPressure * Steep.Rate(cycle), Shallow.Rate(cycle))));
    }

    private static double InAir(double deltaK) => 6.89e-12 * deltaK * deltaK * deltaK;

    private static double FugacityMPa(double pressureMPa) =>
        pressureMPa * Math.Exp(CoVolumeCm3PerMole * pressureMPa / (GasJoulesPerMoleKelvin * RoomKelvin));

    /// <summary>C ΔK^m (1 + weight R) / (1 − R).</summary>
    private sealed record Curve(double C, double M, double RatioWeight)
    {
        // ΔK / (1 − R) is K_max, which stays finite as R nears 1.
        public double Rate(LoadCycle cycle) => cycle.R > 0
            ? C * Math.Pow(cycle.DeltaK, M - 1) * cycle.KMax * (1 + RatioWeight * cycle.R)
            : C * Math.Pow(cycle.DeltaK, M);
    }
}
