namespace AxiFracture.Joints.Parts;

/// <summary>A long pipe whose wall thickens in a step or a taper, with a crack all round the toe.</summary>
public sealed class SteppedPipe : IJoint
{
    private const string Outside = "outside";

    private static readonly Parameter<double> Bore = Parameter.Length("inner_radius", 100, "Radius of the thin part's bore").Positive();
    private static readonly Parameter<double> Wall = Parameter.Length("wall", 10, "Wall thickness of the thin part").Positive();
    private static readonly Parameter<double> ThickWall = Parameter.Length("thick_wall", 15, "Wall thickness of the thick part").Positive();

    private static readonly Parameter<string> Side = Parameter
        .Choice("step", [Outside, "inside"], "Surface of the pipe that has the step and the crack").Default(Outside);

    private static readonly Parameter<double> Taper = Parameter
        .Angle("taper_angle", 30, "Angle between the taper and the pipe's axis; 90° is a square step").AtLeast(1).AtMost(90);

    private static readonly Parameter<double> Toe =
        Parameter.Length("toe_radius", 1, "Radius at the toe, where the taper meets the thin part; 0 is sharp").AtLeast(0);

    private static readonly Parameter<double> Tilt = Parameter
        .Angle("crack_angle", 0, "Angle of the crack from the radial direction, positive toward the thick part").Above(-90).Below(90);

    private static readonly Parameter<double> Pressure = Parameter
        .Number("pressure", Quantity.Stress, "Internal pressure, with closed ends").Positive().Optional().Example("\"10 MPa\"");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "stepped-pipe",
        "Pipe with a step or a taper in its wall, and a crack all round the toe",
        [Bore, Wall, ThickWall, Side, Taper, Toe, Tilt, Pressure, .. TubeLoads.Keys])
    {
        Notes = "σ is the axial stress in the thin part. a runs from the toe, and L on through the wall.\n"
            + $"{TubeLoads.Notes}\n"
            + "With pressure, σ is the pressure, and the other loads scale with it. It also acts on the faces of a crack from the bore.\n"
            + PipeSections.EdgeNotes,
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        bool isOutward = given[Side] == Outside;
        var thin = new PipeWall(given[Bore], given[Wall], IsCrackedInside: !isOutward);
        double heightMm = HeightMm(given, thin);
        var step = new Step(isOutward ? thin.OuterMm : thin.InnerMm, isOutward, heightMm, given[Toe], given[Taper]);

        var outline = step.Outline(isOutward ? thin.InnerMm : thin.OuterMm);
        var pulled = PipeSections.Pulled(outline, step.CrackAt(positionDegrees: 0, given[Tilt]));
        var section = PipeSections.WithRingCrack(given, pulled, thin, given.Has(Pressure) ? given[Pressure] : null);

        // The pipe's formulas take a for a depth, which it is only in a radial crack.
        return given[Tilt] == 0 ? section : section with { Collapse = null };
    }

    private static double HeightMm(Arguments given, PipeWall thin)
    {
        double heightMm = given[ThickWall] - thin.WallMm;

        // Equal walls in unlike units may differ in the last digit.
        if (Math.Abs(heightMm) < 1e-12 * thin.WallMm)
            return 0;
        if (heightMm < 0)
        {
            throw given.Refuse(
                given.Has(ThickWall) ? ThickWall : Wall,
                $"makes the thick part thinner than the thin one. Make thick_wall at least the wall, {thin.WallMm:G6} mm.");
        }
        if (thin.IsCrackedInside && heightMm >= thin.InnerMm)
            throw given.Refuse(ThickWall, $"closes the bore. Make it less than the outer radius, {thin.OuterMm:G6} mm.");
        return heightMm;
    }
}
