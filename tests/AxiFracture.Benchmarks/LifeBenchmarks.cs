using AxiFracture.Hosting;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.MixedMode;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace AxiFracture.Benchmarks;

/// <summary>Each group's baseline is what the other member is held against.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class LifeBenchmarks
{
    private const int Cycles = 10_000_000;

    private readonly GrowthRate paris;
    private readonly double[] history = new double[10_000_000];

    public LifeBenchmarks()
    {
        var plugin = new PluginCatalogue([], [PluginFiles.BundledFolder]).Find<IGrowthLaw>("paris", "");
        paris = plugin.Rate(new("", plugin.Descriptor.Parameters, new() { ["c"] = 1e-11, ["m"] = 3.1, ["units"] = new GrowthUnits("", 1, 1) }));
        var random = new Random(1);
        for (int i = 0; i < history.Length; i++)
            history[i] = (i % 2 * 2 - 1) * random.NextDouble();
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("integral")]
    public double LifeOf1e4Cycles() => Grow(Lasting(1e4));

    [Benchmark]
    [BenchmarkCategory("integral")]
    public double LifeOf1e9Cycles() => Grow(Lasting(1e9));

    // Every point of this history is a turning point, so counting leaves it as it was.
    [Benchmark(Baseline = true)]
    [BenchmarkCategory("rainflow")]
    public object Count1e6Points() => Rainflow.Count(history.AsSpan(0, 1_000_000), ResidueRule.Repeat);

    [Benchmark]
    [BenchmarkCategory("rainflow")]
    public object Count1e7Points() => Rainflow.Count(history, ResidueRule.Repeat);

    // No call waits for the last one here, as it must in a growing crack.
    [Benchmark(Baseline = true)]
    [BenchmarkCategory("cycles")]
    public double BarePowLoop()
    {
        double sum = 0;
        for (int i = 0; i < Cycles; i++)
            sum += Math.Pow(2 + history[i], 3.1);
        return sum;
    }

    [Benchmark]
    [BenchmarkCategory("cycles")]
    public double CycleByCycleParis() => Grow(Lasting(Cycles) with { IsCycleByCycle = true });

    private static double Grow(LifeProblem problem)
    {
        var curve = new KCurve(100, 1, 40, _ => 1);
        return new LifeSolver(new OneTipCrack(problem, curve, Steady: null)).Solve().Cycles;
    }

    // Y = 1 from 1 to 40 mm, at the stress whose closed-form life is the count.
    private LifeProblem Lasting(double cycles)
    {
        double atUnitStress = (Math.Pow(1e-3, -0.55) - Math.Pow(0.04, -0.55)) / (0.55 * 1e-11 * Math.Pow(Math.PI, 1.55));
        var cycle = new StressCycle(Math.Pow(atUnitStress / cycles, 1 / 3.1), 0, 1);
        var driver = CrackDriver.Of(new TipConditions(0.3), DrivingParameter.ModeI);
        return new(driver, paris, [cycle], new CrackSize(1));
    }
}
