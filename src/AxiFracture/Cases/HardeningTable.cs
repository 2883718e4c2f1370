namespace AxiFracture.Cases;

/// <summary>The inline table <c>hardening</c> of a material or one of its zones.</summary>
internal static class HardeningTable
{
    private static readonly Parameter<double> Alpha = Parameter
        .Number("alpha", Quantity.Ratio, "Ramberg-Osgood coefficient α; it is 0.002 E/σ_y if σ_y is the 0.2 % proof stress");

    private static readonly Parameter<double> Exponent = Parameter.Number("n", Quantity.Ratio, "Ramberg-Osgood exponent n, about 5 to 20 for steel");

    public static Parameter<Arguments> Key { get; } = Parameter
        .Table("hardening", [Alpha, Exponent], "Ramberg-Osgood hardening law, ε E/σ_y = σ/σ_y + α (σ/σ_y)ⁿ")
        .Optional().Example("{ alpha = 1, n = 10 }");

    /// <summary>Null if the material has none.</summary>
    public static Hardening? Read(Arguments material)
    {
        if (!material.Has(Key))
            return null;
        var given = material.Get(Key);
        if (given[Alpha] < 0)
            throw given.Refuse(Alpha, "must be at least 0, or the metal would stiffen as it yields. For a 0.2 % proof stress it is 0.002 E/σ_y.");
        if (given[Exponent] < 1)
            throw given.Refuse(Exponent, "must be at least 1; steel has about 5 to 20. If yours is the exponent of σ = K εⁿ, give 1 over it.");
        return new(given[Alpha], given[Exponent]);
    }
}
