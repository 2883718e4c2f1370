namespace AxiFracture.Fem.Geometry;

/// <summary>A value to minimise over the items of a <see cref="BoxTree"/>.</summary>
internal interface IBoxQuery
{
    /// <summary>No item under this node of the tree has a smaller value.</summary>
    double LowerBound(in Box box, int node);

    double Value(int item);
}

/// <summary>
/// Boxes round ever shorter runs of a list, for branch-and-bound searches. Our items come in order along curves,
/// so neighbours in the list are neighbours in space and need no sorting. Node n has the children 2n and 2n + 1.
/// </summary>
internal sealed class BoxTree
{
    private const int LeafItems = 8;
    private readonly Box[] boxes;
    private readonly int count;

    public BoxTree(Box[] items)
    {
        count = items.Length;
        boxes = Summarise(items, (a, b) => a.With(b));
    }

    public Box Bounds => boxes[1];

    /// <summary>For each node of the tree, the values of its items combined.</summary>
    public static T[] Summarise<T>(T[] items, Func<T, T, T> combine)
    {
        var summary = new T[4 * (items.Length / LeafItems + 2)];
        Visit(1, 0, items.Length);
        return summary;

        T Visit(int node, int from, int to)
        {
            if (to - from > LeafItems)
                return summary[node] = combine(Visit(2 * node, from, (from + to) / 2), Visit(2 * node + 1, (from + to) / 2, to));
            var all = items[from];
            for (int i = from + 1; i < to; i++)
                all = combine(all, items[i]);
            return summary[node] = all;
        }
    }

    /// <summary>The least value and its item; infinity and −1 when no value is finite.</summary>
    public (double Value, int Item) Minimum<TQuery>(in TQuery query)
        where TQuery : struct, IBoxQuery
    {
        var best = (double.PositiveInfinity, -1);
        Search(query, 1, 0, count, ref best);
        return best;
    }

    public (double Value, int Item) Minimum(Func<Box, double> lowerBound, Func<int, double> value) => Minimum(new DelegateQuery(lowerBound, value));

    private void Search<TQuery>(in TQuery query, int node, int from, int to, ref (double Value, int Item) best)
        where TQuery : struct, IBoxQuery
    {
        if (to - from <= LeafItems)
        {
            for (int i = from; i < to; i++)
            {
                double value = query.Value(i);
                if (value < best.Value)
                    best = (value, i);
            }
            return;
        }
        int middle = (from + to) / 2;
        double first = query.LowerBound(boxes[2 * node], 2 * node), second = query.LowerBound(boxes[2 * node + 1], 2 * node + 1);
        if (first <= second && first < best.Value)
            Search(query, 2 * node, from, middle, ref best);
        if (second < best.Value)
            Search(query, 2 * node + 1, middle, to, ref best);
        if (first > second && first < best.Value)
            Search(query, 2 * node, from, middle, ref best);
    }

    private readonly struct DelegateQuery(Func<Box, double> lowerBound, Func<int, double> value) : IBoxQuery
    {
        public double LowerBound(in Box box, int node) => lowerBound(box);

        public double Value(int item) => value(item);
    }
}
