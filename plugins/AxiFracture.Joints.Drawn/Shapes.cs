namespace AxiFracture.Joints.Drawn;

/// <summary>The <c>outline</c> and <c>holes</c> keys.</summary>
internal static class Shapes
{
    private static readonly Parameter<Point> At = Parameter.Pair("at", Quantity.Length, "The point");
    private static readonly Parameter<string> Edge = Parameter.Text("edge", "A name for supports and loads to use; several edges may share it").Optional();
    private static readonly Parameter<Point> Bend = Parameter.Pair("centre", Quantity.Length, "Bends the edge that leaves the point into a minor arc").Optional();
    private static readonly Parameter<IReadOnlyList<Arguments>> Points = Parameter.ListOf(Parameter.Table("outline", [At, Edge, Bend], "Points in order, in either sense"));
    private static readonly Parameter<IReadOnlyList<Arguments>> HoleOutline = Points.Optional();
    private static readonly Parameter<Point> Centre = Parameter.Pair("centre", Quantity.Length, "Centre of a round hole").Optional();
    private static readonly Parameter<double> Radius = Parameter.Number("radius", Quantity.Length, "Radius of a round hole").Positive().Optional();

    public static Parameter<IReadOnlyList<Arguments>> Outline { get; } = Points.Example("""
        [
          { at = [0, -40], edge = "base" },
          { at = [10, -40] },
          { at = [10, 40], edge = "end" },
          { at = [0, 40] },
        ]
        """);

    public static Parameter<IReadOnlyList<Arguments>> Holes { get; } =
        Parameter.ListOf(Parameter.Table("holes", [Centre, Radius, Edge, HoleOutline], "Each is { centre = [x, y], radius = r } or { outline = [...] }")).Default([]);

    public static IReadOnlyList<Vertex> ReadOutline(Arguments given) => Vertices(given.Get(Outline), null);

    public static IReadOnlyList<IReadOnlyList<Vertex>> ReadHoles(Arguments given) => [.. given.Get(Holes).Select(hole =>
        !hole.Has(HoleOutline) ? Vertex.Circle(hole.Get(Centre), hole[Radius], NameIn(hole))
        : hole.Has(Centre) || hole.Has(Radius) ? throw hole.Refuse(HoleOutline, "cannot stand beside centre or radius. Give a hole one or the other.")
        : Vertices(hole.Get(HoleOutline), NameIn(hole)))];

    private static string? NameIn(Arguments table) => table.Has(Edge) ? table[Edge] : null;

    private static Vertex[] Vertices(IReadOnlyList<Arguments> points, string? usualName) =>
        [.. points.Select(point => new Vertex(point.Get(At)) { Edge = NameIn(point) ?? usualName, Centre = point.Has(Bend) ? point.Get(Bend) : null })];
}
