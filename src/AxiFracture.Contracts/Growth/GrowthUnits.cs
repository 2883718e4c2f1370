namespace AxiFracture.Contracts;

/// <summary>The units in which a user gave a law's constants.</summary>
public sealed class GrowthUnits
{
    private readonly string text;

    internal GrowthUnits(string text, double metresPerRateUnit, double mpaSqrtMPerKUnit) => (this.text, MetresPerRateUnit, MPaSqrtMPerKUnit) = (text, metresPerRateUnit, mpaSqrtMPerKUnit);

    /// <summary>The <c>units</c> key. It has no default, and every law whose constants have units should declare it.</summary>
    public static Parameter<GrowthUnits> Key { get; } = new(
        new("units", "The units of the constants, such as \"m/cycle, MPa*m^0.5\", \"mm/cycle, MPa*mm^0.5\" or \"in/cycle, ksi*in^0.5\"", new GrowthUnitsShape())
        {
            Example = "\"m/cycle, MPa*m^0.5\"",
        });

    /// <summary>One of the user's units of rate, in m/cycle.</summary>
    public double MetresPerRateUnit { get; }

    /// <summary>One of the user's units of K, in MPa√m.</summary>
    public double MPaSqrtMPerKUnit { get; }

    /// <summary>The C of a rate C·K^power, turned from the user's units into m/cycle and MPa√m.</summary>
    public double Coefficient(double given, double power) => given * MetresPerRateUnit / Math.Pow(MPaSqrtMPerKUnit, power);

    /// <summary>As the user wrote them.</summary>
    public override string ToString() => text;
}
