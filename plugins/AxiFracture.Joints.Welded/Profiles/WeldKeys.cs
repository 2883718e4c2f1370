namespace AxiFracture.Joints.Welded.Profiles;

/// <summary>The keys that the welded joints share.</summary>
internal static class WeldKeys
{
    public static readonly Parameter<double> Thickness = Parameter.Length("thickness", 20, "Thickness T of the cracked plate or wall").Positive();
    public static readonly Parameter<double> Flank =
        Parameter.Angle("flank_angle", 45, "Flank angle at the weld toe, between the plate's surface and the weld's face").AtLeast(1).AtMost(89);
    public static readonly Parameter<double> Radius = Parameter.Length("toe_radius", 1, "Radius of each weld toe on the plate; 0 is a sharp toe").AtLeast(0);
    public static readonly Parameter<double> Undercut =
        Parameter.Length("undercut", 0, "Depth of the undercut at the cracked weld toe; the crack depth a includes it").AtLeast(0);
    public static readonly Parameter<double> Misalignment =
        Parameter.Length("misalignment", 0, "Axial misalignment e: offset of the uncracked plate, positive toward the cracked surface");
    public static readonly Parameter<double> Bore = Parameter.Length("inner_radius", 200, "Radius of the bore").Positive();

    public static readonly Parameter<string> Loading = Parameter
        .Choice("load", [LoadCase.Membrane, "tension", LoadCase.Bending], "Type of load for which Y1 is given; \"tension\" is the same as \"membrane\"")
        .Default(LoadCase.Membrane);

    public static bool IsBending(Arguments given) => given[Loading] == LoadCase.Bending;

    /// <summary>The cracked toe, of a weld that rises so far from the plate.</summary>
    public static Toe ToeOf(Arguments given, double flankDegrees, double heightMm)
    {
        var toe = new Toe(flankDegrees, given[Radius], given[Undercut]);
        if (toe.UndercutMm >= given[Thickness] / 2)
            throw given.Refuse(Undercut, $"goes halfway through the plate, or more. Make it less than {given[Thickness] / 2:G6} mm.");
        return toe.Sound.RiseMm < 0.999 * heightMm ? toe
            : throw given.Refuse(Radius, $"does not fit on a flank that rises {heightMm:G6} mm. Make it less than {0.999 * heightMm * toe.RadiusMm / toe.Sound.RiseMm:G4} mm, or the weld larger.");
    }

    public static double Offset(Arguments given) => Math.Abs(given[Misalignment]) < given[Thickness] ? given[Misalignment]
        : throw given.Refuse(Misalignment, $"leaves the plates no overlap. Keep it within ±{given[Thickness]:G6} mm.");
}
