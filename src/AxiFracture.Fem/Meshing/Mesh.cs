using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>One element's side on the boundary, with the material on its left.</summary>
internal sealed record Side(int From, int Middle, int To, Edge Edge);

internal sealed record AnchorNode(Anchor Anchor, int Node);

/// <summary>Six-node triangles with an open crack. Midside nodes 3, 4, 5 lie on the sides 0-1, 1-2, 2-0.</summary>
internal sealed record Mesh
{
    /// <summary>The vertices, then the midside nodes.</summary>
    public required Point[] Nodes { get; init; }

    public required int VertexCount { get; init; }

    /// <summary>Six nodes for each element.</summary>
    public required int[] Elements { get; init; }

    public required IReadOnlyList<Side> Sides { get; init; }

    /// <summary>The nodes of the face on the left, looking from mouth to tip, in that order. The tip is on both faces.</summary>
    public required int[] LeftFace { get; init; }

    public required int[] RightFace { get; init; }

    /// <summary>The distance along the crack from the mouth to each node of a face.</summary>
    public required double[] FaceDistances { get; init; }

    public IReadOnlyList<AnchorNode> Anchors { get; init; } = [];

    /// <summary>That of each element; null in a body of one material.</summary>
    public Material[]? Materials { get; init; }

    public int ElementCount => Elements.Length / 6;

    /// <summary>From the first of a line of nodes to each of them.</summary>
    public static double[] DistancesAlong(int[] line, Point[] nodes)
    {
        var distances = new double[line.Length];
        for (int i = 1; i < distances.Length; i++)
            distances[i] = distances[i - 1] + nodes[line[i]].DistanceTo(nodes[line[i - 1]]);
        return distances;
    }

    public ReadOnlySpan<int> Element(int index) => Elements.AsSpan(6 * index, 6);

    /// <summary>Copies one element's six values out of a field over the nodes.</summary>
    public void Gather(int element, Point[] field, Span<Point> values)
    {
        for (int k = 0; k < 6; k++)
            values[k] = field[Elements[6 * element + k]];
    }

    /// <summary>The same for a field with so many values at each node.</summary>
    public void Gather(int element, double[] field, int count, Span<Nodal> values)
    {
        for (int k = 0; k < 6; k++)
            values[k] = Nodal.Of(field, Elements[6 * element + k], count);
    }

    /// <summary>A formulation as each element has it; null in a body of one material.</summary>
    public Formulation[]? InEachElement(Formulation formulation)
    {
        if (Materials is null)
            return null;
        var known = new Dictionary<Material, Formulation>(ReferenceEqualityComparer.Instance);
        return Array.ConvertAll(Materials, material => known.TryGetValue(material, out var own) ? own : known[material] = formulation.Of(material));
    }

    /// <summary>The unknowns of each node that a support or the axis holds, as bits.</summary>
    public int[] Held(Formulation formulation)
    {
        var held = new int[Nodes.Length];
        foreach (var side in Sides)
        {
            foreach (int node in (ReadOnlySpan<int>)[side.From, side.Middle, side.To])
                held[node] |= formulation.Held(side.Edge.Fix, side.Edge.IsAxis || formulation.Width(Nodes[node]) <= 0);
        }
        foreach (var (anchor, node) in Anchors)
            held[node] |= formulation.Held(anchor.Fix, formulation.Width(Nodes[node]) <= 0);
        return held;
    }
}
