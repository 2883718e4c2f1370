using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Units;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Studio.Views;

/// <summary>A joint for the page to draw, in mm.</summary>
internal static class PreviewView
{
    // Between these, the page takes a load as linear. A pin's cosine is then out by less than a pixel.
    private const int StepsAlongArc = 8;

    public static Fields Of(JointPreview preview, UnitSystem units) => new()
    {
        ["id"] = preview.Descriptor.Id,
        ["summary"] = preview.Descriptor.Summary,
        ["geometry"] = preview.Sketch is { } sketch ? Of(sketch, preview.Body, units) : null,
        ["schematic"] = Schematics.Of(preview, units),
    };

    /// <summary>From its mouth to the far boundary.</summary>
    public static Point[] CrackLine(Body body) => [body.Mouth, body.TipAt(body.ExitMm)];

    private static Fields Of(SectionSketch sketch, Body? body, UnitSystem units)
    {
        var section = sketch.Section;
        return new()
        {
            ["caption"] = SectionPicture.Caption(section, body?.ReferenceStressMPa ?? section.ReferenceStressMPa, units),
            ["isRevolved"] = section.Analysis == Analysis.Axisymmetric,
            ["loops"] = sketch.Loops.Select(loop => loop.Select((edge, i) => Of(edge, before: i > 0 ? loop[i - 1] : null, units))),
            ["regions"] = section.Regions.Select(Of),
            ["anchors"] = sketch.Anchors.Where(anchor => anchor.Case == 0).Select(Of),
            ["mouth"] = body?.Mouth ?? section.Crack.Mouth,
            ["crackLine"] = body is null ? null : CrackLine(body),
            ["remarks"] = Remarks(section),
        };
    }

    private static Fields Of(Edge edge, Edge? before, UnitSystem units)
    {
        var curve = edge.Curve;
        int steps = curve.Centre is null ? 1 : StepsAlongArc;
        bool isLoaded = edge.Loads.Any(load => load.Case == 0);
        return new()
        {
            ["key"] = edge.Key,
            ["from"] = curve.From,
            ["to"] = curve.To,
            ["centre"] = curve.Centre,
            ["names"] = edge.Names,
            ["continues"] = before is not null && (edge.IsFromFile ? before.IsOneCurveWith(edge) : before.Key == edge.Key),
            ["fix"] = TextOf(edge.IsAxis ? edge.Fix & ~Fix.X : edge.Fix),
            ["tractions"] = isLoaded ? Enumerable.Range(0, steps + 1).Select(k => TractionOf(edge, (double)k / steps)) : null,
            ["load"] = LoadText(edge, units),
        };
    }

    private static Point TractionOf(Edge edge, double t)
    {
        var (normalMPa, tractionMPa) = edge.StressAt(t);
        return tractionMPa - normalMPa * edge.Curve.TangentAt(t).Left;
    }

    private static string? LoadText(Edge edge, UnitSystem units)
    {
        if (EdgeLoads.IsLoaded(edge))
            return EdgeLoads.DescribeLoads(edge, units);
        return EdgeLoads.Pins(edge).Any() ? "pin" : null;
    }

    private static Fields Of(Region region) => new()
    {
        ["name"] = region.Name,
        ["loops"] = region.Holes.Prepend(region.Outline).Select(loop => loop.SelectMany((vertex, i) =>
            Drawing.Chords(new Curve(vertex.At, loop[(i + 1) % loop.Count].At, vertex.Centre)))),
    };

    private static Fields Of(Anchor anchor) => new() { ["at"] = anchor.At, ["fix"] = TextOf(anchor.Fix), ["force"] = anchor.ForceNewtons };

    private static string TextOf(Fix fix) => (fix.HasFlag(Fix.X) ? "x" : "") + (fix.HasFlag(Fix.Y) ? "y" : "");

    // What loads the body, and has no mark on an edge.
    private static IEnumerable<string> Remarks(Section section)
    {
        if (section.Loads.OfType<FaceLoad>().Any())
            yield return "a load on the crack's faces";
        if (section.Loads.OfType<BodyLoad>().Any())
            yield return "spin or acceleration";
        if (section.Heat is not null)
            yield return "heat";
    }
}
