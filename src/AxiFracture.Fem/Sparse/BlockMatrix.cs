namespace AxiFracture.Fem.Sparse;

/// <summary>
/// The lower triangle of a sparse symmetric matrix, by rows of square blocks: one block for each pair of coupled nodes.
/// A block is stored by rows, and a row's diagonal block is whole and comes first.
/// </summary>
internal sealed class BlockMatrix : IDisposable
{
    private readonly Pooled<double> values;

    /// <summary>A zero matrix in which the members of each clique are coupled.</summary>
    /// <param name="blockRows">The count of block rows.</param>
    /// <param name="blockSize">The unknowns in each.</param>
    /// <param name="cliques">Block rows that are coupled to each other, such as those of one element.</param>
    public BlockMatrix(int blockRows, int blockSize, IndexLists cliques)
        : this(cliques.Couplings(blockRows, lowerOnly: true), blockSize)
    {
    }

    /// <summary>A zero matrix with a given <see cref="Pattern"/>.</summary>
    public BlockMatrix(IndexLists pattern, int blockSize)
    {
        BlockSize = blockSize;
        Pattern = pattern;
        values = new(Pattern.Items.Length * blockSize * blockSize, isCleared: true);
    }

    public int BlockSize { get; }

    /// <summary>The block columns of each block row.</summary>
    public IndexLists Pattern { get; }

    public Span<double> Values => values.Items.AsSpan(0, Pattern.Items.Length * BlockSize * BlockSize);

    public int Size => Pattern.Count * BlockSize;

    /// <summary>What <see cref="Hold"/> takes, from a mask for each block row whose bit i is set if its unknown i is held.</summary>
    public static bool[] HeldUnknowns(int[] masks, int blockSize)
    {
        var isHeld = new bool[masks.Length * blockSize];
        for (int block = 0; block < masks.Length; block++)
        {
            for (int i = 0; masks[block] >> i != 0; i++)
                isHeld[block * blockSize + i] = (masks[block] >> i & 1) == 1;
        }
        return isHeld;
    }

    /// <summary>The block at a place that the pattern has.</summary>
    public Span<double> Block(int row, int column) =>
        values.Items.AsSpan((Pattern.Starts[row] + Pattern[row].IndexOf(column)) * BlockSize * BlockSize, BlockSize * BlockSize);

    /// <summary>Adds a multiple of a block, or of its transpose, at a place that the pattern has.</summary>
    public void Add(int row, int column, double scale, ReadOnlySpan<double> block, bool isTransposed)
    {
        int b = BlockSize;
        var own = Block(row, column);
        for (int k = 0; k < b * b; k++)
            own[k] += scale * block[isTransposed ? k % b * b + k / b : k];
    }

    /// <summary>Multiplies the diagonal entries of one block row.</summary>
    public void ScaleDiagonal(int blockRow, double factor)
    {
        var block = Values[(Pattern.Starts[blockRow] * BlockSize * BlockSize)..];
        for (int i = 0; i < BlockSize; i++)
            block[i * BlockSize + i] *= factor;
    }

    /// <summary>The product with a vector, for a matrix whose blocks are single numbers.</summary>
    public double[] Times(double[] vector)
    {
        var product = new double[vector.Length];
        var (starts, columns) = Pattern;
        var entries = Values;
        for (int row = 0; row < vector.Length; row++)
        {
            double sum = entries[starts[row]] * vector[row];
            for (int entry = starts[row] + 1; entry < starts[row + 1]; entry++)
            {
                sum += entries[entry] * vector[columns[entry]];
                product[columns[entry]] += entries[entry] * vector[row];
            }
            product[row] += sum;
        }
        return product;
    }

    public void Dispose() => values.Dispose();

    /// <summary>Makes the rows and columns of held unknowns those of the identity.</summary>
    public void Hold(bool[] isHeld)
    {
        int b = BlockSize;
        var hasHeld = new bool[Pattern.Count];
        for (int i = 0; i < isHeld.Length; i++)
        {
            if (isHeld[i])
                hasHeld[i / b] = true;
        }
        var (starts, columns) = Pattern;
        for (int row = 0; row < starts.Length - 1; row++)
        {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
            {
                int column = columns[entry];
                if (!hasHeld[row] && !hasHeld[column])
                    continue;
                for (int k = 0; k < b * b; k++)
                {
                    var (i, j) = (row * b + k / b, column * b + k % b);
                    if (isHeld[i] || isHeld[j])
                        Values[entry * b * b + k] = i == j ? 1 : 0;
                }
            }
        }
    }

    /// <summary>Visits each entry (row, column, value) on or below the diagonal.</summary>
    public void ForEachEntry(Action<int, int, double> visit)
    {
        int b = BlockSize;
        for (int row = 0; row < Pattern.Count; row++)
        {
            for (int k = Pattern.Starts[row] * b * b; k < Pattern.Starts[row + 1] * b * b; k++)
            {
                var (i, j) = (row * b + k / b % b, Pattern.Items[k / (b * b)] * b + k % b);
                if (j <= i)
                    visit(i, j, Values[k]);
            }
        }
    }
}
