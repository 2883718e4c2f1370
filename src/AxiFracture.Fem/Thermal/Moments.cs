namespace AxiFracture.Fem.Thermal;

/// <summary>The times at which a thermal stress is wanted. An infinite time is the steady state.</summary>
internal sealed class Moments
{
    // A search starts when heat has gone this share of the way along the crack line. K of even a short crack is still rising then.
    private const double SearchedLayerShare = 0.04;

    // No mesh follows a layer thinner than this share. An earlier time states its larger error.
    private const double ThinnestLayerShare = 0.004;

    // Each step of a search is this share of the time since the last change, and a peak between two is missed by about its square / 30.
    private const double StepShare = 0.07, MissOverStepSquared = 1.0 / 30;

    // After a bend in a history the stress changes over this share of the time to the next, and after this many of the slowest
    // mode's times all is steady.
    private const double ShareOfRamp = 0.25, TimesToSettle = 9;

    // A history of very many rows gets wider steps.
    private const int MostMoments = 1500;

    private readonly IReadOnlyList<double>? given;
    private readonly double untilSeconds;
    private readonly double[] alsoSeconds;

    private Moments(IReadOnlyList<double>? given, double untilSeconds, double[] alsoSeconds)
    {
        this.given = given;
        this.untilSeconds = untilSeconds;
        this.alsoSeconds = alsoSeconds;
    }

    /// <summary>True if only the extremes over time matter, so that each moment is held to the tolerance of the greatest.</summary>
    public bool IsSearch => given is null;

    /// <summary>The times, unless they are to be searched for.</summary>
    public IReadOnlyList<double>? GivenSeconds => given;

    /// <summary>The heating's own times, or its steady state.</summary>
    public static Moments Asked(Heat heat) => new(heat.TimesSeconds.Count == 0 ? [double.PositiveInfinity] : heat.TimesSeconds, 0, []);

    /// <summary>Enough to find the worst of a transient; or the start and the steady state, if that is all there is.</summary>
    /// <param name="untilSeconds">The last time to look at.</param>
    /// <param name="alsoSeconds">Times that must be among them.</param>
    public static Moments Search(double untilSeconds, double[] alsoSeconds) => new(given: null, untilSeconds, alsoSeconds);

    /// <summary>The least time after a change at which the field must be right; infinite if nothing changes with time.</summary>
    /// <param name="history">The heating.</param>
    /// <param name="crossingSeconds">The time L²/κ in which heat crosses the crack line.</param>
    public double EarliestSeconds(HeatHistory history, double crossingSeconds)
    {
        if (history.Heat.TimesSeconds.Count == 0 || history.Heat.Edges.Count == 0)
            return double.PositiveInfinity;

        // The layer after a mere bend in a history is faint, so only time zero and steps count.
        double earliest = given is null
            ? Math.Min(untilSeconds, SearchedLayerShare * SearchedLayerShare * crossingSeconds)
            : given.Where(seconds => seconds > 0).Select(seconds => Math.Min(seconds, history.SinceStep(seconds))).Append(crossingSeconds).Min();
        return Math.Max(earliest, ThinnestLayerShare * ThinnestLayerShare * crossingSeconds);
    }

    /// <summary>The times, and the share of a peak that a search may miss between two of them.</summary>
    public (double[] Seconds, double Miss) Times(HeatHistory history, double earliestSeconds, double slowestSeconds)
    {
        if (given is not null)
            return ([.. given], 0);
        if (!double.IsFinite(earliestSeconds))
            return ([0, .. alsoSeconds.Where(seconds => seconds > 0 && seconds < untilSeconds), untilSeconds], 0);

        for (double share = StepShare; ; share *= 1.5)
        {
            var stepped = Stepped(history, earliestSeconds, slowestSeconds, share).Concat(alsoSeconds);
            double[] seconds = [.. stepped.Where(time => time < untilSeconds).Append(untilSeconds).Distinct().Order()];
            if (seconds.Length <= MostMoments || share > 1)
                return (seconds, MissOverStepSquared * share * share);
        }
    }

    private static IEnumerable<double> Stepped(HeatHistory history, double earliestSeconds, double slowestSeconds, double share)
    {
        double[] breaks = [.. history.BreaksSeconds, history.BreaksSeconds[^1] + TimesToSettle * slowestSeconds];
        for (int i = 1; i < breaks.Length; i++)
        {
            double start = breaks[i - 1], span = breaks[i] - start;
            double rampSeconds = Math.Min(Math.Min(span, i > 1 ? start - breaks[i - 2] : span), slowestSeconds);
            bool steps = history.StepsAt(start);
            double offset = steps ? 0 : Math.Max(earliestSeconds, ShareOfRamp * rampSeconds);
            yield return start;
            for (double since = steps ? earliestSeconds : share * offset; since < span; since += share * (since + offset))
                yield return start + since;
        }
    }
}
