namespace AxiFracture.Formats.Units;

/// <summary>A unit as a multiple of mm^Length · N^Force · degree^Angle. Stress intensity makes the powers half-integers.</summary>
internal sealed record Unit(double Factor, double Length = 0, double Force = 0, double Angle = 0)
{
    private static readonly Unit One = new(1), Megapascal = new(1, -2, 1);

    public static Unit BaseOf(Quantity quantity) => quantity switch
    {
        Quantity.Length => new(1, Length: 1),
        Quantity.Force => new(1, Force: 1),
        Quantity.Moment => new(1, 1, 1),
        Quantity.Stress => Megapascal,
        Quantity.StressIntensity => new(Math.Sqrt(1000), -1.5, 1),
        Quantity.Angle => new(1, Angle: 1),
        _ => One,
    };

    /// <summary>The quantity's name, its base unit, and other units to suggest.</summary>
    public static (string Name, string Symbol, string Others) Describe(Quantity quantity) => quantity switch
    {
        Quantity.Length => ("a length", "mm", "m, cm, um, in, ft"),
        Quantity.Force => ("a force", "N", "kN, MN, lbf, kip"),
        Quantity.Moment => ("a moment", "N·mm", "N*m, kN*m, lbf*in"),
        Quantity.Stress => ("a stress", "MPa", "GPa, kPa, Pa, N/mm^2, psi, ksi"),
        Quantity.StressIntensity => ("a stress intensity", "MPa√m", "MPa*mm^0.5, N/mm^1.5, ksi*in^0.5"),
        Quantity.Angle => ("an angle", "degrees", "deg, rad"),
        _ => ("a pure number", "", "%"),
    };

    public Unit Times(Unit other, double power = 1) =>
        new(power == -1 ? Factor / other.Factor : Factor * Math.Pow(other.Factor, power), Length + power * other.Length, Force + power * other.Force, Angle + power * other.Angle);

    public bool Measures(Quantity quantity) => BaseOf(quantity) with { Factor = Factor } == this;
}
