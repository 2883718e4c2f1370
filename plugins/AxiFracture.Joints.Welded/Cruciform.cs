using AxiFracture.Joints.Welded.Profiles;
namespace AxiFracture.Joints.Welded;

/// <summary>Two loaded plates, fillet-welded to either side of a cross plate.</summary>
public sealed class Cruciform : IJoint
{
    private static readonly Parameter<double> Thickness = Parameter.Length("cross_thickness", 20, "Thickness of the cross plate").Positive();
    private static readonly Parameter<double> Height =
        Parameter.Length("cross_height", 80, "Height of the cross plate above each surface of the cracked plate").Positive();
    private static readonly Parameter<string> Place =
        Parameter.Choice("crack", ["toe", "root"], "Whether the crack starts at the weld toe or at the weld root").Default("toe");
    private static readonly Parameter<double> Unfused =
        Parameter.Length("unfused", 0, "Unfused length (lack of penetration) at each weld root; only with crack = \"toe\"").AtLeast(0);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "cruciform", "Cruciform joint with a toe crack or root cracks", [WeldKeys.Thickness, Thickness, Height, Place, Unfused, .. Fillet.Keys, WeldKeys.Misalignment, WeldKeys.Loading])
    {
        Notes = $"{Weld.PlateNotes}\nA misalignment e adds the bending stress 3e/T of pinned ends to the membrane load.\n"
            + "With root cracks, a is half the unfused length, L is T/2 plus the leg on the cross plate, and Mk is over a centre-cracked plate of half width L.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (fillet, t, half, offset) = (Fillet.Of(given), given[WeldKeys.Thickness], given[Thickness] / 2, WeldKeys.Offset(given));
        fillet.RequireRoom(given, Height, given[Height] - Math.Abs(offset));
        double end = half + fillet.ReachMm + Weld.PlateReach * t;
        if (given[Place] == "root")
            return Root(given, fillet, end);
        if (given[Unfused] > t)
            throw given.Refuse(Unfused, $"is more than the plate's thickness. Make it at most {t:G6} mm.");

        var (top, bottom) = (t + given[Height], -given[Height]);
        var weld = new Weld(
            [
                new(-end, t + offset), .. fillet.Vertices().At(-half, t + offset, senseX: -1).Backward(), new(-half, top), new(half, top), .. fillet.Vertices(isCracked: true).At(half, t),
                new(end, t, "end"), new(end, 0), .. fillet.Vertices().At(half, 0, senseY: -1).Backward(), new(half, bottom), new(-half, bottom),
                .. fillet.Vertices().At(-half, offset, -1, -1), new(-end, offset, "base"),
            ],
            fillet.Mouth + new Point(half, t),
            t);

        // An unfused root is a sliver of a hole, a five-hundredth as wide as it is long.
        double reach = given[Unfused] / 2;
        List<Vertex> gap = [new(0, -reach), new(reach / 500, 0), new(0, reach), new(-reach / 500, 0)];
        return weld.Plate(given, offsetMm: offset) with { Holes = reach > 0 ? [gap.At(half, t / 2), gap.At(-half, t / 2 + offset)] : [] };
    }

    // A quarter of the joint. The plates' middle plane is one of symmetry in membrane, and of antisymmetry in bending.
    private static Section Root(Arguments given, Fillet fillet, double end)
    {
        if (Array.Find([Unfused, WeldKeys.Misalignment, WeldKeys.Undercut], key => given[key] != 0) is { } unused)
            throw given.Refuse(unused, "belongs to a toe crack: the root cracks are alike on all four sides, and are themselves the unfused length. Remove it.");
        double surface = given[WeldKeys.Thickness] / 2, half = given[Thickness] / 2, top = surface + given[Height], width = surface + fillet.HeightMm;
        var membrane = new LoadCase(LoadCase.Membrane, [Load.Normal("end", 1)]) { Supports = [Support.Along("middle", Fix.X), Support.Along("plane", Fix.Y)] };
        var bending = new LoadCase(LoadCase.Bending, [Load.Normal("end", 1, 0)]) { Supports = [Support.Along("middle", Fix.X), Support.Along("plane", Fix.X), Support.At(new(0, 0), Fix.Y)] };
        Vertex[] outline = [new(0, top), new(half, top), .. fillet.Vertices().At(half, surface), new(end, surface, "end"), new(end, 0, "plane"), new(0, 0, "middle")];
        var plain = new Section(Analysis.PlaneStrain, [new(-5 * width, width), new(5 * width, width, "end"), new(5 * width, 0, "plane"), new(-5 * width, 0, "middle")], new(new(0, 0), 90))
        {
            Supports = membrane.Supports,
            Loads = membrane.Loads,
            LoadName = membrane.Name,
        };
        return Weld.Loaded(given, new(Analysis.PlaneStrain, outline, new(new(half, 0), 90)), membrane, bending) with { Plain = WeldKeys.IsBending(given) ? null : plain };
    }
}
