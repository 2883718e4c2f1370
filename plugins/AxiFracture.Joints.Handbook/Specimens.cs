namespace AxiFracture.Joints.Handbook;

/// <summary>The compact tension specimen, in the proportions of ASTM E399, with a sharp crack from the front face in place of the notch.</summary>
public sealed class CompactTension : IJoint
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("compact-tension", "C(T) specimen, loaded through its pin holes", [Specimen.Width, Specimen.Thickness, PlateConstraint.Key]) { Notes = Specimen.PinNotes };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        double w = given[Specimen.Width];
        return Specimen.Pinned(given, [new(-w / 4, -0.6 * w), new(w, -0.6 * w), new(w, 0.6 * w), new(-w / 4, 0.6 * w)], new(w, -0.6 * w), new(w, 0.6 * w));
    }
}

/// <summary>The disc-shaped compact specimen: a circle of diameter 1.35 W, with a flat front face W/4 from the load line.</summary>
public sealed class DiscCompactTension : IJoint
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("disc-compact-tension", "DC(T) specimen, loaded through its pin holes", [Specimen.Width, Specimen.Thickness, PlateConstraint.Key]) { Notes = Specimen.PinNotes };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        double w = given[Specimen.Width], radius = 0.675 * w;
        Point centre = new(w - radius, 0), bottom = centre + new Point(0, -radius), top = centre + new Point(0, radius);
        double halfFront = Math.Sqrt(radius * radius - Math.Pow(centre.X + w / 4, 2));
        Vertex[] outline = [.. new Point[] { new(-w / 4, -halfFront), bottom, new(w, 0), top }.Select(at => new Vertex(at) { Centre = centre }), new(-w / 4, halfFront)];
        return Specimen.Pinned(given, outline, bottom, top);
    }
}

/// <summary>The single-edge bend specimen, in three-point bending.</summary>
public sealed class SingleEdgeBend : IJoint
{
    private static readonly Parameter<double> Span =
        Parameter.Number("span_over_width", Quantity.Ratio, "Span S between the support rollers, divided by the width W").AtLeast(1).Default(4);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("single-edge-bend", "SE(B) specimen, in three-point bending", [Specimen.Width, Specimen.Thickness, Span, PlateConstraint.Key])
    {
        Notes = "L = W, and σ = 3 F S/(2 B W²), the gross stress at the outer fibre for a span S.",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (w, thickness) = (given[Specimen.Width], given[Specimen.Thickness]);
        double roller = given[Span] * w / 2, end = roller + w / 4, force = thickness * w * w / (3 * roller);
        return new(Analysis.PlaneStrain, [new(-end, 0), new(end, 0), new(end, w), new(-end, w)], new(new(0, 0), 90))
        {
            Supports = [Support.At(new(-roller, 0), Fix.XY), Support.At(new(roller, 0), Fix.Y)],
            Loads = [Load.Force(new(0, w), 0, -force)],
            ThicknessMm = thickness,
            ReferenceForceNewtons = force,
            AtYield = PlateConstraint.Read(given),
        };
    }
}

internal static class Specimen
{
    public const string PinNotes = "a and L = W are measured from the load line, and σ = F/(B·W).";
    private const double HalfContactDegrees = 20;

    public static readonly Parameter<double> Width = Parameter.Length("width", 50, "Width W of the specimen").Positive();
    public static readonly Parameter<double> Thickness = Parameter.Length("thickness", 25, "Thickness B of the specimen").Positive();

    /// <summary>A specimen pulled by two pins on the line x = 0, and held against rigid motion at two points.</summary>
    public static Section Pinned(Arguments given, Vertex[] outline, Point below, Point above)
    {
        double w = given[Width], radius = w / 8;

        // A pin is a little smaller than its hole, so it bears on a short arc. The resultant is the pressure times the chord.
        double pressure = w / (2 * radius * double.SinPi(HalfContactDegrees / 180));

        // A hole that yields soon wraps itself round its pin.
        var constrained = PlateConstraint.Read(given);
        var upper = new Point(0, 0.275 * w);
        return new(Analysis.PlaneStrain, outline, new(new(-w / 4, 0), 0) { LengthAtMouthMm = -w / 4, ReferenceLengthMm = w })
        {
            Holes = [Hole(new(0, 0.275 * w), 90), Hole(new(0, -0.275 * w), 270)],
            Supports = [Support.At(below, Fix.XY), Support.At(above, Fix.X)],
            Loads = [Load.Normal("pin", -pressure)],
            ThicknessMm = given[Thickness],
            ReferenceForceNewtons = w * given[Thickness],
            AtYield = section => constrained(section) with
            {
                Holes = [Vertex.Circle(upper, radius, "upper"), Vertex.Circle(-1 * upper, radius, "lower")],
                Loads = [Load.Bearing("upper", 0, w * section.ThicknessMm), Load.Bearing("lower", 0, -w * section.ThicknessMm)],
            },
        };

        Vertex[] Hole(Point centre, double crownDegrees) => [.. new[] { -HalfContactDegrees, HalfContactDegrees, 180 }
            .Select((degrees, i) => new Vertex(centre + Point.Polar(radius, crownDegrees + degrees)) { Centre = centre, Edge = i == 0 ? "pin" : null })];
    }
}
