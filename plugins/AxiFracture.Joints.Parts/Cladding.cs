namespace AxiFracture.Joints.Parts;

/// <summary>The <c>cladding</c> table, whose defaults are those of austenitic stainless steel.</summary>
internal static class Cladding
{
    // Round values, typical of types 304 and 316.
    private const double ModulusMPa = 190_000;
    private const double DensityKgPerCubicMetre = 7900;
    private const double ExpansionPerKelvin = 17e-6;
    private const double ConductivityWattsPerMetreKelvin = 16;
    private const double SpecificHeatJoulesPerKgKelvin = 500;

    // In the order of the keys.
    private static readonly (string Key, double Value)[] Defaults =
    [
        ("youngs_modulus", ModulusMPa),
        ("density", DensityKgPerCubicMetre),
        ("expansion", ExpansionPerKelvin),
        ("conductivity", ConductivityWattsPerMetreKelvin),
        ("specific_heat", SpecificHeatJoulesPerKgKelvin),
    ];

    public static Parameter<Arguments> Table { get; } = Parameter
        .Table("cladding", [.. MaterialKeys.Keys.Select(WithDefault)], "Material of the cladding; default: austenitic stainless steel")
        .Optional()
        .Example($"{{ {string.Join(", ", Defaults.Select(entry => $"{entry.Key} = {Toml(entry.Value)}"))} }}", isWritten: true);

    /// <summary>What has no default, such as Poisson's ratio and the strengths, is left to the case's <c>[material]</c>.</summary>
    public static MaterialProperties Read(Arguments given)
    {
        var own = given.Has(Table) ? MaterialKeys.Read(given.Get(Table)) : new();
        return own with
        {
            YoungsModulusMPa = own.YoungsModulusMPa ?? ModulusMPa,
            DensityKgPerCubicMetre = own.DensityKgPerCubicMetre ?? DensityKgPerCubicMetre,
            ExpansionPerKelvin = own.ExpansionPerKelvin ?? ExpansionPerKelvin,
            ConductivityWattsPerMetreKelvin = own.ConductivityWattsPerMetreKelvin ?? ConductivityWattsPerMetreKelvin,
            SpecificHeatJoulesPerKgKelvin = own.SpecificHeatJoulesPerKgKelvin ?? SpecificHeatJoulesPerKgKelvin,
        };
    }

    // So that `list` shows it.
    private static Parameter WithDefault(Parameter key)
    {
        var (name, value) = Array.Find(Defaults, entry => entry.Key == key.Name);
        return name is null ? key : ((Parameter<double>)key).Default(value).Example(Toml(value));
    }

    private static string Toml(double value) => FormattableString.Invariant($"{value:g}");
}
