using AxiFracture.Joints.Welded.Profiles;
namespace AxiFracture.Joints.Welded;

/// <summary>A plate with an unloaded attachment on one side.</summary>
public sealed class Attachment : IJoint
{
    private static readonly Parameter<double> Thickness = Parameter.Length("attachment_thickness", 20, "Thickness of the attachment").Positive();
    private static readonly Parameter<double> Height = Parameter.Length("attachment_height", 80, "Height of the attachment above the plate").Positive();

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } =
        new("attachment", "Plate with a fillet-welded attachment on one side (T-butt), with a toe crack", [WeldKeys.Thickness, Thickness, Height, .. Fillet.Keys, WeldKeys.Loading]) { Notes = Weld.PlateNotes };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (fillet, t, half) = (Fillet.Of(given), given[WeldKeys.Thickness], given[Thickness] / 2);
        fillet.RequireRoom(given, Height, given[Height]);
        double end = half + fillet.ReachMm + Weld.PlateReach * t, top = t + given[Height];
        return new Weld(
            [new(-end, t), .. fillet.Vertices().At(-half, t, senseX: -1).Backward(), new(-half, top), new(half, top), .. fillet.Vertices(isCracked: true).At(half, t), new(end, t, "end"), new(end, 0), new(-end, 0, "base")],
            fillet.Mouth + new Point(half, t),
            t).Plate(given);
    }
}

/// <summary>A loaded stem, welded on both sides to a base plate that is clamped at its ends.</summary>
public sealed class TJoint : IJoint
{
    private static readonly Parameter<double> Thickness = Parameter.Length("base_thickness", 20, "Thickness of the base plate").Positive();
    private static readonly Parameter<double> Span = Parameter.Length("span", 160, "Span of the base plate between its clamped ends").Positive();

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } =
        new("t-joint", "T-joint loaded through its stem, with a toe crack in the stem", [WeldKeys.Thickness, Thickness, Span, .. Fillet.Keys, WeldKeys.Loading]) { Notes = Weld.PlateNotes };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (fillet, t, back) = (Fillet.Of(given), given[WeldKeys.Thickness], -given[Thickness]);
        double end = fillet.ReachMm + Weld.PlateReach * t, beyond = (given[Span] - t) / 2;
        fillet.RequireRoom(given, Span, beyond);
        return new Weld(
            [
                new(back, t + beyond, "base"), new(0, t + beyond), .. fillet.Vertices(isCracked: true).At(0, t), new(end, t, "end"), new(end, 0),
                .. fillet.Vertices().At(0, 0, senseY: -1).Backward(), new(0, -beyond, "base"), new(back, -beyond),
            ],
            fillet.Mouth + new Point(0, t),
            t).Plate(given, isClamped: true);
    }
}

/// <summary>A tube on a round plate, with a fillet round its outside.</summary>
public sealed class TubeToPlate : IJoint
{
    private static readonly Parameter<double> Thickness = Parameter.Length("plate_thickness", 50, "Thickness of the plate").Positive();
    private static readonly Parameter<double> Radius = Parameter.Length("plate_radius", 320, "Outer radius of the plate").Positive();
    private static readonly Parameter<string> Centre = Parameter
        .Choice("plate", ["open", "solid"], "Whether the tube's bore continues through the plate (\"open\") or the plate closes it (\"solid\")")
        .Default("open");
    private static readonly Parameter<string> Held =
        Parameter.Choice("support", ["back", "rim"], "Face of the plate that is clamped: the back, opposite the tube, or the outer rim").Default("back");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "tube-to-plate", "Tube welded to a plate, with a toe crack all round the tube", [WeldKeys.Bore, WeldKeys.Thickness, Thickness, Radius, Centre, Held, .. Fillet.Keys, WeldKeys.Loading, .. TubeLoads.Keys])
    {
        Notes = $"{Weld.TubeNotes}\nThe membrane load's Mk includes the bending that the plate gives the wall.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (fillet, t, back) = (Fillet.Of(given), given[WeldKeys.Thickness], -given[Thickness]);
        double end = fillet.ReachMm + Weld.TubeReach(given), rim = given[Radius] - given[WeldKeys.Bore], axis = -given[WeldKeys.Bore];
        fillet.RequireRoom(given, Radius, rim - t);
        string? OnlyIf(string face) => given[Held] == face ? "base" : null;
        List<Vertex> inside = given[Centre] == "open" ? [new(back, 0, OnlyIf("back"))] : [new(0, 0), new(0, axis), new(back, axis, OnlyIf("back"))];
        return new Weld([new(back, rim, OnlyIf("rim")), new(0, rim), .. fillet.Vertices(isCracked: true).At(0, t), new(end, t, "end"), new(end, 0), .. inside], fillet.Mouth + new Point(0, t), t)
            .Tube(given, isExternal: true, Fix.XY);
    }
}
