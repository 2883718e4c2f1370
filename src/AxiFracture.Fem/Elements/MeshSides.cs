using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>The sides of a mesh's elements, as a graph on its vertices. Each side is known by its midside node.</summary>
internal sealed class MeshSides
{
    private readonly int[] middles;

    /// <param name="mesh">The mesh.</param>
    /// <param name="twin">The node that stands for each, so that the faces of a crack count as joined.</param>
    public MeshSides(Mesh mesh, int[] twin)
    {
        int vertices = mesh.VertexCount;
        int[] ends = EndsOfEachMiddle(mesh, twin);
        var at = IndexLists.Inverse(ends, vertices);
        middles = at.Items;
        Neighbours = new(at.Starts, new int[middles.Length]);
        for (int i = 0; i < middles.Length; i++)
        {
            int end = middles[i];
            Neighbours.Items[i] = ends[end ^ 1];
            middles[i] = vertices + end / 2;
        }
    }

    public IndexLists Neighbours { get; }

    public ReadOnlySpan<int> MiddlesAt(int vertex) => middles.AsSpan(Neighbours.Starts[vertex], Neighbours[vertex].Length);

    // Two for each midside node; −1 for one that another stands for.
    private static int[] EndsOfEachMiddle(Mesh mesh, int[] twin)
    {
        var ends = new int[2 * (mesh.Nodes.Length - mesh.VertexCount)];
        Array.Fill(ends, -1);
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            var nodes = mesh.Element(element);
            for (int side = 0, corner = 2; side < 3; corner = side++)
            {
                int first = 2 * (twin[nodes[3 + corner]] - mesh.VertexCount);
                ends[first] = twin[nodes[corner]];
                ends[first + 1] = twin[nodes[side]];
            }
        }
        return ends;
    }
}
