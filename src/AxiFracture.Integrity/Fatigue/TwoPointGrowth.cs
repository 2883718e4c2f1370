using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>Grows a semi-elliptical crack by its deepest point and by its ends, keeping the order of the loading where that matters.</summary>
internal sealed class TwoPointGrowth : ICrackGrower
{
    // What may be spent on taking a loading in order, before its rate is averaged, and the cost of a block beside that of one cycle.
    private const double OrderBudget = 300_000, BlockCost = 500;
    private const int MostUnbinned = 300;

    // One by one, K is found again when the crack has grown by this share, for the shape half that much further on.
    private const double Refresh = 1e-4;

    private readonly TwoPointCrack source;
    private readonly LifeProblem problem;
    private readonly TwoPointRates mean;
    private readonly SurfaceTrack track;
    private readonly double cyclesPerPass;
    private readonly Retardation? deepestMemory, surfaceMemory;

    public TwoPointGrowth(TwoPointCrack source)
    {
        this.source = source;
        problem = source.Problem;
        cyclesPerPass = problem.Loading.Sum(cycle => cycle.Count);
        mean = new(source, problem.Loading.Length > MostUnbinned ? MeanRate.Binned(problem.Loading) : problem.Loading);
        track = new(source, problem.Initial.Ellipse);
        (deepestMemory, surfaceMemory) = (problem.Retardation?.Invoke(), problem.Retardation?.Invoke());
    }

    private Growth Growth => track.Growth;

    public Growth Solve()
    {
        if (problem.Loading.Length > 1 || problem.IsCycleByCycle)
            InOrder(Math.Max(1, Math.Floor(OrderBudget / problem.Loading.Sum(cycle => IsOneByOne(cycle) ? Math.Ceiling(cycle.Count) : BlockCost))));
        while (Growth.Stop is null)
        {
            // Over many passes only the mean rate matters. The last ones are taken in order again, to find the cycle that ends the life.
            double passes = problem.Loading.Length == 1 && !problem.IsCycleByCycle ? double.PositiveInfinity : PassesLeft();
            if (problem.IsCycleByCycle && double.IsFinite(passes))
            {
                InOrder(passes * cyclesPerPass + Growth.Cycles <= LifeSolver.MostSingleCycles ? 2 * passes + 4 : throw LifeSolver.TooManyCycles());
                continue;
            }
            if (passes > 2 && !Averaged(track, passes > 1e7 ? double.PositiveInfinity : (passes - 1) * cyclesPerPass))
                track.Finish(LifeStop.ThresholdArrest, default);
            InOrder(4);
        }
        return Growth;
    }

    public LifePoint PointAt(GrowthMark mark, StressCycle largest)
    {
        var crack = new Ellipse(Math.Min(mark.LengthMm, source.Solution.ThicknessMm * (1 - 1e-12)), mark.HalfLengthMm);
        var ((deepest, surface), rates) = (source.Tips(crack), mean.At(crack));
        return new(mark.Cycles, mark.LengthMm, problem.Driver.At(deepest, largest, crack.DepthMm), rates.X / 1000) { Surface = problem.Driver.At(surface, largest, crack.HalfLengthMm) };
    }

    public IEnumerable<LoadCycle> Along(Growth growth, StressCycle cycle) => growth.Marks.Select(mark => PointAt(mark, cycle)).SelectMany(point => new[] { point.Largest, point.Surface!.Value });

    private bool IsOneByOne(StressCycle cycle) => problem.IsCycleByCycle || cycle.Count <= BlockCost;

    // Infinite if the crack arrests.
    private double PassesLeft()
    {
        var forecast = new SurfaceTrack(source, track.Crack);
        return Averaged(forecast, double.PositiveInfinity) ? Math.Floor(forecast.Growth.Cycles / cyclesPerPass) : double.PositiveInfinity;
    }

