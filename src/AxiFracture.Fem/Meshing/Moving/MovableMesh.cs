using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing.Moving;

/// <summary>
/// A mesh of one material round a patch on a straight crack, made ready to be moved onto bodies of nearly its shape. It keeps
/// its nodes' numbers, and so its ordering and its symbolic factor. Several threads may move it at once.
/// </summary>
internal sealed class MovableMesh
{
    private readonly Mesh mesh;
    private readonly Body body;
    private readonly VertexRole[] roles;

    // Two vertices for each midside node.
    private readonly int[] ends;

    // The vertex of the patch that each vertex is, where it is one.
    private readonly int[] patchVertexOf;

    // The mesh's sides along each edge.
    private readonly Side[][] sidesOf;

    private readonly SpringNetwork withFreeEdges, withHeldEdges;
    private readonly MoveCheck check;

    /// <param name="mesh">As it was made.</param>
    /// <param name="body">That of the mesh.</param>
    /// <param name="patch">Its structured part.</param>
    /// <param name="sizes">Those that it was made to.</param>
    public MovableMesh(Mesh mesh, Body body, Patch patch, SizeField sizes)
    {
        this.mesh = mesh;
        this.body = body;
        ends = MeshSides.EndsOfEachMiddle(mesh, twin: [.. Enumerable.Range(0, mesh.Nodes.Length)]);
        var sidesByEdge = mesh.Sides.ToLookup(side => (object)side.Edge, ReferenceEqualityComparer.Instance);
        sidesOf = Array.ConvertAll(body.Boundary.Edges, edge => sidesByEdge[edge].ToArray());
        roles = new VertexRole[mesh.VertexCount];
        patchVertexOf = new int[mesh.VertexCount];
        CastRoles(patch);

        withFreeEdges = new(mesh.Nodes, ends, isHeld: Where(role => role is not (VertexRole.Inner or VertexRole.OnEdge)));
        withHeldEdges = new(mesh.Nodes, ends, isHeld: Where(role => role != VertexRole.Inner));
        check = new(mesh, sizes, roles);
    }

    /// <summary>True for a body whose meshes have nothing that a move would leave behind.</summary>
    public static bool Suits(Body body) => body.Shell is null && body.Regions is null && body.Layout.Borders.Length == 0;

    /// <summary>True if another body has as many edges as this one, joined in the same way, with its mouth between the same two.</summary>
    public bool HasOutlineOf(Body other)
    {
        var (own, theirs) = (body.Boundary, other.Boundary);
        if (own.Edges.Length != theirs.Edges.Length || body.Anchors.Count != other.Anchors.Count)
            return false;
        for (int edge = 0; edge < own.Edges.Length; edge++)
        {
            if (own.Next(edge) != theirs.Next(edge))
                return false;
        }
        return own.Leaving(body.Mouth) == theirs.Leaving(other.Mouth);
    }

    /// <summary>Null if it would be much worse there than a new mesh.</summary>
    /// <param name="other">It has this mesh's outline.</param>
    /// <param name="patch">It has the vertices and the triangles of this mesh's.</param>
    /// <param name="sizes">Those that the other body wants.</param>
    public Mesh? MovedTo(Body other, Patch patch, SizeField sizes)
    {
        var edges = other.Boundary.Edges;
        var nodes = new Point[mesh.Nodes.Length];
        PlaceCrack(nodes, other.Mouth, patch);
        PlaceEndsOfEdges(nodes, edges);

        // The springs would strain even a body that is only larger, so they start from one of the other's size.
        double scale = other.Boundary.Box.Diagonal / body.Boundary.Box.Diagonal;

        // The boundary's vertices first follow the rest as if they were free. They are then put back on their edges, and held.
        Relax(withFreeEdges, nodes, scale, moved: VertexRole.OnEdge);
        if (!TryPlaceOnEdges(nodes, edges))
            return null;
        Relax(withHeldEdges, nodes, scale, moved: VertexRole.Inner);
        if (!check.Passes(nodes, sizes) || AnchorsOn(nodes, other) is not { } anchors)
            return null;

        for (int middle = 0; middle < ends.Length / 2; middle++)
            nodes[mesh.VertexCount + middle] = 0.5 * (nodes[ends[2 * middle]] + nodes[ends[2 * middle + 1]]);
        List<Side> sides = [.. sidesOf.SelectMany((own, edge) => own.Select(side => side with { Edge = edges[edge] }))];
        ArcBending.Bend(nodes, mesh.Elements, sides);
        return mesh with { Nodes = nodes, Sides = sides, Anchors = anchors, FaceDistances = Mesh.DistancesAlong(mesh.RightFace, nodes) };
    }

