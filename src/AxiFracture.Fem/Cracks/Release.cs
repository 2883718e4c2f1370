using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// One step of the crack: the release of the jumps at a vertex and at the midside node ahead of it. Their four entries of
/// y = L⁻¹f free the energy ½|y|². This splits those entries into the two modes, to second order in the spacing h.
/// </summary>
/// <remarks>
/// The forces that hold the two nodes shut are F = L_kk y. Near a tip every load gives them the same shape: normal forces
/// in mode I, as under a face pressure, and tangential ones in mode II, as under a face shear. The two shapes span a plane in y.
/// In it, mode I might be the direction that opens the faces widest, or the one that does not slide them. The rest of the
/// body couples the modes, dK/da = M K + …, which parts those two by μ = M₁₂ h; by reciprocity the truth lies halfway.
/// And since the modes' tips lag by different amounts, their mix is turned by a further μ (c_II − c_I).
/// </remarks>
internal sealed class Release
{
    private const int Unknowns = 4;

    private readonly int first;
    private readonly double[] opening, sliding;

    /// <param name="factored">The factor with its jumps last.</param>
    /// <param name="place">The place along the faces of the vertex that is released.</param>
    /// <param name="direction">The crack's unit vector.</param>
    /// <param name="faceLoads">y for a pressure, and for a shear, on the faces.</param>
    /// <param name="lag">c_II − c_I.</param>
    /// <param name="twistRadians">A further turn of the modes' mix, which is to be undone.</param>
    public Release(FactoredMesh factored, int place, Point direction, (double[] Pressure, double[] Shear) faceLoads, double lag, double twistRadians)
    {
        first = 2 * factored.Unknowns.JumpAt(place);
        var a = Unit(PartAlong(direction.Left, factored, faceLoads.Pressure));
        var other = PartAlong(direction, factored, faceLoads.Shear);
        var b = Unit(Mix(1, other, -Dot(other, a), a));
        var (fromA, fromB) = (MidsideJump(factored, a), MidsideJump(factored, b));
        double widest = Math.Atan2(fromB.Dot(direction.Left), fromA.Dot(direction.Left)), noSliding = -Math.Atan2(fromA.Dot(direction), fromB.Dot(direction));
        var (sin, cos) = Math.SinCos((widest + noSliding) / 2 + (widest - noSliding) * lag + twistRadians);
        (opening, sliding) = (Mix(cos, a, sin, b), Mix(-sin, a, cos, b));
    }

    /// <summary>The parts of this step's y in each mode.</summary>
    public Modes Split(double[] y) => new(Dot(y.AsSpan(first), opening), Dot(y.AsSpan(first), sliding));

    // The direction in y of those components of the closing forces that lie along a vector.
    private double[] PartAlong(Point along, FactoredMesh factored, double[] y)
    {
        var part = new double[Unknowns];
        for (int i = 0; i < Unknowns; i++)
        {
            for (int k = 0; k <= i; k++)
                part[i] += factored.Factor[first + i, first + k] * y[first + k];
        }
        for (int i = 0; i < Unknowns; i += 2)
            (part[i], part[i + 1]) = along.Dot(new(part[i], part[i + 1])) * along;
        for (int i = 0; i < Unknowns; i++)
        {
            for (int k = 0; k < i; k++)
                part[i] -= factored.Factor[first + i, first + k] * part[k];
            part[i] /= factored.Factor[first + i, first + i];
        }
        return part;
    }

    // The jump that a step with this y opens at the midside node: the last two entries of L_kk⁻ᵀ y.
    private Point MidsideJump(FactoredMesh factored, double[] y)
    {
        double last = y[3] / factored.Factor[first + 3, first + 3];
        return new((y[2] - factored.Factor[first + 3, first + 2] * last) / factored.Factor[first + 2, first + 2], last);
    }

    private static double Dot(ReadOnlySpan<double> a, double[] b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];

    private static double[] Mix(double s, double[] a, double t, double[] b) => [s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2], s * a[3] + t * b[3]];

    private static double[] Unit(double[] a) => Mix(1 / Math.Sqrt(Dot(a, a)), a, 0, a);
}
