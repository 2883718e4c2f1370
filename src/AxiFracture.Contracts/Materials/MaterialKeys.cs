namespace AxiFracture.Contracts;

/// <summary>The keys of a region's material, with the names that <c>[material]</c> has, for a joint to add to one of its tables.</summary>
public static class MaterialKeys
{
    internal static readonly Parameter<double> Modulus = Positive("youngs_modulus", Quantity.Stress, "Young's modulus").Example("\"210 GPa\"");

    internal static readonly Parameter<double> Ratio = Parameter
        .Number("poissons_ratio", Quantity.Ratio, "Poisson's ratio; steel has about 0.3").Above(-1).Below(0.5).Optional();

    internal static readonly Parameter<double> Density =
        Positive("density", Quantity.Density, "Density, needed for spin, acceleration and thermal transients").Example("7850");

    // No solid comes near the limit, so a greater value has lost its e-6.
    internal static readonly Parameter<double> Expansion = Parameter
        .Number("expansion", Quantity.Expansion, "The linear coefficient of thermal expansion").Above(-0.01).Below(0.01).Optional().Example("12e-6");

    internal static readonly Parameter<double> Conductivity = Positive("conductivity", Quantity.Conductivity, "Thermal conductivity").Example("40");
    internal static readonly Parameter<double> SpecificHeat =
        Positive("specific_heat", Quantity.SpecificHeat, "Specific heat capacity, needed for thermal transients").Example("480");
    internal static readonly Parameter<double> YieldStrength = Positive("yield_strength", Quantity.Stress, "Yield strength").Example("355");
    internal static readonly Parameter<double> TensileStrength = Positive("tensile_strength", Quantity.Stress, "Tensile strength").Example("510");
    internal static readonly Parameter<double> Toughness =
        Positive("toughness", Quantity.StressIntensity, "Fracture toughness K_Ic; with a temperature curve, its upper shelf").Example("80");

    internal static readonly Parameter<double> Threshold =
        Positive("threshold", Quantity.StressIntensity, "Fatigue threshold ΔK_th at a load ratio of 0, for an assessment");

    internal static readonly Parameter<double> Alpha = Parameter
        .Number("threshold_alpha", Quantity.Ratio, "Factor α in the fatigue threshold ΔK_th (1 − α r), where r = K_min/K_max; needed unless r = 0")
        .AtLeast(0).Below(1).Optional();

    /// <summary>All are optional.</summary>
    public static IReadOnlyList<Parameter> Keys => field ??=
        [Modulus, Ratio, .. Physical, YieldStrength, TensileStrength, Toughness, Threshold, Alpha, .. TransitionKeys.Keys];

    /// <summary>Those that only heat and body forces need.</summary>
    internal static Parameter[] Physical => [Density, Expansion, Conductivity, SpecificHeat];

    /// <summary>What a table with those keys gives.</summary>
    /// <exception cref="InputException">They do not fit together.</exception>
    public static MaterialProperties Read(Arguments given)
    {
        return new()
        {
            YoungsModulusMPa = Value(Modulus),
            PoissonsRatio = Value(Ratio),
            DensityKgPerCubicMetre = Value(Density),
            ExpansionPerKelvin = Value(Expansion),
            ConductivityWattsPerMetreKelvin = Value(Conductivity),
            SpecificHeatJoulesPerKgKelvin = Value(SpecificHeat),
            YieldStrengthMPa = Value(YieldStrength),
            TensileStrengthMPa = Value(TensileStrength),
            Toughness = Value(Toughness),
            Transition = TransitionKeys.Read(given),
            Threshold = Value(Threshold),
            ThresholdAlpha = Value(Alpha),
        };

        double? Value(Parameter<double> key) => given.Has(key) ? given[key] : null;
    }

    private static Parameter<double> Positive(string name, Quantity quantity, string meaning) =>
        Parameter.Number(name, quantity, meaning).Positive().Optional();
}
