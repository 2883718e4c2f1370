namespace AxiFracture.Results;

/// <summary>Enough of a curve to stand for it in a later life, however few points were asked for.</summary>
internal static class StoredCurve
{
    // For a formula, which has no knots of its own.
    private const int EvenSteps = 100;

    // A knot nearer an end than this share of the range would make the interpolation there unsteady.
    private const double EndMargin = 1e-4;

    public static List<Fields> Rows(KCurve curve) => Lengths(curve).ConvertAll(lengthMm =>
    {
        var y = ModeValues.Of(curve, lengthMm);
        var row = new Fields { ["a_mm"] = Uncertain.Exact(lengthMm) };
        y.AddTo(row);
        row["error"] = Uncertain.Exact(y.RelativeError);
        return row;
    });

    private static List<double> Lengths(KCurve curve)
    {
        double shortestMm = curve.ShortestMm;
        double longestMm = curve.LongestMm;
        if (!(longestMm > shortestMm))
            return [shortestMm];
        List<double> inner = [.. curve.KnotsMm];
        if (inner.Count == 0)
        {
            for (int i = 1; i < EvenSteps; i++)
                inner.Add(double.Lerp(shortestMm, longestMm, (double)i / EvenSteps));
        }
        double marginMm = EndMargin * (longestMm - shortestMm);
        inner.RemoveAll(lengthMm => lengthMm <= shortestMm + marginMm || lengthMm >= longestMm - marginMm);
        return [shortestMm, .. inner, longestMm];
    }
}
