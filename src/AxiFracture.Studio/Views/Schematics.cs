using AxiFracture.Formats.Units;
using AxiFracture.Results;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Studio.Views;

/// <summary>Pictures of the joints that have no section: where the crack lies, or the curve that stands for the joint.</summary>
internal static class Schematics
{
    private const int Chords = 32;

    /// <summary>Null for any other joint.</summary>
    public static Fields? Of(JointPreview preview, UnitSystem units) => preview switch
    {
        { Surface: { } surface } => Of(surface, units.Length),
        { Shell: { } shell } => Of(shell, units.Length),
        { Curve: { } curve } => Of(curve, units.Length),
        _ => null,
    };

    // In units of the thickness, looking along the load at the crack's plane.
    private static Fields Of(SurfaceSolution surface, DisplayUnit unit)
    {
        const double Width = 2.6, Depth = 0.45, HalfLength = 0.7, Bore = 0.8;
        string thickness = unit.Text(surface.Site == CrackSite.HoleBore ? 2 * surface.ThicknessMm : surface.ThicknessMm);
        string caption = $"The crack's plane, not to scale. The plate is {thickness} thick. K is from a formula";
        Fields[] atHole = [Shape("body", Box(-Bore - 0.6, 0.6)), Label(new(-Bore / 2, 0.5), "hole")];
        Fields[] shapes = surface.Site switch
        {
            CrackSite.Face => Crack(new(Width / 2, 1), Depth, fromDegrees: 180, toDegrees: 360),
            CrackSite.Corner => Crack(new(0, 1), Depth, fromDegrees: 270, toDegrees: 360),
            CrackSite.HoleCorner => [.. Crack(new(0, 1), Depth, fromDegrees: 270, toDegrees: 360), .. atHole],
            _ => [.. Crack(new(0, 0.5), 0.7 * Depth, fromDegrees: -90, toDegrees: 90), .. atHole],
        };
        return Picture(caption, [Shape("body", Box(0, Width)), .. shapes]);

        static Fields[] Crack(Point centre, double a, double fromDegrees, double toDegrees)
        {
            Point[] axes = [centre + new Point(HalfLength, 0), centre, centre - new Point(0, a)];
            return
            [
                Shape("flaw", [centre, .. Arc(centre, HalfLength, a, fromDegrees, toDegrees)]),
                Shape("thin", axes),
                Label(centre + new Point(HalfLength / 2, 0.08), "c"),
                Label(centre + new Point(0.08, -a / 2), "a"),
            ];
        }
    }

    // In units of the radius, with the axis upright.
    private static Fields Of(CrackedShell shell, DisplayUnit unit)
    {
        const double HalfHeight = 1.2, Tilt = 0.25, HalfCrack = 0.45;
        var tip = Point.Polar(HalfCrack, 90 - shell.CrackDegrees);
        Point[] side = [.. Arc(new(0, HalfHeight), 1, Tilt, 0, 180), .. Arc(new(0, -HalfHeight), 1, Tilt, 180, 360)];
        string caption = $"Not to scale. The radius is {unit.Text(shell.RadiusMm)}, the wall {unit.Text(shell.ThicknessMm)}, "
            + $"and the crack lies at {Prose.Number(shell.CrackDegrees)}° to the axis";
        return Picture(caption, [Shape("body", side), Shape("thin", Arc(new(0, HalfHeight), 1, Tilt, 180, 360)), Shape("crack", [tip, -1 * tip])]);
    }

    private static Fields? Of(KCurve curve, DisplayUnit unit)
    {
        const double Width = 1.8;

        // The ends are left out, since a formula may have no bound there.
        var shares = Enumerable.Range(1, Chords - 4).Select(k => (double)k / Chords).ToList();
        var y = shares.ConvertAll(share => Math.Abs(curve.Y1(double.Lerp(curve.ShortestMm, curve.LongestMm, share))));
        double peak = y.Max();
        if (!double.IsFinite(peak) || peak == 0)
            return null;
        Fields[] shapes =
        [
            Shape("thin", [new(0, 1.1), new(0, 0), new(Width, 0)]),
            Shape("crack", shares.Zip(y, (share, own) => new Point(Width * share, own / peak))),
            Label(new(-0.1, 1), "Y"),
            Label(new(Width + 0.1, 0), "a"),
        ];
        return Picture($"This joint is a formula or a table, with no section to draw. L = {unit.Text(curve.ReferenceLengthMm)}", shapes);
    }

    private static Point[] Box(double left, double width) => [new(left, 0), new(left + width, 0), new(left + width, 1), new(left, 1)];

    private static IEnumerable<Point> Arc(Point centre, double halfWidth, double halfHeight, double fromDegrees, double toDegrees) =>
        from k in Enumerable.Range(0, Chords + 1)
        let onCircle = Point.Polar(1, double.Lerp(fromDegrees, toDegrees, (double)k / Chords))
        select centre + new Point(halfWidth * onCircle.X, halfHeight * onCircle.Y);

    private static Fields Shape(string kind, IEnumerable<Point> points) => new() { ["kind"] = kind, ["points"] = points };

    private static Fields Label(Point at, string text) => new() { ["kind"] = "label", ["points"] = new[] { at }, ["text"] = text };

    private static Fields Picture(string caption, Fields[] shapes) => new() { ["caption"] = caption, ["shapes"] = shapes };
}
