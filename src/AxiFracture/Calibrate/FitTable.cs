using AxiFracture.Cases;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Calibrate;

/// <summary>The <c>[fit]</c> table.</summary>
internal static class FitTable
{
    public const string Name = "fit";

    private static readonly Parameter<double> Power = Parameter
        .Number("powers", Quantity.Ratio, "Powers of a/L in the formula fitted to Y; default: the fewest that meet the tolerance")
        .AtLeast(-30).AtMost(30);

    private static readonly Parameter<IReadOnlyList<double>> Powers = Parameter
        .ListOf(Power).Optional().Example("[0, 1, 2, 3, 4]");

    private static readonly Parameter<double> LigamentPower = Parameter
        .Number("ligament_power", Quantity.Ratio, "Exponent p of a factor (1 − a/L)^p in the formula fitted to Y; -1.5 or -0.5 suits most deep cracks")
        .AtLeast(-10).AtMost(10).Default(0);

    private static readonly Parameter<double> Tolerance = Parameter
        .Number("tolerance", Quantity.Ratio, "Greatest relative error allowed in the formula fitted to Y; default: calibration.tolerance")
        .Positive().Below(1).Optional().Example("0.005");

    public static IReadOnlyList<Parameter> Parameters { get; } = [Powers, LigamentPower, Tolerance];

    /// <summary>What <c>new</c> writes for a formula, which may have corners that no short series follows closely.</summary>
    public static IReadOnlyList<Parameter> ForFormula { get; } =
        [Powers, LigamentPower, Tolerance.Default(0.01).Example("0.01")];

    /// <param name="reader">The case.</param>
    /// <param name="usualTolerance">The calibration's.</param>
    /// <param name="deepest">The greatest a/L to be fitted.</param>
    public static FitRequest Read(CaseReader reader, double usualTolerance, double deepest)
    {
        var given = reader.Read(Name, Parameters);
        double[]? powers = given.Has(Powers) ? ReadPowers(given) : null;
        if (given[LigamentPower] != 0 && deepest >= 1)
            throw given.Refuse(LigamentPower, "needs a/L below 1, and this range passes it. Leave it out.");
        double tolerance = given.Has(Tolerance) ? given[Tolerance] : usualTolerance;
        return new FitRequest(powers, given[LigamentPower], tolerance);
    }

    private static double[] ReadPowers(Arguments given)
    {
        double[] powers = [.. given.Get(Powers)];
        bool hasRepeats = powers.Distinct().Count() < powers.Length;
        if (powers.Length is 0 or > CurveFitter.MostTerms || hasRepeats)
        {
            throw given.Refuse(
                Powers, $"must hold from 1 to {CurveFitter.MostTerms} different powers. Leave it out to have them chosen.");
        }
        return powers;
    }
}
