using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Tests.Helpers;


/// <summary>One random section, calibrated as a user would, and held against virtual extension at two lengths that its own checks do not take.</summary>
/// <remarks>The two methods share no approximation at the tip, so each is the other's independent solver. The second is solved three times as finely.</remarks>
/// <param name="Seed">Which section.</param>
/// <param name="Disagreement">The worst difference, over the sum of the two stated errors.</param>
/// <param name="IsFaint">True if K all but vanishes somewhere, so that its error there exceeds the tolerance, with a warning.</param>
/// <param name="Refusal">Why it was declined, if it was.</param>
internal sealed record SectionTrial(int Seed, double Disagreement, bool IsFaint, string? Refusal)
{
    public static SectionTrial Of(int seed)
    {
        var body = RandomSections.Body(seed);
        double[] lengths = [.. Enumerable.Range(0, 8).Select(i => body.ExitMm * double.Lerp(0.1, 0.8, i / 7.0))];
        try
        {
            var calibration = Calibrator.Calibrate(body, Material.Steel, lengths, new());
            var problem = new CrackProblem(calibration.Body, Material.Steel, new DelaunayMesher(), SolverKind.Supernodal, RunContext.Usual);
            double worst = new[] { 1 + seed % 3, 4 + seed % 3 }.Max(i => Disagree(problem, calibration.Points[i]));
            return new(seed, worst, calibration.Warnings.Any(warning => warning.Contains("all but vanishes")), null);
        }
        catch (ComputationException failure)
        {
            return new(seed, 0, false, failure.Message);
        }
    }

    // An error of 1 says that K cannot be told from zero.
    private static double Disagree(CrackProblem problem, CalibrationPoint point)
    {
        var other = VirtualExtensionCalibration.Converge(problem, new(problem.Body, 3e-4, Limits.Usual), CrackShape.Straight(problem.Body, point.LengthMm), _ => 0).Estimates[0];
        var k = Math.Sqrt(Math.PI * point.LengthMm) * point.Y;
        return point.Error >= 1 && other.K.Size < 10 * other.Error ? 0 : (k - other.K).Size / (point.Error * k.Size + other.Error);
    }
}
