using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>The growth of one pass of the loading at a fixed crack length, over its count of cycles.</summary>
/// <remarks>
/// A long history would cost millions of cycles at every length. Its cycles are then gathered into narrow bins, and the binned
/// rate is corrected by its ratio to the true one, which is found at a few lengths. For a power law that ratio is constant.
/// </remarks>
internal sealed class MeanRate
{
    // Up to this many cycles, the true rate is cheap enough to find at every length.
    private const int MostUnbinned = 20_000;

    // The lengths at which the true rate is found. Each costs the whole history.
    private const int Corrections = 7;

    // A crack that can grow by less than this factor has no room for distinct lengths.
    private const double LeastGrowth = 1 + 1e-9;

    private readonly OneTipCrack crack;
    private readonly LifeProblem problem;
    private readonly StressCycle[] cycles;
    private readonly MonotoneCubic? correction;

    public MeanRate(OneTipCrack crack)
    {
        this.crack = crack;
        problem = crack.Problem;
        bool isBinned = problem.Loading.Length > MostUnbinned;
        cycles = isBinned ? CycleBins.Gather(problem.Loading) : problem.Loading;
        if (!isBinned || crack.EndMm < problem.InitialMm * LeastGrowth)
            return;

        double[] lengths = [.. Enumerable.Range(0, Corrections).Select(CorrectionLength)];
        double[] ratios = TrueOverBinned(lengths);
        for (int i = 1; i < Corrections; i++)
            Error = Math.Max(Error, Math.Abs(ratios[i] - ratios[i - 1]));
        correction = new(lengths, ratios);
    }

    /// <summary>How far the correction changes from one of its lengths to the next, which bounds its relative error between them.</summary>
    public double Error { get; }

    /// <summary>How many evaluations of the law one rate costs.</summary>
    public int Cost => cycles.Length;

    public double MmPerCycle(double lengthMm) => Of(cycles, lengthMm) * (correction?.Straight(lengthMm) ?? 1);

    // Evenly spread in the logarithm, from the initial crack to the end.
    private double CorrectionLength(int index) =>
        problem.InitialMm * Math.Pow(crack.EndMm / problem.InitialMm, index / (Corrections - 1.0));

    // Where the crack breaks or stands still there is no ratio, and the last one holds.
    private double[] TrueOverBinned(double[] lengths)
    {
        var ratios = new double[lengths.Length];
        double last = 1;
        for (int i = 0; i < lengths.Length; i++)
        {
            double ratio = Of(problem.Loading, lengths[i]) / Of(cycles, lengths[i]);
            if (double.IsFinite(ratio) && ratio > 0)
                last = ratio;
            ratios[i] = last;
        }
        return ratios;
    }

    private double Of(StressCycle[] some, double lengthMm)
    {
        var unitK = crack.K(lengthMm);
        double growth = 0, count = 0;
        foreach (ref readonly var cycle in some.AsSpan())
        {
            growth += cycle.Count * problem.MmPerCycle(problem.Driver.At(unitK, cycle, lengthMm));
            count += cycle.Count;
        }
        return growth / count;
    }
}
