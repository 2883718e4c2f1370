using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Integrity.Claims;

/// <summary>Our curve in an author's basis.</summary>
/// <param name="Coefficients">By least squares, in relative error unless the curve passes through zero.</param>
/// <param name="Values">That fit at each place.</param>
/// <param name="BasisError">How far it misses our curve.</param>
/// <param name="LeastBasisError">The worst error that no coefficients can better.</param>
/// <param name="Deviation">How far the published fit is from it.</param>
internal sealed record Refit(
    IReadOnlyList<double> Coefficients, IReadOnlyList<double> Values, double BasisError, double LeastBasisError, double Deviation)
{
    /// <summary>Null if there are too few places for the basis, or it gives no finite fit.</summary>
    /// <param name="ours">Our curve.</param>
    /// <param name="basis">The functions that the coefficients multiply.</param>
    /// <param name="published">The published fit.</param>
    public static Refit? Of(Observation[] ours, IReadOnlyList<Func<double, double>> basis, Func<double, double> published)
    {
        if (basis.Count == 0 || basis.Count >= ours.Length)
            return null;
        double[] x = Array.ConvertAll(ours, own => own.At);
        double[] y = Array.ConvertAll(ours, own => own.Value);
        double[][] columns = [.. basis.Select(term => x.Select(term).ToArray())];
        bool keepsItsSign = y.Min() > 0 || y.Max() < 0;
        double[] weights = Array.ConvertAll(y, value => keepsItsSign ? 1 / (value * value) : 1);
        double[] coefficients = LeastSquares.Solve(columns, y, weights);
        double[] refitted = [.. x.Select((_, i) => columns.Select((column, j) => coefficients[j] * column[i]).Sum())];
        if (!refitted.All(double.IsFinite))
            return null;

        double basisError = WorstDeviation(ours, refitted);
        double leastError = Math.Min(basisError, CurveFitter.LeastError(x, y, columns));
        Observation[] inBasis = [.. ours.Zip(refitted, (own, value) => own with { Value = value })];
        return new(coefficients, refitted, basisError, leastError, WorstDeviation(inBasis, [.. x.Select(published)]));
    }

    private static double WorstDeviation(Observation[] ours, double[] others) =>
        Comparison.Equal(ours, others, isAbsolute: false).Max(one => one.Excess);
}
