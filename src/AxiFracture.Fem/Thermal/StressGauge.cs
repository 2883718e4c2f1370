namespace AxiFracture.Fem.Thermal;

/// <summary>
/// Says about how much K a stress along the crack line could give, at a ladder of depths, with no crack being solved. It serves
/// to turn an error of the stress into one of K.
/// </summary>
/// <remarks>
/// The weight is that of an edge crack in a free strip, which few bodies pass: 1.3 times that of a crack in an endless plate,
/// plus the bending of a deep crack's ligament b, K = 4 M / b^1.5.
/// </remarks>
internal sealed class StressGauge
{
    private const double EdgeFactor = 1.3, BendingFactor = 4;

    // By depth and row: K/√(πa) of a unit stress at that row alone.
    private readonly double[][] weights;

    /// <param name="rowsMm">The rows between which a stress is straight.</param>
    public StressGauge(double[] rowsMm) => weights = Array.ConvertAll(Shares, share => WeightsAt(rowsMm, share * rowsMm[^1]));

    /// <summary>The depths, as shares of the line.</summary>
    public static double[] Shares { get; } =
    [
        1e-5, 1e-4, 3e-4, 1e-3, 2e-3, 4e-3, 7e-3, 0.01, 0.015, 0.02, 0.03, 0.04, 0.055, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3,
        0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.98, 0.995,
    ];

    /// <summary>At each depth, K/√(πa) in modes I and II.</summary>
    /// <param name="stress">The normal stress at every row, and then the shear.</param>
    public Point[] Of(double[] stress) => Array.ConvertAll(weights, row => new Point(
        Vectors.Dot(row, stress.AsSpan(0, row.Length)), Vectors.Dot(row, stress.AsSpan(row.Length, row.Length))));

    // With s = a sin θ, each piece is integrated exactly.
    private static double[] WeightsAt(double[] rowsMm, double a)
    {
        var row = new double[rowsMm.Length];
        double ofMoment = BendingFactor * a / rowsMm[^1] / Math.Pow(rowsMm[^1] - a, 1.5) / Math.Sqrt(Math.PI * a);
        for (int i = 1; i < rowsMm.Length && rowsMm[i - 1] < a; i++)
        {
            double from = rowsMm[i - 1], to = Math.Min(a, rowsMm[i]), spanMm = rowsMm[i] - from;
            if (spanMm <= 0)
                continue;

            // ∫ h ds and ∫ h (s − from) ds over the piece.
            double angle = Math.Asin(to / a) - Math.Asin(from / a);
            double lever = Math.Sqrt(a * a - from * from) - Math.Sqrt(a * a - to * to) - from * angle;
            double piece = to - from;
            double whole = EdgeFactor * 2 / Math.PI * angle + ofMoment * piece * (a - from - piece / 2);
            double moment = EdgeFactor * 2 / Math.PI * lever + ofMoment * piece * piece * ((a - from) / 2 - piece / 3);
            row[i] += moment / spanMm;
            row[i - 1] += whole - moment / spanMm;
        }
        return row;
    }
}
