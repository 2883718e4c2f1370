namespace AxiFracture.Fem.Geometry;

/// <summary>
/// Turns a section's outline and holes into loops of edges, in the order written, and checks their shape.
/// </summary>
internal static class Outlines
{
    // Two points are the same within this share of their distance from the origin.
    private const double SamePoint = 1e-11;

    // Shares of an arc's radius: by which the radii to its ends may differ, without a warning and at all;
    // and within which its centre lies on its chord.
    private const double QuietMismatch = 1e-4, MostMismatch = 2e-3, OnChord = 1e-6;

    // In the mismatch that is allowed, a flat arc's radius counts as no more than this many chords.
    private const double MostChords = 5;

    public static List<List<Edge>> Read(Section section, List<string> warnings)
    {
        List<List<Edge>> loops = [Loop(section.Outline, key: "outline", listKey: "outline", warnings)];
        for (int i = 0; i < section.Holes.Count; i++)
            loops.Add(Loop(section.Holes[i], HoleKey(i), ListKeyOf(section.Holes[i], i), warnings));

        var boundary = new Boundary(loops);
        OutlineChecks.RefuseAbsurdSize(boundary);
        OutlineChecks.RefuseContact(boundary);
        OutlineChecks.RefuseStrayHoles(loops, KeyOfLoop);
        if (section.Analysis == Analysis.Axisymmetric)
            OutlineChecks.RefuseNegativeRadius(boundary);
        return loops;

        string KeyOfLoop(int loop)
        {
            int hole = loop - 1;
            bool isFromFile = section.Holes[hole][0].FileLine > 0;
            return isFromFile ? loops[loop][0].Key : HoleKey(hole);
        }
    }

    /// <summary>The loops of a section that is not sound, as they were given. An arc that cannot be is its chord.</summary>
    public static List<List<Edge>> Unchecked(Section section) =>
        [Unchecked(section.Outline, "outline", "outline"), .. section.Holes.Select((hole, i) => Unchecked(hole, HoleKey(i), ListKeyOf(hole, i)))];

    public static double Area(List<Edge> loop)
    {
        double area = 0;
        foreach (var edge in loop)
            area += edge.Curve.AreaFrom(loop[0].Curve.From);
        return area;
    }

    private static string HoleKey(int index) => $"holes[{index + 1}]";

    private static string? ListKeyOf(IReadOnlyList<Vertex> hole, int index)
    {
        bool isCircle = hole.All(vertex => vertex.Centre is not null && vertex.Centre == hole[0].Centre);
        return isCircle ? null : $"{HoleKey(index)}.outline";
    }

    private static string KeyOf(Vertex vertex, int index, string key, string? listKey)
    {
        if (vertex.FileLine > 0)
            return $"file[line {vertex.FileLine}]";
        return listKey is null ? key : $"{listKey}[{index + 1}]";
    }

    private static List<Edge> Unchecked(IReadOnlyList<Vertex> vertices, string key, string? listKey) => [.. vertices.Select((vertex, i) =>
    {
        var to = vertices[(i + 1) % vertices.Count].At;
        string ownKey = KeyOf(vertex, i, key, listKey);
        try
        {
            return EdgeFrom(vertex, to, ownKey, warnings: []);
        }
        catch (InputException)
        {
            return new Edge(new Curve(vertex.At, to), ownKey, vertex.Edge);
        }
    })];

    // The list's key is null where the user wrote no list of points, as for a round hole.
    public static List<Edge> Loop(IReadOnlyList<Vertex> vertices, string key, string? listKey, List<string> warnings)
    {
        // Many programs close an outline by repeating its first point.
        bool repeatsFirst = vertices.Count > 1 && vertices[^1] == new Vertex(vertices[0].At);
        int count = repeatsFirst ? vertices.Count - 1 : vertices.Count;
        bool hasArc = vertices.Any(vertex => vertex.Centre is not null);
        if (count < (hasArc ? 2 : 3))
            throw new InputException(key, $"has {count} points, which enclose nothing. Give at least three.");

        var loop = new List<Edge>(count);
        for (int i = 0; i < count; i++)
            loop.Add(EdgeFrom(vertices[i], vertices[(i + 1) % count].At, KeyOf(vertices[i], i, key, listKey), warnings));
        return loop;
    }

    private static Edge EdgeFrom(Vertex vertex, Point to, string key, List<string> warnings)
    {
        if (!vertex.At.IsFinite || vertex.Centre is { IsFinite: false })
        {
            throw new InputException(
                key, "has a coordinate that is not a finite number. Check the dimensions that it comes from.");
        }
        if (vertex.At.DistanceTo(to) <= SamePoint * vertex.At.Length)
        {
            throw new InputException(
                key, $"is the same point as the next one, {to} mm. Remove one of them; the outline closes by itself.");
        }
        Point? centre = vertex.Centre is { } given ? ArcCentre(vertex.At, to, given, key, warnings) : null;
        return new Edge(new Curve(vertex.At, to, centre), key, vertex.Edge)
        {
            FurtherNames = vertex.FurtherNames,
            FittedCurve = vertex.FittedCurve,
            IsFromFile = vertex.FileLine > 0,
        };
    }

    // Typed coordinates are rounded, so the centre moves to the nearest point that is equally far from both ends.
    private static Point ArcCentre(Point from, Point to, Point given, string key, List<string> warnings)
    {
        var middle = 0.5 * (from + to);
        var across = (to - from).Left.Unit;
        double offset = (given - middle).Dot(across);
        var centre = middle + offset * across;

        double radius = given.DistanceTo(from);
        double otherRadius = given.DistanceTo(to);
        double mismatch = Math.Abs(radius - otherRadius);
        if (mismatch > MostMismatch * Math.Min(radius, MostChords * from.DistanceTo(to)))
        {
            throw new InputException(key, $"its centre is {Prose.Number(radius)} mm from this point "
                + $"but {Prose.Number(otherRadius)} mm from the next, so no arc joins them. "
                + $"Correct a point, or put the centre at {centre} mm.");
        }
        if (Math.Abs(offset) < OnChord * radius)
        {
            throw new InputException(key, "its arc is a half circle, which could bulge either way. "
                + "Add a point on the arc to make two shorter ones.");
        }
        if (mismatch > QuietMismatch * radius)
        {
            warnings.Add($"The centre of the arc at {key} was moved from {given} mm to {centre} mm, "
                + "to be equally far from both ends.");
        }
        return centre;
    }
}
