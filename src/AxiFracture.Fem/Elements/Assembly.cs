using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>Adds the elements' stiffnesses into a stored matrix, for work that needs more than its factor.</summary>
internal static unsafe class Assembly
{
    public static BlockMatrix Stiffness(Mesh mesh, Formulation formulation, Unknowns unknowns)
    {
        var blocks = new ElementBlocks(mesh, unknowns);
        var matrix = new BlockMatrix(unknowns.Count, formulation.UnknownsPerNode, blocks.Blocks);
        int[] order = InOrderOfElimination(blocks.Blocks, unknowns.Count);
        var write = ElementBatch.WriterOf(mesh, formulation);
        using var arena = new Arena();
        var batch = new ElementBatch(matrix.BlockSize, arena);
        for (int place = 0; place < order.Length; place++)
        {
            int lane = place % ElementBatch.Capacity;
            if (lane == 0)
                write(order.AsSpan(place, Math.Min(ElementBatch.Capacity, order.Length - place)), batch);
            Add(blocks, order[place], batch.EntriesOf(lane), batch.Step, matrix);
        }
        return matrix;
    }

    // The mesher leaves its elements in no order. Taken by their first unknown, they write to one part of the matrix at a time.
    private static int[] InOrderOfElimination(IndexLists blocks, int blockCount)
    {
        var first = new int[blocks.Count];
        for (int element = 0; element < first.Length; element++)
            first[element] = blocks[element][0];
        return IndexLists.Inverse(first, blockCount).Items;
    }

    private static void Add(ElementBlocks blocks, int element, double* entries, int step, BlockMatrix matrix)
    {
        var own = blocks.Blocks[element];
        var nodes = blocks.Nodes.AsSpan(blocks.Blocks.Starts[element], own.Length);
        int size = matrix.BlockSize * matrix.BlockSize;
        fixed (double* values = matrix.Values)
        fixed (int* starts = matrix.Pattern.Starts, columns = matrix.Pattern.Items)
        {
            for (int i = 0; i < own.Length; i++)
            {
                for (int j = 0; j < own.Length && own[j] <= own[i]; j++)
                {
                    int entry = starts[own[i]];
                    while (columns[entry] != own[j])
                        entry++;
                    double* from = entries + size * step * (6 * nodes[i] + nodes[j]), to = values + (long)size * entry;
                    for (int k = 0; k < size; k++)
                        to[k] += from[k * step];
                }
            }
        }
    }
}
