namespace AxiFracture.Fem.Sparse;

/// <summary>
/// The symbolic analysis of a multifrontal elimination (Duff and Reid 1983). A front is a dense matrix over some block rows.
/// It adds up some terms of the matrix and the remainders of its children, eliminates its first rows, and leaves the rest to its parent.
/// Each front comes straight after its descendants. All indices count blocks.
/// </summary>
internal sealed class AssemblyTree
{
    public const int None = -1;

    /// <param name="terms">The block rows that each term of the matrix couples, rising.</param>
    /// <param name="groupStarts">The first of each run of rows that are eliminated together, and then the count of rows.</param>
    /// <param name="cost">Decides which groups share a front.</param>
    public AssemblyTree(IndexLists terms, int[] groupStarts, FrontalCost cost)
    {
        var groups = new GroupTree(terms, groupStarts, cost);
        int[] frontOf = Number(groups, out int count);
        Parents = new int[count];
        Pivots = new int[count];
        for (int group = 0; group < groups.Count; group++)
        {
            if (groups.IsMerged[group])
                continue;
            Parents[frontOf[group]] = groups.Parents[group] == None ? None : frontOf[groups.Parents[group]];
            Pivots[frontOf[group]] = groups.Pivots[group];
        }
        Children = IndexLists.Inverse(Parents, count);
        Rows = RowsOf(groups, groupStarts, frontOf);

        var frontOfTerm = new int[terms.Count];
        for (int term = 0; term < frontOfTerm.Length; term++)
            frontOfTerm[term] = frontOf[groups.OfTerm[term]];
        Terms = IndexLists.Inverse(frontOfTerm, count);
    }

    public int Count => Parents.Length;

    /// <summary>Of each front, or <see cref="None"/>.</summary>
    public int[] Parents { get; }

    public IndexLists Children { get; }

    /// <summary>Of each front, rising.</summary>
    public IndexLists Rows { get; }

    /// <summary>How many of its rows each front eliminates.</summary>
    public int[] Pivots { get; }

    /// <summary>The terms that each front takes.</summary>
    public IndexLists Terms { get; }

    /// <summary>The rows that a front leaves to its parent.</summary>
    public ReadOnlySpan<int> Remainder(int front) => Rows[front][Pivots[front]..];

    /// <summary>Groups of one row each, but for one of all the trailing rows.</summary>
    public static int[] SingleRows(int rows, int trailing)
    {
        var starts = new int[rows - Math.Max(0, trailing - 1) + 1];
        for (int i = 0; i < starts.Length - 1; i++)
            starts[i] = i;
        starts[^1] = rows;
        return starts;
    }

    // The front of each group. A parent comes after its children, so it can share its range of numbers out among them.
    private static int[] Number(GroupTree groups, out int count)
    {
        var frontsUnder = new int[groups.Count];
        count = 0;
        for (int group = 0; group < groups.Count; group++)
        {
            frontsUnder[group] += groups.IsMerged[group] ? 0 : 1;
            if (groups.Parents[group] == None)
                count += frontsUnder[group];
            else
                frontsUnder[groups.Parents[group]] += frontsUnder[group];
        }

        var frontOf = new int[groups.Count];
        var unsharedEnd = new int[groups.Count];
        int endOfRoots = count;
        for (int group = groups.Count - 1; group >= 0; group--)
        {
            int parent = groups.Parents[group];
            ref int end = ref parent == None ? ref endOfRoots : ref unsharedEnd[parent];
            frontOf[group] = groups.IsMerged[group] ? frontOf[parent] : end - 1;
            unsharedEnd[group] = groups.IsMerged[group] ? end : end - 1;
            end -= frontsUnder[group];
        }
        return frontOf;
    }

    private IndexLists RowsOf(GroupTree groups, int[] groupStarts, int[] frontOf)
    {
        var starts = new int[Count + 1];
        for (int group = 0; group < groups.Count; group++)
        {
            if (!groups.IsMerged[group])
                starts[frontOf[group] + 1] = groups.Pivots[group] + groups.Remainder(group).Length;
        }
        for (int front = 0; front < Count; front++)
            starts[front + 1] += starts[front];

        var rows = new int[starts[Count]];
        var next = (int[])starts.Clone();
        for (int group = 0; group < groups.Count; group++)
        {
            for (int row = groupStarts[group]; row < groupStarts[group + 1]; row++)
                rows[next[frontOf[group]]++] = row;
            if (!groups.IsMerged[group])
                groups.Remainder(group).CopyTo(rows.AsSpan(next[frontOf[group]]));
        }

        // Transposing twice sorts every list, with no comparisons.
        return new IndexLists(starts, rows).Transposed(groupStarts[^1]).Transposed(Count);
    }
}
