using AxiFracture.Fem.Elements;

namespace AxiFracture.Formats.Cases;

/// <summary>The <c>[material]</c> table.</summary>
internal static class MaterialTable
{
    public const string Name = "material";

    private static readonly Parameter<double> Modulus =
        Parameter.Number("youngs_modulus", Quantity.Stress, "Young's modulus").Positive().Default(Material.Steel.YoungsModulusMPa).Example("\"210 GPa\"");

    private static readonly Parameter<double> Ratio =
        Parameter.Number("poissons_ratio", Quantity.Ratio, "Poisson's ratio; steel has about 0.3").Above(-1).Below(0.5).Default(Material.Steel.PoissonsRatio);

    /// <summary>The keys on which K depends.</summary>
    public static IReadOnlyList<Parameter> Elastic { get; } = [Modulus, Ratio];

    public static Parameter<double> YieldStrength { get; } = Parameter.Number("yield_strength", Quantity.Stress, "Yield strength, which sets the plastic zone").Positive().Optional().Example("355");

    public static Parameter<double> Toughness { get; } = Parameter.Number("toughness", Quantity.StressIntensity, "The K at which the crack breaks").Positive().Optional().Example("80");

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [.. Elastic, YieldStrength, Parameter.Number("tensile_strength", Quantity.Stress, "Tensile strength").Positive().Optional(), Toughness];

    public static Arguments Given(CaseFile file) => file.Table(Name, Parameters);

    public static Material Read(CaseFile file)
    {
        var given = Given(file);
        return new(given[Modulus], given[Ratio]);
    }
}
