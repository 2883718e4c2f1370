namespace AxiFracture.Joints.Parts;

/// <summary>A round-headed lug that a pin pulls, with one or two radial cracks. Its hole is at the origin, and its head above.</summary>
public sealed class Lug : IJoint
{
    private const string Hole = "hole";
    private const string Outside = "outside";
    private const string Base = "base";
    private const string Mirror = "mirror";

    // In widths. The clamp's restraint of the lateral contraction has then died away at the hole (Saint-Venant).
    private const double UsualLength = 2;

    private static readonly Parameter<double> Radius = Parameter.Length("hole_radius", 10, "Radius of the hole").Positive();

    private static readonly Parameter<double> Width = Parameter
        .Length("width", 50, "Diameter of the lug's round head, which is centred on the hole").Positive();

    private static readonly Parameter<double> Thickness = Parameter
        .Length("thickness", 10, "Thickness, used only to convert a force into the stress σ").Positive();

    private static readonly Parameter<double> Length = Parameter
        .Number("length", Quantity.Length, "Length of the lug from the hole's centre to the clamped base; default: twice the width")
        .Positive().Optional().Example("100");

    private static readonly Parameter<double> Taper = Parameter
        .Angle("taper_angle", 0, "Angle between each side of the lug and its axis; the lug widens toward its base").AtLeast(0).AtMost(60);

    private static readonly Parameter<double> LoadAngle = Parameter
        .Angle("load_angle", 0, "Angle of the pin's force from the lug's axis; positive toward the cracked side").AtLeast(-180).AtMost(180);

    private static readonly Parameter<double> Position = Parameter
        .Angle("crack_position", 90, "Angle round the hole at which the crack starts: 0° toward the lug's free end, 90° at the side").AtLeast(0).AtMost(180);

    private static readonly Parameter<int> Cracks =
        Parameter.Count("cracks", 1, 2, "Number of cracks: one, or two that are symmetric about the lug's axis").Default(1);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "lug",
        "Pin-loaded lug with one or two cracks from its hole",
        [Radius, Width, Thickness, Length, Taper, LoadAngle, Position, Cracks])
    {
        Notes = "σ is the bearing stress F/(2·r·t), for a pin's force F. a runs from the hole's edge, and L from there to the lug's edge.\n"
            + "The lug is in plane stress. The pin presses as a cosine on half of the hole, with no friction or interference.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        double radiusMm = given[Radius];
        double headMm = given[Width] / 2;
        double lengthMm = given.Has(Length) ? given[Length] : UsualLength * given[Width];
        if (radiusMm >= headMm)
        {
            throw given.Refuse(
                given.Has(Radius) ? Radius : Width,
                $"leaves no lug round the hole. Make the hole's radius less than half the width, {headMm:G6} mm.");
        }
        if (lengthMm <= radiusMm)
            throw given.Refuse(Length, $"puts the base through the hole. Make it more than the hole's radius, {radiusMm:G6} mm.");

        // Each side is tangent to the head.
        var shoulder = Point.Polar(headMm, given[Taper]);
        var foot = new Point(shoulder.X + (shoulder.Y + lengthMm) * double.TanPi(given[Taper] / 180), -lengthMm);
        Vertex[] crackedSide = [new(foot) { Edge = Outside }, OnHead(shoulder)];
        var crown = new Point(0, headMm);

        double crackDegrees = 90 - given[Position];
        var crack = new Crack(Point.Polar(radiusMm, crackDegrees), crackDegrees);
        double forceNewtons = 2 * radiusMm * given[Thickness];
        var lug = given.Get(Cracks) == 1 ? Whole() : Half();
        return lug with { ThicknessMm = given[Thickness], ReferenceForceNewtons = forceNewtons };

        Section Whole()
        {
            Vertex[] otherSide = [new(-shoulder.X, shoulder.Y, Outside), new(-foot.X, foot.Y, Base)];
            var force = Point.Polar(forceNewtons, 90 - given[LoadAngle]);
            return new(Analysis.PlaneStress, [.. crackedSide, OnHead(crown), .. otherSide], crack)
            {
                Holes = [Vertex.Circle(default, radiusMm, Hole)],
                Supports = [Support.Along(Base, Fix.XY)],
                Loads = [Load.Bearing(Hole, force.X, force.Y)],
            };
        }

        Section Half()
        {
            RefuseAsymmetry(given);
            Vertex[] hole = [OnHole(radiusMm, 0), OnHole(radiusMm, 90), new(0, -radiusMm, Mirror)];
            return new(Analysis.PlaneStress, [.. crackedSide, new(crown) { Edge = Mirror }, .. hole, new(0, -lengthMm, Base)], crack)
            {
                Supports = [Support.Along(Base, Fix.XY), Support.Along(Mirror, Fix.X)],
                Loads = [Load.HalfBearing(Hole, 0, forceNewtons / 2)],
            };
        }
    }

    private static void RefuseAsymmetry(Arguments given)
    {
        if (given[LoadAngle] != 0)
            throw given.Refuse(LoadAngle, "would load two cracks unequally, so they would not stay alike. Make it 0, or set cracks = 1.");
        if (given[Position] is 0 or 180)
            throw given.Refuse(Position, "puts both cracks on the axis, where they are one. Move it off the axis, or set cracks = 1.");
    }

    private static Vertex OnHead(Point at) => new(at) { Centre = new(0, 0), Edge = Outside };

    private static Vertex OnHole(double radiusMm, double degreesFromCrown) =>
        new(Point.Polar(radiusMm, 90 - degreesFromCrown)) { Centre = new(0, 0), Edge = Hole };
}
