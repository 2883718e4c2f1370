using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>The growth of one pass of the loading at a fixed crack length, over its count of cycles.</summary>
/// <remarks>
/// A long history would cost millions of cycles at every length. Its cycles are then gathered into narrow bins, and the binned
/// rate is corrected by its ratio to the true one, which is found at a few lengths. For a power law that ratio is constant.
/// </remarks>
internal sealed class MeanRate
{
    private const int MostUnbinned = 20_000, Corrections = 7;
    private const double RangeBin = 0.02, RatioBinRadians = 0.04;

    private readonly OneTipCrack crack;
    private readonly LifeProblem problem;
    private readonly StressCycle[] cycles;
    private readonly MonotoneCubic? correction;

    public MeanRate(OneTipCrack crack)
    {
        (this.crack, problem) = (crack, crack.Problem);
        cycles = (problem.Loading.Length > MostUnbinned ? Binned(problem.Loading) : problem.Loading);
        if (cycles == problem.Loading || crack.EndMm < problem.InitialMm * (1 + 1e-9))
            return;
        var (lengths, ratios) = (new double[Corrections], new double[Corrections]);
        for (int i = 0; i < Corrections; i++)
        {
            lengths[i] = problem.InitialMm * Math.Pow(crack.EndMm / problem.InitialMm, i / (Corrections - 1.0));
            ratios[i] = Of(problem.Loading, lengths[i]) / Of(cycles, lengths[i]) is var ratio && double.IsFinite(ratio) && ratio > 0 ? ratio : i > 0 ? ratios[i - 1] : 1;
            Error = Math.Max(Error, i > 0 ? Math.Abs(ratios[i] - ratios[i - 1]) : 0);
        }
        correction = new(lengths, ratios);
    }

    /// <summary>How far the correction changes from one of its lengths to the next, which bounds its relative error between them.</summary>
    public double Error { get; }

    /// <summary>How many evaluations of the law one rate costs.</summary>
    public int Cost => cycles.Length;

    public double MmPerCycle(double lengthMm) => Of(cycles, lengthMm) * (correction?.Straight(lengthMm) ?? 1);

    // The cycles with the greatest peak, range and valley stay as they are: fracture and arrest turn on them.
    public static StressCycle[] Binned(StressCycle[] loading)
    {
        int highest = 0, widest = 0, lowest = 0;
        for (int i = 1; i < loading.Length; i++)
        {
            highest = loading[i].MaxMPa > loading[highest].MaxMPa ? i : highest;
            widest = loading[i].MaxMPa - loading[i].MinMPa > loading[widest].MaxMPa - loading[widest].MinMPa ? i : widest;
            lowest = loading[i].MinMPa < loading[lowest].MinMPa ? i : lowest;
        }
        var sums = new Dictionary<(int Range, int Ratio), StressCycle>();
        for (int i = 0; i < loading.Length; i++)
        {
            var (max, min, count) = loading[i];
            var bin = i == highest || i == widest || i == lowest ? (i, int.MaxValue) : ((int)Math.Floor(Math.Log(max - min) / RangeBin), (int)Math.Floor(Math.Atan2(min, max) / RatioBinRadians));
            var sum = sums.GetValueOrDefault(bin);
            sums[bin] = new(sum.MaxMPa + count * max, sum.MinMPa + count * min, sum.Count + count);
        }
        return [.. sums.Values.Select(sum => new StressCycle(sum.MaxMPa / sum.Count, sum.MinMPa / sum.Count, sum.Count))];
    }

    private double Of(StressCycle[] some, double lengthMm)
    {
        var unitK = crack.K(lengthMm);
        double growth = 0, count = 0;
        foreach (ref readonly var cycle in some.AsSpan())
            (growth, count) = (growth + cycle.Count * problem.MmPerCycle(problem.Driver.At(unitK, cycle, lengthMm)), count + cycle.Count);
        return growth / count;
    }
}
