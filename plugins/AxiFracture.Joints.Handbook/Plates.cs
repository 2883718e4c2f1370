namespace AxiFracture.Joints.Handbook;

/// <summary>A long plate with one edge crack.</summary>
public sealed class EdgeCrackPlate : IJoint
{
    private static readonly Parameter<string> Loading =
        Parameter.Choice("load", ["tension", "bending"], "Type of load: uniform tension, or pure bending that opens the crack").Default("tension");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("edge-crack-plate", "Long plate with one edge crack, in tension or bending", [Strip.Width, Loading, Strip.Thickness, PlateConstraint.Key])
    {
        Notes = "σ is the gross stress, at the outer fibre in bending. L is the width. The ends are free to rotate.\n"
            + "For [thermal], the cracked face is \"front\" and the other is \"back\".",
        IsUsual = true,
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var strip = Strip.WholePlate(given, 0, new(new(0, 0), 0));
        var plate = strip with { Outline = [.. strip.Outline.Select(WithFaceNamed)] };
        LoadCase membrane = new(LoadCase.Membrane, plate.Loads), bending = new(LoadCase.Bending, [Load.Normal("end", -1, 1)]);
        var collapse = Collapse.Plate(given[Strip.Width], isPinned: true);
        return given[Loading] == "tension"
            ? plate with { LoadName = membrane.Name, LoadCases = [bending], Collapse = collapse }
            : plate with { Loads = bending.Loads, LoadName = bending.Name, LoadCases = [membrane], ReferenceForceNewtons = null, Collapse = collapse with { Nominal = new(0, 1) } };
    }

    private static Vertex WithFaceNamed(Vertex vertex) => vertex.Edge switch
    {
        "left" => vertex with { Edge = "front" },
        "right" => vertex with { Edge = "back" },
        _ => vertex,
    };
}

/// <summary>A long plate with a central crack.</summary>
public sealed class CentreCrackPlate : IJoint
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("centre-crack-plate", "Long plate with a central crack, in tension", [Strip.Width, Strip.Thickness, PlateConstraint.Key])
    {
        Notes = "σ is the gross stress. a is half the crack's length, and L half the width.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given) => Strip.HalfPlate(given, new(new(0, 0), 0)) with { Collapse = Collapse.Plate(given[Strip.Width] / 2, isPinned: false) };
}

/// <summary>A long plate with two like edge cracks.</summary>
public sealed class DoubleEdgeCrackPlate : IJoint
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("double-edge-crack-plate", "Long plate with a crack in each edge, in tension", [Strip.Width, Strip.Thickness, PlateConstraint.Key])
    {
        Notes = "σ is the gross stress. a is the depth of each crack, and L half the width.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given) => Strip.HalfPlate(given, new(new(given[Strip.Width] / 2, 0), 180)) with { Collapse = Collapse.Plate(given[Strip.Width] / 2, isPinned: false) };
}
