using AxiFracture.Cases;
using AxiFracture.Fem.Plasticity;

namespace AxiFracture.Collapsing;

/// <summary>How limit loads are to be found: the <c>[collapse]</c> table.</summary>
/// <param name="Tolerance">Relative.</param>
/// <param name="SpreadMm">The width over which a point force is spread; null for the usual one.</param>
internal sealed record CollapseTable(double Tolerance, double? SpreadMm)
{
    public const string Name = "collapse";

    private static readonly Parameter<double> Allowed = Parameter
        .Number("tolerance", Quantity.Ratio, "Relative error allowed in the limit load").AtLeast(0.003).AtMost(0.1).Default(LimitLoad.UsualTolerance);

    private static readonly Parameter<double> Spread = Parameter
        .Number("spread", Quantity.Length, "Width over which a point force or support is spread; default: the least that avoids indentation")
        .Positive().Optional();

    public static CollapseTable Usual { get; } = new(LimitLoad.UsualTolerance, SpreadMm: null);

    public static CollapseTable Read(CaseReader reader)
    {
        if (!reader.Case.Has(Name))
            return Usual;
        var given = reader.Read(Name, [Allowed, Spread]);
        return new(given[Allowed], given.Has(Spread) ? given[Spread] : null);
    }
}
