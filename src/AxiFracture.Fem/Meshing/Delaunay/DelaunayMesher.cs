namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>The default mesher.</summary>
internal sealed class DelaunayMesher : IMesher
{
    public const string Id = "delaunay";

    public Descriptor Descriptor { get; } = new(Id, "Constrained Delaunay refinement with exact predicates", []);

    public Triangulation Triangulate(MeshRequest request)
    {
        var mesh = ConstrainedDelaunay.Triangulate(request);
        var splits = Refinement.Run(mesh, request);

        int given = request.Points.Count;
        var points = new Point[mesh.PointCount - ConstrainedDelaunay.FramePoints];
        for (int i = 0; i < points.Length; i++)
            points[i] = mesh.PointAt(i < given ? i : i + ConstrainedDelaunay.FramePoints);
        var corners = new int[3 * mesh.TriangleCount];
        for (int edge = 0; edge < corners.Length; edge++)
            corners[edge] = WithoutFrame(mesh.Origin(edge));
        var chains = new int[splits.Length][];
        for (int i = 0; i < chains.Length; i++)
        {
            var (from, to) = request.Segments[i];
            var between = splits[i]?.ConvertAll(WithoutFrame);
            between?.Sort((a, b) => points[a].DistanceTo(points[from]).CompareTo(points[b].DistanceTo(points[from])));
            chains[i] = between is null ? [from, to] : [from, .. between, to];
        }
        return new(points, corners, chains);

        int WithoutFrame(int vertex) => vertex < given ? vertex : vertex - ConstrainedDelaunay.FramePoints;
    }
}
