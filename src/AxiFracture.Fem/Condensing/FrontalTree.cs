using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Condensing;

/// <summary>A dense matrix over some block rows, from which the first few are eliminated.</summary>
/// <param name="Height">Its count of block rows.</param>
/// <param name="Pivots">Those that are eliminated.</param>
/// <param name="Children">The count of earlier frontal matrices whose remainders it takes. They are the last on the stack.</param>
/// <param name="Entries">The blocks of the sparse matrix that it takes.</param>
/// <param name="PlacesInParent">For each row of its remainder, the row that this is added to.</param>
internal sealed record Frontal(int Height, int Pivots, int Children, FrontalEntry[] Entries, int[] PlacesInParent)
{
    /// <summary>The blocks of a lower triangle that come before a row.</summary>
    public static int BlocksBefore(int row) => row * (row + 1) / 2;
}

/// <summary>A block of the sparse matrix, by its index in the pattern, its row and column there, and its place in a frontal matrix.</summary>
internal readonly record struct FrontalEntry(int Index, int Row, int Column, int Place);

/// <summary>
/// An <see cref="AssemblyTree"/> for the lanes: where each block of a sparse matrix and of each remainder goes.
/// The last frontal matrix is over the trailing rows, and has no pivots.
/// </summary>
internal sealed class FrontalTree
{
    // Lanes have no tiles to fill, so a frontal matrix costs little more than its arithmetic. Several times more of either changes nothing.
    private static readonly FrontalCost Cost = new(Pencil.BlockSize, OfEntry: 3, OfPanelEntry: 0, OfFront: 200) { KeepsRootApart = true };

    public FrontalTree(IndexLists pattern, int leading)
    {
        var columns = pattern.Transposed(pattern.Count);
        var tree = new AssemblyTree(columns, AssemblyTree.SingleRows(pattern.Count, pattern.Count - leading), Cost);
        var placeOf = new int[pattern.Count];
        var placesInParent = new int[tree.Count][];
        var entries = new FrontalEntry[tree.Count][];
        for (int s = 0; s < tree.Count; s++)
        {
            var rows = tree.Rows[s];
            for (int place = 0; place < rows.Length; place++)
                placeOf[rows[place]] = place;
            entries[s] = Entries(tree.Terms[s], columns, pattern, placeOf);
            placesInParent[s] = [];
            foreach (int child in tree.Children[s])
                placesInParent[child] = Places(tree.Remainder(child), placeOf);
        }

        Frontals = new Frontal[tree.Count];
        for (int s = 0; s < tree.Count; s++)
        {
            int pivots = s == tree.Count - 1 ? 0 : tree.Pivots[s];
            Frontals[s] = new(tree.Rows[s].Length, pivots, tree.Children[s].Length, entries[s], placesInParent[s]);
        }
        LargestBlocks = Frontal.BlocksBefore(tree.Rows.Longest());
        StackBlocks = DeepestStack();
    }

    public Frontal[] Frontals { get; }

    /// <summary>In any one frontal matrix.</summary>
    public int LargestBlocks { get; }

    /// <summary>The most that wait in remainders at one time.</summary>
    public int StackBlocks { get; }

    private static int[] Places(ReadOnlySpan<int> rows, int[] placeOf)
    {
        var places = new int[rows.Length];
        for (int i = 0; i < rows.Length; i++)
            places[i] = placeOf[rows[i]];
        return places;
    }

    private static FrontalEntry[] Entries(ReadOnlySpan<int> own, IndexLists columns, IndexLists pattern, int[] placeOf)
    {
        int count = 0;
        foreach (int column in own)
            count += columns[column].Length;
        var entries = new FrontalEntry[count];
        foreach (int column in own)
        {
            foreach (int row in columns[column])
            {
                int index = pattern.Starts[row] + pattern[row].IndexOf(column);
                entries[--count] = new(index, row, column, Frontal.BlocksBefore(placeOf[row]) + placeOf[column]);
            }
        }
        return entries;
    }

    private int DeepestStack()
    {
        Stack<int> sizes = [];
        int blocks = 0, deepest = 0;
        foreach (var frontal in Frontals)
        {
            for (int child = 0; child < frontal.Children; child++)
                blocks -= sizes.Pop();
            sizes.Push(Frontal.BlocksBefore(frontal.Height - frontal.Pivots));
            blocks += sizes.Peek();
            deepest = Math.Max(deepest, blocks);
        }
        return deepest;
    }
}
