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
        // At a cycle's peak, 1 + the place of its valley. At the start of a half cycle, minus 1 + the place of its end.
        var partner = new int[points.Length];
        List<int> residue = [];
        for (int i = 0; i < points.Length; i++)
            Push(i, residue, points, partner);
        int closed = (points.Length - residue.Count) / 2;
        if (rule == ResidueRule.Repeat && residue.Count > 1)
            CloseRepeating(residue, points, partner);
        for (int k = 1; k < residue.Count && rule == ResidueRule.HalfCycles; k++)
            partner[residue[k - 1]] = -(residue[k] + 1);

        var cycles = new StressCycle[partner.Length - partner.AsSpan().Count(0)];
        for (int i = 0, next = 0; i < partner.Length; i++)
        {
            if (partner[i] == 0)
                continue;
            double other = points[Math.Abs(partner[i]) - 1];
            cycles[next++] = new(Math.Max(points[i], other), Math.Min(points[i], other), partner[i] > 0 ? 1 : 0.5);
        }
        return new(cycles, closed, residue.Count);
    }

    private static int KeepTurningPoints(Span<double> history)
    {
        int kept = 0;
        foreach (double value in history)
        {
            if (kept > 0 && value == history[kept - 1])
                continue;
            if (kept > 1 && value > history[kept - 1] == history[kept - 1] > history[kept - 2])
                kept--;
            history[kept++] = value;
        }
        return kept;
    }

    // The inner two of the last four points close a cycle if their range is no larger than the ranges on either side.
    private static void Push(int place, List<int> stack, ReadOnlySpan<double> points, int[] partner)
    {
        while (stack.Count >= 3)
        {
            var (before, first, second) = (stack[^3], stack[^2], stack[^1]);
            double inner = Math.Abs(points[second] - points[first]);
            if (inner > Math.Abs(points[first] - points[before]) || inner > Math.Abs(points[place] - points[second]))
                break;
            Pair(first, second, points, partner);
            stack.RemoveRange(stack.Count - 2, 2);
        }
        stack.Add(place);
    }

    private static void Pair(int a, int b, ReadOnlySpan<double> points, int[] partner) => partner[points[a] > points[b] ? a : b] = 1 + (points[a] > points[b] ? b : a);

    // Read once round from its highest point back to that point, the residue closes entirely.
    private static void CloseRepeating(List<int> residue, ReadOnlySpan<double> points, int[] partner)
    {
        int top = 0;
        for (int k = 1; k < residue.Count; k++)
            top = points[residue[k]] > points[residue[top]] ? k : top;
        List<int> stack = [residue[top]];
        for (int step = 1; step <= residue.Count; step++)
        {
            // Where the end meets the start, a point may repeat the last, or carry on in its direction.
            int place = residue[(top + step) % residue.Count];
            if (points[place] == points[stack[^1]])
                continue;
            if (stack.Count > 1 && points[place] > points[stack[^1]] == points[stack[^1]] > points[stack[^2]])
                stack.RemoveAt(stack.Count - 1);
            Push(place, stack, points, partner);
        }
        Pair(stack[0], stack[1], points, partner);
    }
}
