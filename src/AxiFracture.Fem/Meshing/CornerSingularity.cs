using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// How hard the mesh must be graded into a corner, where stress goes as r^(λ − 1) (Williams 1952).
/// Estimates are enough: they steer the mesh, and the error is measured afterwards.
/// </summary>
/// <param name="Exponent">The λ.</param>
/// <param name="Strength">The singular part's share of the energy near the corner; zero where stress is smooth.</param>
internal readonly record struct CornerSingularity(double Exponent, double Strength)
{
    public static CornerSingularity Smooth => new(1, 0);

    /// <summary>The wedge of material between the end of one edge and the start of the next.</summary>
    public static CornerSingularity Between(Edge before, Edge after)
    {
        var (arriving, leaving) = (before.Curve.TangentAt(1), after.Curve.TangentAt(0));
        double wedge = WedgeOf(before.Curve, after.Curve);
        var (first, second) = (HoldOf(before.Fix, arriving), HoldOf(after.Fix, leaving));
        bool isStraight = Math.Abs(wedge - Math.PI) < 1e-6, isSquare = Math.Abs(wedge - Math.PI / 2) < 1e-6;
        double exponent = (first, second) switch
        {
            _ when isStraight && before.Fix == after.Fix => 1,
            // An edge that may slide obliquely is far more singular than a clamp or a roller.
            (Hold.Oblique, _) or (_, Hold.Oblique) => 0.25,
            (Hold.Free, Hold.Free) => FreeWedge(wedge),
            // A roller is a mirror, so the corner is half of a wedge twice as wide.
            (Hold.Free, Hold.Roller) or (Hold.Roller, Hold.Free) => Math.Min(FreeWedge(2 * wedge), Math.PI / wedge),
            (Hold.Roller, Hold.Roller) => wedge < 1.6 ? 1 : 0.4,
            (Hold.Clamp, Hold.Clamp) when before.Fix == after.Fix => Math.Min(1, Math.PI / wedge),
            _ => Math.Min(FreeWedge(2 * wedge + 1), Math.PI / 2 / wedge),
        };
        // A jump in traction gives a logarithm, except for normal stress at a square corner.
        bool isLoadJump = false;
        foreach (var load in (EdgeStress[])[.. before.Loads, .. after.Loads])
        {
            var (ending, starting) = (before.StressAt(1, load.Case), after.StressAt(0, load.Case));
            isLoadJump |= load is not InPlaneEdgeStress || ending.TractionMPa != starting.TractionMPa || (!isSquare && Math.Abs(ending.NormalMPa - starting.NormalMPa) > 1e-9 * load.PeakMPa);
        }
        return new(exponent, Math.Max(Math.Min(1, 4 * (1 - exponent) * (1 - exponent)), isLoadJump ? 0.05 : 0));
    }

    /// <summary>The element size, as a share of the corner's own scale, that leaves the given share of its energy wrong.</summary>
    public double SizeShare(double energyError) => Strength == 0 ? 1 : Math.Clamp(Math.Pow(energyError / Strength, 0.5 / Exponent), 1e-7, 1);

    // At a cusp the tangents may be the wrong way round, by rounding. Chords that reach past the crossing that this makes are not.
    private static double WedgeOf(Curve before, Curve after)
    {
        const double CuspRadians = 0.05, Reach = 2 * OutlineChecks.NearEndOfArc;

        double wedge = Boundary.Wedge(after.TangentAt(0), -1 * before.TangentAt(1));
        if (Math.Min(wedge, Math.Tau - wedge) > CuspRadians || (before.Centre is null && after.Centre is null))
            return wedge;
        double reachMm = Reach * Math.Min(before.Length, after.Length);
        return Boundary.Wedge(after.At(reachMm / after.Length) - after.From, before.At(1 - reachMm / before.Length) - before.To);
    }

    private static Hold HoldOf(Fix fix, Point tangent) =>
        fix == Fix.None ? Hold.Free : (fix == Fix.X && Math.Abs(tangent.X) < 1e-6) || (fix == Fix.Y && Math.Abs(tangent.Y) < 1e-6) ? Hold.Roller : fix == Fix.XY ? Hold.Clamp : Hold.Oblique;

    // Within 0.015 of the least root of sin λα = −λ sin α, which is 1 at 180°, 0.544 at 270° and 0.5 at 360°.
    private static double FreeWedge(double radians) => 0.5 + 0.5 * Math.Pow(Math.Clamp(2 - radians / Math.PI, 0, 1), 3.5);

    private enum Hold
    {
        Free,
        Roller,
        Oblique,
        Clamp,
    }
}
