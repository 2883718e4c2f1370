using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem;

/// <summary>The way in for a program of your own: from a section to its K-curve, by the method of <c>calibrate</c>.</summary>
public sealed class SectionSolver
{
    /// <summary>Poisson's ratio; steel's by default. Young's modulus has no effect on K.</summary>
    public double PoissonsRatio { get; init; } = Material.Steel.PoissonsRatio;

    /// <summary>The error allowed in Y, relative to its size.</summary>
    public double Tolerance { get; init; } = new CalibrationOptions().Tolerance;

    /// <summary>How many threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Y and its error between two crack lengths a. The curve throws for a length outside them.</summary>
    /// <exception cref="InputException">The section is not sound, or a length or a setting is out of range.</exception>
    /// <exception cref="ComputationException">The tolerance could not be met.</exception>
    public KCurve Calibrate(Section section, double shortestMm, double longestMm)
    {
        if (PoissonsRatio is not (> -1 and < 0.5) || Tolerance is not (> 0 and <= 0.1))
            throw new InputException(nameof(SectionSolver), "needs a Poisson's ratio above -1 and below 0.5, and a tolerance above 0 and at most 0.1.");
        OutlineLimit.Check(section, Limits.Usual);
        var body = BodyBuilder.Build(section);
        var range = CrackRange.Of(body);
        if (!(shortestMm > 0 && longestMm >= shortestMm))
            throw new InputException(nameof(shortestMm), "must be positive, and no longer than the longest crack.");
        var calibration = Calibrator.Calibrate(
            body, Material.Steel with { PoissonsRatio = PoissonsRatio }, [range.Check(shortestMm, nameof(shortestMm)), range.Check(longestMm, nameof(longestMm))], new() { Tolerance = Tolerance, Context = new() { Threads = Threads } });
        var curve = calibration.Curve;
        return curve with { Y1 = Within(curve.Y1), Y2 = Within(curve.Y2!), Y3 = Within(curve.Y3!), Error = Within(curve.Error!), Warnings = calibration.Warnings };

        Func<double, double> Within(Func<double, double> function) => lengthMm => function(CrackRange.Of(curve).Check(lengthMm, nameof(lengthMm)));
    }
}
