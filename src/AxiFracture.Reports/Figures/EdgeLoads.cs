using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>The first load case on an edge, as a picture shows and names it.</summary>
internal static class EdgeLoads
{
    public static string NamesOf(Edge edge) => string.Join(", ", edge.Names.Distinct(StringComparer.OrdinalIgnoreCase));

    public static string Rounded(Point vector, DisplayUnit unit) => $"[{unit.Number(vector.X, 4)}, {unit.Number(vector.Y, 4)}]";

    public static Point Traction(Edge edge, double t)
    {
        var stress = WithoutPins(edge).StressAt(t);
        var inward = edge.Curve.TangentAt(t).Left;
        return stress.TractionMPa - stress.NormalMPa * inward;
    }

    // A pin has marks of its own.
    private static Edge WithoutPins(Edge edge) => edge with { Loads = Array.FindAll(edge.Loads, load => load is not BearingStress) };

    public static IEnumerable<BearingStress> Pins(Edge edge) =>
        edge.Loads.OfType<BearingStress>().Where(pin => pin is { Case: 0, PressureMPa: > 0 });

    private static IEnumerable<RingEdgeStress> RingLoads(Edge edge) =>
        edge.Loads.OfType<RingEdgeStress>().Where(ring => ring.Case == 0);

    public static bool IsLoaded(Edge edge) =>
        Traction(edge, 0) != default || Traction(edge, 1) != default || RingLoads(edge).Any();

    public static string DescribeLoads(Edge edge, UnitSystem units)
    {
        var loads = RingLoads(edge).Select(ring => DescribeRingLoad(ring, units));
        string inPlane = DescribePlaneStress(WithoutPins(edge), units.Stress);
        if (inPlane != "0")
            loads = loads.Prepend(units.Stress.After(inPlane));
        return string.Join(", ", loads);
    }

    private static string DescribeRingLoad(RingEdgeStress ring, UnitSystem units)
    {
        var unit = ring.Kind == RingLoadKind.Shear ? units.Force : units.Moment;
        return $"{ring.Kind.ToString().ToLowerInvariant()} {unit.Text(ring.Load.Total, 4)}";
    }

    private static string DescribePlaneStress(Edge edge, DisplayUnit unit)
    {
        var (start, traction) = edge.StressAt(0);
        double end = edge.StressAt(1).NormalMPa;
        string normal = start == end ? unit.Number(start, 4) : $"{unit.Number(start, 4)} to {unit.Number(end, 4)}";
        if (traction == default)
            return normal;
        return normal == "0" ? Rounded(traction, unit) : $"{normal} + {Rounded(traction, unit)}";
    }
}
