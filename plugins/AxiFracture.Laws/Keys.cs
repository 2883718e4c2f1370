namespace AxiFracture.Laws;

/// <summary>The keys that several laws share. Every example value is only an example.</summary>
internal static class Keys
{
    public static readonly Parameter<GrowthUnits> Units = GrowthUnits.Key;
    public static readonly Parameter<double> C = Ratio("c", "The coefficient, in the given units").Positive().Example("1e-11");
    public static readonly Parameter<double> M = Ratio("m", "The exponent").Positive().AtMost(50).Example("3");
    public static readonly Parameter<double> Threshold = K("threshold", "The ΔK at or below which nothing grows").AtLeast(0).Example("3");
    public static readonly Parameter<double> OptionalThreshold = Threshold.Default(0).Example("0");
    public static readonly Parameter<double> Toughness = K("toughness", "The K_c at which the rate becomes endless").Positive().Example("100");

    public static Parameter<double> Ratio(string name, string meaning) => Parameter.Number(name, Quantity.Ratio, meaning);

    public static Parameter<double> K(string name, string meaning) => Parameter.Number(name, Quantity.StressIntensity, meaning);

    /// <summary>C in m/cycle and MPa√m, and m, for a law that goes as C·K^m.</summary>
    public static (double C, double M) PowerLaw(Arguments given) => (given.Get(Units).Coefficient(given[C], given[M]), given[M]);
}
