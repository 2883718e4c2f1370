using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Cracks;

/// <summary>The stations of a double-node band: even steps in ξ that cover the asked range, with a margin at each end.</summary>
internal sealed record BandLayout
{
    /// <summary>Steps beyond each end of the asked range: one to differentiate, and the rest to interpolate.</summary>
    public const int MarginSteps = 2;

    // The step in ξ at density 1.
    private const double Spacing = 0.19;

    // Every tip has as many regular cells behind and ahead of it as beside it.
    private readonly int rows;

    /// <param name="map">The coordinate ξ.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    public BandLayout(StationMap map, double density)
    {
        Map = map;
        Step = Spacing / density;
        rows = Math.Clamp((int)(1.2 * density), 2, 6);
        Steps = Math.Max(Lagrange.Points + 2, (int)Math.Ceiling(map.Span / Step) + 2 * MarginSteps);
    }

    /// <summary>In ξ.</summary>
    public double Step { get; private init; }

    /// <summary>The count of those by which the crack advances.</summary>
    public int Steps { get; }

    /// <summary>The distance of the shortest crack that was asked for.</summary>
    public double FirstMm => Map.At(Map.First).DistanceMm;

    private StationMap Map { get; init; }

    /// <summary>The same count of steps over another range, each longer or shorter in proportion.</summary>
    public BandLayout StretchedOver(StationMap other) => this with { Map = other, Step = Map.Span == other.Span ? Step : Step * other.Span / Map.Span };

    /// <summary>At an index that counts steps, from the shortest crack's tip.</summary>
    public (double DistanceMm, double SpacingMm) Station(double index)
    {
        double start = (Map.First + Map.Last - Steps * Step) / 2;
        var (distance, spacing) = Map.At(start + index * Step);
        return (distance, spacing * Step);
    }

    public Patch PatchIn(Body body)
    {
        var (stations, heights) = (new double[Steps + 2 * rows + 1], new double[Steps + 2 * rows + 1]);
        for (int k = 0; k < stations.Length; k++)
            (stations[k], heights[k]) = Station(k - rows);
        return Patch.Band(body.Mouth, body.Direction, stations, heights, rows, tip: rows + Steps);
    }
}
