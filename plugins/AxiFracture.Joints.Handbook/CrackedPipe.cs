namespace AxiFracture.Joints.Handbook;

/// <summary>A long pipe with a circumferential or an axial crack, from its bore or from its outside.</summary>
public sealed class CrackedPipe : IJoint
{
    private const string Axial = "axial";

    private static readonly Parameter<double> Bore = Parameter.Length("inner_radius", 100, "Radius of the bore").Positive();
    private static readonly Parameter<double> Wall = Parameter.Length("wall", 10, "Thickness of the wall").Positive();

    private static readonly Parameter<string> Side = Parameter
        .Choice("crack", ["internal", "external"], "The surface that the crack starts from").Default("internal");

    private static readonly Parameter<string> Orientation = Parameter
        .Choice("orientation", ["circumferential", Axial], "Direction of the crack along the pipe's surface").Default("circumferential");

    private static readonly Parameter<string> Loading = Parameter
        .Choice("load", ["tension", "wall-bending"], "Type of load: axial stress σ, or wall bending as σ (1 − 2d/t) on the crack faces at depth d")
        .Default("tension");

    private static readonly Parameter<double> Pressure = Parameter
        .Number("pressure", Quantity.Stress, "Internal pressure, with closed ends").Positive().Optional().Example("\"10 MPa\"");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "pipe",
        "Long pipe with an internal or external crack, circumferential or axial",
        [Bore, Wall, Side, Orientation, Loading, Pressure, .. TubeLoads.Keys])
    {
        Notes = "σ is the gross axial stress, or the bending stress at the cracked surface. a is the crack's depth, and L the wall.\n"
            + $"{TubeLoads.Notes}\n"
            + "With pressure, σ is the pressure, and the other loads scale with it. It also acts on the faces of an internal crack.\n"
            + "An axial crack needs pressure or [crack_line].\n"
            + PipeSections.EdgeNotes,
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var pipe = new PipeWall(given[Bore], given[Wall], IsCrackedInside: given[Side] == "internal");
        bool isAxial = given[Orientation] == Axial;
        bool isPulled = given[Loading] == "tension";
        double? pressureMPa = given.Has(Pressure) ? given[Pressure] : null;
        if (isPulled && isAxial)
            return PipeSections.WithAxialCrack(given, pipe, pressureMPa) with { MissingLoadKey = pressureMPa is null ? Pressure.Name : null };
        if (isPulled)
            return PipeSections.WithRingCrack(given, PipeSections.Lengthwise(pipe), pipe, pressureMPa);

        if (isAxial)
            throw given.Refuse(Loading, "belongs to a circumferential crack. Remove it, and give pressure or [crack_line].");
        if (TubeLoads.Keys.Prepend(Pressure).FirstOrDefault(given.Has) is { } other)
            throw given.Refuse(other, "cannot stand beside load = \"wall-bending\". Remove one of them.");
        return PipeSections.Lengthwise(pipe) with
        {
            Loads = [Load.CrackFace([new(0, 1), new(pipe.WallMm, -1)])],
            Collapse = Collapse.Pipe(pipe.WallMm) with { Nominal = new(0, 1) },
        };
    }
}
