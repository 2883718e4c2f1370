namespace AxiFracture.Fem.Sparse;

/// <summary>
/// The elimination tree of groups of rows (Liu 1990). A group's remainder is the later rows of its terms and of its children's
/// remainders, and its parent has the first of those. A child is merged into its parent where one front costs less than two.
/// </summary>
internal sealed class GroupTree
{
    private const int None = AssemblyTree.None;

    private readonly int[] remainderStarts;
    private readonly int[] lastSeenBy;
    private int[] remainders;
    private int stored;

    public GroupTree(IndexLists terms, int[] groupStarts, FrontalCost cost)
    {
        int count = groupStarts.Length - 1;
        int[] groupOf = GroupOfEachRow(groupStarts);
        OfTerm = new int[terms.Count];
        for (int term = 0; term < OfTerm.Length; term++)
            OfTerm[term] = groupOf[terms.Items[terms.Starts[term]]];
        var termsOf = IndexLists.Inverse(OfTerm, count);

        Parents = new int[count];
        Pivots = new int[count];
        IsMerged = new bool[count];
        remainderStarts = new int[count + 1];
        remainders = new int[2 * terms.Items.Length];
        lastSeenBy = new int[groupOf.Length];
        var lastChild = new int[count];
        var earlierSibling = new int[count];
        Array.Fill(lastSeenBy, None);
        Array.Fill(lastChild, None);
        for (int group = 0; group < count; group++)
        {
            for (int row = groupStarts[group]; row < groupStarts[group + 1]; row++)
                lastSeenBy[row] = group;
            foreach (int term in termsOf[group])
                Include(terms[term], group);
            for (int child = lastChild[group]; child != None; child = earlierSibling[child])
                Include(Remainder(child), group);
            remainderStarts[group + 1] = stored;

            Pivots[group] = groupStarts[group + 1] - groupStarts[group];
            for (int child = lastChild[group]; child != None; child = earlierSibling[child])
                MergeIfCheaper(child, group, cost);

            Parents[group] = Remainder(group).IsEmpty ? None : groupOf[Least(Remainder(group))];
            if (Parents[group] == None)
                continue;
            earlierSibling[group] = lastChild[Parents[group]];
            lastChild[Parents[group]] = group;
        }
    }

    public int Count => Parents.Length;

    public int[] Parents { get; }

    /// <summary>The count of each group's rows, with those of the groups that are merged into it.</summary>
    public int[] Pivots { get; }

    /// <summary>True for a group that shares its parent's front.</summary>
    public bool[] IsMerged { get; }

    /// <summary>The group that has each term's first row.</summary>
    public int[] OfTerm { get; }

    /// <summary>In no order.</summary>
    public ReadOnlySpan<int> Remainder(int group) => remainders.AsSpan(remainderStarts[group], RemainderLength(group));

    private static int[] GroupOfEachRow(int[] groupStarts)
    {
        var groupOf = new int[groupStarts[^1]];
        for (int group = 0; group < groupStarts.Length - 1; group++)
        {
            for (int row = groupStarts[group]; row < groupStarts[group + 1]; row++)
                groupOf[row] = group;
        }
        return groupOf;
    }

    private static int Least(ReadOnlySpan<int> rows)
    {
        int least = int.MaxValue;
        foreach (int row in rows)
            least = Lesser(least, row);
        return least;
    }

    // With no branch, for numbers that are not negative.
    private static int Lesser(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    private int RemainderLength(int group) => remainderStarts[group + 1] - remainderStarts[group];

    // Each row is written, and kept only if it is new. A branch there could not be predicted.
    private void Include(ReadOnlySpan<int> rows, int group)
    {
        if (stored + rows.Length > remainders.Length)
            Array.Resize(ref remainders, 2 * (stored + rows.Length));
        int[] into = remainders, seenBy = lastSeenBy;
        int end = stored;
        foreach (int row in rows)
        {
            into[end] = row;
            end += seenBy[row] != group ? 1 : 0;
            seenBy[row] = group;
        }
        stored = end;
    }

    private void MergeIfCheaper(int child, int group, FrontalCost cost)
    {
        int remainder = RemainderLength(group);
        if (remainder == 0 && cost.KeepsRootApart)
            return;
        double apart = cost.Of(Pivots[child], RemainderLength(child)) + cost.Of(Pivots[group], remainder);
        IsMerged[child] = cost.Of(Pivots[child] + Pivots[group], remainder) <= apart;
        if (IsMerged[child])
            Pivots[group] += Pivots[child];
    }
}
