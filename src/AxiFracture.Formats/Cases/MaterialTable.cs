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

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        .. Elastic,
        Parameter.Number("yield_strength", Quantity.Stress, "Yield strength").Positive().Optional(),
        Parameter.Number("tensile_strength", Quantity.Stress, "Tensile strength").Positive().Optional(),
        Parameter.Number("toughness", Quantity.StressIntensity, "Fracture toughness").Positive().Optional(),
    ];

    public static Material Read(CaseFile file)
    {
        var given = file.Table(Name, Parameters);
        return new(given[Modulus], given[Ratio]);
    }
}
