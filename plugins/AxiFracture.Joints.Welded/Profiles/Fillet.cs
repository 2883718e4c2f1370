namespace AxiFracture.Joints.Welded.Profiles;

/// <summary>A fillet weld with a straight face, between a plate along x and a face along y.</summary>
/// <param name="LegMm">Its leg on the plate.</param>
/// <param name="HeightMm">Its other leg.</param>
/// <param name="Toe">Its toe on the plate, where it is cracked.</param>
internal sealed record Fillet(double LegMm, double HeightMm, Toe Toe)
{
    private static readonly Parameter<double> Leg = Parameter.Length("leg", 10, "Leg length of the fillet weld along the cracked plate or wall").Positive();
    private static readonly Parameter<double> OtherLeg = Parameter
        .Number("other_leg", Quantity.Length, "Leg length of the fillet weld normal to the cracked plate or wall, instead of flank_angle")
        .Positive().Optional().Example("10");

    public static Parameter[] Keys { get; } = [Leg, WeldKeys.Flank, OtherLeg, WeldKeys.Radius, WeldKeys.Undercut];

    /// <summary>How far from the corner the profile ends.</summary>
    public double ReachMm => LegMm + Toe.Vertices()[^1].At.X;

    public Point Mouth => Toe.Root + new Point(LegMm, 0);

    public static Fillet Of(Arguments given)
    {
        double leg = given[Leg], degrees = given.Has(OtherLeg) ? double.RadiansToDegrees(Math.Atan2(given[OtherLeg], leg)) : given[WeldKeys.Flank];
        if (degrees is < 1 or > 89 || (given.Has(WeldKeys.Flank) && Math.Abs(degrees - given[WeldKeys.Flank]) > 0.1))
            throw given.Refuse(OtherLeg, $"makes a flank angle of {degrees:G4} degrees, which must be from 1 to 89 and agree with any flank_angle. Change it, or remove one of the two.");
        double height = given.Has(OtherLeg) ? given[OtherLeg] : leg * double.TanPi(degrees / 180);
        return new(leg, height, WeldKeys.ToeOf(given, degrees, height));
    }

    /// <summary>From the face to the plate, with the corner at the origin.</summary>
    public List<Vertex> Vertices(bool isCracked = false) => [new(0, HeightMm), .. (isCracked ? Toe : Toe.Sound).Vertices().At(LegMm, 0)];

    /// <summary>Refuses a face that is too short for it, with a margin for the other side's offset.</summary>
    public void RequireRoom(Arguments given, Parameter<double> key, double roomMm)
    {
        if (roomMm <= 1.001 * HeightMm)
            throw given.Refuse(key, $"leaves {Math.Max(0, roomMm):G6} mm for a weld whose other leg is {HeightMm:G6} mm. Make it larger, or the weld smaller.");
    }
}
