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

    public int BlockSize => size;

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

    // The commonest element: two unknowns at each node, and no jumps. Its places are found once, and its inner loop is written out.
    private static void AddPlain(ReadOnlySpan<int> blocks, byte* nodes, double* entries, nint step, FrontalMatrix front)
    {
        nint ofNode = 4 * step, ofRow = 6 * ofNode;
        nint from0 = ofRow * nodes[0], from1 = ofRow * nodes[1], from2 = ofRow * nodes[2];
        nint from3 = ofRow * nodes[3], from4 = ofRow * nodes[4], from5 = ofRow * nodes[5];
        nint to0 = 2 * front.PlaceOf(blocks[0]), to1 = 2 * front.PlaceOf(blocks[1]), to2 = 2 * front.PlaceOf(blocks[2]);
        nint to3 = 2 * front.PlaceOf(blocks[3]), to4 = 2 * front.PlaceOf(blocks[4]), to5 = 2 * front.PlaceOf(blocks[5]);
        for (int j = 0; j < 6; j++)
        {
            var column = front.Column(front.PlaceOf(blocks[j]));
            double* from = entries + nodes[j] * ofNode, to = column.Start;
            nint stride = column.Stride;
            if (j < 1)
                AddPair(from + from0, step, to + to0, stride);
            if (j < 2)
                AddPair(from + from1, step, to + to1, stride);
            if (j < 3)
                AddPair(from + from2, step, to + to2, stride);
            if (j < 4)
                AddPair(from + from3, step, to + to3, stride);
            if (j < 5)
                AddPair(from + from4, step, to + to4, stride);
            AddPair(from + from5, step, to + to5, stride);
        }
    }

    private void Add(int element, double* entries, nint step, FrontalMatrix front)
    {
        var own = blocks.Blocks[element];
        int n = size;
        nint blockStep = n * n * step;
        fixed (byte* nodes = &blocks.Nodes[blocks.Blocks.Starts[element]])
        {
            if (n == 2 && own.Length == 6)
            {
                AddPlain(own, nodes, entries, step, front);
                return;
            }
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
