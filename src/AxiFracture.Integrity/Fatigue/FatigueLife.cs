using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>One point of the a-N curve, with the loading's largest cycle there and the mean rate, without retardation.</summary>
internal sealed record LifePoint(double Cycles, double LengthMm, LoadCycle Largest, double MetresPerCycle)
{
    /// <summary>That cycle at the ends of a surface crack.</summary>
    public LoadCycle? Surface { get; init; }

    public double HalfLengthMm => Surface?.CrackLengthMm ?? double.NaN;
}

/// <summary>A fatigue life, with what the error in K does to it.</summary>
internal sealed class FatigueLife
{
    private const double ShearWorthAWarning = 0.1;

    /// <param name="problem">The crack.</param>
    /// <param name="runAll">Runs a count of independent jobs, on as many threads as it likes.</param>
    public FatigueLife(LifeProblem problem, Action<int, Action<int>> runAll)
    {
        Problem = problem;
        double[] shifts = problem.Driver.Curve.Error is null ? [0] : [0, 1, -1];
        var runs = new Growth[shifts.Length];
        var solvers = Array.ConvertAll(shifts, shift => (problem with { Driver = problem.Driver with { ErrorShift = shift } }).Grower());
        runAll(runs.Length, i => runs[i] = solvers[i].Solve());
        if (double.IsInfinity(problem.InitiationCycles))
            runs = Array.ConvertAll(runs, run => Growth.Dormant(run.Marks[0]));

        var growth = runs[0];
        (Stop, FinalMm, FinalHalfLengthMm, Cycles) = (growth.Stop!.Value, growth.LengthMm, growth.HalfLengthMm, problem.TotalCycles(growth));
        IntegrationError = growth.Cycles > 0 ? growth.CyclesError / growth.Cycles : 0;
        if (runs.Length > 1)
            Bounds = (runs.Min(problem.TotalCycles), runs.Any(run => problem.TotalCycles(run) is null) ? null : runs.Max(problem.TotalCycles));
        BoundingMarks = [.. runs.Skip(1).Select(run => run.Marks.Select(Delayed).ToList())];
        var largest = problem.Loading.MaxBy(cycle => cycle.MaxMPa - cycle.MinMPa);
        Points = [.. growth.Marks.Select(mark => solvers[0].PointAt(Delayed(mark), largest))];
        Warnings = [.. growth.Notes, .. Cautions(cycle => solvers[0].Along(growth, cycle)).Distinct()];
    }

    public LifeProblem Problem { get; }

    /// <summary>Null if the crack arrests.</summary>
    public double? Cycles { get; }

    public LifeStop Stop { get; }

    public double FinalMm { get; }

    /// <summary>NaN unless it is a surface crack.</summary>
    public double FinalHalfLengthMm { get; }

    /// <summary>The shortest and longest life within the error of K, each null if the crack then arrests; null if that error is unknown.</summary>
    public (double? Least, double? Most)? Bounds { get; }

    /// <summary>The a-N curves with K raised and lowered by its error; none if that is unknown.</summary>
    public IReadOnlyList<IReadOnlyList<GrowthMark>> BoundingMarks { get; }

    public double IntegrationError { get; }

    public IReadOnlyList<LifePoint> Points { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The greatest relative error of K along the way.</summary>
    public double? KError => Problem.Driver.Curve.Error is { } error ? Samples().Max(error) : null;

    private GrowthMark Delayed(GrowthMark mark) => Problem.InitiationCycles is > 0 and < double.PositiveInfinity ? mark with { Cycles = mark.Cycles + Problem.InitiationCycles } : mark;

    private IEnumerable<double> Samples() => Enumerable.Range(0, 101).Select(i => double.Lerp(Problem.InitialMm, FinalMm, i / 100.0));

    private IEnumerable<string> Cautions(Func<StressCycle, IEnumerable<LoadCycle>> along)
    {
        var (driver, loading) = (Problem.Driver, Problem.Loading);
        if (Stop == LifeStop.EndOfRange && Problem.Surface is null)
        {
            yield return $"K is known only up to a = {Prose.Number(FinalMm)} mm, so the life stops there"
                + (double.IsFinite(Problem.FinalMm) ? $", short of the final crack of {Prose.Number(Problem.FinalMm)} mm." : ".");
        }

        // The law's limits, and the crack's opening, are met first by the extremes of range, peak, valley and ratio.
        StressCycle[] extremes = [.. new Func<StressCycle, double>[] { c => c.MaxMPa - c.MinMPa, c => c.MaxMPa, c => c.MinMPa, c => c.MinMPa / c.MaxMPa }
            .SelectMany(measure => new[] { loading.MinBy(measure), loading.MaxBy(measure) }).Distinct()];
        if (Stop == LifeStop.ThresholdArrest && extremes.All(cycle => along(cycle).TakeLast(2).All(atTip => atTip.KMax <= 0)))
            yield return "The loading never opens the crack, so it does not grow.";
        if (Stop == LifeStop.ThresholdArrest && Bounds?.Least is { } least)
            yield return $"The arrest lies within the error of K: with K that much higher, the life is {Prose.Number(least)} cycles.";
        if (Stop == LifeStop.Critical && Cycles == Problem.InitiationCycles)
            yield return "The initial crack is critical already.";
        if (Stop == LifeStop.Toughness && Cycles == Problem.InitiationCycles)
            yield return "The initial crack breaks in the first cycle.";
        if (IntegrationError > Math.Max(1e-6, 1000 * Problem.Surface?.Tolerance ?? 0) && Cycles is not null)
            yield return $"With so many unlike cycles, the integral is good only to about {Prose.Number(IntegrationError, 2)}. life.method = \"cycle-by-cycle\" has no such error.";
        if (Problem.Surface is null && driver.Parameter == DrivingParameter.ModeI && Samples().Select(driver.Curve.Y).Any(y => double.Hypot(y.II, y.III) > ShearWorthAWarning * Math.Abs(y.I)))
            yield return Samples().Any(a => driver.Curve.Y(a).III != 0)
                ? "K_II and K_III pass a tenth of K_I, and only K_I drives the growth. Consider life.driver."
                : "K_II passes a tenth of K_I, and only K_I drives the growth. Consider life.driver, or life.along = \"path\".";
        if (Problem.Law.Caution is not { } caution)
            yield break;
        foreach (var cycle in extremes.SelectMany(along).Where(cycle => cycle.KMax > 0 && cycle.DeltaK > 0))
        {
            if (caution(cycle) is { } words)
                yield return words;
        }
    }
}