    // A later role takes the place of an earlier one.
    private void CastRoles(Patch patch)
    {
        for (int place = 0; place < mesh.LeftFace.Length; place += 2)
            roles[mesh.LeftFace[place]] = roles[mesh.RightFace[place]] = VertexRole.OnSlit;
        foreach (var side in mesh.Sides)
            roles[side.From] = VertexRole.OnEdge;
        foreach (var sides in sidesOf)
            roles[sides[0].From] = roles[sides[^1].To] = VertexRole.AtEndOfEdge;

        var inPatch = new Dictionary<Point, int>();
        for (int i = 0; i < patch.Points.Length; i++)
            inPatch[patch.Points[i]] = i;
        for (int vertex = 0; vertex < roles.Length; vertex++)
        {
            if (inPatch.TryGetValue(mesh.Nodes[vertex], out patchVertexOf[vertex]))
                roles[vertex] = VertexRole.InPatch;
        }
    }

    private bool[] Where(Converter<VertexRole, bool> test) => Array.ConvertAll(roles, test);

    private void PlaceCrack(Point[] nodes, Point mouth, Patch patch)
    {
        for (int vertex = 0; vertex < roles.Length; vertex++)
        {
            if (roles[vertex] == VertexRole.InPatch)
                nodes[vertex] = patch.Points[patchVertexOf[vertex]];
        }
        int entry = mesh.LeftFace.Length - (2 * patch.Crack.Length - 1);
        var slit = patch.Points[patch.Crack[0]] - mouth;
        for (int place = 2; place < entry; place += 2)
            nodes[mesh.LeftFace[place]] = nodes[mesh.RightFace[place]] = mouth + mesh.FaceDistances[place] / mesh.FaceDistances[entry] * slit;
    }

    private void PlaceEndsOfEdges(Point[] nodes, Edge[] edges)
    {
        for (int edge = 0; edge < edges.Length; edge++)
        {
            nodes[sidesOf[edge][0].From] = edges[edge].Curve.From;
            nodes[sidesOf[edge][^1].To] = edges[edge].Curve.To;
        }
    }

    // Places the vertices of one role, from those that the springs hold.
    private void Relax(SpringNetwork springs, Point[] nodes, double scale, VertexRole moved)
    {
        var shifts = new Point[roles.Length];
        for (int vertex = 0; vertex < shifts.Length; vertex++)
            shifts[vertex] = nodes[vertex] - scale * mesh.Nodes[vertex];
        springs.Relax(shifts);
        for (int vertex = 0; vertex < shifts.Length; vertex++)
        {
            if (roles[vertex] == moved)
                nodes[vertex] = scale * mesh.Nodes[vertex] + shifts[vertex];
        }
    }

    // False if the vertices of an edge would change their order.
    private bool TryPlaceOnEdges(Point[] nodes, Edge[] edges)
    {
        for (int edge = 0; edge < edges.Length; edge++)
        {
            var curve = edges[edge].Curve;
            double before = 0;
            foreach (var side in sidesOf[edge].AsSpan(1))
            {
                double t = curve.Nearest(nodes[side.From]);
                if (!(t > before && t < 1))
                    return false;
                nodes[side.From] = curve.At(t);
                before = t;
            }
        }
        return true;
    }

    // Null if a point support or load of the other body is not at the node that has it here.
    private List<AnchorNode>? AnchorsOn(Point[] nodes, Body other)
    {
        List<AnchorNode> anchors = [.. mesh.Anchors.Select((own, i) => own with { Anchor = other.Anchors[i] })];
        return anchors.TrueForAll(anchor => nodes[anchor.Node] == anchor.Anchor.At) ? anchors : null;
    }
}
