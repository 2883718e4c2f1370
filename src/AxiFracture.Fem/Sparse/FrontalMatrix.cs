using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Sparse;

/// <summary>The frontal matrix that one thread has in hand. Its first columns become a panel of L, and the rest is its remainder.</summary>
internal sealed unsafe class FrontalMatrix
{
    private readonly int size;

    // By the block's index in the whole matrix.
    private readonly int* places;

    // By its place in the front.
    private readonly BlockColumn* columns;

    // For each row of a child's remainder, its first row in the front.
    private readonly int* targets;

    /// <param name="tree">All the fronts.</param>
    /// <param name="blockCount">Of the whole matrix.</param>
    /// <param name="blockSize">The unknowns in each block.</param>
    /// <param name="arena">It must outlive this.</param>
    public FrontalMatrix(AssemblyTree tree, int blockCount, int blockSize, Arena arena)
    {
        size = blockSize;
        int tallest = tree.Rows.Longest();
        places = arena.Take<int>(blockCount);
        columns = arena.Take<BlockColumn>(tallest);
        targets = arena.Take<int>(tallest);
    }

    /// <summary>Starts on a front of zeros over some block rows.</summary>
    public void Open(ReadOnlySpan<int> rows, in Trapezoid panel, in Trapezoid remainder)
    {
        panel.Clear();
        remainder.Clear();
        int width = panel.Columns;
        for (int place = 0, column = 0; place < rows.Length; place++, column += size)
        {
            places[rows[place]] = place;
            columns[place] = column < width
                ? new(panel.Column(column), panel.Stride(column))
                : new(remainder.Column(column - width) - width, remainder.Stride(column - width));
        }
    }

    /// <summary>Where a block row of the whole matrix lies in this front.</summary>
    public int PlaceOf(int block) => places[block];

    public BlockColumn Column(int place) => columns[place];

    /// <summary>Adds the remainder of a child, which is over some of this front's rows.</summary>
    public void Extend(ReadOnlySpan<int> rows, in Trapezoid remainder)
    {
        for (int i = 0; i < rows.Length; i++)
            targets[i] = size * places[rows[i]];
        for (int j = 0; j < rows.Length; j++)
        {
            var to = columns[places[rows[j]]];
            var from = new BlockColumn(remainder.Column(size * j) + size * j, remainder.Stride(size * j));
            if (size == 2)
                AddPairs(from, to, targets + j, targets + rows.Length);
            else
                AddBlocks(from, to, targets + j, targets + rows.Length, size);
        }
    }

    /// <summary>Makes the rows and columns of held unknowns those of the identity, as far as they lie in the panel.</summary>
    /// <param name="rows">Of the front.</param>
    /// <param name="held">For each block row of the whole matrix, its held unknowns as bits.</param>
    /// <param name="panel">Of the front.</param>
    public void Hold(ReadOnlySpan<int> rows, int[] held, in Trapezoid panel)
    {
        for (int place = 0; place < rows.Length; place++)
        {
            for (int mask = held[rows[place]], row = size * place; mask != 0; mask >>= 1, row++)
            {
                if ((mask & 1) == 1)
                    HoldRow(row, panel);
            }
        }
    }

    private static void HoldRow(int row, in Trapezoid panel)
    {
        for (int column = 0; column < Math.Min(row, panel.Columns); column++)
            panel.Column(column)[row] = 0;
        if (row >= panel.Columns)
            return;
        new Span<double>(panel.Column(row) + row, panel.Rows - row).Clear();
        panel.Column(row)[row] = 1;
    }

    // Two unknowns to a node is the case that counts.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPairs(BlockColumn from, BlockColumn to, int* target, int* end)
    {
        double* left = to.Start, right = to.Start + to.Stride, source = from.Start;
        for (; target < end; target++, source += 2)
        {
            nint row = *target;
            (Vector128.Load(left + row) + Vector128.Load(source)).Store(left + row);
            (Vector128.Load(right + row) + Vector128.Load(source + from.Stride)).Store(right + row);
        }
    }

    // Blocks that follow each other in both fronts are added as one run.
    private static void AddBlocks(BlockColumn from, BlockColumn to, int* target, int* end, int size)
    {
        for (double* source = from.Start; target < end;)
        {
            int first = *target++, length = size;
            for (; target < end && *target == first + length; target++)
                length += size;
            for (int column = 0; column < size; column++)
                AddRun(source + column * from.Stride, to.Start + column * to.Stride + first, length);
            source += length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRun(double* from, double* to, nint length)
    {
        nint i = 0;
        for (; i + 2 <= length; i += 2)
            (Vector128.Load(to + i) + Vector128.Load(from + i)).Store(to + i);
        if (i < length)
            to[i] += from[i];
    }
}

/// <summary>The columns of one block of a front: where row 0 of the first would be, and the step to the next.</summary>
internal readonly unsafe struct BlockColumn(double* start, nint stride)
{
    public double* Start => start;

    public nint Stride => stride;
}
