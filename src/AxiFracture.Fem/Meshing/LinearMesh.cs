using System.Runtime.InteropServices;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>Three-node triangles on their way to a <see cref="Mesh"/>: the crack is cut open, then midside nodes are added.</summary>
internal sealed class LinearMesh(List<Point> points, List<int> corners)
{
    private readonly List<(int From, int To, Edge Edge)> sides = [];

    // The sides within the body that lie on arcs, by where their straight middles are. Cutting the crack open does not move those.
    private Dictionary<Point, Curve>? innerArcs;

    /// <summary>Records a side on the boundary, with the material on its left.</summary>
    public void AddSide(int from, int to, Edge edge) => sides.Add((from, to, edge));

    /// <summary>Records the vertices along a line within the body.</summary>
    public void AddBorder(List<int> chain, Curve curve)
    {
        for (int k = 1; k < chain.Count && curve.Centre is not null; k++)
            (innerArcs ??= [])[0.5 * (points[chain[k - 1]] + points[chain[k]])] = curve;
    }

    /// <param name="crack">The vertices from mouth to tip; empty for a body with no crack.</param>
    /// <param name="hasSingularTip">Moves the midside nodes at the tip to the quarter points, which gives strain as 1/√r.</param>
    public Mesh ToQuadratic(IReadOnlyList<int> crack, bool hasSingularTip)
    {
        var left = CutOpen(crack);
        int vertexCount = points.Count;
        var midsides = new Midsides(vertexCount, corners.Count);
        var elements = new int[2 * corners.Count];
        var triangles = CollectionsMarshal.AsSpan(corners);
        for (int t = 0; t < triangles.Length / 3; t++)
        {
            var element = elements.AsSpan(6 * t, 6);
            for (int k = 0; k < 3; k++)
                element[k] = triangles[3 * t + k];
            element[3] = midsides.Between(element[0], element[1]);
            element[4] = midsides.Between(element[1], element[2]);
            element[5] = midsides.Between(element[2], element[0]);
        }
        var boundary = sides.ConvertAll(side => new Side(side.From, midsides.Between(side.From, side.To), side.To, side.Edge));
        var (leftFace, rightFace) = (Face(left, midsides), Face(crack, midsides));
        var nodes = midsides.Nodes(CollectionsMarshal.AsSpan(points));
        ArcBending.Bend(nodes, elements, boundary, innerArcs);
        if (hasSingularTip)
            MoveToQuarterPoints(nodes, elements, crack[^1]);
        return new()
        {
            Nodes = nodes,
            VertexCount = vertexCount,
            Elements = elements,
            Sides = boundary,
            LeftFace = leftFace,
            RightFace = rightFace,
            FaceDistances = Mesh.DistancesAlong(rightFace, nodes),
        };
    }

    // Gives the triangles on the left of the crack their own copy of each vertex but the tip, and returns those copies. A mouth within the body is a tip too.
    private int[] CutOpen(IReadOnlyList<int> crack)
    {
        if (crack.Count == 0)
            return [];
        int[] left = [.. crack];
        int arriving = sides.FindIndex(side => side.To == crack[0]);
        var place = new int[points.Count];
        for (int i = arriving < 0 ? 1 : 0; i < crack.Count - 1; i++)
        {
            (place[crack[i]], left[i]) = (i + 1, points.Count);
            points.Add(points[crack[i]]);
        }
        // The boundary has the material on its left, so it arrives on the crack's left and leaves on its right.
        int leaving = sides.Find(side => side.From == crack[0]).To;
        if (arriving >= 0)
            sides[arriving] = sides[arriving] with { To = left[0] };
        var vertices = CollectionsMarshal.AsSpan(corners);
        for (int corner = 0; corner < vertices.Length; corner++)
        {
            int i = place[vertices[corner]] - 1;
            if (i < 0)
                continue;
            int first = corner - corner % 3;
            var here = points[crack[i]];
            var (ahead, behind) = (points[crack[i + 1]] - here, points[i == 0 ? leaving : crack[i - 1]] - here);
            var inward = points[corners[first + (corner + 1) % 3]] - here + (points[corners[first + (corner + 2) % 3]] - here);
            if (Boundary.Wedge(ahead, inward) < Boundary.Wedge(ahead, behind))
                corners[corner] = left[i];
        }
        return left;
    }

    private static int[] Face(IReadOnlyList<int> vertices, Midsides midsides)
    {
        var nodes = new int[Math.Max(0, 2 * vertices.Count - 1)];
        for (int i = 0; i < nodes.Length; i++)
            nodes[i] = i % 2 == 0 ? vertices[i / 2] : midsides.Between(vertices[i / 2], vertices[i / 2 + 1]);
        return nodes;
    }

    private static void MoveToQuarterPoints(Point[] nodes, int[] elements, int tip)
    {
        for (int slot = 0; slot < elements.Length; slot++)
        {
            if (elements[slot] != tip)
                continue;
            int first = slot - slot % 6, k = slot % 6;
            nodes[elements[first + 3 + k]] = nodes[tip] + 0.25 * (nodes[elements[first + (k + 1) % 3]] - nodes[tip]);
            nodes[elements[first + 3 + (k + 2) % 3]] = nodes[tip] + 0.25 * (nodes[elements[first + (k + 2) % 3]] - nodes[tip]);
        }
    }

    // For each vertex, a linked list of the sides that join it to a higher one. Sides count from 1.
    private sealed class Midsides(int vertexCount, int mostSides)
    {
        private readonly int[] head = new int[vertexCount], next = new int[mostSides + 1], higher = new int[mostSides + 1];
        private int count;

        public int Between(int a, int b)
        {
            int low = a < b ? a : b, high = a + b - low;
            int side = head[low];
            while (side != 0 && higher[side] != high)
                side = next[side];
            if (side == 0)
            {
                side = ++count;
                (next[side], higher[side], head[low]) = (head[low], high, side);
            }
            return vertexCount + side - 1;
        }

        // The vertices, and then the middle of each side.
        public Point[] Nodes(ReadOnlySpan<Point> vertices)
        {
            var nodes = new Point[vertexCount + count];
            vertices.CopyTo(nodes);
            for (int low = 0; low < vertexCount; low++)
            {
                for (int side = head[low]; side != 0; side = next[side])
                    nodes[vertexCount + side - 1] = 0.5 * (vertices[low] + vertices[higher[side]]);
            }
            return nodes;
        }
    }
}
