using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Condensing;

/// <summary>
/// The hot loops of <see cref="LaneCondenser"/>. Each number is a vector, with a lane for each matrix. A triangle is stored by rows
/// of blocks, and a block by columns. Only the lower half of a block on the diagonal means anything.
/// </summary>
internal static unsafe class LaneKernels<T, TMath>
    where T : unmanaged
    where TMath : struct, ILaneArithmetic<T>
{
    private const int Block = Pencil.BlockEntries;

    // A large front outgrows the cache. So many of its rows stay there, while each earlier row is fetched once for them all.
    private const int RowsTogether = 6;

    /// <summary>block ← a + k b + k² c, where a, b and c are stored by rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Evaluate(T* block, T k, double* a, double* b, double* c)
    {
        for (int row = 0; row < 3; row++, block++, a += 3, b += 3, c += 3)
        {
            block[0] = Add(Add(TMath.Broadcast(c[0]), k, TMath.Broadcast(b[0])), k, TMath.Broadcast(a[0]));
            block[3] = Add(Add(TMath.Broadcast(c[1]), k, TMath.Broadcast(b[1])), k, TMath.Broadcast(a[1]));
            block[6] = Add(Add(TMath.Broadcast(c[2]), k, TMath.Broadcast(b[2])), k, TMath.Broadcast(a[2]));
        }
    }

    /// <summary>Raises a block's diagonal by a share of itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Stiffen(T* block, T share)
    {
        block[0] = Add(share, block[0], block[0]);
        block[4] = Add(share, block[4], block[4]);
        block[8] = Add(share, block[8], block[8]);
    }

    /// <summary>Adds a triangle to some of the rows and columns of a larger one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Extend(T* from, int[] places, T* triangle)
    {
        for (int i = 0; i < places.Length; i++)
        {
            var row = triangle + Block * Frontal.BlocksBefore(places[i]);
            for (int j = 0; j <= i; j++, from += Block)
            {
                var to = row + Block * places[j];
                AddColumn(to, from);
                AddColumn(to + 3, from + 3);
                AddColumn(to + 6, from + 6);
            }
        }
    }

    /// <summary>
    /// Cholesky's method on the first columns of a triangle, by rows. What it leaves of the rest goes to another triangle.
    /// A pivot that is not positive gives NaN in its own lane.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Eliminate(T* triangle, int height, int pivots, T* remainder)
    {
        for (int first = 0; first < height; first += RowsTogether)
        {
            int end = Math.Min(height, first + RowsTogether);
            for (int j = 0; j < end; j++)
            {
                var other = triangle + Block * Frontal.BlocksBefore(j);
                for (int i = Math.Max(first, j); i < end; i++)
                {
                    var row = triangle + Block * Frontal.BlocksBefore(i);
                    var block = row + Block * j;
                    var result = j < pivots ? block : remainder + Block * (Frontal.BlocksBefore(i - pivots) + j - pivots);
                    SubtractProduct(block, row, other, Math.Min(j, pivots), result);
                    if (j >= pivots)
                        continue;
                    if (j < i)
                        Divide(block, other + Block * j);
                    else
                        FactorPivot(block);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Add(T a, T b, T sum) => TMath.AddProduct(a, b, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Subtract(T a, T b, T from) => TMath.SubtractProduct(a, b, from);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddColumn(T* to, T* from)
    {
        to[0] = TMath.Add(to[0], from[0]);
        to[1] = TMath.Add(to[1], from[1]);
        to[2] = TMath.Add(to[2], from[2]);
    }

    // result ← block − A Bᵀ, where A and B are each a run of blocks.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractProduct(T* block, T* a, T* b, int blocks, T* result)
    {
        T c00 = block[0], c10 = block[1], c20 = block[2];
        T c01 = block[3], c11 = block[4], c21 = block[5];
        T c02 = block[6], c12 = block[7], c22 = block[8];
        for (var end = a + Block * blocks; a < end; a += 3, b += 3)
        {
            T a0 = a[0], a1 = a[1], a2 = a[2], factor = b[0];
            c00 = Subtract(a0, factor, c00);
            c10 = Subtract(a1, factor, c10);
            c20 = Subtract(a2, factor, c20);
            factor = b[1];
            c01 = Subtract(a0, factor, c01);
            c11 = Subtract(a1, factor, c11);
            c21 = Subtract(a2, factor, c21);
            factor = b[2];
            c02 = Subtract(a0, factor, c02);
            c12 = Subtract(a1, factor, c12);
            c22 = Subtract(a2, factor, c22);
        }
        result[0] = c00;
        result[1] = c10;
        result[2] = c20;
        result[3] = c01;
        result[4] = c11;
        result[5] = c21;
        result[6] = c02;
        result[7] = c12;
        result[8] = c22;
    }

    // Leaves L in the block, with the reciprocals of its diagonal.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FactorPivot(T* l)
    {
        l[0] = TMath.InverseRoot(l[0]);
        l[1] = TMath.Multiply(l[1], l[0]);
        l[2] = TMath.Multiply(l[2], l[0]);
        l[4] = TMath.InverseRoot(Subtract(l[1], l[1], l[4]));
        l[5] = TMath.Multiply(Subtract(l[2], l[1], l[5]), l[4]);
        l[8] = TMath.InverseRoot(Subtract(l[5], l[5], Subtract(l[2], l[2], l[8])));
    }

    // block ← block L⁻ᵀ.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Divide(T* block, T* l)
    {
        for (int row = 0; row < 3; row++, block++)
        {
            var first = TMath.Multiply(block[0], l[0]);
            var second = TMath.Multiply(Subtract(first, l[1], block[3]), l[4]);
            block[0] = first;
            block[3] = second;
            block[6] = TMath.Multiply(Subtract(second, l[5], Subtract(first, l[2], block[6])), l[8]);
        }
    }
}
