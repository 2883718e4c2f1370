using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Condensing;

/// <summary>One matrix of a <see cref="Pencil"/>.</summary>
/// <param name="K">Its k.</param>
/// <param name="Held">For each block row, its held unknowns as bits. Their rows and columns are those of the identity.</param>
/// <param name="Spring">The share that is added to the diagonal of each sprung block.</param>
internal sealed record PencilMember(double K, int[] Held, double Spring = 0);

/// <summary>The matrices K₀ + k K₁ + k² K₂, in blocks of 3 × 3 with one pattern.</summary>
/// <param name="Terms">K₀, K₁ and K₂.</param>
/// <param name="Trailing">The count of block rows, at the end, that the rest are condensed onto.</param>
/// <param name="SprungBlocks">The block rows that have springs.</param>
internal sealed record Pencil(BlockMatrix[] Terms, int Trailing, int[] SprungBlocks)
{
    public const int BlockSize = 3, BlockEntries = BlockSize * BlockSize;

    public IndexLists Pattern => Terms[0].Pattern;

    public int Leading => Pattern.Count - Trailing;

    /// <summary>
    /// The Schur complement C − Bᵀ A⁻¹ B of a member [A B; Bᵀ C], by an ordinary factorisation; null if A lost its precision.
    /// There is a matrix for each pair of components, with a row for each trailing block.
    /// </summary>
    public Matrix[,]? Condensed(PencilMember member, SolverKind solver, Scratch scratch, CancellationToken cancellation)
    {
        using var matrix = MatrixOf(member);
        try
        {
            using var factor = ICholesky.Factor(solver, matrix, BlockSize * Trailing, cancellation);
            var root = TrailingRoot(factor, scratch);
            return ByComponents((row, column) => Matrix.ProductTransposed(root[row], root[column], scratch));
        }
        catch (ComputationException)
        {
            return null;
        }
    }

    public static Matrix[,] ByComponents(Func<int, int, Matrix> make)
    {
        var parts = new Matrix[BlockSize, BlockSize];
        for (int row = 0; row < BlockSize; row++)
        {
            for (int column = 0; column < BlockSize; column++)
                parts[row, column] = make(row, column);
        }
        return parts;
    }

    private BlockMatrix MatrixOf(PencilMember member)
    {
        var matrix = new BlockMatrix(Pattern, BlockSize);
        for (int power = 0; power < Terms.Length; power++)
            Vectors.AddScaled(matrix.Values, Math.Pow(member.K, power), Terms[power].Values);
        foreach (int block in SprungBlocks)
            matrix.ScaleDiagonal(block, 1 + member.Spring);
        matrix.Hold(BlockMatrix.HeldUnknowns(member.Held, BlockSize));
        return matrix;
    }

    // The trailing block of L, as the rows of each component.
    private Matrix[] TrailingRoot(ICholesky factor, Scratch scratch)
    {
        int first = BlockSize * Leading, size = BlockSize * Trailing;
        Matrix[] root = [new(Trailing, size, scratch), new(Trailing, size, scratch), new(Trailing, size, scratch)];
        for (int column = 0; column < size; column++)
        {
            for (int row = column; row < size; row++)
                root[row % BlockSize][row / BlockSize, column] = factor[first + row, first + column];
        }
        return root;
    }
}
