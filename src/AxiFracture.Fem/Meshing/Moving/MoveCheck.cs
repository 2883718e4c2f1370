namespace AxiFracture.Fem.Meshing.Moving;

/// <summary>Whether a mesh that has been moved onto another body is about as good there as that body's own mesh would be.</summary>
internal sealed class MoveCheck
{
    // An element may pass the size that is wanted where it lies by this factor, or by so much more than it did. Up to there, errors stay those of new meshes.
    private const double MostGrowth = 1.5;

    // An element keeps this share of its shape, or of that of the worst that the mesher makes by choice, whose least angle is 26°.
    private const double KeptShare = 0.55, UsualLeastShape = 0.65;

    // The wanted size changes slowly. It has its least values on the boundary and the crack, where every vertex is tried.
    private const int InnerStride = 4;

    private readonly int[] elements;
    private readonly double[] leastShapes;
    private readonly List<Probe> probes = [];

    /// <param name="mesh">As it was made.</param>
    /// <param name="sizes">Those that it was made to.</param>
    /// <param name="roles">Of each vertex.</param>
    public MoveCheck(Mesh mesh, SizeField sizes, VertexRole[] roles)
    {
        elements = mesh.Elements;
        leastShapes = new double[mesh.ElementCount];
        var elementAt = new int[mesh.VertexCount];
        for (int element = 0; element < leastShapes.Length; element++)
        {
            leastShapes[element] = KeptShare * Math.Min(UsualLeastShape, ShapeOf(element, mesh.Nodes));
            foreach (int vertex in mesh.Element(element)[..3])
                elementAt[vertex] = element;
        }
        for (int vertex = 0; vertex < roles.Length; vertex++)
        {
            if (roles[vertex] == VertexRole.InPatch || (roles[vertex] == VertexRole.Inner && vertex % InnerStride != 0))
                continue;
            var probe = new Probe(vertex, elementAt[vertex], MostOverWanted: 0);
            probes.Add(probe with { MostOverWanted = MostGrowth * Math.Max(1, SizeOverWanted(probe, mesh.Nodes, sizes)) });
        }
    }

    /// <param name="nodes">Where the vertices have moved to.</param>
    /// <param name="sizes">Those that the other body wants.</param>
    public bool Passes(Point[] nodes, SizeField sizes)
    {
        for (int element = 0; element < leastShapes.Length; element++)
        {
            if (!(ShapeOf(element, nodes) >= leastShapes[element]))
                return false;
        }
        foreach (var probe in probes)
        {
            if (SizeOverWanted(probe, nodes, sizes) > probe.MostOverWanted)
                return false;
        }
        return true;
    }

    private static double SquaredSides(Point a, Point b, Point c) => (b - a).Dot(b - a) + (c - b).Dot(c - b) + (a - c).Dot(a - c);

    // 4√3 area / Σ side²: 1 for an equilateral triangle, 0 for a flat one, and negative for one that is folded over.
    private double ShapeOf(int element, Point[] nodes)
    {
        Point a = nodes[elements[6 * element]], b = nodes[elements[6 * element + 1]], c = nodes[elements[6 * element + 2]];
        return 2 * Math.Sqrt(3) * (b - a).Cross(c - a) / SquaredSides(a, b, c);
    }

    private double SizeOverWanted(Probe probe, Point[] nodes, SizeField sizes)
    {
        var corners = elements.AsSpan(6 * probe.Element, 3);
        double sizeMm = Math.Sqrt(SquaredSides(nodes[corners[0]], nodes[corners[1]], nodes[corners[2]]) / 3);
        return sizeMm / sizes.At(nodes[probe.Vertex]);
    }

    /// <summary>A vertex, and one of its elements.</summary>
    private readonly record struct Probe(int Vertex, int Element, double MostOverWanted);
}
