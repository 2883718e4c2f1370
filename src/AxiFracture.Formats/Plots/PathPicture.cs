using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;

namespace AxiFracture.Formats.Plots;

/// <summary>A crack's path on its section.</summary>
internal static class PathPicture
{
    public static string Svg(CrackPath path, string title, string criterion)
    {
        var (body, grown) = (path.Body, path.Points.Select(point => point.Tip).ToArray());
        var drawing = new Drawing(
            title,
            $"The initial crack of {Prose.Number(path.Points[0].LengthMm, 4)} mm in black, and its path by {criterion} to {Prose.Number(path.Points[^1].LengthMm, 4)} mm in orange",
            body.Boundary.Box,
            Box.Of([body.Mouth, .. grown]).Grown(0.35 * body.DistanceFromMouth(path.Points[^1].LengthMm)));
        drawing.Path([.. Loops(body.Boundary)], """fill="#e8f1f8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """);
        drawing.Path([[body.Mouth, grown[0]]], """fill="none" stroke="#222" stroke-width="2" """);
        drawing.Path([grown], """fill="none" stroke="#d55e00" stroke-width="2" """);
        return drawing.Svg();
    }

    private static IEnumerable<Point[]> Loops(Boundary boundary)
    {
        List<Point> loop = [];
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            var curve = boundary.Edges[i].Curve;
            int pieces = 1 + (int)(20 * Math.Abs(curve.SweepRadians));
            loop.AddRange(Enumerable.Range(0, pieces + 1).Select(k => curve.At((double)k / pieces)));
            if (boundary.Next(i) > i)
                continue;
            yield return [.. loop];
            loop.Clear();
        }
    }
}
