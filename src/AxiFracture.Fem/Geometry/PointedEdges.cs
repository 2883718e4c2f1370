namespace AxiFracture.Fem.Geometry;

/// <summary>Names edges by points on them or near them.</summary>
/// <param name="loops">Are changed.</param>
/// <param name="warnings">Is added to.</param>
internal sealed class PointedEdges(List<List<Edge>> loops, List<string> warnings)
{
    // Of an edge's length: a point this near is on it. One may be as far as the second, or as the first of the whole section's size.
    private const double OnEdge = 0.01, NearEdge = 0.1;

    // Turns, in radians: that which rounded coordinates leave in a straight edge, and the most between two facets of a curve.
    private const double Rounding = 1e-3, Facet = 0.27;

    public void Name(IReadOnlyList<EdgeName> names)
    {
        List<(string Name, string Key, Point[] Ends)> named = [];
        foreach (var (i, given) in names.Index())
        {
            string key = $"edges[{i + 1}].through";
            var whole = EdgeAt(given.Through, key);
            named.Add((given.Name, key, [.. whole.SelectMany(edge => new[] { edge.Curve.From, edge.Curve.To })]));
            for (int k = 0; k < loops.Count; k++)
                loops[k] = loops[k].ConvertAll(edge => whole.Contains(edge) ? edge with { Name = given.Name, FurtherNames = [] } : edge);
        }
        foreach (var (name, key, ends) in named)
            WarnIfItRunsOn(name, key, ends, [.. names.Select(given => given.Name)]);
    }

    private static double Turn(Edge before, Edge after) => Math.Abs(before.Curve.TangentAt(1).RadiansTo(after.Curve.TangentAt(0)));

    private static bool AreLines(Edge one, Edge other) => one.Curve.Centre is null && other.Curve.Centre is null;

    // A curve that was cut into minor arcs is one edge. So is a file's straight edge that was drawn in several lines.
    private HashSet<Edge> EdgeAt(Point p, string key)
    {
        var boundary = new Boundary(loops);
        var (distance, index) = boundary.Nearest(p);
        var edge = boundary.Edges[index = Math.Max(0, index)];
        HashSet<Edge> whole = new(ReferenceEqualityComparer.Instance) { edge };
        foreach (var next in (Func<int, int>[])[boundary.Next, boundary.Previous])
        {
            for (int i = next(index); i != index && IsPart(boundary.Edges[i]); i = next(i))
                whole.Add(boundary.Edges[i]);
        }

        double lengthMm = whole.Sum(part => part.Curve.Length);
        bool hasRival = boundary.Edges.Any(other => !whole.Contains(other) && other.Curve.DistanceTo(p) <= 2 * distance + boundary.RoundOffMm);
        if (hasRival || !(distance <= Math.Max(NearEdge * lengthMm, OnEdge * boundary.Box.Diagonal)))
            throw new InputException(key, $"is not clearly on one edge. Give a point between an edge's ends; the middle of the nearest is {edge.Curve.At(0.5)} mm.");
        if (distance > OnEdge * lengthMm)
            warnings.Add($"{key} is {Prose.Number(distance, 2)} mm off the boundary, and names the edge through {edge.Curve.At(edge.Curve.Nearest(p))} mm.");
        return whole;

        bool IsPart(Edge other) => edge.IsOneCurveWith(other) || (edge.IsFromFile && AreLines(edge, other) && other.Name == edge.Name && Turn(edge, other) < Rounding);
    }

    // A load on half of what looks like one edge would otherwise pass for the whole. A line that runs into a fillet is two edges to anyone.
    private void WarnIfItRunsOn(string name, string key, Point[] ends, HashSet<string?> given)
    {
        foreach (var loop in loops)
        {
            foreach (var (before, after) in loop.Zip([.. loop[1..], loop[0]]).Where(pair => ends.Contains(pair.Second.Curve.From)))
            {
                var other = before.Name == name ? after : before;
                bool isAlike = AreLines(before, after) || (before with { Name = after.Name }).IsOneCurveWith(after);
                if (!other.IsFromFile || given.Contains(other.Name) || !isAlike || Turn(before, after) > Facet)
                    continue;
                warnings.Add($"{key} names an edge that ends at {after.Curve.From} mm, where the boundary runs on with no corner. "
                    + $"If that is \"{name}\" too, add an entry of that name through {other.Curve.At(0.5)} mm, or draw all of it on one layer and use the layer's name.");
                return;
            }
        }
    }
}
