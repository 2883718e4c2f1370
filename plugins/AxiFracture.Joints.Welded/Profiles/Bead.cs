namespace AxiFracture.Joints.Welded.Profiles;

/// <summary>The two beads of a butt weld, each with straight flanks, rounded shoulders and a flat crown.</summary>
internal static class Bead
{
    private static readonly Parameter<double> Width =
        Parameter.Length("bead_width", 24, "Width of the weld bead on the cracked side, from toe to toe").Positive();
    private static readonly Parameter<double> Height =
        Parameter.Length("bead_height", 2.5, "Height of the weld bead on the cracked side, above the higher plate").Positive();
    private static readonly Parameter<double> BackWidth =
        Parameter.Length("back_width", 12, "Width of the weld bead on the uncracked side, from toe to toe").Positive();
    private static readonly Parameter<double> BackHeight =
        Parameter.Length("back_height", 1.5, "Height of the weld bead on the uncracked side; 0 is ground flush").AtLeast(0);
    private static readonly Parameter<double> Flank = WeldKeys.Flank.Default(30);

    public static Parameter[] Keys { get; } = [Width, Height, BackWidth, BackHeight, Flank, WeldKeys.Radius, WeldKeys.Undercut, WeldKeys.Misalignment];

    /// <summary>The whole joint, with each plate reaching so far beyond the weld.</summary>
    public static Weld Joint(Arguments given, double beyondMm)
    {
        var (t, offset) = (given[WeldKeys.Thickness], WeldKeys.Offset(given));
        var toe = WeldKeys.ToeOf(given, given[Flank], given[Height]);
        double end = Math.Max(given[Width], given[BackWidth]) / 2 + toe.Vertices()[^1].At.X + beyondMm;
        List<Vertex> back = given[BackHeight] > 0 ? Profile(given, BackWidth, given[BackHeight], -offset, WeldKeys.ToeOf(given, given[Flank], given[BackHeight]).Sound).At(0, 0, senseY: -1).Backward()
            : offset == 0 ? [] : [new(given[BackWidth] / 2, 0), new(-given[BackWidth] / 2, offset)];
        return new(
            [new(-end, t + offset), .. Profile(given, Width, given[Height], offset, toe).At(0, t), new(end, t, "end"), new(end, 0), .. back, new(-end, offset, "base")],
            toe.Root + new Point(given[Width] / 2, t),
            t);
    }

    // From left to right, with the right plate's surface at y = 0.
    private static List<Vertex> Profile(Arguments given, Parameter<double> width, double height, double leftSurface, Toe right)
    {
        var (half, degrees, crown) = (given[width] / 2, right.FlankDegrees, Math.Max(0, leftSurface) + height);
        double slope = double.TanPi(degrees / 180), leftShoulder = -half + (crown - leftSurface) / slope, rightShoulder = half - crown / slope;
        if (rightShoulder - leftShoulder <= 1e-3 * half)
            throw given.Refuse(width, $"is too narrow for flanks of {degrees:G4} degrees to rise so high. Make it more than {1.001 * (2 * crown - leftSurface) / slope:G4} mm, or the bead lower or steeper.");
        double tangent = Math.Min(0.45 * (rightShoulder - leftShoulder), 0.9 * (height - right.Sound.RiseMm) / double.SinPi(degrees / 180));
        List<Vertex> shoulder = [new(-tangent, 0) { Centre = new(-tangent, -tangent / double.TanPi(degrees / 360)) }, new(Point.Polar(tangent, -degrees))];
        return
        [
            .. right.Sound.Vertices().At(-half, leftSurface, senseX: -1).Backward(), .. shoulder.At(leftShoulder, crown, senseX: -1).Backward(),
            .. shoulder.At(rightShoulder, crown), .. right.Vertices().At(half, 0),
        ];
    }
}
