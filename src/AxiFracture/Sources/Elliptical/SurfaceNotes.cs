using AxiFracture.Fem.Geometry;

namespace AxiFracture.Sources.Elliptical;

/// <summary>What a result says of how a section became a body with a surface or a buried crack.</summary>
internal static class SurfaceNotes
{
    public static IEnumerable<string> Of(Body body, double? widthMm)
    {
        foreach (string note in InThreeDimensions(body, "a surface crack").Concat(OfMirrors(body)))
            yield return note;
        if (widthMm is { } width)
        {
            yield return $"The width of {Prose.Number(width)} mm is applied as Newman and Raju's factor √sec(πc/W √(a/L)) on K. "
                + "Half of what that adds is counted in the error.";
        }
    }

    public static string OfEnds(double degrees, bool isAtSharpCorner)
    {
        const string AtCorner = " At this sharp toe or corner K has no bound nearer the surface, so a real crack may lengthen faster.";
        return $"The crack's ends are driven by K at {Prose.Number(degrees)}° from the surface.{(isAtSharpCorner ? AtCorner : "")}";
    }

    public static IEnumerable<string> OfBuried(Body body, double centreMm, bool isEllipse) =>
    [
        $"The flaw is buried, with its centre {Prose.Number(centreMm)} mm from the mouth of the crack line, and a is its half height.",
        .. isEllipse ? InThreeDimensions(body, "an ellipse") : ["K is by finite elements, for a crack with two tips that runs right across."],
        .. OfMirrors(body),
    ];

    public static IEnumerable<string> Warnings(Body body, SurfaceTable shape)
    {
        if (body.Section.Analysis == Analysis.PlaneStress)
        {
            string ofFaces = shape.WidthMm is null
                ? $"Its free faces, {Prose.Number(body.Section.ThicknessMm)} mm apart, are not modelled; surface.width allows for them."
                : "Its free faces are allowed for only by the factor of surface.width.";
            yield return "This joint is in plane stress. That gives the stress of the uncracked part, but the surface crack lies in a "
                + $"body of endless thickness. {ofFaces} K is too low once 2c nears the thickness, and a corner crack is not covered.";
        }
        foreach (string warning in OfShearForce(body))
            yield return warning;
        if (shape.Degrees < CrackFront.StepDegrees)
            yield return $"K has no finite limit at the surface, so surface.front_angle is taken at {CrackFront.StepDegrees}°.";
    }

    public static IEnumerable<string> WarningsOfBuried(Body body)
    {
        if (body.Section.Analysis == Analysis.PlaneStress)
        {
            yield return "This joint is in plane stress. That gives the stress of the uncracked part, but the ellipse lies in a body of "
                + $"endless thickness. Its free faces, {Prose.Number(body.Section.ThicknessMm)} mm apart, are not modelled, "
                + "so K is too low once 2c nears the thickness.";
        }
        foreach (string warning in OfShearForce(body))
            yield return warning;
    }

    private static IEnumerable<string> InThreeDimensions(Body body, string crack)
    {
        yield return body.Section.Analysis == Analysis.Axisymmetric
            ? $"K is by finite elements, for {crack} in three dimensions, centred on the reference meridian."
            : $"K is by finite elements, for {crack} in three dimensions, in the section extruded without end.";
        yield return body.Section.EndlessEdges.Count > 0
            ? $"The body runs on without end beyond {string.Join(" and ", body.Section.EndlessEdges.Select(name => $"\"{name}\""))}."
            : "The body ends where the drawing shows. If it stands for a longer one, its length must be large beside c.";
    }

    private static IEnumerable<string> OfMirrors(Body body)
    {
        if (body.Boundary.Edges.Any(edge => edge.Fix is Fix.X or Fix.Y && !edge.IsAxis && !body.IsEndless(edge)))
            yield return "An edge that is held in one direction acts as a plane of symmetry, with a mirrored crack beyond it.";
    }

    private static IEnumerable<string> OfShearForce(Body body)
    {
        if (body.Apart.Prepend(body).Any(loaded => loaded.HasRingLoad(RingLoadKind.Shear)))
        {
            yield return "The stress of a shear force is greatest at the sides, a quarter turn from this crack. "
                + "A crack there has a larger K_II and K_III, like those of a torque.";
        }
    }
}
