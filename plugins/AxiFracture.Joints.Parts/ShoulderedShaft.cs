namespace AxiFracture.Joints.Parts;

/// <summary>A solid or hollow shaft with a square, filleted shoulder, and a crack all round the fillet.</summary>
public sealed class ShoulderedShaft : IJoint
{
    // In tension and in bending the stress peaks about this far round a fillet of usual proportions.
    private const double UsualPositionDegrees = 15;

    private static readonly Parameter<double> Diameter = Parameter.Length("diameter", 40, "Diameter of the thin part").Positive();
    private static readonly Parameter<double> Shoulder = Parameter.Length("shoulder_diameter", 60, "Diameter of the thick part").Positive();

    private static readonly Parameter<double> Fillet = Parameter
        .Length("fillet_radius", 4, "Radius of the fillet; 0 is a sharp corner").AtLeast(0);

    private static readonly Parameter<double> Bore = Parameter
        .Length("bore_diameter", 0, "Diameter of the bore; 0 is a solid shaft").AtLeast(0);

    private static readonly Parameter<double> Position = Parameter
        .Angle("crack_position", UsualPositionDegrees, "Angle round the fillet at which the crack starts, measured from the thin part of the shaft")
        .AtLeast(0).Below(90);

    private static readonly Parameter<double> Tilt = Parameter
        .Number("crack_angle", Quantity.Angle, "Angle of the crack from the radial direction, toward the thick part; default: normal to the fillet")
        .Above(-90).Below(90).Optional().Example("0");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "shouldered-shaft",
        "Shaft with a shoulder, and a crack all round its fillet",
        [Diameter, Shoulder, Fillet, Bore, Position, Tilt, .. TubeLoads.Keys])
    {
        Notes = "σ is the axial stress in the thin part. a runs from the fillet along the crack, and L on to the axis or the bore.\n"
            + $"{TubeLoads.Notes}\n"
            + $"For [thermal], the edges are \"{PipeSections.Outside}\" and, in a hollow shaft, \"{PipeSections.Bore}\".",
    };

    /// <inheritdoc/>
    public Section Draw(Arguments given)
    {
        double radiusMm = given[Diameter] / 2;
        double boreMm = given[Bore] / 2;
        double heightMm = given[Shoulder] / 2 - radiusMm;
        if (heightMm <= 0)
        {
            throw given.Refuse(
                given.Has(Shoulder) ? Shoulder : Diameter,
                $"leaves no shoulder. Make shoulder_diameter more than diameter, {given[Diameter]:G6} mm; a plain shaft is \"ring-crack-bar\".");
        }
        if (boreMm >= radiusMm)
            throw given.Refuse(Bore, $"leaves no wall. Make it less than the thin part's diameter, {given[Diameter]:G6} mm.");

        var step = new Step(radiusMm, IsOutward: true, heightMm, given[Fillet], FlankDegrees: 90);
        var shaft = PipeSections.Pulled(step.Outline(boreMm), CrackIn(step, given));
        double areaMm2 = Math.PI * (radiusMm * radiusMm - boreMm * boreMm);
        return TubeLoads.Apply(given, shaft with { ReferenceForceNewtons = areaMm2 }, PipeSections.End);
    }

    private static Crack CrackIn(Step step, Arguments given)
    {
        double positionDegrees = given[Position];
        double tiltDegrees = given.Has(Tilt) ? given[Tilt] : positionDegrees;
        if (positionDegrees >= step.SweepDegrees)
        {
            throw given.Refuse(
                Position, $"lies beyond the fillet, which the low shoulder cuts short. Make it less than {step.SweepDegrees:G4} degrees.");
        }
        if (step.FilletMm > 0 && tiltDegrees <= positionDegrees - 90)
            throw given.Refuse(Tilt, $"points the crack out of the shaft. Make it more than {positionDegrees - 90:G4} degrees.");
        return step.CrackAt(positionDegrees, tiltDegrees);
    }
}
