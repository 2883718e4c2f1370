namespace AxiFracture.Fem.Geometry;

/// <summary>Refuses loops of edges that do not bound a body.</summary>
internal static class OutlineChecks
{
    private const double SmallestMm = 1e-9, LargestMm = 1e12;

    // How near to their shared end two neighbours may meet, as a share of the shorter.
    // Tangent neighbours meet in a double root, which rounded coordinates split into two nearby crossings.
    public const double NearEndOfLines = 1e-6, NearEndOfArc = 1e-2, NearEndOfOpenCusp = 1e-4;

    public static void RefuseAbsurdSize(Boundary boundary)
    {
        double acrossMm = boundary.Box.Diagonal;
        if (acrossMm is > SmallestMm and < LargestMm)
            return;
        throw new InputException("outline", $"is {Prose.Number(acrossMm)} mm across. "
            + "Check its units: a section must be between 1e-9 and 1e12 mm.");
    }

    public static void RefuseContact(Boundary boundary)
    {
        var edges = boundary.Edges;
        for (int i = 0; i < edges.Length; i++)
        {
            int other = boundary.FindNear(i, j => j > i && Contact(boundary, i, j) is not null);
            if (other < 0)
                continue;
            throw new InputException(
                edges[other].Key,
                $"its edge crosses or touches the edge that leaves {edges[i].Key}, at {Contact(boundary, i, other)}. "
                + "List the points in order round each boundary, "
                + "and keep holes clear of the outline and of each other.");
        }
    }

    /// <param name="loops">The outline, and then the holes.</param>
    /// <param name="keyOf">What the user calls the hole at an index of the loops.</param>
    public static void RefuseStrayHoles(List<List<Edge>> loops, Func<int, string> keyOf)
    {
        var boxes = loops.ConvertAll(loop => new Boundary([loop]).Box);
        for (int i = 1; i < loops.Count; i++)
        {
            var p = loops[i][0].Curve.From;
            if (!Boundary.Encloses(loops[0], p))
                throw new InputException(keyOf(i), "lies outside the outline. Move it into the body, or remove it.");
            for (int j = 1; j < loops.Count; j++)
            {
                bool isInside = j != i && boxes[j].DistanceTo(p) == 0 && Boundary.Encloses(loops[j], p);
                if (isInside)
                {
                    throw new InputException(
                        keyOf(i), $"lies inside {keyOf(j)}. Move it into the material, or remove it.");
                }
            }
        }
    }

    public static void RefuseNegativeRadius(Boundary boundary)
    {
        var beyond = Array.Find(boundary.Edges, edge => edge.Curve.Box.Left < -boundary.RoundOffMm);
        if (beyond is null)
            return;
        throw new InputException(beyond.Key, $"its edge reaches x = {Prose.Number(beyond.Curve.Box.Left)}, "
            + "but x is the radius of a body of revolution. Draw only the half with x ≥ 0.");
    }

    private static Point? Contact(Boundary boundary, int i, int j)
    {
        var a = boundary.Edges[i].Curve;
        var b = boundary.Edges[j].Curve;
        bool areLines = a.Centre is null && b.Centre is null;
        double nearEndMm = (areLines ? NearEndOfLines : NearEndOfArc) * Math.Min(a.Length, b.Length);
        foreach (var p in a.Encounters(b))
        {
            bool isSharedEnd = (boundary.Next(i) == j && IsAtJoin(p, a, b)) || (boundary.Next(j) == i && IsAtJoin(p, b, a));
            if (!isSharedEnd && a.DistanceTo(p) <= boundary.RoundOffMm && b.DistanceTo(p) <= boundary.RoundOffMm)
                return p;
        }
        return null;

        bool IsAtJoin(Point p, Curve before, Curve after) =>
            p.DistanceTo(before.To) <= (IsOpenCusp(before, after) ? NearEndOfOpenCusp * Math.Min(a.Length, b.Length) : nearEndMm);
    }

    // The boundary turns back on itself, and misses being tangent by more than rounding could.
    private static bool IsOpenCusp(Curve before, Curve after)
    {
        const double RoundedRadians = 1e-3, CuspRadians = 0.05;

        Point arriving = before.TangentAt(1), leaving = after.TangentAt(0);
        return (before.Centre ?? after.Centre) is not null && arriving.Dot(leaving) < 0 && Math.Abs(arriving.Cross(leaving)) is > RoundedRadians and < CuspRadians;
    }
}
