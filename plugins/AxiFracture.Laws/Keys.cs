namespace AxiFracture.Laws;

/// <summary>The keys that several laws share. Every example value is only an example.</summary>
internal static class Keys
{
    public static readonly Parameter<GrowthUnits> Units = GrowthUnits.Key;
    public static readonly Parameter<double> C =
        Ratio("c", "Coefficient C of the growth law, in the units that the key `units` gives").Positive().Example("1e-11");
    public static readonly Parameter<double> M = Ratio("m", "Exponent m of the growth law").Positive().AtMost(50).Example("3");
    public static readonly Parameter<double> Threshold = K("threshold", "Threshold ΔK_th, at or below which the crack does not grow").AtLeast(0).Example("3");
    public static readonly Parameter<double> OptionalThreshold = Threshold.Default(0).Example("0");
    public static readonly Parameter<double> Toughness =
        K("toughness", "Toughness K_c of the growth law: the K_max at which da/dN becomes infinite").Positive().Example("100");

    public static Parameter<double> Ratio(string name, string meaning) => Parameter.Number(name, Quantity.Ratio, meaning);

    public static Parameter<double> K(string name, string meaning) => Parameter.Number(name, Quantity.StressIntensity, meaning);

    /// <summary>C in m/cycle and MPa√m, and m, for a law that goes as C·K^m.</summary>
    public static (double C, double M) PowerLaw(Arguments given) => (given.Get(Units).Coefficient(given[C], given[M]), given[M]);
}
