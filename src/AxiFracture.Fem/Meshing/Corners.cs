using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>A point where stress may be singular, and the distance over which that is felt.</summary>
internal sealed record Corner(Point At, double ScaleMm, CornerSingularity Singularity)
{
    /// <summary>The angle by which the boundary turns between two straight edges; infinite at any other corner.</summary>
    public double KinkRadians { get; init; } = double.PositiveInfinity;

    /// <summary>Grades a mesh into it. The energy within r falls as r^2λ, so the nearer rings may be graded more steeply for the same error.</summary>
    /// <param name="sources">Takes one for each ring.</param>
    /// <param name="grade">That of the outermost.</param>
    /// <param name="leastMm">The size at the corner itself.</param>
    public void AddRings(List<SizeSource> sources, double grade, double leastMm)
    {
        const double RingRatio = 5, SteepestGrade = 0.8;

        for (double reachMm = ScaleMm / RingRatio; grade < SteepestGrade && grade * reachMm > leastMm; reachMm /= RingRatio)
        {
            sources.Add(new(At, grade * reachMm, grade));
            grade *= Math.Pow(RingRatio, Singularity.Exponent / 2);
        }
        sources.Add(new(At, leastMm, Math.Min(grade, SteepestGrade)));
    }

    /// <summary>True for a vertex of a polygon that stands for a curve, if so little energy would be wrong with no grading at all.</summary>
    public bool IsSlight(double energyError) => Math.Max(KinkRadians * KinkRadians, Singularity.Strength) <= energyError;
}

/// <summary>Finds the corners that a mesh must be graded into.</summary>
internal static class Corners
{
    private static CornerSingularity PointLoad => new(Exponent: 1, Strength: 0.15);

    // A redundant reaction changes only with the logarithm of the size, so the size must change a great deal to show it.
    private static CornerSingularity RedundantSupport => new(Exponent: 0.25, Strength: 1);

    private static CornerSingularity CrackTip => new(Exponent: 0.5, Strength: 1);

    /// <summary>Each vertex of the boundary, and then each anchor.</summary>
    public static List<Corner> OfBody(Body body)
    {
        var boundary = body.Boundary;
        List<Corner> corners = [];
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            var before = boundary.Edges[boundary.Previous(i)];
            var after = boundary.Edges[i];
            var singularity = CornerSingularity.Between(before, after);
            bool isKink = before.Curve.Centre is null && after.Curve.Centre is null;
            double kink = isKink ? Math.Abs(before.Curve.TangentAt(1).RadiansTo(after.Curve.TangentAt(0))) : double.PositiveInfinity;
            corners.Add(new Corner(after.Curve.From, ScaleAtVertex(boundary, i), singularity) { KinkRadians = kink });
        }
        foreach (var anchor in body.Anchors)
        {
            int vertex = boundary.Leaving(anchor.At);
            double scale = vertex < 0 ? boundary.Nearest(anchor.At).Distance : ScaleAtVertex(boundary, vertex);
            bool isRedundant = body.HasRedundantAnchors && anchor.Fix != Fix.None;
            corners.Add(new Corner(anchor.At, scale, isRedundant ? RedundantSupport : PointLoad));
        }
        return corners;
    }

    /// <summary>
    /// The crack cuts the corner at its mouth into two wedges, and each bend is a re-entrant corner on one face.
    /// </summary>
    public static List<Corner> OfSlit(Body body, IReadOnlyList<Curve> slit)
    {
        if (slit.Count == 0)
            return [];
        var boundary = body.Boundary;
        int vertex = boundary.Leaving(body.Mouth);
        if (vertex < 0)
            return [new Corner(body.Mouth, slit[0].Length, CrackTip)];

        var before = boundary.Edges[boundary.Previous(vertex)];
        var after = boundary.Edges[vertex];
        var face = Face(slit[0]) with { Loads = LoadsAtMouth(body, slit[0]) };
        double scale = Math.Min(ScaleAtVertex(boundary, vertex), slit[0].Length);
        return
        [
            new Corner(body.Mouth, scale, CornerSingularity.Between(before, face)),
            new Corner(body.Mouth, scale, CornerSingularity.Between(face.Reversed(), after)),
            .. slit.Zip(slit.Skip(1), Bend),
            .. body.Layout.Borders.Length == 0 ? [] : BorderSizes.OnSlit(body, slit),
        ];
    }

    private static Edge Face(Curve piece) => new(piece, Key: "crack", Name: null);

    private static EdgeStress[] LoadsAtMouth(Body body, Curve firstPiece)
    {
        var loads = new EdgeStress[body.Loadings.Count(loading => loading.Blend is null)];
        for (int loadCase = 0; loadCase < loads.Length; loadCase++)
        {
            double normalMPa = -body.Loadings[loadCase].Faces.At(0).Y;
            loads[loadCase] = new PlaneEdgeStress(loadCase, firstPiece, normalMPa, normalMPa, TractionMPa: default);
        }
        return loads;
    }

    private static Corner Bend(Curve before, Curve after)
    {
        bool turnsRight = before.TangentAt(1).Cross(after.TangentAt(0)) < 0;
        var singularity = turnsRight
            ? CornerSingularity.Between(Face(before), Face(after))
            : CornerSingularity.Between(Face(after).Reversed(), Face(before).Reversed());
        return new Corner(after.From, 2 * Math.Min(before.Length, after.Length), singularity);
    }

    private static double ScaleAtVertex(Boundary boundary, int leaving)
    {
        var edges = boundary.Edges;
        int arriving = boundary.Previous(leaving);
        double shorterEdge = Math.Min(edges[leaving].Curve.Length, edges[arriving].Curve.Length);
        double toOtherEdges = boundary.Nearest(edges[leaving].Curve.From, leaving, arriving).Distance;
        return Math.Min(shorterEdge, toOtherEdges);
    }
}
