using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AxiFracture.Fem.Sparse;

/// <summary>The hot loops of dense products, for each kind of processor.</summary>
internal abstract unsafe class PanelProduct
{
    /// <summary>The kernel works in whole tiles, so it reads and writes up to this many rows and columns too far.</summary>
    public const int TileRows = 16, TileColumns = 4;

    /// <summary>128-bit vectors, which every Arm and x64 processor has and the runtime otherwise emulates.</summary>
    public static PanelProduct Portable { get; } = new Tiled<Vector128<double>, Lanes128>();

    public static PanelProduct Avx2 { get; } = new Tiled<Vector256<double>, Lanes256>();

    public static PanelProduct Avx512 { get; } = new Tiled<Vector512<double>, Lanes512>();

    public static PanelProduct Fastest { get; } = Vector512.IsHardwareAccelerated ? Avx512 : Fma.IsSupported ? Avx2 : Portable;

    public static string FastestName => Fastest == Avx512 ? "AVX-512" : Fastest == Avx2 ? "AVX2" : "portable";

    public static int WholeTiles(int rows) => (rows + TileRows - 1) / TileRows * TileRows;

    /// <summary>Gives A B to C, in whole tiles. A and C are stored by columns, and B in either way.</summary>
    public abstract void Multiply(
        double* a, int strideA, in Strided b, int rows, int columns, int depth, double* c, int strideC, ProductUse use);

    /// <summary>A matrix, by the steps in memory from one row to the next and from one column to the next.</summary>
    public readonly struct Strided(double* start, int rowStep, int columnStep)
    {
        public double* Start => start;

        public int RowStep => rowStep;

        public int ColumnStep => columnStep;
    }

    private sealed class Tiled<TVector, TLanes> : PanelProduct
        where TVector : struct
        where TLanes : struct, ILanes<TVector>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Multiply(
            double* a, int strideA, in Strided b, int rows, int columns, int depth, double* c, int strideC, ProductUse use)
        {
            int lanes = TLanes.Count;
            for (int i = 0; i < rows;)
            {
                // Tall tiles are the faster, but must not leave a single vector for the last.
                int vectorsLeft = (rows - i + lanes - 1) / lanes;
                int height = vectorsLeft is 3 or > 4 ? 3 * lanes : 2 * lanes;
                int width = use == ProductUse.AddLower ? Math.Min(columns, i + height) : columns;
                if (height == 3 * lanes)
                    MultiplyStrip<TileColumns<TVector, TLanes>.Tall>(a + i, strideA, b, width, depth, c + i, strideC, use);
                else
                    MultiplyStrip<TileColumns<TVector, TLanes>.Short>(a + i, strideA, b, width, depth, c + i, strideC, use);
                i += height;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void MultiplyStrip<TColumn>(
            double* a, nint strideA, in Strided b, int columns, int depth, double* c, nint strideC, ProductUse use)
            where TColumn : struct, ITileColumn<TColumn>
        {
            nint down = b.RowStep, across = b.ColumnStep, acrossThree = 3 * across;
            for (int j = 0; j < columns; j += TileColumns, c += TileColumns * strideC)
            {
                TColumn c0 = default, c1 = default, c2 = default, c3 = default;
                if (use != ProductUse.Overwrite)
                {
                    c0 = TColumn.Load(c);
                    c1 = TColumn.Load(c + strideC);
                    c2 = TColumn.Load(c + 2 * strideC);
                    c3 = TColumn.Load(c + 3 * strideC);
                }
                double* left = a, right = b.Start + j * across;
                for (int k = 0; k < depth; k++, left += strideA, right += down)
                {
                    var column = TColumn.Load(left);
                    c0.Add(column, right[0]);
                    c1.Add(column, right[across]);
                    c2.Add(column, right[2 * across]);
                    c3.Add(column, right[acrossThree]);
                }
                c0.Store(c);
                c1.Store(c + strideC);
                c2.Store(c + 2 * strideC);
                c3.Store(c + 3 * strideC);
            }
        }
    }
}
