using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>The sides of a mesh's elements, as a graph on its vertices. Each side is known by its midside node.</summary>
internal sealed class MeshSides
{
    private readonly IndexLists middles;

    /// <param name="mesh">The mesh.</param>
    /// <param name="twin">The node that stands for each, so that the faces of a crack count as joined.</param>
    public MeshSides(Mesh mesh, int[] twin)
    {
        int vertices = mesh.VertexCount;
        int[] ends = EndsOfEachMiddle(mesh, twin);
        middles = IndexLists.Inverse(ends, vertices);
        HigherNeighbours = new(new int[vertices + 1], new int[middles.Items.Length / 2 + 1]);
        int[] at = middles.Items, higher = HigherNeighbours.Items;
        for (int vertex = 0, count = 0; vertex < vertices; vertex++)
        {
            for (int i = middles.Starts[vertex]; i < middles.Starts[vertex + 1]; i++)
            {
                // Each is written, and kept only if it is higher. A branch there could not be predicted.
                int other = higher[count] = ends[at[i] ^ 1];
                count += other > vertex ? 1 : 0;
                at[i] = vertices + at[i] / 2;
            }
            HigherNeighbours.Starts[vertex + 1] = count;
        }
    }

    /// <summary>Half of the graph, which is all that an ordering of A + Aᵀ needs.</summary>
    public IndexLists HigherNeighbours { get; }

    public ReadOnlySpan<int> MiddlesAt(int vertex) => middles[vertex];

    /// <summary>Two vertices for each midside node; −1 for one that another stands for.</summary>
    public static int[] EndsOfEachMiddle(Mesh mesh, int[] twin)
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
