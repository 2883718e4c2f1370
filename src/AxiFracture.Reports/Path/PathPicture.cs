using AxiFracture.Fem.Geometry;
using AxiFracture.Paths;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Paths;

/// <summary>Pictures of a crack's path.</summary>
internal static class PathPicture
{
    // The close view shows this share of the crack's length all round it.
    private const double Surroundings = 0.35;

    /// <summary>On its section.</summary>
    public static string Svg(PathResult result, DisplayUnit length)
    {
        var body = result.Path.Body;
        Point[] tips = [.. result.Path.Points.Select(point => point.Tip)];
        double firstMm = result.Points[0].LengthMm;
        double lastMm = result.Points[^1].LengthMm;
        string caption = $"The initial crack of {length.Text(firstMm, 4)} is the thick black line. "
            + $"Its path by {result.Method} runs on to {length.Text(lastMm, 4)}. The box is shown close on the right.";
        var detail = Box.Of([body.Mouth, .. tips]).Grown(Surroundings * body.DistanceFromMouth(lastMm));

        var drawing = new Drawing("The crack's path", caption, body.Boundary.Box, detail);
        drawing.Path([.. Drawing.Loops(body.Boundary)], Styles.Body);
        drawing.Path([[body.Mouth, tips[0]]], """fill="none" stroke="#222" stroke-width="4" """);
        drawing.Path([tips], """fill="none" stroke="#d55e00" stroke-width="2" """);
        return drawing.Svg();
    }

    /// <summary>Y along it, within its error.</summary>
    public static Chart Curve(PathResult result, DisplayUnit length)
    {
        var chart = new Chart("The geometry factor along the path", "The bands are the error.");
        chart.Across("Crack length along the path, a", length);
        chart.Up("Y = K / (σ √(πa))");
        chart.Banded("Y1", [.. result.Points.Select(tip => (tip.LengthMm, tip.Y1.Value, tip.Y1.ErrorOrNaN))], Chart.Blue);
        chart.Banded("Y2", [.. result.Points.Select(tip => (tip.LengthMm, tip.Y2.Value, tip.Y2.ErrorOrNaN))], Chart.Green);
        return chart.OfHeight(380);
    }
}
