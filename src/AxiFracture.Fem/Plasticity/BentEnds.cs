using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Plasticity;

/// <summary>
/// The ends at which a long plate is cut off and bent. A linear stress there would yield its corners at two thirds of the plastic
/// moment, but it only stands for the rest of the plate, which is free to spread that moment. So the last of the plate is made stronger.
/// </summary>
internal sealed class BentEnds
{
    // More than the 1.5 by which the plastic moment exceeds the elastic one.
    private const double Strengthening = 2;

    // In widths of the plate: how far that reaches, and the least distance from there to the crack's line.
    private const double Reach = 0.5, LeastClearance = 0.5;

    // In widths too.
    private const double RoomOfHinge = 1;

    private readonly Curve[] ends;

    /// <param name="body">The body.</param>
    /// <param name="shares">Of each of its load cases.</param>
    public BentEnds(Body body, double[] shares)
    {
        var line = new Curve(body.Mouth, body.TipAt(body.ExitMm));

        // In a tube the bending fades from the end, which may then be its weakest part.
        bool isPlate = body.Section.Analysis != Analysis.Axisymmetric;
        ends = [.. body.Boundary.Edges.Where(edge => isPlate && body.IsEndless(edge) && IsOnlyBent(edge, shares) && EndsPlainStretch(body.Boundary, edge))
            .Select(edge => edge.Curve).Where(IsClear)];

        bool IsClear(Curve end) => new[] { end.DistanceTo(line.From), end.DistanceTo(line.To), line.DistanceTo(end.From), line.DistanceTo(end.To) }.Min()
            > (Reach + LeastClearance) * end.Length;
    }

    /// <summary>True near such an end.</summary>
    public bool Has(Point p)
    {
        foreach (var end in ends)
        {
            if (end.DistanceTo(p) < Reach * end.Length)
                return true;
        }
        return false;
    }

    /// <summary>The factor on the strength at a point.</summary>
    public double StrengtheningAt(Point p) => Has(p) ? Strengthening : 1;

    // The plate beyond the end can yield too. So a hinge must have room in as wide a stretch that is not strengthened, and no hole may be hidden.
    private static bool EndsPlainStretch(Boundary boundary, Edge end)
    {
        const double Square = 1e-6;

        int index = Array.IndexOf(boundary.Edges, end), before = boundary.Previous(index), after = boundary.Next(index);
        double leastMm = (Reach + RoomOfHinge) * end.Curve.Length;
        bool IsSide(Curve side) => side.Centre is null && Math.Abs(side.TangentAt(0).Dot(end.Curve.TangentAt(0))) < Square;
        bool IsInTheWay(Curve other) => other.DistanceTo(end.Curve.At(0.5)) < leastMm && !(IsSide(other) && IsAlongSide(other));
        bool IsAlongSide(Curve other) => end.Curve.Nearest(other.From) is < Square or > 1 - Square;
        return IsSide(boundary.Edges[before].Curve) && IsSide(boundary.Edges[after].Curve)
            && !boundary.Edges.Any(other => other != end && IsInTheWay(other.Curve));
    }

    // With no shear force the moment is the same further in, so no weaker section is hidden.
    private static bool IsOnlyBent(Edge edge, double[] shares)
    {
        double differenceMPa = 0;
        for (int loadCase = 0; loadCase < shares.Length; loadCase++)
        {
            var (start, end) = (edge.StressAt(0, loadCase), edge.StressAt(1, loadCase));
            if (shares[loadCase] != 0 && start.TractionMPa != default)
                return false;
            differenceMPa += shares[loadCase] * (end.NormalMPa - start.NormalMPa);
        }
        return differenceMPa != 0 && edge.Fix == Fix.None;
    }
}
