using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// The faces of a conical crack are curved round the axis, with curvature n_r / r. A step of length h then reports the mix
/// of modes turned by γ h n_r / r, where γ belongs to the band's pattern and to ν alone.
/// </summary>
/// <remarks>
/// The table is the first-order term of the method's own convergence on a cylindrical crack, from three spacings, each half
/// of the last. No reference solution enters it, and pressure, shear and both together agree on it within 0.001.
/// A test checks that no first-order term is left.
/// </remarks>
internal static class TipTwist
{
    private static readonly double[] Ratios = [-1, -0.5, 0, 0.1, 0.2, 0.3, 0.4, 0.5];
    private static readonly double[] Gammas = [-0.182, -0.092, -0.024, -0.0145, -0.007, -0.0023, -0.002, -0.004];

    public static double Radians(Formulation formulation, Point at, Point normal, double stepMm)
    {
        double nu = (3 - formulation.Kolosov) / 4;
        int i = Math.Clamp(Array.FindLastIndex(Ratios, ratio => ratio <= nu), 0, Ratios.Length - 2);
        return double.Lerp(Gammas[i], Gammas[i + 1], (nu - Ratios[i]) / (Ratios[i + 1] - Ratios[i])) * stepMm * normal.X * formulation.Curvature(at);
    }
}
