namespace AxiFracture.Fem.Surface;

/// <summary>
/// The <see cref="RingingFilter"/> of a buried ellipse. A hole beside it makes its series ring, and the ripples come to a focus at the
/// nearest and the farthest point. With the term j in length, the orthogonal polynomials in depth are Gegenbauer's of λ = j + 3/2.
/// </summary>
internal static class HoleFilter
{
    // Half of the terms is enough to stop the ripples. More would only blunt the peak of K beside the hole.
    private const double FadedShare = 0.5;

    /// <summary>As <see cref="JumpBasis.Combine"/> at a point of the front, with each series in depth faded out.</summary>
    public static void Combine(JumpBasis basis, double u, ReadOnlySpan<double> inLength, int set, Span<double> shapes)
    {
        for (int pair = 0; pair < basis.Starts.Length - 1; pair++)
        {
            int j = 2 * pair + set;
            var terms = shapes[basis.Starts[pair]..basis.Starts[pair + 1]];
            FadedGegenbauer(j + 1.5, u, inLength[j], terms);
            for (int step = j; step >= 0; step--)
                Lower(step + 0.5, terms);
        }
    }

    private static void FadedGegenbauer(double lambda, double u, double scale, Span<double> terms)
    {
        double below = 0, value = scale;
        for (int n = 0; n < terms.Length; n++)
        {
            terms[n] = RingingFilter.KeptShare(n, terms.Length, FadedShare) * value;
            (below, value) = (value, (2 * (n + lambda) * u * value - (n + 2 * lambda - 1) * below) / (n + 1));
        }
    }

    // From λ + 1 to λ, by (n + λ) Cₙ(λ) = λ (Cₙ(λ + 1) − Cₙ₋₂(λ + 1)). At λ = 1/2 they are Legendre's.
    private static void Lower(double lambda, Span<double> terms)
    {
        for (int n = terms.Length - 1; n >= 0; n--)
            terms[n] = lambda / (n + lambda) * (terms[n] - (n >= 2 ? terms[n - 2] : 0));
    }
}
