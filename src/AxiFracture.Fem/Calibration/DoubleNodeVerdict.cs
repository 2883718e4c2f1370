using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>Puts an error on each value of one fine mesh, and keeps the one furthest over the tolerance.</summary>
/// <param name="budget">What is allowed.</param>
/// <param name="checkErrors">The checks of the first load case.</param>
/// <param name="unknowns">Of the fine mesh.</param>
/// <param name="firstMm">The shortest crack's distance from the mouth.</param>
/// <param name="lastMm">The longest one's.</param>
internal sealed class DoubleNodeVerdict(
    ErrorBudget budget, CheckErrors checkErrors, int unknowns, double firstMm, double lastMm)
{
    /// <summary>The greatest error so far, over what is allowed.</summary>
    public double Excess { get; private set; }

    /// <summary>Where that is.</summary>
    public double WorstMm { get; private set; }

    /// <summary>
    /// The points must meet the tolerance on their own size. So must the curve between them, except close to a zero.
    /// </summary>
    public CaseSolution Judge(SampledCurve curve, CurveComparison comparison, int loadCase, double[] distancesMm)
    {
        var points = new Estimate[distancesMm.Length];
        for (int i = 0; i < points.Length; i++)
            points[i] = JudgeAt(distancesMm[i], comparison, loadCase, ErrorBudget.LeastShareAtPoint);

        var samples = new Estimate[curve.Values.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            double inRange = Math.Clamp(curve.DistancesMm[i], firstMm, lastMm);
            double relativeError = JudgeAt(inRange, comparison, loadCase, leastShare: 1).RelativeError;
            samples[i] = new Estimate(curve.DistancesMm[i], curve.Values[i], relativeError * curve.Values[i].Size);
        }
        return new CaseSolution(points, samples);
    }

    public void Consider(double excess, double distanceMm)
    {
        if (excess > Excess)
        {
            Excess = excess;
            WorstMm = distanceMm;
        }
    }

    private Estimate JudgeAt(double distanceMm, CurveComparison comparison, int loadCase, double leastShare)
    {
        var (fromMeshes, scale) = comparison.At(distanceMm);
        double fromChecks = checkErrors.At(distanceMm, scale, isChecked: loadCase == 0);
        var estimate = budget.WithNoise(fromMeshes with { Error = Math.Max(fromMeshes.Error, fromChecks) }, loadCase);
        Consider(budget.Excess(estimate, leastShare * scale, loadCase, unknowns), distanceMm);
        return estimate;
    }
}
