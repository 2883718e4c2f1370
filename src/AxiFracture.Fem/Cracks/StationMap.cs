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
    public StationMap(Body body, double firstMm, double lastMm)
    {
        distances = [firstMm];
        for (int i = 0; i < MarginSteps; i++)
            distances.Add(Advance(body, distances[^1], -Step));
        distances.Reverse();
        for (int beyond = 0; beyond < MarginSteps; beyond += distances[^1] > lastMm ? 1 : 0)
        {
            distances.Add(Advance(body, distances[^1], Step));
            if (distances.Count * Step > LongestSpan)
            {
                throw new ComputationException($"The crack runs too long, or too near a boundary or a point load, near {body.TipAt(distances[^1])}. "
                    + "Ask for a shorter range of cracks.");
            }
        }
        (First, Last) = (CoordinateOf(firstMm), CoordinateOf(lastMm));
    }

    /// <summary>The ξ of the shortest crack.</summary>
    public double First { get; }

    public double Last { get; }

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

    // One midpoint step of ds/dξ = local scale.
    private static double Advance(Body body, double s, double step) => s + step * body.LocalScaleMm(s + step / 2 * body.LocalScaleMm(s));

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
