namespace AxiFracture.Joints.Spherical;

/// <summary>
/// A tube welded to a hollow sphere, with a conical crack from the outer toe (Knésl, Marek, Polcar and Vlk 1990).
/// The equator is a plane of symmetry, so the model stands for a sphere between two like tubes.
/// </summary>
public sealed class SphericalJoint : IJoint
{
    private static readonly Parameter<double> Radius = Parameter.Length("sphere_radius", 150, "Outer radius of the sphere").Positive();
    private static readonly Parameter<double> Thickness =
        Parameter.Length("sphere_thickness", 30, "Wall thickness of the sphere; equal to its radius for a solid sphere").Positive();
    private static readonly Parameter<double> Diameter = Parameter.Length("tube_outer_diameter", 178.8, "Outer diameter of the tube").Positive();
    private static readonly Parameter<double> Wall = Parameter.Length("tube_wall", 25, "Wall thickness of the tube").Positive();
    private static readonly Parameter<double> TubeLength =
        Parameter.Length("tube_length", 250, "Length of the tube, from where its bore meets the sphere").Positive();
    private static readonly Parameter<double> Leg =
        Parameter.Length("weld_leg", 0, "Leg length, radial and axial, of the fillet weld between tube and sphere; 0 is no fillet").AtLeast(0);
    private static readonly Parameter<double> Angle = Parameter
        .Angle("crack_angle", 27, "Angle of the crack into the sphere: 0° points radially to the tube's axis, 90° is parallel to it").Above(-90).Below(180);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } =
        new("spherical", "Tube welded to a hollow sphere, with a conical crack from the toe", [Radius, Thickness, Diameter, Wall, TubeLength, Leg, Angle, .. TubeLoads.Keys])
        {
            Notes = $"σ is the axial stress in the tube. a runs from the toe along the cone, and L is the cone's length through the wall.\n{TubeLoads.Notes}",
        };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        var (radius, outer, leg) = (given[Radius], given[Diameter] / 2, given[Leg]);
        var (cavity, bore) = (Remainder(radius, given[Thickness]), Remainder(outer, given[Wall]));
        if (cavity < 0)
            throw given.Refuse(Thickness, $"is more than the sphere's radius. Make it at most {radius:G6} mm, which is a solid sphere.");
        if (bore < 0)
            throw given.Refuse(Wall, $"is more than the tube's outer radius. Make it at most {outer:G6} mm, or widen the tube.");
        if (outer >= radius)
            throw given.Refuse(given.Has(Diameter) ? Diameter : Radius, $"leaves the tube, {2 * outer:G6} mm across, no room on the sphere. Make the tube narrower than the sphere's {2 * radius:G6} mm.");
        if (outer + leg >= radius)
            throw given.Refuse(Leg, $"puts the weld's toe beyond the sphere. Make it less than {radius - outer:G6} mm.");

        Point OnSphere(double r) => new(r, Math.Sqrt(radius * radius - r * r));
        var (centre, toe, weldTop, top) = (default(Point), OnSphere(outer + leg), OnSphere(outer) + new Point(0, leg), OnSphere(bore).Y + given[TubeLength]);
        if (weldTop.Y >= top)
            throw given.Refuse(TubeLength, $"ends within the weld. Make it more than {weldTop.Y - OnSphere(bore).Y:G6} mm.");
        RefuseCrackOutside(given, toe, leg > 0 ? weldTop - toe : new(0, 1));

        List<Vertex> outline = [new(cavity, 0, "equator"), new(radius, 0) { Centre = centre }, new(toe)];
        if (leg > 0)
            outline.Add(new(weldTop));
        outline.AddRange([new(outer, top, "end"), new(bore, top)]);
        if (bore > 0)
            outline.AddRange([new(OnSphere(bore)) { Centre = centre }, new(0, radius)]);
        if (cavity > 0)
            outline.Add(new(0, cavity) { Centre = centre });
        var section = new Section(Analysis.Axisymmetric, outline, new(toe, 180 + given[Angle]))
        {
            Supports = [Support.Along("equator", Fix.Y)],
            Loads = [Load.Normal("end", 1)],
            ReferenceForceNewtons = Math.PI * (outer * outer - bore * bore),
        };
        return TubeLoads.Apply(given, section, "end");
    }

    // A wall that equals the radius in other units may differ from it in the last digit.
    private static double Remainder(double radius, double wall) => Math.Abs(radius - wall) < 1e-12 * radius ? 0 : radius - wall;

    private static void RefuseCrackOutside(Arguments given, Point toe, Point upTheWeld)
    {
        double least = double.RadiansToDegrees(Math.Atan2(upTheWeld.Y, upTheWeld.X)) - 180, most = 90 + double.RadiansToDegrees(Math.Atan2(toe.Y, toe.X));
        if (given[Angle] <= least || given[Angle] >= most)
            throw given.Refuse(Angle, $"points the crack out of the body. Keep it between {least:F1} and {most:F1} degrees.");
    }
}
