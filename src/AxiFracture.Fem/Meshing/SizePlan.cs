using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// What a body's shape asks of any mesh: elements that are small against each wall, arc and corner.
/// Every size shrinks with the density, so that two meshes differ everywhere and their difference shows the whole error.
/// </summary>
internal sealed class SizePlan
{
    // At density 1. They were balanced for the least error in K per unknown; none of them biases the converged answer.
    private const double GradeFromCrack = 0.44, Grade = 0.55, SizeOverWall = 0.8, SizeOverRadius = 0.5, CornerEnergyError = 0.012;

    // A wall beside the crack is thin below this share of its distance from the mouth.
    private const double ThinBeside = 0.3;

    private readonly Body body;
    private readonly MeshLimit limit;
    private readonly List<SizeSource> walls = [];
    private readonly List<Corner> corners = [];

    public SizePlan(Body body, MeshLimit limit)
    {
        this.body = body;
        this.limit = limit;
        var boundary = body.Boundary;
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            SampleWall(i);
            var (before, after) = (boundary.Edges[boundary.Previous(i)], boundary.Edges[i]);
            corners.Add(new(after.Curve.From, ScaleAtVertex(i), CornerSingularity.Between(before, after)));
        }
        if (body.Shell is { } shell)
            FollowAxis(shell.ReferenceLengthMm);
        foreach (var anchor in body.Anchors)
        {
            int vertex = boundary.Leaving(anchor.At);
            double scale = vertex < 0 ? boundary.Nearest(anchor.At).Distance : ScaleAtVertex(vertex);
            // A redundant reaction changes only with the logarithm of the size, so the size must change a great deal to show it.
            corners.Add(new(anchor.At, scale, body.HasRedundantAnchors && anchor.Fix != Fix.None ? new(0.25, 1) : new(1, 0.15)));
        }
    }

    /// <summary>The size field for one mesh.</summary>
    /// <param name="density">Sizes are in proportion to its inverse.</param>
    /// <param name="slit">The open crack from the mouth to the patch.</param>
    /// <param name="rim">The closed rim of the patch, whose sides set the size beside it.</param>
    public SizeField Field(double density, IReadOnlyList<Curve> slit, IReadOnlyList<Point> rim)
    {
        List<SizeSource> sources = [];
        foreach (var wall in walls)
            sources.Add(new(wall.At, wall.SizeMm / density, wall.Grade / density));
        foreach (var corner in CornersOf(slit))
            GradeInto(corner, density, sources);
        foreach (var piece in slit)
            SampleBeside(piece, density, sources);

        // A corner's error spreads over its own scale, or as far as the crack if that is nearer.
        Curve[] crack = slit.Count == 0 ? [] : [.. slit, new(rim[0], rim[rim.Count / 2])];
        foreach (var corner in corners)
        {
            double toCrack = corner.Singularity.Strength == 0 ? double.PositiveInfinity : DistanceTo(crack, corner.At);
            if (slit.Count == 0 || corner.At != body.Mouth)
                GradeInto(corner with { ScaleMm = Math.Clamp(toCrack, corner.ScaleMm / 100, corner.ScaleMm) }, density, sources);
        }
        foreach (var (at, reachMm) in body.Loadings.SelectMany(loading => loading.Faces.Kinks))
            sources.Add(new(body.TipAt(at), Math.Max(reachMm, 0.02 * at) / density, Grade / density));
        for (int i = 0; i < rim.Count; i++)
            sources.Add(new(rim[i], 1.15 * rim[i].DistanceTo(rim[(i + 1) % rim.Count]), GradeFromCrack / density));
        return new(sources);
    }

    private static double DistanceTo(Curve[] curves, Point p)
    {
        double least = double.PositiveInfinity;
        foreach (var curve in curves)
            least = Math.Min(least, curve.DistanceTo(p));
        return least;
    }

    // The energy within r of a corner falls as r^2λ, so the nearer rings may be graded more steeply for the same error.
    private static void GradeInto(Corner corner, double density, List<SizeSource> sources)
    {
        const double RingRatio = 5, SteepestGrade = 0.8;
        double least = corner.ScaleMm * Math.Min(SizeOverWall / density, corner.Singularity.SizeShare(CornerEnergyError / Math.Pow(density, 4)));
        for (double reach = corner.ScaleMm / RingRatio, grade = Grade / density; ; reach /= RingRatio)
        {
            bool isLast = grade >= SteepestGrade || grade * reach <= least;
            sources.Add(new(corner.At, isLast ? least : grade * reach, Math.Min(grade, SteepestGrade)));
            if (isLast)
                return;
            grade *= Math.Pow(RingRatio, corner.Singularity.Exponent / 2);
        }
    }

    // The crack cuts the corner at its mouth into two wedges, and each bend is a re-entrant corner on one face.
    private List<Corner> CornersOf(IReadOnlyList<Curve> slit)
    {
        if (slit.Count == 0)
            return [];
        int vertex = body.Boundary.Leaving(body.Mouth);
        if (vertex < 0)
            return [new(body.Mouth, slit[0].Length, new(0.5, 1))];
        var face = new Edge(slit[0], "crack", null)
        {
            Loads = [.. body.Loadings.Select((loading, i) => new PlaneEdgeStress(i, slit[0], -loading.Faces.At(0).Y, -loading.Faces.At(0).Y, default))],
        };
        double scale = Math.Min(ScaleAtVertex(vertex), slit[0].Length);
        return
        [
            new(body.Mouth, scale, CornerSingularity.Between(body.Boundary.Edges[body.Boundary.Previous(vertex)], face)),
            new(body.Mouth, scale, CornerSingularity.Between(face.Reversed(), body.Boundary.Edges[vertex])),
            .. slit.Zip(slit.Skip(1), Bend),
        ];
    }

    private static Corner Bend(Curve before, Curve after)
    {
        Edge first = new(before, "crack", null), second = new(after, "crack", null);
        bool turnsRight = before.TangentAt(1).Cross(after.TangentAt(0)) < 0;
        return new(after.From, 2 * Math.Min(before.Length, after.Length), turnsRight ? CornerSingularity.Between(first, second) : CornerSingularity.Between(second.Reversed(), first.Reversed()));
    }

    private double ScaleAtVertex(int leaving)
    {
        var (edges, arriving) = (body.Boundary.Edges, body.Boundary.Previous(leaving));
        double shorter = Math.Min(edges[leaving].Curve.Length, edges[arriving].Curve.Length);
        return Math.Min(shorter, body.Boundary.Nearest(edges[leaving].Curve.From, leaving, arriving).Distance);
    }

    // A shell carries a disturbance far along its axis, in a strip about √(xL) wide. Its share of the energy fades, so sizes may grow faster than that.
    private void FollowAxis(double waveMm)
    {
        for (double x = waveMm; x < body.ExitMm; x += walls[^1].SizeMm)
            walls.AddRange([.. ((double[])[x, -x]).Select(at => new SizeSource(new(at, 0), 0.45 * waveMm * Math.Pow(x / waveMm, 0.8), Grade))]);
    }

    private void SampleWall(int index)
    {
        var boundary = body.Boundary;
        var curve = boundary.Edges[index].Curve;
        Func<int, bool> isNeighbour = other => other == index || other == boundary.Next(index) || other == boundary.Previous(index);
        for (double t = 1e-6; t < 1;)
        {
            var (p, inward) = (curve.At(t), curve.TangentAt(t).Left);
            double wall = Math.Min(boundary.Cast(p, inward, isNeighbour).Distance, 0.5 * boundary.Box.Diagonal);
            // Toward a sharp corner its own two edges come as near as one likes, so such a wall counts only down to a limit.
            wall = Math.Min(wall, Math.Max(boundary.Cast(p, inward, other => other == index).Distance, 0.04 * Math.Min(wall, curve.Length)));
            if (body.Section.Analysis == Analysis.Axisymmetric && curve.Box.Right > boundary.RoundOffMm)
                wall = Math.Min(wall, Math.Max(p.X, wall / 8)); // Hoop stress changes over the radius of a bore.
            double size = Math.Min(SizeOverWall * wall, SizeOverRadius * curve.Radius);
            if (curve.SweepRadians < 0) // The chords of a hollow arc must not reach across a narrow gap.
                size = Math.Min(size, Math.Sqrt(curve.Radius * boundary.Cast(p, -1 * inward, isNeighbour).Distance));
            walls.Add(new(p, size, Grade));
            if (walls.Count > limit.Vertices)
                throw limit.Exceeded(p);
            t += size / curve.Length;
        }
    }

    // The crack leaves a thin wall wherever it has passed close to a boundary. The wedges at its mouth are corners instead.
    private void SampleBeside(Curve piece, double density, List<SizeSource> sources)
    {
        for (double t = 0.02; t < 1;)
        {
            var p = piece.At(t);
            double wall = body.Boundary.Nearest(p).Distance, fromMouth = p.DistanceTo(body.Mouth);
            if (wall < ThinBeside * fromMouth)
                sources.Add(new(p, SizeOverWall * wall / density, Grade / density));
            if (sources.Count > limit.Vertices)
                throw limit.Exceeded(p);
            t += Math.Max(SizeOverWall * Math.Min(wall, fromMouth), 1e-4 * fromMouth) / piece.Length;
        }
    }

    private sealed record Corner(Point At, double ScaleMm, CornerSingularity Singularity);
}
