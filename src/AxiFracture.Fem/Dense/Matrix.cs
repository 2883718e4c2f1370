using System.Numerics;
using System.Runtime.CompilerServices;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Dense;

/// <summary>
/// A small dense matrix, stored by columns and padded for the tiles of <see cref="PanelProduct"/>. MathNet's managed product
/// is some twenty times slower at these sizes.
/// </summary>
internal sealed unsafe class Matrix
{
    // A large matrix outside a scratch is a table that lives long. Pinned, it is not copied into fresh pages as it ages.
    private const int LeastPinned = 2048;

    private readonly double[] items;
    private readonly int start;
    private readonly int stride;

    /// <summary>A zero matrix. One in a scratch must not outlive it.</summary>
    public Matrix(int rows, int columns, Scratch? scratch = null)
    {
        Rows = rows;
        Columns = columns;
        stride = PanelProduct.WholeTiles(rows);
        int length = stride * (columns + PanelProduct.TileColumns);
        int padded = length + CacheLine.Doubles;
        var room = scratch?.Zeros(padded) ?? new(GC.AllocateArray<double>(padded, pinned: length >= LeastPinned));
        items = room.Array!;
        start = room.Offset + CacheLine.GapBefore(room);
    }

    public int Rows { get; }

    public int Columns { get; }

    public MatrixPart Whole => new(ref items[start], stride, Rows, Columns);

    public ref double this[int row, int column] => ref items[start + column * stride + row];

    public MatrixPart this[Range rows, Range columns]
    {
        get
        {
            var (top, height) = rows.GetOffsetAndLength(Rows);
            var (left, width) = columns.GetOffsetAndLength(Columns);
            return new(ref this[top, left], stride, height, width);
        }
    }

    public static Matrix Product(Matrix a, Matrix b)
    {
        var product = new Matrix(a.Rows, b.Columns);
        product.Whole.SetProduct(a.Whole, b.Whole);
        return product;
    }

    /// <summary>A Bᵀ.</summary>
    public static Matrix ProductTransposed(Matrix a, Matrix b, Scratch? scratch = null)
    {
        var product = new Matrix(a.Rows, b.Rows, scratch);
        product.Whole.AddProductTransposed(a.Whole, b.Whole);
        return product;
    }

    /// <summary>A Aᵀ, of which only the lower triangle is usable.</summary>
    public static Matrix LowerGram(Matrix a, Scratch? scratch)
    {
        var gram = new Matrix(a.Rows, a.Rows, scratch);
        gram.Whole.AddProductTransposed(a.Whole, a.Whole, ProductUse.AddLower);
        return gram;
    }

    public Span<double> Column(int column) => items.AsSpan(start + column * stride, Rows);

    public void Clear() => items.AsSpan(start, stride * Columns).Clear();

    /// <summary>Adds a multiple of another of the same size.</summary>
    public void Add(double scale, Matrix other) =>
        Vectors.AddScaled(items.AsSpan(start, stride * Columns), scale, other.items.AsSpan(other.start));

    /// <summary>Its top left corner becomes scale · Σ weights[i] · terms[picks[i]]. Each of those must be at least that large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetSum(double scale, double[] weights, Matrix[] terms, int[] picks, int size)
    {
        for (int i = 0; i < picks.Length; i++)
        {
            var term = terms[picks[i]];
            var factor = new Vector<double>(scale * weights[i]);
            fixed (double* first = &this[0, 0], firstOfTerm = &term[0, 0])
            {
                double* to = first, from = firstOfTerm;
                for (int column = 0; column < size; column++, to += stride, from += term.stride)
                {
                    for (int row = 0; row < size; row += Vector<double>.Count)
                        Vector.MultiplyAddEstimate(factor, Vector.Load(from + row), i == 0 ? default : Vector.Load(to + row)).Store(to + row);
                }
            }
        }
    }

    public Matrix Transposed()
    {
        var transposed = new Matrix(Columns, Rows);
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < Rows; row++)
                transposed[column, row] = this[row, column];
        }
        return transposed;
    }

    /// <summary>By Gauss-Jordan elimination on the columns, with pivoting. It must have one.</summary>
    public Matrix Inverse()
    {
        // Whatever turns the upper half into the identity turns the lower half into the inverse.
        var both = new Matrix(2 * Rows, Columns);
        for (int j = 0; j < Columns; j++)
        {
            Column(j).CopyTo(both.Column(j));
            both[Rows + j, j] = 1;
        }
        var inverse = new Matrix(Rows, Columns);
        var pivots = new int[Rows];
        List<int> unused = [.. Enumerable.Range(0, Columns)];
        for (int row = 0; row < Rows; row++)
        {
            int pivot = unused[0];
            foreach (int j in unused)
                pivot = Math.Abs(both[row, j]) > Math.Abs(both[row, pivot]) ? j : pivot;
            unused.Remove(pivot);
            pivots[row] = pivot;
            Vectors.Scale(both.Column(pivot), 1 / both[row, pivot]);
            for (int j = 0; j < Columns; j++)
            {
                if (j != pivot)
                    Vectors.AddScaled(both.Column(j), -both[row, j], both.Column(pivot));
            }
        }
        for (int j = 0; j < Columns; j++)
            both.Column(pivots[j])[Rows..].CopyTo(inverse.Column(j));
        return inverse;
    }

    /// <summary>Overwrites the lower triangle with the L of L Lᵀ, and spoils the rest. False if the matrix is not positive definite.</summary>
    public bool TryFactor()
    {
        fixed (double* l = &this[0, 0])
            return FrontalKernel.Fastest.TryFactor(l, stride, Rows, Columns);
    }

    /// <summary>Of a factored matrix: overwrites f with the x of L Lᵀ x = f.</summary>
    public void Solve(Span<double> vector)
    {
        for (int j = 0; j < Columns; j++)
        {
            vector[j] /= this[j, j];
            Vectors.AddScaled(vector[(j + 1)..], -vector[j], Column(j)[(j + 1)..]);
        }
        for (int j = Columns - 1; j >= 0; j--)
            vector[j] = (vector[j] - Vectors.Dot(Column(j)[(j + 1)..], vector[(j + 1)..])) / this[j, j];
    }
}
