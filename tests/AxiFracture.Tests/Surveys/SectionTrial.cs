using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Surveys;

/// <summary>One random section, calibrated as a user would, and held against virtual extension at two lengths that its own checks do not take.</summary>
/// <remarks>The two methods share no approximation at the tip, so each is the other's independent solver. The second is solved three times as finely.</remarks>
internal static class SectionTrial
{
    private const double FinerTolerance = 3e-4;

    public static Trial Of(int seed)
    {
        var body = RandomSections.Body(seed);
        return Of(body, seed, RandomSections.Families[seed % RandomSections.Families.Length]);
    }

    /// <summary>The same on any body.</summary>
    public static Trial Of(Body body, int seed, string about) => Trial.OrDeclined(() => Of(Calibrated(body, new()), seed, about));

    /// <summary>At eight lengths, from 0.1 to 0.8 of the way across.</summary>
    public static KCalibration Calibrated(Body body, CalibrationOptions options)
    {
        double[] lengths = [.. Enumerable.Range(0, 8).Select(i => body.ExitMm * double.Lerp(0.1, 0.8, i / 7.0))];
        return Calibrator.Calibrate(body, Material.Steel, lengths, options);
    }

    /// <summary>The trial of such a calibration.</summary>
    public static Trial Of(KCalibration calibration, int seed, string about)
    {
        var problem = new CalibrationOptions().ProblemOf(calibration.Body, Material.Steel);
        CalibrationPoint[] compared = [calibration.Points[1 + seed % 3], calibration.Points[4 + seed % 3]];
        return new(about, [.. compared.Select(point => Ratio(problem, point)).OfType<double>()])
        {
            MissesTolerance = calibration.Points.Any(point => point.Error > ErrorBudget.UsualTolerance),
        };
    }

    // Null if the second method gives up. An error of 1 says that K cannot be told from zero.
    private static double? Ratio(CrackProblem problem, CalibrationPoint point)
    {
        try
        {
            var budget = new ErrorBudget(problem.Body, FinerTolerance, Limits.Usual);
            var other = VirtualExtensionCalibration.Converge(problem, budget, CrackShape.Straight(problem.Body, point.LengthMm)).Estimates[0];
            var k = Math.Sqrt(Math.PI * point.LengthMm) * point.Y;
            return point.Error >= 1 && other.K.Size < 10 * other.Error ? 0 : (k - other.K).Size / (point.Error * k.Size + other.Error);
        }
        catch (ComputationException)
        {
            return null;
        }
    }
}
