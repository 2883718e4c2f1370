using AxiFracture.Cases;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Sources;

/// <summary>The <c>[surface]</c> table: the shape of a semi-elliptical crack.</summary>
internal sealed class SurfaceTable
{
    public const string Name = "surface";

    private static readonly Parameter<double> Aspect = Parameter
        .Number("aspect_ratio", Quantity.Ratio, "Aspect ratio a/c of the surface crack: its depth over its half length").Positive().Default(0.5);

    private static readonly Parameter<double> HalfLength = Parameter
        .Number("half_length", Quantity.Length, "Half length c of the surface crack, the same at every depth, instead of aspect_ratio")
        .Positive().Optional().Example("20");

    private static readonly Parameter<double> Angle = Parameter
        .Angle("front_angle", Ellipse.Deepest, "Angle φ of the point on the crack front for Y1: 0° at the surface, 90° at the deepest point")
        .AtLeast(0).AtMost(90);

    private static readonly Parameter<double> Width = Parameter
        .Number("width", Quantity.Length, "Width W of a finite-element joint along the crack; default: its circumference, or infinite")
        .Positive().Optional();

    private static readonly Parameter<double> EndAngle = Parameter
        .Number("end_angle", Quantity.Angle, "Angle φ on the crack front whose K drives the growth of c, in a finite-element joint; default: 5°")
        .AtLeast(CrackFront.StepDegrees).AtMost(45).Optional();

    private static readonly Parameter<IReadOnlyList<double>> Aspects = Parameter
        .ListOf(Parameter.Number("aspect_ratios", Quantity.Ratio,
            "Values of a/c for a table of influence coefficients G0 to G4 and a fit, in a finite-element joint").Positive())
        .Optional();

    private readonly Arguments given;

    /// <param name="reader">The case.</param>
    /// <param name="isDrawn">True for a drawn joint, whose section does not show its width.</param>
    public SurfaceTable(CaseReader reader, bool isDrawn)
    {
        var table = reader.Open(Name).Superseding([Aspect], [HalfLength]);
        given = reader.Read(table, isDrawn ? [.. Shape, Width, EndAngle, Aspects] : Shape);
        if (given.Has(Aspect) && given.Has(HalfLength))
            throw given.Refuse(HalfLength, "cannot stand beside aspect_ratio. Remove one of them.");
        if (given.Has(EndAngle) && Math.Abs(Math.IEEERemainder(given[EndAngle], CrackFront.StepDegrees)) > 1e-9)
            throw given.Refuse(EndAngle, $"must be a multiple of {CrackFront.StepDegrees} degrees, such as 15.");
        if (given.Has(Aspects) && given.Get(Aspects).Count == 0)
            throw given.Refuse(Aspects, "is empty. Give values of a/c, such as [0.1, 0.2, 0.5, 1].");

        // Read again, so that the resolved input does not show a default that was not used.
        if (given.Has(HalfLength))
            given = reader.Read(table, [.. given.Parameters.Except([Aspect])]);
    }

    public static IReadOnlyList<Parameter> Shape { get; } = [Aspect, HalfLength, Angle];

    public static string AspectRatiosKey => $"{Name}.{Aspects.Name}";

    /// <summary>False if the shape is only the usual one.</summary>
    public bool IsGiven => given.Has(Aspect) || given.Has(HalfLength);

    public double Degrees => given[Angle];

    public double? WidthMm => given.Has(Width) ? given[Width] : null;

    public double EndDegrees => given.Has(EndAngle) ? given[EndAngle] : CrackFront.StepDegrees;

    /// <summary>Null unless the case asks for a table over shapes.</summary>
    public IReadOnlyList<double>? AspectRatios => given.Has(Aspects) ? [.. given.Get(Aspects).Distinct()] : null;

    /// <summary>Null if the shape is an <see cref="AspectRatio"/>.</summary>
    public double? FixedHalfLengthMm => given.Has(HalfLength) ? given[HalfLength] : null;

    public double AspectRatio => given[Aspect];

    /// <summary>The key in full that gives the shape.</summary>
    public string Key => $"{Name}.{(given.Has(HalfLength) ? HalfLength : Aspect).Name}";

    /// <summary>For a case that has no such table, and whose result is to show none.</summary>
    public static SurfaceTable Usual(CaseReader reader) => new(reader.For(reader.Case, reader.Context), isDrawn: true);

    public double HalfLengthMm(double depthMm) => given.Has(HalfLength) ? given[HalfLength] : depthMm / given[Aspect];

    /// <summary>Y against depth, at this shape and this point of the front.</summary>
    public KCurve Curve(SurfaceSolution solution)
    {
        if (!solution.HasWholeFront && Degrees is not (Ellipse.Surface or Ellipse.Deepest))
        {
            throw given.Refuse(
                Angle, "must be 0 or 90, since this solution gives K only at the surface and at the deepest point.");
        }
        if (SurfaceCracks.AtFixedShape(solution, HalfLengthMm, Degrees) is { } curve)
            return curve;

        string limits = string.Join("; ", solution.Limits.Select(limit => limit.Name));
        throw new InputException(Key, $"gives a shape for which there is no K at any depth. K is known only for {limits}.");
    }
}
