using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AxiFracture.Fem.Sparse;

/// <summary>
/// The hot loops of a dense factorisation, for each kind of processor. Matrices are stored by columns. They must be padded to
/// a whole line of the cache in each column, and to <see cref="PanelProduct.TileColumns"/>. Entries above the diagonal are left unusable.
/// </summary>
internal abstract unsafe class FrontalKernel
{
    private const int Tile = PanelProduct.TileColumns;

    /// <summary>128-bit vectors, which every Arm and x64 processor has and the runtime otherwise emulates.</summary>
    public static FrontalKernel Portable => new Tiled<Vector128<double>, Lanes128>();

    public static FrontalKernel Avx2 => new Tiled<Vector256<double>, Lanes256>();

    public static FrontalKernel Avx512 => new Tiled<Vector512<double>, Lanes512>();

    public static FrontalKernel Fastest { get; } = Vector512.IsHardwareAccelerated ? Avx512 : Fma.IsSupported ? Avx2 : Portable;

    /// <summary>C ← C − A Bᵀ, on and below the diagonal. A and B have one stride.</summary>
    public abstract void SubtractLower(double* a, double* b, int stride, int rows, int columns, int depth, double* c, int strideC);

    /// <summary>Overwrites a panel, whose square block is on top, with its columns of L. False if a pivot is not positive.</summary>
    public abstract bool TryFactor(double* panel, int stride, int rows, int columns);

    private sealed class Tiled<TVector, TLanes> : FrontalKernel
        where TVector : struct
        where TLanes : struct, ILanes<TVector>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public override void SubtractLower(double* a, double* b, int stride, int rows, int columns, int depth, double* c, int strideC)
        {
            int lanes = TLanes.Count;
            for (int i = 0; i < rows;)
            {
                // Tall tiles are the fastest. Any shorter ones come first, where the diagonal leaves them few columns.
                int vectorsLeft = (rows - i + lanes - 1) / lanes;
                int vectors = vectorsLeft == 1 ? 1 : vectorsLeft % 3 == 0 ? 3 : 2;
                int width = Math.Min(columns, i + vectors * lanes);
                if (vectors == 3)
                    SubtractStrip<TileColumns<TVector, TLanes>.Tall>(a + i, b, stride, width, depth, c + i, strideC);
                else if (vectors == 2)
                    SubtractStrip<TileColumns<TVector, TLanes>.Short>(a + i, b, stride, width, depth, c + i, strideC);
                else
                    SubtractStrip<TileColumns<TVector, TLanes>.Flat>(a + i, b, stride, width, depth, c + i, strideC);
                i += vectors * lanes;
            }
        }

        // One product brings four columns up to date. Their square block is factored apart, and one sweep then divides them by it.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool TryFactor(double* panel, int stride, int rows, int columns)
        {
            for (int j = 0; j < columns; j += Tile)
            {
                int top = j & -TLanes.Count;
                double* c0 = panel + (nint)j * stride, c1 = c0 + stride, c2 = c1 + stride, c3 = c2 + stride;
                if (j > 0)
                    SubtractLower(panel + top, panel + j, stride, rows - top, Tile, j, c0 + top, stride);

                // As U D Uᵀ with a unit U, so that no pivot waits for a root. A column that is only padding gets a pivot of 1.
                double d0 = c0[j];
                double u10 = c0[j + 1] / d0, u20 = c0[j + 2] / d0, u30 = c0[j + 3] / d0;
                double d1 = j + 1 < columns ? c1[j + 1] - u10 * c0[j + 1] : 1;
                double a21 = c1[j + 2] - u10 * c0[j + 2], a31 = c1[j + 3] - u10 * c0[j + 3];
                double u21 = a21 / d1, u31 = a31 / d1;
                double d2 = j + 2 < columns ? c2[j + 2] - u20 * c0[j + 2] - u21 * a21 : 1;
                double a32 = c2[j + 3] - u20 * c0[j + 3] - u21 * a31;
                double u32 = a32 / d2;
                double d3 = j + 3 < columns ? c3[j + 3] - u30 * c0[j + 3] - u31 * a31 - u32 * a32 : 1;
                if (!(d0 > 0 && d1 > 0 && d2 > 0 && d3 > 0))
                    return false;

                double s0 = 1 / Math.Sqrt(d0), s1 = 1 / Math.Sqrt(d1), s2 = 1 / Math.Sqrt(d2), s3 = 1 / Math.Sqrt(d3);
                for (int i = top; i < rows; i += TLanes.Count)
                {
                    var x0 = TLanes.Load(c0 + i);
                    var x1 = Less(TLanes.Load(c1 + i), u10, x0);
                    var x2 = Less(Less(TLanes.Load(c2 + i), u20, x0), u21, x1);
                    var x3 = Less(Less(Less(TLanes.Load(c3 + i), u30, x0), u31, x1), u32, x2);
                    TLanes.Store(TLanes.Scale(x0, s0), c0 + i);
                    TLanes.Store(TLanes.Scale(x1, s1), c1 + i);
                    TLanes.Store(TLanes.Scale(x2, s2), c2 + i);
                    TLanes.Store(TLanes.Scale(x3, s3), c3 + i);
                }

                // The sweep rounds in another way, and must not turn the sign of a pivot that is all but lost.
                c0[j] = d0 * s0;
                c1[j + 1] = d1 * s1;
                c2[j + 2] = d2 * s2;
                c3[j + 3] = d3 * s3;
            }
            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TVector Less(TVector from, double factor, TVector x) => TLanes.MultiplyAdd(x, TLanes.Broadcast(-factor), from);

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void SubtractStrip<TColumn>(double* a, double* b, nint stride, int columns, int depth, double* c, nint strideC)
            where TColumn : struct, ITileColumn<TColumn>
        {
            for (int j = 0; j < columns; j += Tile, c += Tile * strideC)
            {
                TColumn c0 = default, c1 = default, c2 = default, c3 = default;
                double* left = a, right = b + j;
                for (int k = 0; k < depth; k++, left += stride, right += stride)
                {
                    var column = TColumn.Load(left);
                    c0.Add(column, right[0]);
                    c1.Add(column, right[1]);
                    c2.Add(column, right[2]);
                    c3.Add(column, right[3]);
                }
                c0.SubtractFrom(c);
                c1.SubtractFrom(c + strideC);
                c2.SubtractFrom(c + 2 * strideC);
                c3.SubtractFrom(c + 3 * strideC);
            }
        }
    }
}
