using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>Adds the growth of each cycle in turn. This is a hot loop: K comes from a short chord of its curve.</summary>
/// <param name="crack">The crack.</param>
/// <param name="followsIntegral">
/// True to take the rate at the middle of each cycle's growth, which matches the integral of the rate. Otherwise it is taken at
/// the start, as cycle-by-cycle programs do.
/// </param>
internal sealed class CycleByCycle(OneTipCrack crack, bool followsIntegral)
{
    // Over this share of the length, a chord is within about 1e-9 of the curve.
    private const double ChordShare = 1e-4;

    // A few milliseconds of growth.
    private const int CyclesBetweenReports = 1 << 17;

    private readonly LifeProblem problem = crack.Problem;
    private readonly Retardation? retardation = crack.Problem.Retardation?.Invoke();
    private double chordFrom, chordTo = double.NegativeInfinity;
    private TipK chordStart, chordSlope;

    /// <summary>Grows the crack through whole passes of the loading, until it stops.</summary>
    public void Run(Growth growth, long passes)
    {
        var (loading, driver, end) = (problem.Loading, problem.Driver, crack.EndMm);
        var (cycles, length, idlePasses) = (growth.Cycles, growth.LengthMm, 0);
        // Within a chord, K is read at the last length plus the growth before last. That is the true length but for the change in one
        // cycle's growth, and lets the processor start on a cycle before it has finished the last.
        double expected = length, lastGrowth = 0;
        int untilReport = CyclesBetweenReports;
        for (long pass = 0; pass < passes; pass++)
        {
            double lengthBefore = length;
            foreach (ref readonly var cycle in loading.AsSpan())
            {
                for (double left = cycle.Count; left > 0; left--)
                {
                    if (--untilReport == 0)
                    {
                        untilReport = CyclesBetweenReports;
                        problem.ReportGrowth(length, end);
                    }
                    if (length > chordTo)
                        (expected, lastGrowth) = (Rechord(growth, cycles, length), Math.Min(lastGrowth, ChordShare * length));
                    var atTip = driver.At(chordStart.Plus(expected - chordFrom, chordSlope), cycle, length);
                    double share = left < 1 ? left : 1, rate = retardation is null ? problem.MmPerCycle(atTip) : retardation.MmPerCycle(problem, atTip);
                    if (followsIntegral && rate < end - length)
                        rate = AtMiddle(cycle, length + rate * share / 2) is var middle and < double.PositiveInfinity ? middle : rate;
                    if (rate == 0)
                    {
                        (cycles, expected) = (cycles + left, length); // Nothing changes, so the rest of the block does nothing either.
                        break;
                    }
                    if (rate * share >= end - length)
                    {
                        bool isBroken = double.IsPositiveInfinity(rate);
                        growth.Finish(cycles + (end - length) / rate, isBroken ? length : end, isBroken ? LifeStop.Toughness : crack.StopAtEnd);
                        return;
                    }
                    (expected, lastGrowth) = (length + lastGrowth, rate * share);
                    (cycles, length) = (cycles + share, length + lastGrowth);
                }
            }
            idlePasses = length == lengthBefore ? idlePasses + 1 : 0;
            if (idlePasses == 2)
            {
                growth.Finish(cycles, length, LifeStop.ThresholdArrest);
                return;
            }
        }
        growth.MoveTo(cycles, length);
    }

    private double AtMiddle(in StressCycle cycle, double length) =>
        problem.MmPerCycle(problem.Driver.At(length <= chordTo ? chordStart.Plus(length - chordFrom, chordSlope) : crack.K(length), cycle, length));

    private double Rechord(Growth growth, double cycles, double length)
    {
        growth.MoveTo(cycles, length);
        (chordFrom, chordTo) = (length, Math.Min(length * (1 + ChordShare), crack.EndMm));
        chordStart = crack.K(chordFrom);
        chordSlope = chordTo > chordFrom ? default(TipK).Plus(1 / (chordTo - chordFrom), crack.K(chordTo).Plus(-1, chordStart)) : default;
        return chordFrom;
    }
}
