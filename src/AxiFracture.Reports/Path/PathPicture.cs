using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;
using AxiFracture.Reports.Figures;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Paths;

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
        drawing.Path([.. Drawing.Loops(body.Boundary)], """fill="#e8f1f8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """);
        drawing.Path([[body.Mouth, grown[0]]], """fill="none" stroke="#222" stroke-width="2" """);
        drawing.Path([grown], """fill="none" stroke="#d55e00" stroke-width="2" """);
        return drawing.Svg();
    }

    /// <summary>Y along the path, within its error.</summary>
    public static string Curve(CrackPath path, string title)
    {
        var chart = new Chart(title);
        chart.Add(Chart.Linear(AxisPosition.Bottom, "Crack length along the path, a (mm)"));
        chart.Add(Chart.Linear(AxisPosition.Left, "Y = K / (σ √(πa))"));
        chart.Banded("Y1, with its error", [.. path.Points.Select(point => (point.LengthMm, point.Y.I, point.Error * point.Y.Size))], Chart.Blue);
        chart.Banded("Y2", [.. path.Points.Select(point => (point.LengthMm, point.Y.II, point.Error * point.Y.Size))], Chart.Green);
        return chart.Svg(420);
    }
}
