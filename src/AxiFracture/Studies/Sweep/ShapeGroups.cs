using AxiFracture.Cases;

namespace AxiFracture.Studies.Sweep;

/// <summary>Some rows of a sweep whose joints are alike.</summary>
/// <param name="RowCount">How many.</param>
/// <param name="MiddleRow">The one nearest to the middle of their ranges.</param>
internal sealed record ShapeGroup(int RowCount, int MiddleRow);

/// <summary>Sorts a sweep's rows into a few groups, by halving again and again the range of the joint's key that varies most.</summary>
internal sealed class ShapeGroups
{
    /// <summary>Fewer rows than this stay one group.</summary>
    public const int LeastToSplit = 40;

    // The count of groups is bounded, so that a sweep's memory is.
    private const int MostHalvings = 4;

    private readonly SweepPlan plan;

    // By their names, so that the order in which they are written settles no tie.
    private readonly int[] keys;
    private readonly List<Column> columns = [];
    private readonly byte[] groupOf;

    public ShapeGroups(SweepPlan plan)
    {
        this.plan = plan;
        keys = [.. Enumerable.Range(0, plan.Keys.Count).OrderBy(key => plan.Keys[key], StringComparer.Ordinal)];
        foreach (int key in keys)
        {
            if (plan.Keys[key].StartsWith($"{JointTable.Name}.", StringComparison.OrdinalIgnoreCase))
                columns.Add(ColumnOf(key));
        }
        groupOf = new byte[plan.RowCount];
        Split([.. Enumerable.Range(0, plan.RowCount)], MostHalvings);
    }

    public List<ShapeGroup> All { get; } = [];

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int GroupOf(int row) => groupOf[row];

    // A key that is not always a number has the place of each value among its others, in the order of their texts.
    private Column ColumnOf(int key)
    {
        var values = new double[plan.RowCount];
        for (int row = 0; row < values.Length; row++)
        {
            if (NodeValues.Plain(plan.ValueAt(row, key)) is not double number)
                return ColumnOfTexts(key);
            values[row] = number;
        }
        return new(values, IsNumber: true);
    }

    private Column ColumnOfTexts(int key)
    {
        var rows = Enumerable.Range(0, plan.RowCount);
        string[] texts = [.. rows.Select(TextOf).Distinct().Order(StringComparer.Ordinal)];
        return new([.. rows.Select(row => (double)Array.BinarySearch(texts, TextOf(row), StringComparer.Ordinal))], IsNumber: false);

        string TextOf(int row) => plan.ValueAt(row, key).Canonical;
    }

    private void Split(int[] rows, int halvingsLeft)
    {
        var ranges = columns.ConvertAll(column => column.RangeOver(rows));
        var widest = ranges.MaxBy(range => range.Spread);
        if (halvingsLeft > 0 && rows.Length >= LeastToSplit && widest is { Spread: > 0 })
        {
            Split(Array.FindAll(rows, row => widest.ShareAt(row) <= 0.5), halvingsLeft - 1);
            Split(Array.FindAll(rows, row => widest.ShareAt(row) > 0.5), halvingsLeft - 1);
            return;
        }
        foreach (int row in rows)
            groupOf[row] = (byte)All.Count;
        All.Add(new(rows.Length, MiddleOf(rows, ranges.FindAll(range => range.Spread > 0))));
    }

    // Between rows that are equally near, the text of all their values decides, and not their order.
    private int MiddleOf(int[] rows, List<ValueRange> ranges)
    {
        int best = rows[0];
        double least = double.PositiveInfinity;
        foreach (int row in rows)
        {
            double distance = 0;
            foreach (var range in ranges)
                distance += Math.Pow(range.Spread * (range.ShareAt(row) - 0.5), 2);
            if (distance < least || (distance == least && string.CompareOrdinal(TextOf(row), TextOf(best)) < 0))
                (best, least) = (row, distance);
        }
        return best;

        string TextOf(int row) => string.Join(',', keys.Select(key => plan.ValueAt(row, key).Canonical));
    }

    /// <summary>One key's value in each row.</summary>
    private sealed record Column(double[] Values, bool IsNumber)
    {
        public ValueRange RangeOver(int[] rows)
        {
            double least = double.PositiveInfinity, most = double.NegativeInfinity;
            foreach (int row in rows)
            {
                least = Math.Min(least, Values[row]);
                most = Math.Max(most, Values[row]);
            }
            return new(this, least, most);
        }
    }

    private sealed record ValueRange(Column Column, double Least, double Most)
    {
        // Above that of any numbers, which is at most 2.
        private const double SpreadOfTexts = 3;

        /// <summary>The range over the larger of its ends; zero if it is empty or not finite.</summary>
        public double Spread { get; } = !(Most > Least && double.IsFinite(Most - Least)) ? 0
            : Column.IsNumber ? (Most - Least) / Math.Max(Math.Abs(Least), Math.Abs(Most)) : SpreadOfTexts;

        /// <summary>From 0 at the least value to 1 at the greatest.</summary>
        public double ShareAt(int row) => (Column.Values[row] - Least) / (Most - Least);
    }
}
