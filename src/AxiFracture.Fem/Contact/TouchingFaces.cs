using System.Collections.Concurrent;
using AxiFracture.Fem.Dense;

namespace AxiFracture.Fem.Contact;

/// <summary>What one crack does under a unit pressure of the shape of each of some hats on its faces. K is in MPa√m.</summary>
/// <param name="Compliance">The gap under each hat, weighted by that hat, from each hat.</param>
/// <param name="OfHats">K by tip and hat.</param>
/// <param name="OfLoads">The linear K by tip and load.</param>
internal sealed record FaceResponse(Matrix Compliance, Modes[][] OfHats, Modes[][] OfLoads);

/// <summary>
/// One crack whose faces may touch. The pressure between them is a sum of hat functions, and no hat's weighted gap may be negative.
/// </summary>
/// <param name="loads">What acts on it.</param>
/// <param name="hats">The stretch that each hat stands for, from the mouth on.</param>
/// <param name="freeGaps">By load and hat, with no contact.</param>
/// <param name="respond">Is called once, if the faces ever touch.</param>
internal sealed class TouchingFaces(ContactLoads loads, LineSpan[] hats, double[][] freeGaps, Func<FaceResponse> respond)
{
    // Shares of the way between two states: to which the place where a tip shuts is found, and over which K's slope is taken.
    private const double Resolution = 1e-7, Nudge = 1e-3;

    // A K_I under this share of that of the open state counts as shut.
    private const double ShutShare = 1e-5;

    private readonly Lazy<FaceResponse> response = new(respond);
    private readonly ConcurrentDictionary<LoadState, Modes[]?> lifts = [];
    private readonly ConcurrentDictionary<LoadState, Modes[]?> liftsWithHidden = [];
    private readonly ConcurrentDictionary<(int Tip, LoadState Open, LoadState Other), Modes> closings = [];

    /// <summary>True if the faces touch, or come nearer than the hats can tell from that.</summary>
    public bool MayTouch(LoadState state)
    {
        double[] gaps = GapsUnder(loads.SharesIn(state));
        return Overlap(gaps) || HiddenOverlap.DipsOf(hats, gaps) is not null;
    }

    /// <summary>The size of the further lift that there may be, from contact that is too narrow for the hats.</summary>
    public double HiddenLift(int tip, LoadState state) =>
        liftsWithHidden.GetOrAdd(state, LiftsWithHidden) is { } all ? (all[tip] - Lift(tip, state)).Size : 0;

    /// <inheritdoc cref="ITouchingTip.Lift"/>
    public Modes Lift(int tip, LoadState state) => lifts.GetOrAdd(state, key => LiftsUnder(loads.SharesIn(key)))?[tip] ?? default;

    /// <summary>K with its lift.</summary>
    public Modes K(int tip, LoadState state) => Linear(tip, loads.SharesIn(state)) + Lift(tip, state);

    /// <inheritdoc cref="ITouchingTip.LiftOnClosing"/>
    public Modes LiftOnClosing(int tip, LoadState open, LoadState other) =>
        Lift(tip, open) == default && Lift(tip, other) == default ? default : closings.GetOrAdd((tip, open, other), _ => FindClosing(tip, open, other));

    public IReadOnlyList<LineSpan> ShutParts(LoadState state)
    {
        List<LineSpan> parts = [];
        double[] pressures = PressuresFor(GapsUnder(loads.SharesIn(state))) ?? [];
        for (int hat = 0; hat < pressures.Length; hat++)
        {
            if (pressures[hat] <= 0)
                continue;
            if (parts.Count > 0 && parts[^1].ToMm == hats[hat].FromMm)
                parts[^1] = parts[^1] with { ToMm = hats[hat].ToMm };
            else
                parts.Add(hats[hat]);
        }
        return parts;
    }

    private static bool Overlap(double[] gaps) => Array.Exists(gaps, gap => gap < 0);

