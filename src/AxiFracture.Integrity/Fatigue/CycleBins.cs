using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>Shortens a long loading, by putting one mean cycle in place of those of about the same range and ratio.</summary>
internal static class CycleBins
{
    // The width of a bin in the logarithm of the range, and in the angle of (max, min). That angle stands for the ratio,
    // and stays finite where the peak is zero.
    private const double RangeBin = 0.02, RatioBinRadians = 0.04;

    // No ratio falls in this bin, so it marks a cycle that is kept alone.
    private const int Alone = int.MaxValue;

    /// <summary>The cycles with the greatest peak, range and valley stay as they are: fracture and arrest turn on them.</summary>
    public static StressCycle[] Gather(StressCycle[] loading)
    {
        var (highest, widest, lowest) = Extremes(loading);
        var sums = new Dictionary<(int Range, int Ratio), StressCycle>();
        for (int i = 0; i < loading.Length; i++)
        {
            bool isExtreme = i == highest || i == widest || i == lowest;
            var bin = isExtreme ? (i, Alone) : BinOf(loading[i]);
            var (max, min, count) = loading[i];
            var sum = sums.GetValueOrDefault(bin);
            sums[bin] = new(sum.MaxMPa + count * max, sum.MinMPa + count * min, sum.Count + count);
        }
        return [.. sums.Values.Select(sum => new StressCycle(sum.MaxMPa / sum.Count, sum.MinMPa / sum.Count, sum.Count))];
    }

    private static (int Highest, int Widest, int Lowest) Extremes(StressCycle[] loading)
    {
        int highest = 0, widest = 0, lowest = 0;
        for (int i = 1; i < loading.Length; i++)
        {
            if (loading[i].MaxMPa > loading[highest].MaxMPa)
                highest = i;
            if (RangeOf(loading[i]) > RangeOf(loading[widest]))
                widest = i;
            if (loading[i].MinMPa < loading[lowest].MinMPa)
                lowest = i;
        }
        return (highest, widest, lowest);
    }

    private static (int Range, int Ratio) BinOf(StressCycle cycle)
    {
        int range = (int)Math.Floor(Math.Log(RangeOf(cycle)) / RangeBin);
        int ratio = (int)Math.Floor(Math.Atan2(cycle.MinMPa, cycle.MaxMPa) / RatioBinRadians);
        return (range, ratio);
    }

    private static double RangeOf(StressCycle cycle) => cycle.MaxMPa - cycle.MinMPa;
}
