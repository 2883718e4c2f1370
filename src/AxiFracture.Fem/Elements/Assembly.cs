using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>Adds the elements' stiffnesses into the matrix of the unknowns.</summary>
internal static class Assembly
{
    public static BlockMatrix Stiffness(Mesh mesh, Formulation formulation, Unknowns unknowns)
    {
        var (blocksOf, localNodes) = ElementBlocks(mesh, unknowns);
        var matrix = new BlockMatrix(unknowns.Count, Formulation.UnknownsPerNode, blocksOf);
        Span<Point> nodes = stackalloc Point[6];
        Span<double> k = stackalloc double[4 * 36];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            mesh.Gather(element, mesh.Nodes, nodes);
            formulation.Stiffness(nodes, k);
            var blocks = blocksOf[element];
            var local = localNodes.AsSpan(blocksOf.Starts[element], blocks.Length);
            for (int i = 0; i < blocks.Length; i++)
            {
                for (int j = 0; j < blocks.Length; j++)
                {
                    if (blocks[j] <= blocks[i])
                        AddBlock(k, local[i], local[j], matrix.Values.AsSpan(matrix.Offset(blocks[i], blocks[j]), 4));
                }
            }
        }
        return matrix;
    }

    // The element gives only K_ab for b ≤ a; K_ba is its transpose.
    private static void AddBlock(ReadOnlySpan<double> k, int a, int b, Span<double> target)
    {
        var source = k.Slice(4 * (b <= a ? 6 * a + b : 6 * b + a), 4);
        target[0] += source[0];
        target[1] += source[b <= a ? 1 : 2];
        target[2] += source[b <= a ? 2 : 1];
        target[3] += source[3];
    }

    // The blocks that move each element, and which of its six nodes each one moves.
    private static (IndexLists Blocks, int[] LocalNodes) ElementBlocks(Mesh mesh, Unknowns unknowns)
    {
        var starts = new int[mesh.ElementCount + 1];
        var (blocks, local) = (new List<int>(7 * mesh.ElementCount), new List<int>(7 * mesh.ElementCount));
        for (int slot = 0; slot < mesh.Elements.Length; slot++)
        {
            int node = mesh.Elements[slot];
            blocks.Add(unknowns.Own[node]);
            local.Add(slot % 6);
            if (unknowns.Jump[node] != Unknowns.None)
            {
                blocks.Add(unknowns.Jump[node]);
                local.Add(slot % 6);
            }
            starts[slot / 6 + 1] = blocks.Count;
        }
        return (new(starts, [.. blocks]), [.. local]);
    }
}
