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

    // An edge of more than this many wanted sizes gets the circumcentre itself.
    private const double LongEdge = 1.5;

    // Any other gets a point at a height of this share of the wanted size, within bounds that are shares of the edge.
    private const double HeightOverSize = 0.92, LeastHeightOverEdge = 0.75, MostHeightOverEdge = 1.6;

    // A point crowds a segment that it sees at too wide an angle: 104°, or 120° where the segment cannot give way.
    private const double CrowdingCosine = -0.25, FixedCrowdingCosine = -0.5;

    private static readonly double LargestRadiusOverEdge = 0.5 / double.SinPi(LeastAngleDegrees / 180);

    private readonly HalfEdgeMesh mesh;
    private readonly MeshRequest request;
    private readonly Cavity cavity;
    private readonly MeshSegment[] segments;
    private readonly List<int>?[] splits;
    private double[] sizes;

    // The triangles that are to be looked at after those in hand.
    private IndexBuffer queue = new();
    private bool[] isQueued = [];

    private Refinement(HalfEdgeMesh mesh, MeshRequest request)
    {
        this.mesh = mesh;
        this.request = request;
        cavity = new Cavity(mesh);
        segments = [.. request.Segments];
        sizes = new double[4 * mesh.PointCount];
        splits = new List<int>?[request.Segments.Count];
    }

    /// <summary>Refines the mesh in place, and returns the vertices that it put on each segment, in no order.</summary>
    public static List<int>?[] Run(HalfEdgeMesh mesh, MeshRequest request)
    {
        var refinement = new Refinement(mesh, request);
        for (int vertex = 0; vertex < request.Points.Count; vertex++)
            refinement.sizes[vertex] = request.SizeMm(mesh.PointAt(vertex));
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
            refinement.Enqueue(triangle);
        refinement.ImproveAll();
        return refinement.splits;
    }

    private void ImproveAll()
    {
        for (var inHand = new IndexBuffer(); queue.Count > 0; inHand.Clear())
        {
            (inHand, queue) = (queue, inHand);
            foreach (int triangle in inHand.Items)
            {
                isQueued[triangle] = false;
                Improve(triangle);
            }
        }
    }

    private void Enqueue(int triangle)
    {
        if (triangle >= isQueued.Length)
            Array.Resize(ref isQueued, 2 * mesh.TriangleCount);
        if (!isQueued[triangle])
            queue.Add(triangle);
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

    // The point that would mend the triangle, or null if it is good. It lies on the bisector of the shortest edge,
    // where it makes a good triangle of the wanted size with that edge (Üngör's off-centre), and no further than the
    // circumcentre.
    private Point? Remedy(int triangle)
    {
        int edge = ShortestEdge(triangle);
        var a = mesh.Start(edge);
        var b = mesh.End(edge);
        var c = mesh.Apex(edge);
        double length = a.DistanceTo(b);

        // The circumcentre lies ½ |ab| cot C from the middle of the edge.
        double toCentre = length / 2 * (a - c).Dot(b - c) / (a - c).Cross(b - c);
        double radius = Math.Sqrt(toCentre * toCentre + length * length / 4);

        int first = 3 * triangle;
        double size = (SizeAtStart(first) + SizeAtStart(first + 1) + SizeAtStart(first + 2)) / 3;
        bool isDegenerate = !(toCentre > 0);
        bool isTooSmall = radius < SmallestShare * size;
        bool isGood = radius <= LargestRadius * size && radius <= LargestRadiusOverEdge * length;
        if (isDegenerate || isTooSmall || isGood)
            return null;

        double sizeOnEdge = (SizeAtStart(edge) + SizeAtStart(Next(edge))) / 2;
        double height = length > LongEdge * sizeOnEdge
            ? toCentre
            : Math.Clamp(HeightOverSize * sizeOnEdge, LeastHeightOverEdge * length, MostHeightOverEdge * length);
        return 0.5 * (a + b) + Math.Min(height, toCentre) / length * (b - a).Left;
    }

    private double SizeAtStart(int edge) => sizes[mesh.Origin(edge)];

    private int ShortestEdge(int triangle)
    {
        int first = 3 * triangle;
        Point a = mesh.Start(first), b = mesh.Start(first + 1), c = mesh.Start(first + 2);
        double ab = Squared(b - a), bc = Squared(c - b), ca = Squared(a - c);
        return ca < ab && ca < bc ? first + 2 : first + (bc < ab ? 1 : 0);
    }

    private static double Squared(Point vector) => vector.Dot(vector);

    private bool Crowds(Point p, int edge)
    {
        var toStart = mesh.Start(edge) - p;
        var toEnd = mesh.End(edge) - p;
        bool isBeyond = toStart.Cross(toEnd) <= 0;
        if (isBeyond)
            return true;
        double cosine = segments[mesh.Segment(edge)].IsFixed ? FixedCrowdingCosine : CrowdingCosine;
        return toStart.Dot(toEnd) < cosine * toStart.Length * toEnd.Length;
    }

    private bool Split(int edge)
    {
        int index = mesh.Segment(edge);
        var segment = segments[index];
        var a = mesh.Start(edge);
        var b = mesh.End(edge);
        if (segment.IsFixed || a.DistanceTo(b) < SmallestShare * SizeAtStart(edge))
            return false;
        var middle = segment.Centre is { } centre ? MiddleOfArc(a, b, centre) : 0.5 * (a + b);
        cavity.DigAlong(edge, middle);
        if (!cavity.CanFill())
            return false;
        splits[index] ??= [];
        splits[index]!.Add(mesh.PointCount);
        Insert(middle);
        return true;
    }

    private static Point MiddleOfArc(Point a, Point b, Point centre) =>
        centre + centre.DistanceTo(a) * (a + b - 2 * centre).Unit;

    private void Insert(Point p)
    {
        if (mesh.PointCount >= request.MaxPoints)
            throw new MeshLimit(request.Context.Limits).Exceeded(p);
        request.Context.Checkpoint();
        if (mesh.PointCount == sizes.Length)
            Array.Resize(ref sizes, 2 * sizes.Length);
        sizes[mesh.PointCount] = request.SizeMm(p);
        cavity.Fill(mesh.AddPoint(p));
        foreach (int triangle in cavity.Triangles)
            Enqueue(triangle);
    }
}
