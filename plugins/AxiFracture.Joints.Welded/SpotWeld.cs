using AxiFracture.Joints.Welded.Formulas;

namespace AxiFracture.Joints.Welded;

/// <summary>Two lapped sheets with one row of spot welds, after Makhnenko.</summary>
public sealed class SpotWeld : ISurfaceCrack
{
    private const double FirstDepthMm = 0.2;

    private static readonly Parameter<double> Thickness = Parameter.Length("thickness", 1.5, "Thickness of the first sheet").Above(2 * FirstDepthMm);
    private static readonly Parameter<double> Second = Parameter
        .Number("second_thickness", Quantity.Length, "Thickness of the second sheet; default: that of the first")
        .Above(2 * FirstDepthMm).Optional().Example("2");
    private static readonly Parameter<double> Radius = Parameter.Length("spot_radius", 3.5, "Radius R of each spot weld").Positive();
    private static readonly Parameter<double> Pitch = Parameter.Length("pitch", 30, "Distance between the centres of adjacent spot welds").Positive();

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("spot-weld", "Lap joint with a single row of spot welds, of like or unlike sheets", [Thickness, Second, Radius, Pitch])
    {
        Notes = "σ is the stress in the first sheet, and a force is that on one spot. `assess` with no crack gives its ways to fail and its fatigue limit, and `life` its two stages.\n"
            + "a is the depth of a surface crack beside the spot in the thinner sheet, and L that sheet's thickness.",
    };

    /// <inheritdoc/>
    public SurfaceSolution Solution(Arguments given)
    {
        var (first, second, radius, pitch) = (given[Thickness], given.Has(Second) ? given[Second] : given[Thickness], given[Radius], given[Pitch]);
        if (pitch < 2.5 * radius)
            throw given.Refuse(given.Has(Pitch) ? Pitch : Radius, $"leaves the spots all but touching. Keep the pitch at 2.5 radii or more, which is {2.5 * radius:G6} mm.");
        var slight = new LapJoint(first, second, radius, pitch, PlateModulusMPa: 1).Wall(1e-30);
        var unloaded = new WallStress(slight.Membrane * 1e30, slight.Bending * 1e30);
        var plate = NewmanRaju.Plate(Math.Min(first, second), pitch, isBending: false);
        return plate with
        {
            Y = (crack, degrees) => unloaded.Membrane * plate.Cases[LoadCase.Membrane](crack, degrees) + unloaded.Bending * plate.Cases[LoadCase.Bending](crack, degrees),
            Error = null,
            StressMPaPerNewton = 1 / (pitch * first),
            Collapse = plate.Collapse! with { Nominal = unloaded },
            Connection = modulus => new LapJoint(first, second, radius, pitch, modulus).Connection(new(FirstDepthMm, 0.99 * radius)),
        };
    }
}
