using AxiFracture.Joints.Welded.Profiles;
namespace AxiFracture.Joints.Welded;

/// <summary>Two plates welded end to end.</summary>
public sealed class ButtWeld : IJoint
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("butt-weld", "Butt weld with a toe crack", [WeldKeys.Thickness, .. Bead.Keys, WeldKeys.Loading])
    {
        Notes = $"{Weld.PlateNotes}\nA misalignment e adds the bending stress 3e/T of pinned ends to the membrane load, and so to its Mk.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given) => Bead.Joint(given, Weld.PlateReach * given[WeldKeys.Thickness]).Plate(given, offsetMm: WeldKeys.Offset(given));
}

/// <summary>Two pipes welded end to end.</summary>
public sealed class GirthWeld : IJoint
{
    private static readonly Parameter<string> Side = Parameter
        .Choice("crack", ["external", "internal"], "Surface of the pipe that is cracked; bead_width and bead_height describe its weld bead")
        .Default("external");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("girth-weld", "Pipe girth weld with a toe crack all round", [WeldKeys.Bore, WeldKeys.Thickness, Side, .. Bead.Keys, WeldKeys.Loading, .. TubeLoads.Keys])
    {
        Notes = $"{Weld.TubeNotes}\nThe misalignment is the same all round, as between pipes of unlike diameter.\n"
            + "For [thermal], the edges are \"bore\" and \"outside\", each with its bead.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        bool isExternal = given[Side] == "external";
        var unnamed = Bead.Joint(given, Weld.TubeReach(given)).Tube(given, isExternal, Fix.Y);
        var tube = isExternal ? WithSidesNamed(unnamed, "outside", "bore") : WithSidesNamed(unnamed, "bore", "outside");
        return tube.Outline.All(vertex => vertex.At.X > 0) ? tube : throw given.Refuse(WeldKeys.Bore, "is closed by the bead or the misalignment. Make it larger.");
    }

    // The outline runs along the cracked side, over the edge "end", and back along the other side.
    private static Section WithSidesNamed(Section tube, string crackedSide, string otherSide)
    {
        int end = tube.Outline.TakeWhile(vertex => vertex.Edge != "end").Count();
        return tube with { Outline = [.. tube.Outline.Select(Named)] };

        Vertex Named(Vertex vertex, int index) => vertex with { Edge = vertex.Edge ?? (index < end ? crackedSide : otherSide) };
    }
}
