using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>The first stage in the life of a joint that is as sharp as a crack when new.</summary>
internal static class SharpEdges
{
    /// <summary>
    /// The cycles to grow the initial depth at the edge's own K_ωθ, which stays as it is; infinite below the law's threshold.
    /// </summary>
    public static double CyclesToFormCrack(PointK edge, LifeProblem problem)
    {
        var driver = problem.Driver with { Parameter = DrivingParameter.HoopStress };
        double mmPerPass = problem.Loading.Sum(cycle => cycle.Count * problem.MmPerCycle(driver.At(edge, cycle, problem.InitialMm)));
        double cyclesPerPass = problem.Loading.Sum(cycle => cycle.Count);
        return problem.InitialMm * cyclesPerPass / mmPerPass;
    }
}
