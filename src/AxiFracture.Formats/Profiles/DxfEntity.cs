namespace AxiFracture.Formats.Profiles;

/// <summary>An entity of a DXF file, with the records that belong to it, which draws itself into a sketch.</summary>
internal sealed class DxfEntity(DxfRecord record, Sketch sketch)
{
    // How far an entity may be from parallel to the x-y plane: in its normal, and in the file's units.
    private const double MostTilt = 1e-7;
    private const double MostRise = 1e-6;

    // That of an arc of about 124°. A half circle has 1.
    private const double WidestBulge = 0.6;

    // A flatter arc is taken for a line.
    private const double FlattestBulge = 1e-7;

    // Keeps the rounding of a sweep from adding a piece to a whole count of quarter turns.
    private const double QuarterTolerance = 1e-9;

    private const int SplineOrSurface = DxfFlag.SplineFit | DxfFlag.PolygonMesh | DxfFlag.PolyfaceMesh;

    private readonly List<DxfRecord> parts = [];

    public DxfRecord Record => record;

    private IEnumerable<DxfRecord> VertexRecords => parts.Where(part => part.Type == "VERTEX");

    public void AddPart(DxfRecord part)
    {
        sketch.CheckCount(parts.Count, record.Line);
        parts.Add(part);
    }

    public void Draw()
    {
        // Arcs and plane polylines are drawn in their own axes, of which x is reversed where they face down the z axis.
        bool isInWorldAxes = record.Type == "LINE" || (record.Type == "POLYLINE" && record.Has(DxfFlag.Polyline3D));
        bool isMirrored = !isInWorldAxes && record.Number(DxfCode.NormalZ, usual: 1) < 0;

        double rise = Rise();
        bool isTilted = !isInWorldAxes && Tilt() > MostTilt;
        if (isTilted || rise > MostRise)
            throw Refuse($"this {record.Type} does not lie in the x-y plane. Flatten the drawing.");

        var vertices = Vertices();
        if (isMirrored)
            vertices = vertices.ConvertAll(vertex => vertex.Mirrored());
        foreach (var (from, to) in vertices.Zip(vertices.Skip(1)))
            AddStrokes(from.At, to.At, from.Bulge);
    }

    private double Tilt() =>
        double.Hypot(record.Number(DxfCode.NormalX, usual: 0), record.Number(DxfCode.NormalY, usual: 0));

    // From the lowest point to the highest.
    private double Rise()
    {
        double[] heights = record.Type == "LINE"
            ? [record.Number(DxfCode.Z, usual: 0), record.Number(DxfCode.EndZ, usual: 0)]
            : [.. VertexRecords.Select(vertex => vertex.Number(DxfCode.Z, usual: 0))];
        return heights.Length > 0 ? heights.Max() - heights.Min() : 0;
    }

    private List<Vertex> Vertices() => record.Type switch
    {
        "LINE" => [new Vertex(record.FirstPoint(), Bulge: 0), new Vertex(record.EndPoint(), Bulge: 0)],
        "CIRCLE" => RoundVertices(startDegrees: 0, sweepDegrees: 360),
        "ARC" => ArcVertices(),
        "LWPOLYLINE" => ClosedIfFlagged(LightPolylineVertices()),
        "POLYLINE" when record.Has(SplineOrSurface) => throw Unreadable("a POLYLINE that is a spline or a surface"),
        "POLYLINE" => ClosedIfFlagged([.. VertexRecords.Select(Vertex.Of)]),
        _ => throw Unreadable($"a {record.Type}"),
    };

    // An arc runs anticlockwise, and the whole way round if its two angles are equal.
    private List<Vertex> ArcVertices()
    {
        double startDegrees = record.Number(DxfCode.StartDegrees);
        double endDegrees = record.Number(DxfCode.EndDegrees);
        double gapDegrees = ((startDegrees - endDegrees) % 360 + 360) % 360;
        return RoundVertices(startDegrees, sweepDegrees: 360 - gapDegrees);
    }

    // Equal pieces of at most a quarter turn.
    private List<Vertex> RoundVertices(double startDegrees, double sweepDegrees)
    {
        double radius = record.Number(DxfCode.Radius);
        if (radius <= 0)
            throw Refuse($"this {record.Type} has no positive radius. Remove it.");

        var centre = record.FirstPoint();
        int pieces = (int)Math.Ceiling(sweepDegrees / 90 - QuarterTolerance);
        double bulge = double.TanPi(sweepDegrees / pieces / (4 * 180));
        List<Vertex> vertices = [];
        for (int k = 0; k <= pieces; k++)
        {
            double degrees = startDegrees + sweepDegrees * k / pieces;
            vertices.Add(new Vertex(centre + Point.Polar(radius, degrees), bulge));
        }
        return vertices;
    }

    // Each x begins a vertex, and its y and any bulge follow.
    private List<Vertex> LightPolylineVertices()
    {
        List<Vertex> vertices = [];
        foreach (var group in record.Groups)
        {
            switch (group.Code)
            {
                case DxfCode.X:
                    vertices.Add(new Vertex(new Point(record.NumberOf(group), double.NaN), Bulge: 0));
                    break;
                case DxfCode.Y when vertices is [.., var last]:
                    vertices[^1] = last with { At = new Point(last.At.X, record.NumberOf(group)) };
                    break;
                case DxfCode.Bulge when vertices is [.., var last]:
                    vertices[^1] = last with { Bulge = record.NumberOf(group) };
                    break;
            }
        }
        if (!vertices.TrueForAll(vertex => vertex.At.IsFinite))
            throw Refuse("a vertex of this LWPOLYLINE has no y. Save the file again.");
        return vertices;
    }

    private List<Vertex> ClosedIfFlagged(List<Vertex> vertices) =>
        record.Has(DxfFlag.ClosedPolyline) && vertices.Count > 0 ? [.. vertices, vertices[0]] : vertices;

    // A wide arc is halved until its pieces are minor.
    private void AddStrokes(Point from, Point to, double bulge)
    {
        var middle = 0.5 * (from + to);
        var across = (to - from).Left;
        if (Math.Abs(bulge) > WidestBulge)
        {
            var apex = middle - bulge / 2 * across;
            double bulgeOfHalf = Math.Tan(Math.Atan(bulge) / 2);
            AddStrokes(from, apex, bulgeOfHalf);
            AddStrokes(apex, to, bulgeOfHalf);
            return;
        }

        Point? centre = Math.Abs(bulge) < FlattestBulge ? null : middle + (1 / bulge - bulge) / 4 * across;
        int fromNode = sketch.Add(from);
        int toNode = sketch.Add(to);
        sketch.Add(new Stroke(fromNode, toNode, record.Layer, record.Line) { Centre = centre });
    }

    private FileException Unreadable(string what) => Refuse(
        $"the layer \"{record.Layer}\" holds {what}, and only lines, arcs, circles and polylines are read. "
        + "Explode it or turn it into a polyline; "
        + "or, if it is no part of the section, list the layers that are in layers.");

    private FileException Refuse(string problem) => sketch.Refuse(record.Line, problem);

    /// <param name="At">Where it is.</param>
    /// <param name="Bulge">The tangent of a quarter of the anticlockwise sweep of the arc to the next vertex.</param>
    private readonly record struct Vertex(Point At, double Bulge)
    {
        public static Vertex Of(DxfRecord vertex) => new(vertex.FirstPoint(), vertex.Number(DxfCode.Bulge, usual: 0));

        public Vertex Mirrored() => new(At with { X = -At.X }, -Bulge);
    }
}
