namespace AxiFracture.Fem.Calibration;

/// <summary>
/// How far a double-node curve lies from virtual extension. No error is said to be smaller than the disagreement at
/// the checks on either side.
/// </summary>
internal sealed class CheckErrors
{
    // Where the checked K is lost in its error, that says nothing of another load case.
    private const double MostErrorForOtherCases = 0.1;

    private readonly double[] scales;

    /// <param name="comparison">The curve of the load case that was checked.</param>
    /// <param name="distancesMm">Where the checks are, in order.</param>
    /// <param name="checks">K there, by virtual extension.</param>
    public CheckErrors(CurveComparison comparison, double[] distancesMm, Modes[] checks)
    {
        Checks = new Estimate[checks.Length];
        scales = new double[checks.Length];
        for (int i = 0; i < checks.Length; i++)
        {
            var (onCurve, scale) = comparison.At(distancesMm[i]);
            Checks[i] = new Estimate(distancesMm[i], checks[i], Error: (checks[i] - onCurve.K).Size);
            scales[i] = scale;
        }
    }

    public Estimate[] Checks { get; }

    /// <summary>The least error of a K of a given scale, in the checked load case or in another.</summary>
    public double At(double distanceMm, double scale, bool isChecked)
    {
        int next = 0;
        while (next + 1 < Checks.Length && Checks[next].DistanceMm < distanceMm)
            next++;
        double error = 0;
        for (int i = Math.Max(0, next - 1); i <= next && i < Checks.Length; i++)
            error = Math.Max(error, FromCheck(i, scale, isChecked));
        return error;
    }

    private double FromCheck(int i, double scale, bool isChecked)
    {
        double error = Checks[i].Error;
        double mostRelativeError = isChecked ? 1 : MostErrorForOtherCases;
        if (error < mostRelativeError * scales[i])
            return error * scale / scales[i];
        return isChecked ? error : 0;
    }
}
