namespace AxiFracture.Joints.Parts;

/// <summary>A thin disc of even thickness that spins about its centre, with one or two radial cracks from its bore.</summary>
public sealed class RotatingDisc : IJoint
{
    private const string Bore = "bore";
    private const string Rim = "rim";
    private const string Mirror = "mirror";

    private static readonly Parameter<double> Inner = Parameter.Length("inner_radius", 50, "Radius of the bore").Positive();
    private static readonly Parameter<double> Outer = Parameter.Length("outer_radius", 250, "Radius of the rim").Positive();

    private static readonly Parameter<double> Thickness = Parameter
        .Length("thickness", 40, "Thickness of the disc; K does not depend on it").Positive();

    private static readonly Parameter<double> Speed = Parameter
        .Number("speed", Quantity.AngularSpeed, "Full speed of rotation, such as \"6000 rpm\"").Positive().Default(600);

    private static readonly Parameter<double> RimStress = Parameter
        .Number("rim_stress", Quantity.Stress, "Radial stress on the rim from any blades, at full speed").Default(0);

    private static readonly Parameter<double> BorePressure = Parameter
        .Number("bore_pressure", Quantity.Stress, "Pressure in the bore at full speed, which also acts on the crack faces").AtLeast(0).Default(0);

    private static readonly Parameter<int> Cracks =
        Parameter.Count("cracks", 1, 2, "Number of cracks: one, or two equal cracks on opposite sides of the hole").Default(1);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "rotating-disc",
        "Spinning disc with one or two radial cracks from its bore",
        [Inner, Outer, Thickness, Speed, RimStress, BorePressure, Cracks])
    {
        Notes = "σ = 1 MPa stands for all the loads at full speed, so Y is the stress in MPa that gives K = Y √(πa).\n"
            + "A cycle from rest to full speed has stress_max = 1.\n"
            + "At a share n of that speed, σ = n², and the rim and bore loads scale with it.\n"
            + "a runs from the bore, and L from there to the rim. The disc is in plane stress, and needs material.density.\n"
            + $"For [thermal], the edges are \"{Bore}\" and \"{Rim}\".",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        double innerMm = given[Inner];
        double outerMm = given[Outer];
        if (innerMm >= outerMm)
        {
            throw given.Refuse(
                given.Has(Inner) ? Inner : Outer,
                $"leaves no disc round the bore. Make the bore's radius less than the rim's, {outerMm:G6} mm.");
        }

        List<Load> loads = [Load.Spin(given[Speed])];
        if (given[RimStress] != 0)
            loads.Add(Load.Normal(Rim, given[RimStress]));
        if (given[BorePressure] != 0)
            loads.Add(Load.Pressure(Bore, given[BorePressure]));

        var crack = new Crack(new(innerMm, 0), 0);
        var disc = given.Get(Cracks) == 1 ? Whole(innerMm, outerMm, crack) : Half(innerMm, outerMm, crack);
        return disc with { Loads = loads, ThicknessMm = given[Thickness] };
    }

    // The loads balance, so the points that hold the disc carry nothing.
    private static Section Whole(double innerMm, double outerMm, Crack crack) =>
        new(Analysis.PlaneStress, Vertex.Circle(default, outerMm, Rim), crack)
        {
            Holes = [Vertex.Circle(default, innerMm, Bore)],
            Supports = [Support.At(new(-outerMm, 0), Fix.XY), Support.At(new(0, outerMm), Fix.X)],
        };

    private static Section Half(double innerMm, double outerMm, Crack crack)
    {
        Vertex[] rim = [Arc(0, -outerMm, Rim), Arc(outerMm, 0, Rim), new(0, outerMm, Mirror)];
        Vertex[] bore = [Arc(0, innerMm, Bore), Arc(innerMm, 0, Bore), new(0, -innerMm, Mirror)];
        return new(Analysis.PlaneStress, [.. rim, .. bore], crack)
        {
            Supports = [Support.Along(Mirror, Fix.X), Support.At(new(0, outerMm), Fix.Y)],
        };

        static Vertex Arc(double x, double y, string edge) => new(x, y, edge) { Centre = new(0, 0) };
    }
}
