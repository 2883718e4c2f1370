namespace AxiFracture.Fem.Geometry;

/// <summary>Turns a section's outline and holes into loops of edges, in the order written, and checks their shape.</summary>
internal static class Outlines
{
    public static List<List<Edge>> Read(Section section, List<string> warnings)
    {
        List<List<Edge>> loops = [Loop(section.Outline, "outline", "outline", warnings)];
        for (int i = 0; i < section.Holes.Count; i++)
        {
            var hole = section.Holes[i];
            bool isCircle = hole.All(vertex => vertex.Centre is not null && vertex.Centre == hole[0].Centre);
            loops.Add(Loop(hole, HoleKey(i), isCircle ? null : $"{HoleKey(i)}.outline", warnings));
        }
        var boundary = new Boundary(loops);
        if (boundary.Box.Diagonal is not (> 1e-9 and < 1e12))
            throw new InputException("outline", $"is {Prose.Number(boundary.Box.Diagonal)} mm across. Check its units: a section must be between 1e-9 and 1e12 mm.");
        RefuseContact(boundary);
        RefuseStrayHoles(loops, i => section.Holes[i - 1][0].FileLine > 0 ? loops[i][0].Key : HoleKey(i - 1));
        if (section.Analysis == Analysis.Axisymmetric && Array.Find(boundary.Edges, edge => edge.Curve.Box.Left < -boundary.RoundOffMm) is { } beyond)
        {
            throw new InputException(beyond.Key, $"its edge reaches x = {Prose.Number(beyond.Curve.Box.Left)}, but x is the radius of a body of revolution. "
                + "Draw only the half with x ≥ 0.");
        }
        return loops;
    }

    public static double Area(List<Edge> loop)
    {
        double area = 0;
        foreach (var edge in loop)
            area += edge.Curve.AreaFrom(loop[0].Curve.From);
        return area;
    }

    private static string HoleKey(int index) => $"holes[{index + 1}]";

    private static List<Edge> Loop(IReadOnlyList<Vertex> vertices, string key, string? listKey, List<string> warnings)
    {
        // Many programs close an outline by repeating its first point.
        int count = vertices.Count > 1 && vertices[^1] == new Vertex(vertices[0].At) ? vertices.Count - 1 : vertices.Count;
        if (count < (vertices.Any(vertex => vertex.Centre is not null) ? 2 : 3))
            throw new InputException(key, $"has {count} points, which enclose nothing. Give at least three.");
        var loop = new List<Edge>(count);
        for (int i = 0; i < count; i++)
        {
            var (vertex, to, vertexKey) = (vertices[i], vertices[(i + 1) % count].At, vertices[i].FileLine > 0 ? $"file[line {vertices[i].FileLine}]" : listKey is null ? key : $"{listKey}[{i + 1}]");
            if (!vertex.At.IsFinite || vertex.Centre is { IsFinite: false })
                throw new InputException(vertexKey, "has a coordinate that is not a finite number. Check the dimensions that it comes from.");
            if (vertex.At.DistanceTo(to) <= 1e-11 * vertex.At.Length)
                throw new InputException(vertexKey, $"is the same point as the next one, {to}. Remove one of them; the outline closes by itself.");
            var centre = vertex.Centre is { } given ? ArcCentre(vertex.At, to, given, vertexKey, warnings) : (Point?)null;
            loop.Add(new(new(vertex.At, to, centre), vertexKey, vertex.Edge));
        }
        return loop;
    }

    // Typed coordinates are rounded, so the centre moves to the nearest point that is equally far from both ends.
    private static Point ArcCentre(Point from, Point to, Point given, string key, List<string> warnings)
    {
        double first = given.DistanceTo(from), second = given.DistanceTo(to);
        var (middle, across) = (0.5 * (from + to), (to - from).Left.Unit);
        double offset = (given - middle).Dot(across);
        var centre = middle + offset * across;
        if (Math.Abs(first - second) > 2e-3 * Math.Min(first, 5 * from.DistanceTo(to)))
        {
            throw new InputException(key, $"its centre is {Prose.Number(first)} mm from this point but {Prose.Number(second)} mm from the next, so no arc joins them. "
                + $"Correct a point, or put the centre at {centre}.");
        }
        if (Math.Abs(offset) < 1e-6 * first)
            throw new InputException(key, "its arc is a half circle, which could bulge either way. Add a point on the arc to make two shorter ones.");
        if (Math.Abs(first - second) > 1e-4 * first)
            warnings.Add($"The centre of the arc at {key} was moved from {given} to {centre}, to be equally far from both ends.");
        return centre;
    }

    private static void RefuseContact(Boundary boundary)
    {
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            int other = boundary.FindNear(i, j => j > i && Contact(boundary, i, j) is not null);
            if (other < 0)
                continue;
            throw new InputException(boundary.Edges[other].Key, $"its edge crosses or touches the edge that leaves {boundary.Edges[i].Key}, at {Contact(boundary, i, other)}. "
                + "List the points in order round each boundary, and keep holes clear of the outline and of each other.");
        }
    }

    private static Point? Contact(Boundary boundary, int i, int j)
    {
        var (a, b) = (boundary.Edges[i].Curve, boundary.Edges[j].Curve);
        // Tangent neighbours meet in a double root, which rounded coordinates split into two nearby crossings.
        double shared = (a.Centre is null && b.Centre is null ? 1e-6 : 1e-2) * Math.Min(a.Length, b.Length);
        foreach (var p in a.Encounters(b))
        {
            bool isSharedEnd = (boundary.Next(i) == j && p.DistanceTo(a.To) <= shared) || (boundary.Next(j) == i && p.DistanceTo(b.To) <= shared);
            if (!isSharedEnd && a.DistanceTo(p) <= boundary.RoundOffMm && b.DistanceTo(p) <= boundary.RoundOffMm)
                return p;
        }
        return null;
    }

    private static void RefuseStrayHoles(List<List<Edge>> loops, Func<int, string> keyOf)
    {
        var boxes = loops.ConvertAll(loop => new Boundary([loop]).Box);
        for (int i = 1; i < loops.Count; i++)
        {
            var p = loops[i][0].Curve.From;
            if (!Boundary.Encloses(loops[0], p))
                throw new InputException(keyOf(i), "lies outside the outline. Move it into the body, or remove it.");
            for (int j = 1; j < loops.Count; j++)
            {
                if (j != i && boxes[j].DistanceTo(p) == 0 && Boundary.Encloses(loops[j], p))
                    throw new InputException(keyOf(i), $"lies inside {keyOf(j)}. Move it into the material, or remove it.");
            }
        }
    }
}
