namespace AxiFracture.Joints.Handbook;

/// <summary>A long plate with one or two radial cracks from a central hole.</summary>
public sealed class HoleCrackPlate : IJoint
{
    private static readonly Parameter<double> Radius = Parameter.Length("hole_radius", 10, "Radius of the hole").Positive();
    private static readonly Parameter<int> Cracks =
        Parameter.Count("cracks", 1, 2, "Number of cracks: one, or two equal cracks on opposite sides of the hole").Default(1);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } =
        new("hole-crack-plate", "Long plate with one or two cracks from a central hole, in tension", [Strip.Width, Radius, Cracks, Strip.Thickness, PlateConstraint.Key])
        {
            Notes = "σ is the gross stress. a runs from the hole's edge, and L from there to the plate's edge.",
        };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (radius, halfWidth) = (given[Radius], given[Strip.Width] / 2);
        if (radius >= halfWidth)
            throw given.Refuse(given.Has(Radius) ? Radius : Strip.Width, $"leaves no plate beside the hole. Make the hole's radius less than half the width, {halfWidth:G6} mm.");
        var crack = new Crack(new(radius, 0), 0);
        if (given.Get(Cracks) == 1)
            return Strip.WholePlate(given, -halfWidth, crack) with { Holes = [Vertex.Circle(default, radius)] };
        var half = Strip.HalfPlate(given, crack);
        return half with { Outline = [.. half.Outline, new(0, radius) { Centre = new(0, 0) }, new(crack.Mouth) { Centre = new(0, 0) }, new(0, -radius, "left")] };
    }
}
