namespace AxiFracture.Fem.Sparse;

/// <summary>
/// The symbolic analysis. A supernode is a run of columns of L that share their rows, and so form one dense panel.
/// All indices here count blocks.
/// </summary>
internal sealed class Supernodes
{
    private const int None = -1;

    /// <param name="pattern">The lower triangle, by rows.</param>
    /// <param name="widest">The most block columns in a panel.</param>
    public Supernodes(IndexLists pattern, int widest)
    {
        var parent = EliminationTree(pattern);
        var heights = ColumnHeights(pattern, parent);
        First = Partition(parent, heights, widest);
        Of = new int[pattern.Count];
        var starts = new int[Count + 1];
        for (int s = 0; s < Count; s++)
        {
            Array.Fill(Of, s, First[s], Width(s));
            starts[s + 1] = starts[s] + Width(s) - 1 + heights[First[s + 1] - 1];
        }
        Rows = new(starts, new int[starts[Count]]);
        PlaceOfEntry = new int[pattern.Items.Length];
        ListRows(pattern, parent);
    }

    public int Count => First.Length - 1;

    /// <summary>The first column of each supernode, and then the count of columns.</summary>
    public int[] First { get; }

    /// <summary>The supernode of each column.</summary>
    public int[] Of { get; }

    /// <summary>The rows of each panel, in order; its own columns come first.</summary>
    public IndexLists Rows { get; }

    /// <summary>For each entry of the pattern, where its row stands in its column's panel.</summary>
    public int[] PlaceOfEntry { get; }

    public int Width(int supernode) => First[supernode + 1] - First[supernode];

    // The parent of column j is the first row below the diagonal in column j of L (Liu 1990).
    private static int[] EliminationTree(IndexLists pattern)
    {
        var (parent, ancestor) = (new int[pattern.Count], new int[pattern.Count]);
        for (int row = 0; row < pattern.Count; row++)
        {
            parent[row] = ancestor[row] = None;
            foreach (int column in pattern[row])
            {
                for (int j = column; j != None && j != row;)
                {
                    int above = ancestor[j];
                    ancestor[j] = row;
                    if (above == None)
                        parent[j] = row;
                    j = above;
                }
            }
        }
        return parent;
    }

    // Row i of L has an entry in each column on the tree's paths from the entries of row i of K up to i. A chain of columns
    // j, j + 1, … is climbed in one step, by marking where the climb joins it and summing along it afterwards.
    private static int[] ColumnHeights(IndexLists pattern, int[] parent)
    {
        int count = pattern.Count;
        var (top, heights, reachedBy, joinedAt) = (new int[count], new int[count + 1], new int[count], new int[count]);
        for (int j = count - 1; j >= 0; j--)
            (top[j], reachedBy[j]) = (parent[j] == j + 1 ? top[j + 1] : j, None);
        for (int row = 0; row < count; row++)
        {
            (reachedBy[top[row]], joinedAt[top[row]]) = (row, row + 1);
            foreach (int column in pattern[row])
            {
                for (int j = column; ; j = parent[top[j]])
                {
                    int chain = top[j], end = reachedBy[chain] == row ? joinedAt[chain] : chain + 1;
                    if (j < end)
                        (heights[j], heights[end], joinedAt[chain]) = (heights[j] + 1, heights[end] - 1, j);
                    if (reachedBy[chain] == row)
                        break;
                    reachedBy[chain] = row;
                }
            }
        }
        for (int j = 1; j < count; j++)
            heights[j] += heights[j - 1];
        return heights;
    }

    // A column joins its child's panel if that stores few zeros: small panels cost more in overhead than in arithmetic.
    private static int[] Partition(int[] parent, int[] heights, int widest)
    {
        List<int> first = [0];
        long entries = heights[0];
        for (int j = 1; j < parent.Length; j++)
        {
            int width = j - first[^1] + 1;
            long stored = (long)width * heights[j] + width * (width - 1) / 2;
            entries += heights[j];
            double allowedZeros = width <= 4 ? 0.5 : width <= 12 ? 0.25 : 0.08;
            if (parent[j - 1] != j || width > widest || stored - entries > allowedZeros * stored)
            {
                first.Add(j);
                entries = heights[j];
            }
        }
        first.Add(parent.Length);
        return [.. first];
    }

    private void ListRows(IndexLists pattern, int[] parent)
    {
        var (filled, rows) = (new int[Count], Rows.Items);
        var reachedBy = new int[Count];
        Array.Fill(reachedBy, None);
        for (int row = 0; row < pattern.Count; row++)
        {
            // The diagonal comes first in each row, so every climb stops at the row's own supernode.
            for (int entry = pattern.Starts[row]; entry < pattern.Starts[row + 1]; entry++)
            {
                int home = Of[pattern.Items[entry]];
                for (int s = home; reachedBy[s] != row; s = s == Of[row] ? s : Of[parent[First[s + 1] - 1]])
                    (rows[Rows.Starts[s] + filled[s]++], reachedBy[s]) = (row, row);
                PlaceOfEntry[entry] = filled[home] - 1;
            }
        }
    }
}
