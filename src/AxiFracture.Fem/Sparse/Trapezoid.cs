using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Sparse;

/// <summary>
/// The part of a dense matrix on and below its diagonal, in strips. A strip is stored by columns, from the row of its first column
/// down, and is padded to whole tiles. What lies above the diagonal within a strip means nothing.
/// </summary>
internal readonly unsafe struct Trapezoid(double* start, int rows, int columns)
{
    /// <summary>A multiple of every block size and of a line of the cache, whose tiles still fit in the nearest cache.</summary>
    public const int StripColumns = 120;

    private readonly int paddedRows = Padded(rows, CacheLine.Doubles);

    public double* Start => start;

    public int Rows => rows;

    public int Columns => columns;

    /// <summary>The count of numbers that one takes.</summary>
    public static long Length(int rows, int columns)
    {
        int strips = columns / StripColumns, first = strips * StripColumns;
        int paddedRows = Padded(rows, CacheLine.Doubles);
        return LengthOfStrips(strips, paddedRows) + (long)(paddedRows - first) * Padded(columns - first, PanelProduct.TileColumns);
    }

    /// <summary>The step from a column to the next in its strip.</summary>
    public int Stride(int column) => paddedRows - column / StripColumns * StripColumns;

    /// <summary>Where row 0 of a column would be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double* Column(int column)
    {
        int strip = column / StripColumns, first = strip * StripColumns;
        return start + LengthOfStrips(strip, paddedRows) + (long)(column - first) * (paddedRows - first) - first;
    }

    public void Clear() => System.Runtime.InteropServices.NativeMemory.Clear(start, (nuint)Length(rows, columns) * sizeof(double));

    private static int Padded(int count, int tile) => (count + tile - 1) & -tile;

    private static long LengthOfStrips(int strips, int paddedRows) =>
        (long)strips * StripColumns * (paddedRows - (strips - 1) * (StripColumns / 2));
}
