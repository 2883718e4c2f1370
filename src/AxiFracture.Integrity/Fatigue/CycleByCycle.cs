using System.Runtime.CompilerServices;
using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>Where in a cycle's growth its rate is taken.</summary>
internal enum RateTaken
{
    /// <summary>As cycle-by-cycle programs do.</summary>
    AtStart,

    /// <summary>This matches the integral of the rate.</summary>
    AtMiddle,
}

/// <summary>Adds the growth of each cycle in turn. This is a hot loop: K comes from a short chord of its curve.</summary>
internal sealed class CycleByCycle(OneTipCrack crack, RateTaken rateTaken)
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
    /// <remarks>It is one method so that what changes at each cycle stays in local variables.</remarks>
    public void Run(Growth growth, long passes)
    {
        var loading = problem.Loading;
        var driver = problem.Driver;
        double end = crack.EndMm;
        double cycles = growth.Cycles;
        double length = growth.LengthMm;
        int idlePasses = 0;
        int untilReport = CyclesBetweenReports;

        // Within a chord, K is read at the last length plus the growth before last. That is the true length but for the
        // change in one cycle's growth, and lets the processor start on a cycle before it has finished the last.
        double expected = length;
        double lastGrowth = 0;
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
                    {
                        growth.MoveTo(cycles, length);
                        DrawChordFrom(length);
                        expected = length;
                        lastGrowth = Math.Min(lastGrowth, ChordShare * length);
                    }

                    double share = left < 1 ? left : 1;
                    var atTip = driver.At(OnChord(expected), cycle, length);
                    double rate = retardation is null ? problem.MmPerCycle(atTip) : retardation.MmPerCycle(problem, atTip);
                    if (rateTaken == RateTaken.AtMiddle && rate < end - length)
                        rate = RateAtMiddle(cycle, length + rate * share / 2, rateAtStart: rate);
                    if (rate == 0)
                    {
                        cycles += left; // Nothing changes, so the rest of the block does nothing either.
                        expected = length;
                        break;
                    }
                    if (rate * share >= end - length)
                    {
                        FinishWithinCycle(growth, cycles, length, rate);
                        return;
                    }

                    expected = length + lastGrowth;
                    lastGrowth = rate * share;
                    length += lastGrowth;
                    cycles += share;
                }
            }
            idlePasses = length == lengthBefore ? idlePasses + 1 : 0;
            if (idlePasses == LastPasses.IdleAtArrest)
            {
                growth.Finish(cycles, length, LifeStop.ThresholdArrest);
                return;
            }
        }
        growth.MoveTo(cycles, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TipK OnChord(double length) => chordStart.Plus(length - chordFrom, chordSlope);

    // A crack that would break only at the middle survives this cycle, at the rate of its start.
    private double RateAtMiddle(in StressCycle cycle, double middle, double rateAtStart)
    {
        var k = middle <= chordTo ? OnChord(middle) : crack.K(middle);
        double rate = problem.MmPerCycle(problem.Driver.At(k, cycle, middle));
        return rate < double.PositiveInfinity ? rate : rateAtStart;
    }

    private void FinishWithinCycle(Growth growth, double cycles, double length, double rate)
    {
        double lastCycle = cycles + (crack.EndMm - length) / rate;
        if (double.IsPositiveInfinity(rate))
            growth.Finish(lastCycle, length, LifeStop.Toughness);
        else
            growth.Finish(lastCycle, crack.EndMm, crack.StopAtEnd);
    }

    private void DrawChordFrom(double length)
    {
        chordFrom = length;
        chordTo = Math.Min(length * (1 + ChordShare), crack.EndMm);
        chordStart = crack.K(chordFrom);
        chordSlope = default;
        if (chordTo > chordFrom)
        {
            var rise = crack.K(chordTo).Plus(-1, chordStart);
            chordSlope = default(TipK).Plus(1 / (chordTo - chordFrom), rise);
        }
    }
}
