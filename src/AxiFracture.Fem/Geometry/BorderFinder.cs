namespace AxiFracture.Fem.Geometry;

/// <summary>Cuts the outlines of a body's regions down to the parts that run through it, and checks that they do not overlap.</summary>
internal sealed class BorderFinder
{
    // Of the body's size: lines nearer than this are one line, whose coordinates were typed with six or seven digits.
    private const double SameLine = 1e-6;

    // In tolerances: how far beside a line its two sides are sampled.
    private const double Beside = 3;

    private readonly RegionMap map;
    private readonly Boundary boundary;
    private readonly HashSet<int> present = [];
    private readonly List<Border> borders = [];

    /// <exception cref="InputException">Two regions overlap within the body, or one lies outside it.</exception>
    public BorderFinder(RegionMap map, Boundary boundary)
    {
        this.map = map;
        this.boundary = boundary;
        ToleranceMm = SameLine * boundary.Box.Diagonal;

        var first = boundary.Edges[0].Curve;
        RegionAt(first.At(0.5) + Beside * ToleranceMm * first.TangentAt(0.5).Left);
        for (int region = 0; region < map.Outlines.Count; region++)
            Trace(region);
        for (int region = 0; region < map.Outlines.Count; region++)
        {
            if (!present.Contains(region))
                throw new InputException(map.KeyOfFirstPiece(region), "has no part of the body inside its outline. Move it onto the body, or remove it.");
        }
    }

    public double ToleranceMm { get; }

    /// <summary>Whether the materials on their two sides differ or not.</summary>
    public IReadOnlyList<Border> Borders => borders;

    /// <summary>The regions that the body has, and the parent if any of it is left.</summary>
    public IReadOnlySet<int> Present => present;

    private void Trace(int region)
    {
        var others = map.Outlines.Where((_, i) => i != region).Append(boundary).SelectMany(outline => outline.Edges).ToList();
        foreach (var edge in map.Outlines[region].Edges)
        {
            var meetings = others.SelectMany(other => edge.Curve.Meetings(other.Curve, ToleranceMm));
            foreach (var piece in edge.Curve.CutAt(meetings, ToleranceMm))
                Consider(piece, region);
        }
    }

    private void Consider(Curve piece, int region)
    {
        var middle = piece.At(0.5);
        var aside = Beside * ToleranceMm * piece.TangentAt(0.5).Left;
        int? left = RegionAt(middle + aside);
        int? right = RegionAt(middle - aside);

        // The earlier of two neighbours has added their border already.
        if (left is { } inside && right is { } outside && (outside == RegionMap.Parent || outside > region))
            borders.Add(new(piece, map.MaterialOf(inside), map.MaterialOf(outside)));
    }

    // Null outside the body.
    private int? RegionAt(Point p)
    {
        if (!boundary.HasOnItsLeft(p))
            return null;
        int[] holding = [.. Enumerable.Range(0, map.Outlines.Count).Where(i => map.Outlines[i].HasOnItsLeft(p))];
        if (holding is [var one, var other, ..])
        {
            throw new InputException(
                map.KeyOfFirstPiece(other),
                $"\"{map.Regions[other].Name}\" overlaps the region \"{map.Regions[one].Name}\" near {p} mm, and a point can have only one material. "
                + "Make them meet along a line, or give the outer one a hole where the inner one lies.");
        }
        int region = holding is [var only] ? only : RegionMap.Parent;
        present.Add(region);
        return region;
    }
}
