using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Condensing;

/// <summary>
/// Condenses several members of a pencil at once, each in one lane of the processor's vectors. A small mesh has panels too narrow
/// to fill a vector, but its members all take the same steps. No factor is kept, so the work stays in the cache.
/// A member's result does not depend on the others.
/// </summary>
internal sealed unsafe class LaneCondenser
{
    private const int Block = Pencil.BlockEntries, BlockSize = Pencil.BlockSize;

    private readonly Pencil pencil;
    private readonly FrontalTree tree;
    private readonly bool[] isSprung;

    public LaneCondenser(Pencil pencil)
    {
        this.pencil = pencil;
        tree = new(pencil.Pattern, pencil.Leading);
        isSprung = new bool[pencil.Pattern.Count];
        foreach (int block in pencil.SprungBlocks)
            isSprung[block] = true;
    }

    /// <summary>The count of members that take little longer than one.</summary>
    public static int Width { get; } = Vector512.IsHardwareAccelerated ? WideLanes.Count : UsualLanes.Count;

    /// <summary>What <see cref="Pencil.Condensed"/> gives for each.</summary>
    public Matrix[,]?[] Condensed(PencilMember[] members, Scratch scratch, CancellationToken cancellation)
    {
        // Lanes that would stand empty would still fill the cache.
        int width = members.Length > UsualLanes.Count ? Width : UsualLanes.Count;
        int blockDoubles = Block * width;
        using var room = new Pooled<double>(blockDoubles * (tree.LargestBlocks + tree.StackBlocks) + CacheLine.Doubles, isCleared: false);
        var condensed = new Matrix[,]?[members.Length];
        fixed (double* unaligned = room.Items)
        {
            double* frontal = unaligned + CacheLine.GapBefore(room.Items);
            double* stack = frontal + blockDoubles * tree.LargestBlocks;
            for (int first = 0; first < members.Length; first += width)
            {
                var batch = members[first..Math.Min(members.Length, first + width)];
                if (width == UsualLanes.Count)
                    Eliminate<Vector<double>, UsualLanes>(batch, frontal, stack, cancellation);
                else
                    Eliminate<Vector512<double>, WideLanes>(batch, frontal, stack, cancellation);
                for (int lane = 0; lane < batch.Length; lane++)
                    condensed[first + lane] = Unpacked(stack + lane, width, scratch);
            }
        }
        return condensed;
    }

    // The rows and columns of a block's held unknowns become those of the identity.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Hold(double* block, int width, int heldRows, int heldColumns, bool isOnDiagonal)
    {
        for (int column = 0; column < BlockSize; column++)
        {
            for (int row = 0; row < BlockSize; row++, block += width)
            {
                if (((heldRows >> row | heldColumns >> column) & 1) == 1)
                    *block = isOnDiagonal && row == column ? 1 : 0;
            }
        }
    }

    // It leaves the Schur complements at the foot of the stack.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate<T, TMath>(PencilMember[] batch, double* room, double* stack, CancellationToken cancellation)
        where T : unmanaged
        where TMath : struct, ILaneArithmetic<T>
    {
        // A spare lane repeats the last member, with nothing held.
        T k = default, springs = default;
        for (int lane = 0; lane < TMath.Count; lane++)
        {
            var member = batch[Math.Min(lane, batch.Length - 1)];
            ((double*)&k)[lane] = member.K;
            ((double*)&springs)[lane] = member.Spring;
        }
        bool[] isAnyHeld = AnyHeld(batch);
        var triangle = (T*)room;
        var top = (T*)stack;
        Stack<Frontal> waiting = [];
        fixed (double* a = pencil.Terms[0].Values, b = pencil.Terms[1].Values, c = pencil.Terms[2].Values)
        {
            foreach (var frontal in tree.Frontals)
            {
                cancellation.ThrowIfCancellationRequested();
                new Span<T>(triangle, Block * Frontal.BlocksBefore(frontal.Height)).Clear();
                foreach (var (index, row, column, place) in frontal.Entries)
                {
                    var block = triangle + Block * place;
                    LaneKernels<T, TMath>.Evaluate(block, k, a + Block * index, b + Block * index, c + Block * index);
                    if (row == column && isSprung[row])
                        LaneKernels<T, TMath>.Stiffen(block, springs);
                    if (!isAnyHeld[row] && !isAnyHeld[column])
                        continue;
                    for (int lane = 0; lane < batch.Length; lane++)
                        Hold((double*)block + lane, TMath.Count, batch[lane].Held[row], batch[lane].Held[column], row == column);
                }
                for (int child = 0; child < frontal.Children; child++)
                {
                    int[] places = waiting.Pop().PlacesInParent;
                    top -= Block * Frontal.BlocksBefore(places.Length);
                    LaneKernels<T, TMath>.Extend(top, places, triangle);
                }
                LaneKernels<T, TMath>.Eliminate(triangle, frontal.Height, frontal.Pivots, top);
                top += Block * Frontal.BlocksBefore(frontal.Height - frontal.Pivots);
                waiting.Push(frontal);
            }
        }
    }

    private bool[] AnyHeld(PencilMember[] batch)
    {
        var isAnyHeld = new bool[pencil.Pattern.Count];
        foreach (var member in batch)
        {
            for (int row = 0; row < isAnyHeld.Length; row++)
                isAnyHeld[row] |= member.Held[row] != 0;
        }
        return isAnyHeld;
    }

    // One lane of the last triangle, made whole; null if a pivot failed, and so left NaN in it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Matrix[,]? Unpacked(double* lane, int width, Scratch scratch)
    {
        int size = pencil.Trailing;
        var parts = Pencil.ByComponents((_, _) => new(size, size, scratch));
        double sum = 0;
        for (int column = 0; column < BlockSize; column++)
        {
            for (int row = 0; row < BlockSize; row++)
            {
                var (part, transposed) = (parts[row, column], parts[column, row]);
                for (int i = 0; i < size; i++)
                {
                    double* from = lane + width * (Block * Frontal.BlocksBefore(i) + BlockSize * column + row);
                    int blocks = row >= column ? i + 1 : i;
                    for (int j = 0; j < blocks; j++, from += width * Block)
                    {
                        part[i, j] = transposed[j, i] = *from;
                        sum += *from;
                    }
                }
            }
        }
        return double.IsFinite(sum) ? parts : null;
    }
}
