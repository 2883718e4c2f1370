namespace AxiFracture.Fem.Formulations;

/// <summary>
/// A constant γ of <see cref="Formulation.Twist"/> against Poisson's ratio. It belongs to the band's pattern and to
/// ν alone.
/// </summary>
/// <remarks>
/// Each table is the first-order term of the method's own convergence, from three spacings. No reference solution
/// enters it. The benchmarks' command <c>gamma</c> makes the tables, and TwistTableTests holds them against it.
/// </remarks>
internal sealed class TwistTable(double[] ratios, double[] gammas)
{
    /// <summary>The values of ν that have an entry, in rising order.</summary>
    public IReadOnlyList<double> Ratios => ratios;

    /// <summary>Linear between the entries, and beyond them.</summary>
    public double At(double nu)
    {
        int below = Array.FindLastIndex(ratios, ratio => ratio <= nu);
        int i = Math.Clamp(below, 0, ratios.Length - 2);
        double share = (nu - ratios[i]) / (ratios[i + 1] - ratios[i]);
        return double.Lerp(gammas[i], gammas[i + 1], share);
    }
}
