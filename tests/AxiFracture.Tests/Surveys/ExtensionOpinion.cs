using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Surveys;

/// <summary>Virtual extension as a second opinion on a calibration. It shares no approximation at the tip, and is solved three times as finely.</summary>
internal static class ExtensionOpinion
{
    public const double Tolerance = 3e-4;

    /// <summary>Eight lengths over the usual range.</summary>
    public static double[] LengthsMm(Body body) => [.. Enumerable.Range(0, 8).Select(i => body.ExitMm * double.Lerp(0.1, 0.8, i / 7.0))];

    /// <summary>Two indices of those lengths, at which a calibration has no check of its own.</summary>
    public static int[] Compared(Draws draws) => [1 + draws.Below(3), 4 + draws.Below(3)];

    /// <summary>K of each load case, in MPa√mm; null if this method gives up.</summary>
    public static Estimate[]? At(Body body, Material material, double distanceMm)
    {
        try
        {
            var problem = new CalibrationOptions().ProblemOf(body.UpTo(distanceMm), material);
            var budget = new ErrorBudget(problem.Body, Tolerance, Limits.Usual);
            return VirtualExtensionCalibration.Converge(problem, budget, CrackShape.Straight(body, distanceMm)).Estimates;
        }
        catch (ComputationException)
        {
            return null;
        }
    }

    /// <summary>Calibrates a body as a user would, and holds some points against a body that must have the same K.</summary>
    public static Trial Against(Body same, Body body, Material material, double[] lengthsMm, int[] compared, string about) => Trial.OrDeclined(() =>
    {
        var points = Calibrator.Calibrate(body, material, lengthsMm, new()).Points;
        return new(about, [.. compared.Select(i => Ratio(points[i], same, material)).OfType<double>()])
        {
            MissesTolerance = points.Any(point => point.Error > ErrorBudget.UsualTolerance),
        };
    });

    // Beside a change of stiffness the tool gives no K. An error of 1 says that K cannot be told from zero.
    private static double? Ratio(CalibrationPoint point, Body body, Material material)
    {
        if (new Stretches(body).HasNoK(point.LengthMm) || At(body, material, point.LengthMm) is not [var other, ..])
            return null;
        var k = Math.Sqrt(Math.PI * point.LengthMm) * point.Y;
        return point.Error >= 1 && other.K.Size < 10 * other.Error ? 0 : (k - other.K).Size / (point.Error * k.Size + other.Error);
    }
}
