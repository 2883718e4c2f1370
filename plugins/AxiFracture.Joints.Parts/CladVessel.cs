namespace AxiFracture.Joints.Parts;

/// <summary>The long cylindrical wall of a pressure vessel, clad in its bore, with a crack from there.</summary>
public sealed class CladVessel : IJoint
{
    private const string Axial = "axial";

    private static readonly Parameter<double> Bore = Parameter
        .Length("inner_radius", 2000, "Radius of the bore, inside the cladding").Positive();

    private static readonly Parameter<double> Wall = Parameter.Length("wall", 200, "Thickness of the wall, with its cladding").Positive();

    private static readonly Parameter<double> Layer = Parameter
        .Length("cladding_thickness", 6, "Thickness of the cladding; 0 is none").AtLeast(0);

    private static readonly Parameter<string> Orientation = Parameter
        .Choice("orientation", ["circumferential", Axial], "Direction of the crack along the bore").Default("circumferential");

    private static readonly Parameter<double> Pressure = Parameter
        .Number("pressure", Quantity.Stress, "Internal pressure, with closed ends").Positive().Default(15);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "clad-vessel",
        "Clad wall of a pressure vessel with a crack from its bore, circumferential or axial",
        [Bore, Wall, Layer, Orientation, Pressure, Cladding.Table])
    {
        Notes = "σ is the pressure, which also acts on the crack's faces.\n"
            + "a is the depth from the bore, and L the wall, both with the cladding.\n"
            + "[material] is the base metal. The cladding takes from it what has no default, such as Poisson's ratio and the toughness.\n"
            + "The collapse load is that of a pipe of one material.\n"
            + PipeSections.EdgeNotes,
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var pipe = new PipeWall(given[Bore], given[Wall], IsCrackedInside: true);
        if (given[Layer] >= pipe.WallMm)
        {
            throw given.Refuse(
                given.Has(Layer) ? Layer : Wall, $"leaves no base metal. Make the cladding thinner than the whole wall, {pipe.WallMm:G6} mm.");
        }

        bool isAxial = given[Orientation] == Axial;
        var section = isAxial
            ? PipeSections.WithAxialCrack(given, pipe, given[Pressure])
            : PipeSections.WithRingCrack(given, PipeSections.Lengthwise(pipe), pipe, given[Pressure]);
        if (given[Layer] == 0)
            return section;

        // The region is all of the body within the radius of the bond.
        double bondMm = pipe.InnerMm + given[Layer];
        var outline = isAxial ? Vertex.Circle(default, bondMm) : [.. section.Outline.Select(Clipped)];
        return section with { Regions = [new("cladding", outline, Cladding.Read(given))] };

        Vertex Clipped(Vertex corner) => new(Math.Min(corner.At.X, bondMm), corner.At.Y);
    }
}
