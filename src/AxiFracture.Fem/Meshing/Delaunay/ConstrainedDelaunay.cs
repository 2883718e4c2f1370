using AxiFracture.Fem.Geometry;
using static AxiFracture.Fem.Meshing.Delaunay.HalfEdgeMesh;

namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>The constrained Delaunay triangulation of a request's points and segments, with no new points.</summary>
internal sealed class ConstrainedDelaunay
{
    /// <summary>The corners of the enclosing triangle follow the request's points, and belong to no triangle afterwards.</summary>
    public const int FramePoints = 3;

    private readonly MeshRequest request;
    private readonly HalfEdgeMesh mesh;

    private ConstrainedDelaunay(MeshRequest request) => (this.request, mesh) = (request, new(4 * request.Points.Count + FramePoints));

    public static HalfEdgeMesh Triangulate(MeshRequest request)
    {
        var builder = new ConstrainedDelaunay(request);
        builder.InsertPoints();
        for (int i = 0; i < request.Segments.Count; i++)
            builder.Recover(i);
        builder.DropOutside();
        return builder.mesh;
    }

    private static ComputationException Tangled(Point near) =>
        new($"The section could not be meshed: boundaries touch or cross near {near}. Widen the gap there, or close it.");

    private void InsertPoints()
    {
        int count = request.Points.Count;
        for (int i = 0; i < count; i++)
            mesh.AddPoint(request.Points[i]);
        var box = Box.Of(request.Points);
        for (int k = 0; k < FramePoints; k++)
            mesh.AddPoint(box.Centre + Point.Polar(8 * box.Diagonal, 100 + 120 * k));
        mesh.SetCorners(mesh.AddTriangle(), count, count + 1, count + 2);
        for (int k = 0; k < 3; k++)
            mesh.Join(k, None);

        // The points come in order along curves. Coarse to fine keeps each cavity small and each walk short.
        var cavity = new Cavity(mesh);
        Insert(cavity, 0, count);
        for (int stride = 1 << int.Log2(count); stride > 0; stride /= 2)
        {
            for (int i = stride; i < count; i += 2 * stride)
                Insert(cavity, i, i - stride);
        }
    }

    private void Insert(Cavity cavity, int vertex, int nearby)
    {
        var p = mesh.PointAt(vertex);
        int edge = mesh.Leaving(nearby);
        for (int sidesPassed = 0; sidesPassed < 3; sidesPassed++, edge = Next(edge))
        {
            if (Predicates.Orientation(mesh.Start(edge), mesh.End(edge), p) < 0)
                (edge, sidesPassed) = (mesh.Twin(edge), 0);
        }
        cavity.Dig(edge / 3, p);
        if (!cavity.CanFill())
            throw Tangled(p);
        cavity.Fill(vertex);
    }

    // Flips the edges that cross a segment until none does, then flips the new edges back to Delaunay (Sloan 1993).
    private void Recover(int segment)
    {
        var (from, to) = request.Segments[segment];
        if (Find(from, to) is var present and not None)
        {
            mesh.Join(present, mesh.Twin(present), segment);
            return;
        }
        var (a, b) = (mesh.PointAt(from), mesh.PointAt(to));
        var crossing = Crossing(from, to);
        List<(int From, int To)> fresh = [];
        while (crossing.TryDequeue(out var ends))
        {
            int edge = Find(ends.From, ends.To);
            var (c, d) = (mesh.Apex(edge), mesh.Apex(mesh.Twin(edge)));
            if (!Separates(c, d, mesh.Start(edge), mesh.End(edge)))
                crossing.Enqueue(ends);
            else if (Separates(a, b, c, d))
                crossing.Enqueue(Ends(mesh.Flip(edge)));
            else
                fresh.Add(Ends(mesh.Flip(edge)));
        }
        int recovered = Find(from, to);
        mesh.Join(recovered, mesh.Twin(recovered), segment);
        RestoreDelaunay(fresh);
    }

    private void RestoreDelaunay(List<(int From, int To)> edges)
    {
        for (bool flipped = true; flipped;)
        {
            flipped = false;
            for (int i = 0; i < edges.Count; i++)
            {
                int edge = Find(edges[i].From, edges[i].To);
                if (mesh.Segment(edge) == None && Predicates.InCircle(mesh.Start(edge), mesh.End(edge), mesh.Apex(edge), mesh.Apex(mesh.Twin(edge))) > 0)
                    (edges[i], flipped) = (Ends(mesh.Flip(edge)), true);
            }
        }
    }

    private Queue<(int From, int To)> Crossing(int from, int to)
    {
        var (a, b) = (mesh.PointAt(from), mesh.PointAt(to));
        int edge = Around(from, e => Predicates.Orientation(a, b, mesh.End(e)) < 0 && Predicates.Orientation(a, b, mesh.Apex(e)) > 0);
        if (edge == None)
            throw Tangled(a);
        Queue<(int From, int To)> crossing = [];
        for (edge = Next(edge); ;)
        {
            if (mesh.Segment(edge) != None)
                throw Tangled(a);
            crossing.Enqueue(Ends(edge));
            int beyond = mesh.Twin(edge);
            if (mesh.Origin(Previous(beyond)) == to)
                return crossing;
            double side = Predicates.Orientation(a, b, mesh.Apex(beyond));
            edge = side > 0 ? Next(beyond) : side < 0 ? Previous(beyond) : throw Tangled(mesh.Apex(beyond));
        }
    }

    private static bool Separates(Point a, Point b, Point c, Point d) => Math.Sign(Predicates.Orientation(a, b, c)) * Math.Sign(Predicates.Orientation(a, b, d)) < 0;

    private (int From, int To) Ends(int edge) => (mesh.Origin(edge), mesh.Origin(Next(edge)));

    // The frame's corners have no closed ring of triangles, so such an edge is found from its other end.
    private int Find(int from, int to) => from < request.Points.Count
        ? Around(from, edge => mesh.Origin(Next(edge)) == to)
        : mesh.Twin(Around(to, edge => mesh.Origin(Next(edge)) == from));

    private int Around(int vertex, Func<int, bool> test)
    {
        int first = mesh.Leaving(vertex), edge = first;
        while (!test(edge))
        {
            edge = mesh.Twin(Previous(edge));
            if (edge == first)
                return None;
        }
        return edge;
    }

    private void DropOutside()
    {
        var isInside = new bool[mesh.TriangleCount];
        var pending = new IndexBuffer();
        foreach (var segment in request.Segments)
        {
            pending.Add(Find(segment.From, segment.To));

            // An island may lie on the right of all its borders.
            if (segment.IsInterior)
                pending.Add(Find(segment.To, segment.From));
        }
        while (pending.Count > 0)
        {
            int edge = pending.RemoveLast();
            if (isInside[edge / 3])
                continue;
            isInside[edge / 3] = true;
            for (int side = edge - edge % 3, end = side + 3; side < end; side++)
            {
                if (mesh.Segment(side) == None)
                    pending.Add(mesh.Twin(side) != None ? mesh.Twin(side) : throw Tangled(request.Points[0]));
            }
        }
        mesh.KeepOnly(isInside);
    }
}