    // Null if the hats can hide nothing.
    private Modes[]? LiftsWithHidden(LoadState state)
    {
        double[] free = GapsUnder(loads.SharesIn(state));
        if (HiddenOverlap.DipsOf(hats, AfterContact(free)) is not { } dips)
            return null;
        Vectors.AddScaled(free, -1, dips);
        return LiftsFor(free);
    }

    private double[] AfterContact(double[] free)
    {
        if (PressuresFor(free) is not { } pressures)
            return free;
        double[] gaps = [.. free];
        for (int hat = 0; hat < gaps.Length; hat++)
            Vectors.AddScaled(gaps, pressures[hat], response.Value.Compliance.Column(hat));
        return [.. gaps.Select((gap, hat) => pressures[hat] > 0 ? 0 : Math.Max(0, gap))];
    }

    private Modes FindClosing(int tip, LoadState open, LoadState other)
    {
        var (start, end) = (loads.SharesIn(open), loads.SharesIn(other));
        double atStart = Opening(0), atEnd = Opening(1);
        double shutLevel = ShutShare * atStart;
        if (atStart <= 0)
            return LiftAt(0);
        if (atEnd > shutLevel && atEnd <= Opening(1 - Nudge))
            return LiftAt(1);

        // A reversed load may open the tip again, and K then has its least between the two states.
        double least = atEnd > shutLevel ? Least() : 1;
        if (Opening(least) > shutLevel)
            return Linear(tip, Along(least)) + LiftAt(least) - Linear(tip, end);
        return LiftAt(FirstShut(least));

        double[] Along(double share) => [.. start.Select((first, load) => double.Lerp(first, end[load], share))];

        Modes LiftAt(double share) => LiftsUnder(Along(share))?[tip] ?? default;

        double Opening(double share) => Linear(tip, Along(share)).I + LiftAt(share).I;

        double Least()
        {
            double low = 0, high = 1;
            while (high - low > Resolution)
            {
                double middle = (low + high) / 2;
                (low, high) = Opening(middle + Resolution / 4) < Opening(middle) ? (middle, high) : (low, middle);
            }
            return high;
        }

        // K is convex in the load and straight in pieces, so secants from the open side close in on its zero and never pass it.
        double FirstShut(double shut)
        {
            const int MostSecants = 40;

            double before = 0, atBefore = atStart;
            double here = Nudge * shut, atHere = Opening(here);
            for (int step = 0; step < MostSecants && Math.Abs(atHere) > shutLevel && atHere < atBefore; step++)
            {
                double next = Math.Min(shut, here + atHere * (here - before) / (atBefore - atHere));
                (before, atBefore) = (here, atHere);
                (here, atHere) = (next, Opening(next));
            }
            return here;
        }
    }

    private Modes Linear(int tip, double[] shares)
    {
        Modes sum = default;
        for (int load = 0; load < shares.Length; load++)
            sum += shares[load] * response.Value.OfLoads[tip][load];
        return sum;
    }

    private double[] GapsUnder(double[] shares)
    {
        var gaps = new double[hats.Length];
        for (int load = 0; load < shares.Length; load++)
            Vectors.AddScaled(gaps, shares[load], freeGaps[load]);
        return gaps;
    }

    // Null if the faces are apart.
    private double[]? PressuresFor(double[] gaps) => Overlap(gaps) ? Complementarity.Pressures(response.Value.Compliance, gaps) : null;

    private Modes[]? LiftsUnder(double[] shares) => LiftsFor(GapsUnder(shares));

    private Modes[]? LiftsFor(double[] gaps)
    {
        if (PressuresFor(gaps) is not { } pressures)
            return null;
        var found = new Modes[response.Value.OfHats.Length];
        for (int tip = 0; tip < found.Length; tip++)
        {
            for (int hat = 0; hat < pressures.Length; hat++)
                found[tip] += pressures[hat] * response.Value.OfHats[tip][hat];
        }
        return found;
    }
}
