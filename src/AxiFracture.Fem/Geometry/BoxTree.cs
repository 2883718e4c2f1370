namespace AxiFracture.Fem.Geometry;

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
        boxes = new Box[4 * (count / LeafItems + 2)];
        Enclose(1, 0, count);

        Box Enclose(int node, int from, int to)
        {
            int middle = (from + to) / 2;
            if (to - from > LeafItems)
                return boxes[node] = Enclose(2 * node, from, middle).With(Enclose(2 * node + 1, middle, to));
            var all = items[from];
            for (int i = from + 1; i < to; i++)
                all = all.With(items[i]);
            return boxes[node] = all;
        }
    }

    public Box Bounds => boxes[1];

    /// <summary>The least value and its item; infinity and −1 when no value is finite.</summary>
    /// <param name="lowerBound">No item within a box has a smaller value.</param>
    /// <param name="valueOf">That of an item.</param>
    public (double Value, int Item) Minimum(Func<Box, double> lowerBound, Func<int, double> valueOf)
    {
        (double Value, int Item) best = (double.PositiveInfinity, -1);
        Search(1, 0, count);
        return best;

        void Search(int node, int from, int to)
        {
            if (to - from <= LeafItems)
            {
                for (int i = from; i < to; i++)
                {
                    double value = valueOf(i);
                    if (value < best.Value)
                        best = (value, i);
                }
                return;
            }

            // The more promising half comes first, since what it finds may rule the other out.
            int middle = (from + to) / 2;
            double first = lowerBound(boxes[2 * node]), second = lowerBound(boxes[2 * node + 1]);
            if (first <= second && first < best.Value)
                Search(2 * node, from, middle);
            if (second < best.Value)
                Search(2 * node + 1, middle, to);
            if (first > second && first < best.Value)
                Search(2 * node, from, middle);
        }
    }
}
