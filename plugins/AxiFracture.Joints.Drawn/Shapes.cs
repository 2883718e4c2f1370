namespace AxiFracture.Joints.Drawn;

/// <summary>The keys that give the shape: <c>outline</c> or <c>file</c>, and <c>holes</c>.</summary>
internal static class Shapes
{
    private static readonly Parameter<Point> At = Parameter.Pair("at", Quantity.Length, "Coordinates [x, y] of this point of the outline");
    private static readonly Parameter<string> Edge =
        Parameter.Text("edge", "Name of the edge that leaves this point, or of the hole, for supports and loads; it may be shared").Optional();
    private static readonly Parameter<Point> Bend =
        Parameter.Pair("centre", Quantity.Length, "Centre [x, y] that makes the edge to the next point a circular arc of less than 180°").Optional();
    private static readonly Parameter<IReadOnlyList<Arguments>> Points =
        Parameter.ListOf(Parameter.Table("outline", [At, Edge, Bend], "Points of the outline in order, clockwise or anticlockwise"));
    private static readonly Parameter<IReadOnlyList<Arguments>> HoleOutline = Points.Optional();
    private static readonly Parameter<Point> Centre =
        Parameter.Pair("centre", Quantity.Length, "Centre [x, y] of a circular hole or region, instead of outline").Optional();
    private static readonly Parameter<double> Radius = Parameter.Number("radius", Quantity.Length, "Radius of a circular hole or region").Positive().Optional();

    private static readonly Parameter<IReadOnlyList<Arguments>> Outline = Points.Optional().Example("""
        [
          { at = [0, -40], edge = "base" },
          { at = [10, -40] },
          { at = [10, 40], edge = "end" },
          { at = [0, 40] },
        ]
        """, isWritten: true);

    public static readonly Parameter<IReadOnlyList<Arguments>> Holes = Parameter
        .ListOf(Parameter.Table("holes", [Centre, Radius, Edge, HoleOutline], "Holes, each as { centre = [x, y], radius = r } or { outline = [...] }"))
        .Default([]);

    private static readonly Parameter<DataFile> File = Parameter
        .File("file", "File (.dxf, .inp, .msh or .poly) that gives the section and its holes, instead of outline").Optional().Example("\"section.dxf\"");
    private static readonly Parameter<double> Unit = Parameter
        .Number("file_unit", Quantity.Length, "Length of one unit of the geometry file; default: the unit that the file states, or else 1 mm")
        .Positive().Optional().Example("\"1 in\"");
    private static readonly Parameter<IReadOnlyList<string>> Layers =
        Parameter.ListOf(Parameter.Text("layers", "Layers of the DXF file to read; default: all visible layers")).Optional().Example("[\"outline\"]");
    private static readonly Parameter<double> Gap = Parameter
        .Number("gap", Quantity.Length, "Widest gap between lines of the DXF file to close; default: 2e-4 of the drawing's size")
        .Positive().Optional().Example("0.1");

    private static readonly Parameter<IReadOnlyList<Point>> Body = Parameter
        .ListOf(Parameter.Pair("body", Quantity.Length, "One point in each area of the DXF file that is material; default: the body where the crack starts"))
        .Optional().Example("[[5, 0]]");

    private static readonly Parameter<string> Name = Parameter.Text("name", "Name of the edge, for supports and loads to refer to");
    private static readonly Parameter<Point> Through =
        Parameter.Pair("through", Quantity.Length, "Point [x, y] on or near the edge to name, away from its ends");

    private static readonly Parameter<IReadOnlyList<Arguments>> Names = Parameter
        .ListOf(Parameter.Table("edges", [Name, Through], "Names for edges that have none in the geometry file"))
        .Optional().Example("[{ name = \"end\", through = [5, 40] }]");

    public static Parameter[] Keys { get; } = [Outline, File, Unit, Layers, Gap, Body, Names, Holes];

    /// <summary>Those of one closed loop: a circle, or points.</summary>
    public static Parameter[] LoopKeys { get; } = [HoleOutline, Centre, Radius];

    public static Section Read(Arguments given, Analysis analysis, Crack crack)
    {
        if (given.Has(Outline) == given.Has(File))
            throw given.Refuse(Outline, given.Has(File) ? "cannot stand beside file. Remove one of them." : "is missing. Add its points in order, or name a .dxf, .inp, .msh or .poly file as file.");
        if (!given.Has(File) && Array.Find<Parameter>([Unit, Layers, Gap, Body], given.Has) is { } extra)
            throw given.Refuse(extra, "belongs to file. Add that, or remove this.");
        var options = new ProfileOptions
        {
            MmPerUnit = given.Has(Unit) ? given[Unit] : null,
            Layers = given.Has(Layers) ? given.Get(Layers) : [],
            GapMm = given.Has(Gap) ? given[Gap] : null,
            Body = given.Has(Body) ? given.Get(Body) : [],
            Regions = Regions.Sources(given, hasFile: given.Has(File)),
            Crack = crack,
        };
        var profile = given.Has(File) ? given.Get(File).ReadProfile(options) : new(Vertices(given.Get(Outline), null), [], []);
        return new(analysis, profile.Outline, crack)
        {
            Holes = [.. ReadHoles(given), .. profile.Holes],
            Regions = Regions.Read(given, profile),
            EdgeNames = given.Has(Names) ? [.. given.Get(Names).Select(entry => new EdgeName(entry[Name], entry.Get(Through)))] : [],
            Warnings = profile.Warnings,
        };
    }

    public static IReadOnlyList<IReadOnlyList<Vertex>> ReadHoles(Arguments given) => [.. given.Get(Holes).Select(Loop)];

    /// <summary>From a table with the <see cref="LoopKeys"/>.</summary>
    public static IReadOnlyList<Vertex> Loop(Arguments table)
    {
        bool isRound = table.Has(Centre) || table.Has(Radius);
        if (isRound && table.Has(HoleOutline))
            throw table.Refuse(HoleOutline, "cannot stand beside centre or radius. Give one or the other.");
        return isRound ? Vertex.Circle(table.Get(Centre), table[Radius], NameIn(table)) : Vertices(table.Get(HoleOutline), NameIn(table));
    }

    private static string? NameIn(Arguments table) => table.Has(Edge) ? table[Edge] : null;

    private static Vertex[] Vertices(IReadOnlyList<Arguments> points, string? usualName) =>
        [.. points.Select(point => new Vertex(point.Get(At)) { Edge = NameIn(point) ?? usualName, Centre = point.Has(Bend) ? point.Get(Bend) : null })];
}
