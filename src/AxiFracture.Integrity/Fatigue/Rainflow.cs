using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>What becomes of the turning points that close no cycle within one pass of a history.</summary>
internal enum ResidueRule
{
    /// <summary>The history repeats, so they close against the next pass (ASTM E1049, 5.4.5). The count does not depend on where it starts.</summary>
    Repeat,

    /// <summary>Each range between them is half a cycle (ASTM E1049, 5.4.4).</summary>
    HalfCycles,

    /// <summary>They are left out, and with them the history's largest range.</summary>
    Drop,
}

/// <summary>The cycles of one pass, in the order of their peaks, and how many of them closed within it.</summary>
internal sealed record RainflowCount(StressCycle[] Cycles, int ClosedCycles, int ResiduePoints);

/// <summary>Rainflow counting by the four-point rule, in linear time. The end points of the history count as turning points.</summary>
internal static class Rainflow
{
    /// <summary>Counts a history, which is overwritten to spare a copy of it.</summary>
    public static RainflowCount Count(Span<double> history, ResidueRule rule)
    {
        var points = history[..KeepTurningPoints(history)];
        var pairs = new Pairs(points);
        List<int> residue = [];
        for (int place = 0; place < points.Length; place++)
            Push(place, residue, points, pairs);
        int closed = (points.Length - residue.Count) / 2;

        if (rule == ResidueRule.Repeat && residue.Count > 1)
            CloseRepeating(residue, points, pairs);
        if (rule == ResidueRule.HalfCycles)
        {
            for (int k = 1; k < residue.Count; k++)
                pairs.AddHalf(residue[k - 1], residue[k]);
        }
        return new(pairs.ToCycles(), closed, residue.Count);
    }

    // Moves them to the front, and gives their count.
    private static int KeepTurningPoints(Span<double> history)
    {
        int kept = 0;
        foreach (double value in history)
        {
            if (kept > 0 && value == history[kept - 1])
                continue;
            if (kept > 1 && KeepsDirection(history[kept - 2], history[kept - 1], value))
                kept--;
            history[kept++] = value;
        }
        return kept;
    }

    private static bool KeepsDirection(double before, double last, double next) => (next > last) == (last > before);

    // The inner two of the last four points close a cycle if their range is no larger than the ranges on either side.
    private static void Push(int place, List<int> stack, ReadOnlySpan<double> points, Pairs pairs)
    {
        while (stack.Count >= 3)
        {
            int before = stack[^3], first = stack[^2], second = stack[^1];
            double rangeBefore = Math.Abs(points[first] - points[before]);
            double innerRange = Math.Abs(points[second] - points[first]);
            double rangeAfter = Math.Abs(points[place] - points[second]);
            if (innerRange > rangeBefore || innerRange > rangeAfter)
                break;
            pairs.AddWhole(first, second);
            stack.RemoveRange(stack.Count - 2, 2);
        }
        stack.Add(place);
    }

    // Read once round from its highest point back to that point, the residue closes entirely.
    private static void CloseRepeating(List<int> residue, ReadOnlySpan<double> points, Pairs pairs)
    {
        int top = 0;
        for (int k = 1; k < residue.Count; k++)
        {
            if (points[residue[k]] > points[residue[top]])
                top = k;
        }
        List<int> stack = [residue[top]];
        for (int step = 1; step <= residue.Count; step++)
        {
            // Where the end meets the start, a point may repeat the last, or carry on in its direction.
            int place = residue[(top + step) % residue.Count];
            if (points[place] == points[stack[^1]])
                continue;
            if (stack.Count > 1 && KeepsDirection(points[stack[^2]], points[stack[^1]], points[place]))
                stack.RemoveAt(stack.Count - 1);
            Push(place, stack, points, pairs);
        }
        pairs.AddWhole(stack[0], stack[1]);
    }

    /// <summary>Which turning points make cycles. One int for each point keeps them in order, with no sort.</summary>
    private readonly ref struct Pairs(ReadOnlySpan<double> points)
    {
        private const int None = 0;

        private readonly ReadOnlySpan<double> points = points;

        // At a cycle's peak, 1 + the place of its valley. At the start of a half cycle, −(1 + the place of its end).
        private readonly int[] partners = new int[points.Length];

        public void AddWhole(int one, int other)
        {
            if (points[one] > points[other])
                partners[one] = 1 + other;
            else
                partners[other] = 1 + one;
        }

        public void AddHalf(int start, int end) => partners[start] = -(1 + end);

        public StressCycle[] ToCycles()
        {
            var cycles = new StressCycle[partners.Length - partners.AsSpan().Count(None)];
            int next = 0;
            for (int place = 0; place < partners.Length; place++)
            {
                int partner = partners[place];
                if (partner == None)
                    continue;
                double own = points[place];
                double other = points[Math.Abs(partner) - 1];
                double count = partner > 0 ? 1 : 0.5;
                cycles[next++] = new(Math.Max(own, other), Math.Min(own, other), count);
            }
            return cycles;
        }
    }
}
