using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Benchmarks;

/// <summary>Large solves: their growth in time and memory, and their factorisation against CHOLMOD and the processor's peak.</summary>
internal static class Scaling
{
    // The densities that give about 20,000, 200,000 and a million unknowns.
    private const double Small = 3.35, Large = 12, Huge = 27.8;

    public static int Run()
    {
        double peak = PeakFlopsPerSecond();
        Console.WriteLine(Invariant($"FMA peak {peak / 1e9:F0} GFLOP/s"));
        double small = Compare(new(Small), repeats: 40, peak), large = Compare(new(Large), repeats: 7, peak);
        var clock = Stopwatch.StartNew();
        int unknowns = new SphericalModel(Huge).Solve().Unknowns;
        Console.WriteLine(Invariant($"whole solves: ratio {large / small:F1}\n{unknowns} unknowns: {clock.Elapsed.TotalSeconds:F1} s, peak memory {Process.GetCurrentProcess().PeakWorkingSet64 / 1e9:F2} GB"));
        return 0;
    }

    // Our time includes the symbolic analysis and the elements, and CHOLMOD's does not.
    private static double Compare(SphericalModel model, int repeats, double peak)
    {
        using var stiffness = model.Stiffness();
        using var cholmod = new Cholmod(stiffness);
        var unknowns = new Unknowns(model.Mesh, withJumps: true);
        double[] seconds = LeastSeconds(repeats, () => model.Solve(), () => Factor(threads: 1), cholmod.Factor, () => Factor(threads: 2));
        double shareOfPeak = Flops(model.Sum(unknowns)) / seconds[1] / peak;
        Console.WriteLine(Invariant($"{stiffness.Size} unknowns: whole solve {1e3 * seconds[0]:F1} ms; factor {1e3 * seconds[1]:F1} ms, {shareOfPeak:P0} of peak; ")
            + Invariant($"CHOLMOD {1e3 * seconds[2]:F1} ms; ratio {seconds[1] / seconds[2]:F2}; on two threads {1e3 * seconds[3]:F1} ms"));
        return seconds[0];

        void Factor(int threads) => new SupernodalCholesky(model.Sum(unknowns), FrontalKernel.Fastest, new() { Threads = threads }).Dispose();
    }

    // A column with h entries costs h² operations.
    private static double Flops(MatrixSum matrix)
    {
        var (tree, b) = (matrix.Tree, matrix.BlockSize);
        return Enumerable.Range(0, tree.Count).Sum(s => Enumerable.Range(0, b * tree.Pivots[s]).Sum(column => Math.Pow(b * tree.Rows[s].Length - column, 2)));
    }

    // By turns, so that all meet the same noise.
    private static double[] LeastSeconds(int repeats, params Action[] jobs)
    {
        double[] least = [.. jobs.Select(_ => double.PositiveInfinity)];
        for (int i = 0; i < repeats * jobs.Length; i++)
        {
            var clock = Stopwatch.StartNew();
            jobs[i % jobs.Length]();
            least[i % jobs.Length] = Math.Min(least[i % jobs.Length], clock.Elapsed.TotalSeconds);
        }
        return least;
    }

    private static double PeakFlopsPerSecond()
    {
        const int Steps = 5_000_000;
        return 2.0 * 10 * Vector512<double>.Count * Steps / LeastSeconds(10, () => TenChains(Vector512.Create(0.5), Steps))[0];
    }

    // Independent chains hide the latency of each step.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static Vector512<double> TenChains(Vector512<double> x, int steps)
    {
        Vector512<double> a = x, b = 2 * x, c = 3 * x, d = 4 * x, e = 5 * x, f = 6 * x, g = 7 * x, h = 8 * x, i = 9 * x, j = 10 * x;
        for (int step = 0; step < steps; step++)
            (a, b, c, d, e, f, g, h, i, j) = (Fma(a, x), Fma(b, x), Fma(c, x), Fma(d, x), Fma(e, x), Fma(f, x), Fma(g, x), Fma(h, x), Fma(i, x), Fma(j, x));
        return a + b + c + d + e + f + g + h + i + j;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<double> Fma(Vector512<double> sum, Vector512<double> x) => Vector512.MultiplyAddEstimate(x, x, sum);
    }
}
