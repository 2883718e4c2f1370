using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// Meshes a body round a structured patch. The patch is a hole to the mesher, and the crack from the mouth to the patch
/// an ordinary interior line, so the patch never has to fit a slanted or curved mouth.
/// </summary>
internal sealed class BodyMesher(Body body, IMesher mesher, RunContext context)
{
    private readonly MeshLimit limit = new(context.Limits);
    private readonly SizePlan plan = new(body, new MeshLimit(context.Limits));

    /// <summary>True to continue the body beyond the section's endless edges.</summary>
    public bool AddsArms { get; init; }

    /// <summary>Lines within the body that the mesh must follow. Each ends on a point of the outline or of the patch's rim.</summary>
    public Curve[] Seams { get; init; } = [];

    private static Patch NoPatch => new(Points: [], Corners: [], Rim: [], Crack: []);

    /// <param name="patch">The structured mesh.</param>
    /// <param name="bends">The points where the crack changes direction between the mouth and the patch.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    public Mesh Build(Patch patch, IReadOnlyList<Point> bends, double density) =>
        Build(patch, SlitTo(patch, bends), SizesRound(patch, bends, density), density);

    /// <summary>The sizes that such a mesh is made to.</summary>
    public SizeField SizesRound(Patch patch, IReadOnlyList<Point> bends, double density, List<SizeSource>? further = null) =>
        plan.Field(density, SlitTo(patch, bends), Array.ConvertAll(patch.Rim, vertex => patch.Points[vertex]), further);

    /// <summary>The body with no crack, meshed finely along a closed line of points.</summary>
    public Mesh BuildUncracked(IReadOnlyList<Point> fineAlong, double density) =>
        Build(NoPatch, slit: [], plan.Field(density, slit: [], rim: fineAlong), density);

    /// <summary>The body with no crack, with a line from boundary to boundary among its sides.</summary>
    /// <param name="line">Its ends are vertices of the boundary.</param>
    /// <param name="sizes">What is wanted beyond the body's own sizes.</param>
    /// <param name="density">Those are in proportion to its inverse.</param>
    public Mesh BuildAlong(Curve line, List<SizeSource> sizes, double density) =>
        Build(NoPatch, [line], plan.Field(density, slit: [], rim: [], sizes), density);

    /// <summary>With further sizes, round a patch on the crack, or with no crack.</summary>
    public Mesh BuildWith(Patch? patch, List<SizeSource> sizes, double density, Point[]? bends = null)
    {
        if (patch is null)
            return Build(NoPatch, slit: [], plan.Field(density, slit: [], rim: [], sizes), density);
        return Build(patch, SlitTo(patch, bends ?? []), SizesRound(patch, bends ?? [], density, sizes), density);
    }

    private Curve[] SlitTo(Patch patch, IReadOnlyList<Point> bends)
    {
        var slit = new Curve[bends.Count + 1];
        var from = body.Mouth;
        for (int i = 0; i < bends.Count; i++)
        {
            slit[i] = new Curve(from, bends[i]);
            from = bends[i];
        }
        slit[^1] = new Curve(from, patch.Points[patch.Crack[0]]);
        return slit;
    }

    private Mesh Build(Patch patch, Curve[] slit, SizeField size, double density)
    {
        var outline = new Outline(size, limit);
        var edges = body.Boundary.Edges;
        var edgeSegments = Array.ConvertAll(edges, edge => outline.Add(edge.Curve, isInterior: false));
        var rim = outline.AddFixedLoop(patch);
        bool isCracked = patch.Crack.Length > 0;
        var inner = body.Layout.Borders.Length == 0 && isCracked ? new InnerLines(slit, []) : InnerLines.Of(body, slit);
        var slitSegments = Array.ConvertAll(inner.Crack, curve => outline.Add(curve, isInterior: true));
        var borderSegments = Array.ConvertAll(inner.Borders, curve => outline.Add(curve, isInterior: true));
        foreach (var seam in Seams)
            outline.Add(seam, isInterior: true);
        List<AnchorNode> anchors = [];
        foreach (var anchor in body.Anchors)
            anchors.Add(new AnchorNode(anchor, outline.IndexOf(anchor.At)));

        int mostFreePoints = limit.Vertices - patch.Points.Length;
        if (outline.Points.Count > mostFreePoints)
            throw limit.Exceeded(body.Mouth);
        var request = new MeshRequest(outline.Points, outline.Segments, size.At, mostFreePoints) { Context = context };
        var free = mesher.Triangulate(request);

        List<Point> points = [.. free.Points];
        List<int> corners = [.. free.Corners];
        var vertexOf = Graft(patch, rim, points, corners);
        var linear = new LinearMesh(points, corners);
        for (int i = 0; i < borderSegments.Length; i++)
            linear.AddBorder(Chain(free, borderSegments[i]), inner.Borders[i]);
        List<(int FirstElement, Curve Root)> arms = [];
        for (int i = 0; i < edges.Length; i++)
        {
            var chain = Chain(free, edgeSegments[i]);
            if (AddsArms && body.IsEndless(edges[i]))
            {
                arms.Add((corners.Count / 3, edges[i].Curve));
                chain = new Arm(body, edges[i], density).AddTo(points, corners, chain);
            }
            for (int k = 1; k < chain.Count; k++)
                linear.AddSide(chain[k - 1], chain[k], edges[i]);
        }

        List<int> crack = !isCracked ? [] : Chain(free, slitSegments[0].Start..slitSegments[^1].End);
        for (int i = 1; i < patch.Crack.Length; i++)
            crack.Add(vertexOf[patch.Crack[i]]);
        var mesh = linear.ToQuadratic(crack, patch.HasSingularTip) with { Anchors = anchors };
        return body.Regions is null ? mesh : mesh with { Materials = MaterialsOf(mesh, arms) };
    }

