using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// A smooth coordinate ξ along the crack, with ds/dξ about equal to the distance over which K changes: the clearance to
/// the nearest boundary, point load or kink in the face load. Stations even in ξ crowd toward all of those.
/// </summary>
internal sealed class StationMap
{
    private const double Step = 0.15, Smoothing = 0.3, LongestSpan = 150;
    private const int SmoothingSteps = 12, MarginSteps = 12 + SmoothingSteps;

    private readonly List<double> distances;

    /// <summary>The map for tips between two distances from the mouth, with a margin on both sides.</summary>
    /// <exception cref="ComputationException">It would need too many stations.</exception>
    public StationMap(Body body, double firstMm, double lastMm)
        : this(March(body.LocalScaleMm, firstMm, lastMm), firstMm, lastMm)
    {
        if (IsCutShort)
        {
            throw new ComputationException($"The crack runs too long, or too near a boundary or a point load, near {body.TipAt(distances[^1])}. "
                + "Ask for a shorter range of cracks.");
        }
    }

    private StationMap(List<double> distances, double firstMm, double lastMm)
    {
        this.distances = distances;
        if (!IsCutShort)
            (First, Last) = (CoordinateOf(firstMm), CoordinateOf(lastMm));
    }

    /// <summary>The ξ of the shortest crack.</summary>
    public double First { get; }

    public double Last { get; }

    public double Span => Last - First;

    private bool IsCutShort => IsTooLong(distances);

    /// <summary>The map of any scale along the crack; null if it would need too many stations.</summary>
    public static StationMap? OfScale(Func<double, double> scaleMm, double firstMm, double lastMm) =>
        new StationMap(March(scaleMm, firstMm, lastMm), firstMm, lastMm) is { IsCutShort: false } map ? map : null;

    /// <summary>The distance s from the mouth, and ds/dξ.</summary>
    public (double DistanceMm, double SpacingMm) At(double xi)
    {
        // The clearance has kinks where the nearest boundary changes. A Gaussian mean of the raw map has none.
        int middle = (int)Math.Round(xi / Step);
        double distance = 0, spacing = 0;
        for (int i = middle - SmoothingSteps; i <= middle + SmoothingSteps; i++)
        {
            double z = (i * Step - xi) / Smoothing, weight = Math.Exp(-z * z / 2) * Step / (Smoothing * Math.Sqrt(Math.Tau));
            distance += weight * (distances[i] - distances[middle]);
            spacing += weight * z / Smoothing * (distances[i] - distances[middle]);
        }
        return (distances[middle] + distance, spacing);
    }

    private static bool IsTooLong(List<double> distances) => distances.Count * Step > LongestSpan;

    private static List<double> March(Func<double, double> scaleMm, double firstMm, double lastMm)
    {
        List<double> distances = [firstMm];
        for (int i = 0; i < MarginSteps; i++)
            distances.Add(Advance(scaleMm, distances[^1], -Step));
        distances.Reverse();
        for (int beyond = 0; beyond < MarginSteps && !IsTooLong(distances); beyond += distances[^1] > lastMm ? 1 : 0)
            distances.Add(Advance(scaleMm, distances[^1], Step));
        return distances;
    }

    // One midpoint step of ds/dξ = local scale.
    private static double Advance(Func<double, double> scaleMm, double s, double step) => s + step * scaleMm(s + step / 2 * scaleMm(s));

    private double CoordinateOf(double s)
    {
        double xi = Step * distances.FindIndex(distance => distance >= s);
        for (int newton = 0; newton < 6; newton++)
        {
            var (distance, spacing) = At(xi);
            xi += (s - distance) / spacing;
        }
        return xi;
    }
}
