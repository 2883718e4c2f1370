using AxiFracture.Cases;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Sources;

/// <summary>The <c>[surface]</c> table: the shape of a semi-elliptical crack.</summary>
internal sealed class SurfaceTable
{
    public const string Name = "surface";

    private static readonly Parameter<double> Aspect = Parameter
        .Number("aspect_ratio", Quantity.Ratio, "Depth over half length, a/c").Positive().Default(0.5);

    private static readonly Parameter<double> HalfLength = Parameter
        .Number("half_length", Quantity.Length, "Or c itself, the same at every depth")
        .Positive().Optional().Example("20");

    private static readonly Parameter<double> Angle = Parameter
        .Angle("front_angle", Ellipse.Deepest, "The point of the front for Y1: 0 at the surface, 90 the deepest")
        .AtLeast(0).AtMost(90);

    private static readonly Parameter<double> Width = Parameter
        .Number("width", Quantity.Length, "A drawn joint's width along the crack; left out, its girth, or endless")
        .Positive().Optional();

    private readonly Arguments given;

    /// <param name="reader">The case.</param>
    /// <param name="isDrawn">True for a drawn joint, whose section does not show its width.</param>
    public SurfaceTable(CaseReader reader, bool isDrawn)
    {
        var table = reader.Open(Name).Superseding([Aspect], [HalfLength]);
        given = reader.Read(table, isDrawn ? [.. Shape, Width] : Shape);
        if (given.Has(Aspect) && given.Has(HalfLength))
            throw given.Refuse(HalfLength, "cannot stand beside aspect_ratio. Remove one of them.");

        // Read again, so that the resolved input does not show a default that was not used.
        if (given.Has(HalfLength))
            given = reader.Read(table, [.. given.Parameters.Except([Aspect])]);
    }

    public static IReadOnlyList<Parameter> Shape { get; } = [Aspect, HalfLength, Angle];

    /// <summary>False if the shape is only the usual one.</summary>
    public bool IsGiven => given.Has(Aspect) || given.Has(HalfLength);

    public double Degrees => given[Angle];

    public double? WidthMm => given.Has(Width) ? given[Width] : null;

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

        var shapeKey = given.Has(HalfLength) ? HalfLength : Aspect;
        string limits = string.Join("; ", solution.Limits.Select(limit => limit.Name));
        throw given.Refuse(shapeKey, $"gives a shape for which there is no K at any depth. K is known only for {limits}.");
    }
}