    // An element of an arm has the material in which its strip starts.
    private Material[] MaterialsOf(Mesh mesh, List<(int FirstElement, Curve Root)> arms)
    {
        const double JustInside = 1e-4;

        var centre = new Triangle6(1.0 / 3, 1.0 / 3);
        var materials = new Material[mesh.ElementCount];
        Span<Point> nodes = stackalloc Point[6];
        for (int element = 0; element < materials.Length; element++)
        {
            mesh.Gather(element, mesh.Nodes, nodes);
            var p = centre.On(nodes).Position;
            if (arms.FindLast(arm => arm.FirstElement <= element).Root is { } root)
                p = root.At(root.Nearest(p)) + JustInside * root.Length * root.TangentAt(0).Left;
            materials[element] = body.Layout.MaterialAt(p);
        }
        return materials;
    }

    // Fills the hole with the patch, and gives the mesh's vertex for each of the patch's own.
    private static int[] Graft(Patch patch, int[] rim, List<Point> points, List<int> corners)
    {
        var vertexOf = new int[patch.Points.Length];
        Array.Fill(vertexOf, -1);
        for (int i = 0; i < rim.Length; i++)
            vertexOf[patch.Rim[i]] = rim[i];
        for (int i = 0; i < vertexOf.Length; i++)
        {
            if (vertexOf[i] >= 0)
                continue;
            vertexOf[i] = points.Count;
            points.Add(patch.Points[i]);
        }
        foreach (int corner in patch.Corners)
            corners.Add(vertexOf[corner]);
        return vertexOf;
    }

    // The vertices along a run of segments, in order.
    private static List<int> Chain(Triangulation mesh, Range segments)
    {
        List<int> chain = [mesh.SegmentPoints[segments.Start.Value][0]];
        for (int i = segments.Start.Value; i < segments.End.Value; i++)
        {
            for (int k = 1; k < mesh.SegmentPoints[i].Count; k++)
                chain.Add(mesh.SegmentPoints[i][k]);
        }
        return chain;
    }

    // The points and segments of a request. Curves that end at the same place share a point.
    private sealed class Outline(SizeField size, MeshLimit limit)
    {
        private readonly Dictionary<Point, int> ends = [];

        public List<Point> Points { get; } = [];

        public List<MeshSegment> Segments { get; } = [];

        public int IndexOf(Point end)
        {
            if (!ends.TryGetValue(end, out int index))
            {
                index = Append(end);
                ends[end] = index;
            }
            return index;
        }

        public Range Add(Curve curve, bool isInterior)
        {
            int first = Segments.Count;
            int from = IndexOf(curve.From);
            var cuts = size.Divide(curve, limit);
            for (int i = 1; i <= cuts.Length; i++)
            {
                int to = i == cuts.Length ? IndexOf(curve.To) : Append(curve.At(cuts[i]));
                Segments.Add(new MeshSegment(from, to) { Centre = curve.Centre, IsInterior = isInterior });
                from = to;
            }
            return first..Segments.Count;
        }

        public int[] AddFixedLoop(Patch patch)
        {
            var loop = Array.ConvertAll(patch.Rim, vertex => IndexOf(patch.Points[vertex]));
            for (int i = 0; i < loop.Length; i++)
                Segments.Add(new MeshSegment(loop[i], loop[(i + 1) % loop.Length]) { IsFixed = true });
            return loop;
        }

        private int Append(Point p)
        {
            if (Points.Count >= limit.Vertices)
                throw limit.Exceeded(p);
            Points.Add(p);
            return Points.Count - 1;
        }
    }
}
