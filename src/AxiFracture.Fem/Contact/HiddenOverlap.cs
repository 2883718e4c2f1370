namespace AxiFracture.Fem.Contact;

/// <summary>
/// A hat sees only the mean of the gap beneath it. So where the gap has a low point, the faces may touch over less than a hat's
/// width and no hat shows it. The means beside that point say how far below its own mean the gap can go.
/// </summary>
internal static class HiddenOverlap
{
    // Of w² g″, for hats w apart. A hat's mean is 1/12 of that above the gap at its peak, which is 1/8 above a low point between two peaks.
    private const double DipOverCurvature = 1.0 / 12 + 1.0 / 8;

    // The mouth's hat has its centroid at w/3, and the next one has it at w. So the mouth is half of their distance further on.
    private const double DipOverRiseAtMouth = 0.5;

    /// <summary>By how much to lower each hat's gap to reach the least that it may hide; null if none may hide an overlap.</summary>
    /// <param name="hats">The stretch that each hat stands for.</param>
    /// <param name="gaps">Each is weighted by its hat. None is negative, and it is zero where the faces touch.</param>
    public static double[]? DipsOf(LineSpan[] hats, double[] gaps)
    {
        double[]? dips = null;
        for (int hat = 0; hat < hats.Length - 1; hat++)
        {
            double dip = gaps[hat] > 0 ? DipOfMean(hat) * WidthOf(hats[hat]) : 0;
            if (dip > gaps[hat])
                (dips ??= new double[hats.Length])[hat] = dip;
        }
        return dips;

        double Mean(int hat) => gaps[hat] / WidthOf(hats[hat]);

        double DipOfMean(int hat)
        {
            double riseAfter = Mean(hat + 1) - Mean(hat);
            if (hat == 0)
                return hats[0].FromMm == 0 ? DipOverRiseAtMouth * riseAfter : 0;
            double riseBefore = Mean(hat - 1) - Mean(hat);
            if (riseBefore < 0 || riseAfter < 0)
                return 0;
            double beforeMm = Apart(hats[hat - 1], hats[hat]), afterMm = Apart(hats[hat], hats[hat + 1]);
            double curvature = 2 * (riseBefore / beforeMm + riseAfter / afterMm) / (beforeMm + afterMm);
            return DipOverCurvature * curvature * Math.Pow(Math.Max(beforeMm, afterMm), 2);
        }
    }

    private static double WidthOf(LineSpan hat) => hat.ToMm - hat.FromMm;

    private static double Apart(LineSpan one, LineSpan next) => (WidthOf(one) + WidthOf(next)) / 2;
}
