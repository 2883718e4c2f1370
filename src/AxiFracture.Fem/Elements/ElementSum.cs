using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>A mesh's stiffness as the sum of its elements', which go straight into the fronts of the factorisation.</summary>
internal sealed unsafe class ElementSum
{
    private readonly ElementBlocks blocks;
    private readonly AssemblyTree tree;
    private readonly int size;

    public ElementSum(Mesh mesh, Unknowns unknowns, int unknownsPerNode)
    {
        size = unknownsPerNode;
        blocks = new(mesh, unknowns);
        tree = new(blocks.Blocks, unknowns.GroupStarts, FrontalCost.InTiles(size));
    }

    /// <param name="write">Gives the elements' stiffnesses. Several threads may call it at once.</param>
    /// <param name="held">For each block, its held unknowns as bits.</param>
    public MatrixSum With(BatchWriter write, int[] held) => new(tree, size, held, arena => new Adder(this, write, new(size, arena)).Add);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPair(double* from, nint step, double* to, nint stride)
    {
        (Vector128.Load(to) + Vector128.Create(from[0], from[2 * step])).Store(to);
        (Vector128.Load(to + stride) + Vector128.Create(from[step], from[3 * step])).Store(to + stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddBlock(double* from, nint step, double* to, nint stride, int size)
    {
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++, from += step)
                to[j * stride + i] += *from;
        }
    }

    private void Add(int element, double* entries, nint step, FrontalMatrix front)
    {
        var own = blocks.Blocks[element];
        int n = size;
        nint blockStep = n * n * step;
        fixed (byte* nodes = &blocks.Nodes[blocks.Blocks.Starts[element]])
        {
            for (int j = 0, first = 0; j < own.Length; j++)
            {
                // Two nodes may share a block, which then takes their coupling both ways round.
                if (own[j] != own[first])
                    first = j;
                var column = front.Column(front.PlaceOf(own[j]));
                double* ofColumn = entries + nodes[j] * blockStep;
                for (int i = first; i < own.Length; i++)
                {
                    double* from = ofColumn + 6 * nodes[i] * blockStep, to = column.Start + n * front.PlaceOf(own[i]);
                    if (n == 2)
                        AddPair(from, step, to, column.Stride);
                    else
                        AddBlock(from, step, to, column.Stride, n);
                }
            }
        }
    }

    private sealed class Adder(ElementSum sum, BatchWriter write, ElementBatch batch)
    {
        private int first, end;

        public void Add(int place, FrontalMatrix front)
        {
            int[] order = sum.tree.Terms.Items;
            if (place >= end)
            {
                first = place;
                end = Math.Min(order.Length, place + ElementBatch.Capacity);
                write(order.AsSpan(first..end), batch);
            }
            sum.Add(order[place], batch.EntriesOf(place - first), batch.Step, front);
        }
    }
}
