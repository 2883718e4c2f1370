namespace AxiFracture.Fem.Surface;

/// <summary>
/// A series of polynomials rings where the jump is not smooth: at the mouth, or at a step in the stress. The ripples come to a focus
/// at the deepest point, where they are ten times as large as elsewhere. They are the last terms of a series in Jacobi's
/// polynomials with the weight 1 − t, so those terms are faded out where K is read. A smooth jump has almost none of them.
/// </summary>
internal static class RingingFilter
{
    // The filter comes in between these angles from the surface. Nearer it, the last terms are needed for the corner.
    private const double FromDegrees = 30, FullDegrees = 60;

    /// <summary>Of the term n of a series, whose last terms are faded out smoothly.</summary>
    public static double KeptShare(int n, int terms, double fadedShare) =>
        terms - n < fadedShare * terms ? Math.Pow(double.SinPi((terms - n) / (fadedShare * terms) / 2), 2) : 1;

    /// <summary>Changes the values of Legendre's polynomials at a point of the front into those of their faded series.</summary>
    /// <param name="legendre">P₀, P₁ and so on.</param>
    /// <param name="degrees">The point's angle.</param>
    /// <param name="fadedShare">The share of the terms that are faded.</param>
    public static void Apply(Span<double> legendre, double degrees, double fadedShare)
    {
        double strength = Math.Clamp((CrackFront.FromSurface(degrees) - FromDegrees) / (FullDegrees - FromDegrees), 0, 1);

        // Sᵢ = Σ (2k + 1) Pₖ up to k = i is Jacobi's polynomial but for a factor, and Pᵢ = (Sᵢ − Sᵢ₋₁)/(2i + 1).
        double jacobi = 0, fadedBelow = 0;
        for (int i = 0; i < legendre.Length; i++)
        {
            jacobi += (2 * i + 1) * legendre[i];
            double faded = double.Lerp(1, KeptShare(i, legendre.Length, fadedShare), strength) * jacobi;
            legendre[i] = (faded - fadedBelow) / (2 * i + 1);
            fadedBelow = faded;
        }
    }
}
