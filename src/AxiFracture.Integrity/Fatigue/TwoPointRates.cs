using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>How fast a surface crack deepens and lengthens under some cycles, in mm for each of them on average.</summary>
internal sealed class TwoPointRates(TwoPointCrack source, StressCycle[] cycles)
{
    private readonly LifeProblem problem = source.Problem;
    private readonly double count = cycles.Sum(cycle => cycle.Count);

    // One end of the crack may ride along its threshold, starting and stopping without end. So the step in the rate is spread
    // over this share of K, which is far below any error in K. Many cycles have many steps, and need a wider one.
    private readonly double ramp = cycles.Length > 20 ? 5e-3 : 5e-5;

    public int Cost => cycles.Length;

    /// <summary>X is da/dN and Y is dc/dN; infinite where the crack breaks.</summary>
    public Point At(Ellipse crack)
    {
        var (deepest, ends) = source.Tips(crack);
        var sum = default(Point);
        foreach (ref readonly var cycle in cycles.AsSpan())
            sum += cycle.Count / count * new Point(Ramped(problem.Driver.At(deepest, cycle, crack.DepthMm)), Ramped(problem.Driver.At(ends, cycle, crack.HalfLengthMm)));
        return Shaped(crack, sum);
    }

    /// <summary>The rates that the rule for the shape allows. Either point can still break.</summary>
    public Point Shaped(Ellipse crack, Point free) =>
        problem.Shape == ShapeRule.Free || !free.IsFinite ? free : new(free.X, problem.Shape == ShapeRule.FixedAspect ? free.X / crack.AspectRatio : 0);

    private double Ramped(LoadCycle cycle)
    {
        double rate = problem.MmPerCycle(cycle);
        if (rate > 0 ? Scaled(cycle, 1 - ramp) > 0 : Scaled(cycle, 1 + ramp) == 0)
            return rate;
        double threshold = Search.LastHolding(scale => Scaled(cycle, scale) > 0, 1 + ramp, 1 - ramp);
        return Scaled(cycle, Math.Max(1, threshold)) is var above && double.IsFinite(above) ? above * (1 + ramp - threshold) / (2 * ramp) : rate;
    }

    private double Scaled(LoadCycle cycle, double scale) => problem.MmPerCycle(new(scale * cycle.KMax, scale * cycle.KMin, cycle.CrackLengthMm));
}
