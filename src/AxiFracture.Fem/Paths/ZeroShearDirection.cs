using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Paths;

/// <summary>The direction in which a straight crack of a given length has no K_II, and opens.</summary>
internal static class ZeroShearDirection
{
    private const double ScanDegrees = 20;

    /// <summary>In degrees anticlockwise from +x; null if there is none. Of several, the one with the greatest K_I.</summary>
    public static double? Find(CrackProblem problem, double distanceMm, double density)
    {
        var (from, to) = problem.Body.Boundary.MaterialAt(problem.Body.Mouth);
        int count = Math.Max(4, (int)Math.Ceiling((to - from) / ScanDegrees));
        var scan = Enumerable.Range(0, count).Select(i => double.Lerp(from, to, (i + 0.5) / count)).Select(degrees => new Trial(degrees, KAt(degrees, 1))).ToList();
        // A positive K_II turns a crack clockwise, so a direction that cracks settle in has K_II rising through zero.
        var brackets = scan.Zip(scan.Skip(1)).Where(pair => pair.First.K.II < 0 && pair.Second.K.II >= 0 && pair.First.K.I + pair.Second.K.I > 0).ToList();
        if (brackets.Count == 0)
            return null;
        var (low, high) = brackets.MaxBy(pair => pair.First.K.I + pair.Second.K.I);
        // Newton's method with the bracket's slope: K_II is nearly linear over so few degrees.
        double slope = (high.K.II - low.K.II) / (high.Degrees - low.Degrees), direction = low.Degrees - low.K.II / slope;
        for (int iteration = 0; iteration < 12; iteration++)
        {
            double correction = -KAt(direction, density).II / slope;
            direction += correction;
            if (!(direction > from && direction < to))
                return null;
            if (Math.Abs(correction) < 0.05)
                return direction;
        }
        return null;

        Modes KAt(double degrees, double meshDensity) => problem.Aimed(degrees) is var aimed && aimed.Body.ExitMm > 1.02 * distanceMm && aimed.Body.LocalScaleMm(distanceMm) > 1e-3 * distanceMm
            ? new VirtualExtension(aimed, distanceMm, meshDensity).K
            : new(double.NaN, double.NaN);
    }

    private sealed record Trial(double Degrees, Modes K);
}
