namespace AxiFracture.Joints.Drawn;

/// <summary>Any section, drawn in the case file. Its keys are named as the parts of a <see cref="Section"/>, so the host's errors find their lines.</summary>
public sealed class DrawnSection : IJoint
{
    private static readonly Parameter<string> Kind = Parameter
        .Choice("analysis", ["axisymmetric", "plane-strain", "plane-stress"],
            "Type of two-dimensional analysis; if axisymmetric, x is the radius and y runs along the axis").Example("\"axisymmetric\"");

    private static readonly Parameter<double> Thickness = Parameter.Length("thickness", 1, "Thickness of a plane section, over which a point force spreads").Positive();
    private static readonly Parameter<Point> Mouth =
        Parameter.Pair("from", Quantity.Length, "Crack mouth [x, y]: the point of the outline or of a hole at which the crack starts");
    private static readonly Parameter<double> Direction =
        Parameter.Number("direction", Quantity.Angle, "Direction of the crack from its mouth to its tip, anticlockwise from +x");
    private static readonly Parameter<Arguments> Crack = Parameter
        .Table("crack", [Mouth, Direction], "Start and direction of the crack, as { from = [x, y], direction = angle }")
        .Example("{ from = [10, 0], direction = 180 }");
    private static readonly Parameter<double> Stress =
        Parameter.Number("reference_stress", Quantity.Stress, "Reference stress σ in Y = K / (σ √(πa))").Positive().Default(1);

    private static readonly Parameter<double> Force = Parameter
        .Number("reference_force", Quantity.Force, "Force that corresponds to reference_stress; needed only to load the joint by a force")
        .Positive().Optional().Example("314.16");

    private static readonly Parameter<IReadOnlyList<string>> Endless = Parameter
        .ListOf(Parameter.Text("endless", "Edges that only cut off a long plate or pipe; with a surface crack, the body continues beyond them"))
        .Optional().Example("[\"base\", \"end\"]");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "section",
        "Any plane or axisymmetric section, drawn in the case or read from a file",
        [Kind, Thickness, .. Shapes.Keys, Regions.List, Crack, Supports.List, Loads.List, Loads.Cases, Stress, Force, Endless])
    {
        Notes = "a runs from the mouth, and L is the distance along the crack's line to the next boundary.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var analysis = given[Kind] switch { "axisymmetric" => Analysis.Axisymmetric, "plane-strain" => Analysis.PlaneStrain, _ => Analysis.PlaneStress };

        // The default passes, also as a template in inches rounds it.
        if (analysis == Analysis.Axisymmetric && Math.Abs(given[Thickness] - 1) > 1e-4)
            throw given.Refuse(Thickness, "means nothing for a body of revolution, whose forces are totals round the ring. Remove it.");
        var crack = given.Get(Crack);
        return Shapes.Read(given, analysis, new(crack.Get(Mouth), crack[Direction])) with
        {
            Supports = Supports.Read(given),
            Loads = Loads.Read(given),
            LoadName = given.Has(Loads.Cases) ? "main" : null,
            LoadCases = Loads.ReadCases(given),
            ThicknessMm = given[Thickness],
            ReferenceStressMPa = given[Stress],
            ReferenceForceNewtons = given.Has(Force) ? given[Force] : null,
            EndlessEdges = given.Has(Endless) ? given.Get(Endless) : [],
        };
    }
}
