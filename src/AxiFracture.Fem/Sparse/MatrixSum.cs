namespace AxiFracture.Fem.Sparse;

/// <summary>Adds to a front the term at some place in an order of terms. One thread calls it, with rising places.</summary>
internal delegate void TermAdder(int place, FrontalMatrix front);

/// <summary>A symmetric matrix as a sum of terms, each over a few block rows. It is never stored whole.</summary>
/// <param name="Tree">The order in which its terms are taken and its rows eliminated.</param>
/// <param name="BlockSize">The unknowns in each block row.</param>
/// <param name="Held">For each block row, the unknowns whose rows and columns are those of the identity, as bits.</param>
/// <param name="NewAdder">Makes an adder for one thread, of the terms in the order of the tree. It may take room from the arena.</param>
internal sealed record MatrixSum(AssemblyTree Tree, int BlockSize, int[] Held, Func<Arena, TermAdder> NewAdder)
{
    /// <summary>A stored matrix, with each block column as a term.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="trailingUnknowns">These are kept together in the last front.</param>
    public static unsafe MatrixSum Of(BlockMatrix matrix, int trailingUnknowns)
    {
        int size = matrix.BlockSize, count = matrix.Pattern.Count;
        var columns = matrix.Pattern.Transposed(count);
        var tree = new AssemblyTree(columns, AssemblyTree.SingleRows(count, trailingUnknowns / size), FrontalCost.InTiles(size));
        return new(tree, size, new int[count], _ => AddColumn);

        void AddColumn(int place, FrontalMatrix front)
        {
            int column = tree.Terms.Items[place];
            var to = front.Column(front.PlaceOf(column));
            foreach (int row in columns[column])
            {
                var block = matrix.Block(row, column);
                double* corner = to.Start + size * front.PlaceOf(row);
                for (int i = 0; i < size; i++)
                {
                    for (int j = 0; j < size; j++)
                        corner[j * to.Stride + i] += block[size * i + j];
                }
            }
        }
    }
}