    private bool Averaged(SurfaceTrack moved, double cycles)
    {
        // Bins of 2 % in range move a power law's mean by about this much.
        const double BinError = 3e-4;
        double before = moved.Growth.Cycles;
        bool isGrowing = new TwoPointIntegral(moved, mean, Math.Max(problem.Tolerance, problem.IsRough ? 1e-5 : mean.Cost > 20 ? 1e-7 : 0)).Advance(cycles);
        moved.Growth.CyclesError += problem.Loading.Length > MostUnbinned ? BinError * (moved.Growth.Cycles - before) : 0;
        return isGrowing;
    }

    private void InOrder(double passes)
    {
        var known = (Crack: default(Ellipse), Deepest: default(TipK), Surface: default(TipK));
        var (crack, cycles, idlePasses) = (track.Crack, Growth.Cycles, 0);
        for (double pass = 0; pass < passes && Growth.Stop is null; pass++)
        {
            var before = crack;
            for (int i = 0; i < problem.Loading.Length && Growth.Stop is null; i++)
            {
                if (IsOneByOne(problem.Loading[i]))
                {
                    OneByOne(problem.Loading[i], ref crack, ref cycles, ref known);
                    continue;
                }

                // A block that cannot move the crack still takes its cycles.
                track.MoveTo(cycles, crack);
                new TwoPointIntegral(track, new(source, [problem.Loading[i]]), problem.Tolerance).Advance(problem.Loading[i].Count);
                (crack, cycles) = (track.Crack, cycles + problem.Loading[i].Count);
            }
            if (Growth.Stop is null && (idlePasses = crack == before ? idlePasses + 1 : 0) == 2)
                Stop(LifeStop.ThresholdArrest, cycles, crack, default);
        }
        if (Growth.Stop is null)
            track.MoveTo(cycles, crack);
    }

    private void OneByOne(in StressCycle cycle, ref Ellipse crack, ref double cycles, ref (Ellipse Crack, TipK Deepest, TipK Surface) known)
    {
        for (double left = cycle.Count; left > 0; left--)
        {
            problem.Context.Checkpoint();
            if (crack.DepthMm > known.Crack.DepthMm * (1 + Refresh) || crack.HalfLengthMm > known.Crack.HalfLengthMm * (1 + Refresh))
            {
                track.MoveTo(cycles, crack);
                problem.ReportGrowth(crack.DepthMm, Math.Min(problem.FinalMm, source.Solution.ThicknessMm));
                var lately = known.Crack == default ? default : new Point(crack.DepthMm - known.Crack.DepthMm, crack.HalfLengthMm - known.Crack.HalfLengthMm);
                var ahead = Math.Min(0.5, 10 * Refresh * crack.DepthMm / lately.X) * lately;
                var (deepest, surface) = source.Tips(Grown(crack, ahead) is var midway && track.StopAt(midway) is null ? midway : crack);
                known = (crack, deepest, surface);
            }
            double share = Math.Min(1, left);
            var growth = share * mean.Shaped(crack, new(Rate(problem.Driver.At(known.Deepest, cycle, crack.DepthMm), deepestMemory), Rate(problem.Driver.At(known.Surface, cycle, crack.HalfLengthMm), surfaceMemory)));
            if (growth == default)
            {
                cycles += left; // Nothing changes, so the rest of the block does nothing either.
                return;
            }
            var grown = Grown(crack, growth);
            bool isDue = grown.DepthMm > known.Crack.DepthMm * (1 + Refresh) || grown.HalfLengthMm > known.Crack.HalfLengthMm * (1 + Refresh) || grown.DepthMm >= problem.FinalMm;
            if ((!growth.IsFinite ? LifeStop.Toughness : isDue ? track.StopAt(grown) : null) is { } stop)
            {
                Stop(stop, cycles, crack, grown);
                return;
            }
            (crack, cycles) = (grown, cycles + share);
        }
    }

    private static Ellipse Grown(Ellipse crack, Point by) => new(crack.DepthMm + by.X, crack.HalfLengthMm + by.Y);

    private double Rate(LoadCycle atTip, Retardation? memory) => memory?.MmPerCycle(problem, atTip) ?? problem.MmPerCycle(atTip);

    private void Stop(LifeStop stop, double cycles, Ellipse crack, Ellipse beyond)
    {
        track.MoveTo(cycles, crack);
        track.Finish(stop, beyond);
    }
}
