using static AxiFracture.Fem.Meshing.Delaunay.HalfEdgeMesh;

namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>
/// Delaunay refinement (Ruppert 1995; Shewchuk 2002): a triangle that is too large or too thin gets a point inside its
/// circumcircle, unless that point would crowd a segment, which is split instead.
/// </summary>
internal sealed class Refinement
{
    public const double LeastAngleDegrees = 26;

    // Nothing smaller than this share of the wanted size is refined. Every new point therefore keeps a distance from
    // the others, and refinement ends even in a sharp wedge, where no triangle can be well shaped.
    private const double SmallestShare = 1.0 / 24;

    // Circumradius over wanted size; an equilateral triangle has 0.577.
    private const double LargestRadius = 0.75;

    private static readonly double LargestRadiusOverEdge = 0.5 / double.SinPi(LeastAngleDegrees / 180);

    private readonly HalfEdgeMesh mesh;
    private readonly MeshRequest request;
    private readonly Cavity cavity;
    private readonly List<double> sizes = [];
    private readonly Queue<int> queue = [];
    private readonly List<int>?[] splits;
    private bool[] isQueued = [];

    private Refinement(HalfEdgeMesh mesh, MeshRequest request) =>
        (this.mesh, this.request, cavity, splits) = (mesh, request, new(mesh), new List<int>?[request.Segments.Count]);

    /// <summary>Refines the mesh in place, and returns the vertices that it put on each segment, in no order.</summary>
    public static List<int>?[] Run(HalfEdgeMesh mesh, MeshRequest request)
    {
        var refinement = new Refinement(mesh, request);
        for (int vertex = 0; vertex < mesh.PointCount; vertex++)
            refinement.sizes.Add(vertex < request.Points.Count ? request.SizeMm(mesh.PointAt(vertex)) : 0);
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
            refinement.Enqueue(triangle);
        while (refinement.queue.TryDequeue(out int triangle))
        {
            refinement.isQueued[triangle] = false;
            refinement.Improve(triangle);
        }
        return refinement.splits;
    }

    private void Enqueue(int triangle)
    {
        if (triangle >= isQueued.Length)
            Array.Resize(ref isQueued, 2 * mesh.TriangleCount);
        if (!isQueued[triangle])
            queue.Enqueue(triangle);
        isQueued[triangle] = true;
    }

    private void Improve(int triangle)
    {
        if (Remedy(triangle) is not { } p)
            return;
        cavity.Dig(triangle, p);
        foreach (int edge in cavity.Rim)
        {
            if (mesh.Segment(edge) == None || !Crowds(p, edge))
                continue;
            if (Split(edge))
                Enqueue(triangle);
            return;
        }
        if (cavity.CanFill())
            Insert(p);
    }

    // The point that would mend the triangle, or null if it is good. It lies on the bisector of the shortest edge, where it
    // makes a good triangle of the wanted size with that edge (Üngör's off-centre), and no further than the circumcentre.
    private Point? Remedy(int triangle)
    {
        int edge = 3 * triangle;
        double size = (sizes[mesh.Origin(edge)] + sizes[mesh.Origin(edge + 1)] + sizes[mesh.Origin(edge + 2)]) / 3;
        for (int other = 3 * triangle + 1; other < 3 * triangle + 3; other++)
            edge = SquaredLength(other) < SquaredLength(edge) ? other : edge;
        var (a, b, c) = (mesh.Start(edge), mesh.End(edge), mesh.Apex(edge));
        double length = a.DistanceTo(b);
        double toCentre = length / 2 * (a - c).Dot(b - c) / (a - c).Cross(b - c);
        double radius = Math.Sqrt(toCentre * toCentre + length * length / 4);
        if (!(toCentre > 0) || radius < SmallestShare * size || (radius <= LargestRadius * size && radius <= LargestRadiusOverEdge * length))
            return null;
        double local = (sizes[mesh.Origin(edge)] + sizes[mesh.Origin(Next(edge))]) / 2;
        double height = length > 1.5 * local ? toCentre : Math.Clamp(0.92 * local, 0.75 * length, 1.6 * length);
        return 0.5 * (a + b) + Math.Min(height, toCentre) / length * (b - a).Left;
    }

    private double SquaredLength(int edge)
    {
        var along = mesh.End(edge) - mesh.Start(edge);
        return along.Dot(along);
    }

    // A point crowds a segment that it sees at too wide an angle: 104°, or 120° where the segment cannot give way.
    private bool Crowds(Point p, int edge)
    {
        var (a, b) = (mesh.Start(edge) - p, mesh.End(edge) - p);
        return a.Cross(b) <= 0 || a.Dot(b) < (request.Segments[mesh.Segment(edge)].IsFixed ? -0.5 : -0.25) * a.Length * b.Length;
    }

    private bool Split(int edge)
    {
        int index = mesh.Segment(edge);
        var (segment, a, b) = (request.Segments[index], mesh.Start(edge), mesh.End(edge));
        if (segment.IsFixed || a.DistanceTo(b) < SmallestShare * sizes[mesh.Origin(edge)])
            return false;
        var middle = segment.Centre is { } centre ? centre + centre.DistanceTo(a) * (a + b - 2 * centre).Unit : 0.5 * (a + b);
        cavity.DigAlong(edge, middle);
        if (!cavity.CanFill())
            return false;
        (splits[index] ??= []).Add(mesh.PointCount);
        Insert(middle);
        return true;
    }

    private void Insert(Point p)
    {
        if (mesh.PointCount >= request.MaxPoints)
            throw new MeshLimit(request.Context.Limits).Exceeded(p);
        request.Context.Checkpoint();
        sizes.Add(request.SizeMm(p));
        cavity.Fill(mesh.AddPoint(p));
        foreach (int triangle in cavity.Triangles)
            Enqueue(triangle);
    }
}
