using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Calibration;


/// <summary>Holds errors against the tolerance, and chooses the density of the next mesh.</summary>
internal sealed class ErrorBudget(Body body, double tolerance, Limits limits)
{
    /// <summary>Each error is estimated from two meshes whose densities differ by this factor.</summary>
    public const double DensityRatio = 1.5;

    // Beyond this, a K that all but vanishes is not worth a finer mesh.
    private const int CostlyUnknowns = 150_000;

    private readonly LoadScale[] loads = [.. body.Loadings.Select((_, loadCase) => body.LoadScale(loadCase))];

    public double Tolerance => tolerance;

    /// <summary>The density that usually meets the tolerance, given the one that meets 1e-3 and the order of convergence.</summary>
    public double FirstDensity(double usual, double order) => Math.Clamp(usual * Math.Pow(1e-3 / tolerance, 1 / order), 1.5, 5);

    /// <summary>
    /// Where K is a small remainder of what the loads could give, two meshes may agree on it by chance. So a share of the tolerance
    /// of that greater K is always added to its error.
    /// </summary>
    public Estimate WithNoise(Estimate estimate, int loadCase) => estimate with { Error = estimate.Error + 0.2 * tolerance * FaintK(estimate, loadCase) };

    /// <summary>The error over what is allowed.</summary>
    /// <param name="estimate">K and its error.</param>
    /// <param name="leastSize">Where the curve passes through zero no relative error can be met, so K counts as at least this.</param>
    /// <param name="loadCase">Whose K it is.</param>
    /// <param name="unknowns">Of the mesh that gave it.</param>
    public double Excess(Estimate estimate, double leastSize, int loadCase, int unknowns)
    {
        leastSize = Math.Max(Math.Max(estimate.K.Size, leastSize), FaintK(estimate, loadCase));
        double excess = estimate.Error / (tolerance * leastSize);

        // A crack that the loads hardly drive is held against the K that they could have given.
        if (estimate.K.Size <= 10 * estimate.Error || (excess > 1 && unknowns * Math.Pow(Math.Max(Refinement(excess), DensityRatio), 2) > CostlyUnknowns))
            excess = estimate.Error / (tolerance * Math.Max(leastSize, 0.05 * loads[loadCase].PeakMPa * Math.Sqrt(Math.PI * estimate.DistanceMm)));
        return estimate.Error == 0 ? 0 : double.IsFinite(excess) ? excess : throw new ComputationException("The solution is not finite. Check the sizes of the loads and the modulus.");
    }

    /// <exception cref="ComputationException">The mesh that would be needed is too large.</exception>
    public double NextDensity(double density, int unknowns, double excess, double distanceMm)
    {
        // The next mesh may come out a third larger than planned.
        double wanted = Refinement(excess), affordable = Math.Sqrt(0.75 * limits[Limit.Unknowns] / unknowns);
        if (affordable >= 1.2 && wanted <= 1.5 * affordable)
            return density * Math.Min(Math.Clamp(wanted, DensityRatio, 3), affordable);
        throw new ComputationException(
            $"The tolerance of {Prose.Number(tolerance)} could not be met. With {unknowns} unknowns the estimated error is still {Prose.Number(excess * tolerance, 2)} "
            + $"at a = {Prose.Number(body.LengthAt(distanceMm), 4)} mm, and meeting it would take too many unknowns. "
            + (body.HasRedundantAnchors ? "The point supports hold more than rigid motion needs, and such reactions never settle: support a short edge instead. " : "")
            + $"Raise calibration.tolerance, or keep the range clear of that length. {limits.Mend(Limit.Unknowns)}");
    }

    private double FaintK(Estimate estimate, int loadCase) => 0.015 * loads[loadCase].SpreadMPa * Math.Sqrt(Math.PI * estimate.DistanceMm);

    private static double Refinement(double excess) => Math.Pow(1.2 * excess, 1 / 2.6);
}
