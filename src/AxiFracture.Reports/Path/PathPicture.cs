using AxiFracture.Fem.Geometry;
using AxiFracture.Paths;
using AxiFracture.Reports.Figures;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Paths;

/// <summary>Pictures of a crack's path.</summary>
internal static class PathPicture
{
    // The close view shows this share of the crack's length all round it.
    private const double Surroundings = 0.35;

    /// <summary>On its section.</summary>
    public static string Svg(PathResult result)
    {
        var body = result.Path.Body;
        Point[] tips = [.. result.Path.Points.Select(point => point.Tip)];
        double firstMm = result.Points[0].LengthMm;
        double lastMm = result.Points[^1].LengthMm;
        string caption = $"The initial crack of {Prose.Number(firstMm, 4)} mm in black, "
            + $"and its path by {result.Method} to {Prose.Number(lastMm, 4)} mm in orange";
        var detail = Box.Of([body.Mouth, .. tips]).Grown(Surroundings * body.DistanceFromMouth(lastMm));

        var drawing = new Drawing(result.Subject.Heading, caption, body.Boundary.Box, detail);
        drawing.Path([.. Drawing.Loops(body.Boundary)], """fill="#e8f1f8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """);
        drawing.Path([[body.Mouth, tips[0]]], """fill="none" stroke="#222" stroke-width="2" """);
        drawing.Path([tips], """fill="none" stroke="#d55e00" stroke-width="2" """);
        return drawing.Svg();
    }

    /// <summary>Y along it, within its error.</summary>
    public static Chart Curve(PathResult result)
    {
        var chart = new Chart(result.Subject.Heading);
        chart.Add(Chart.Linear(AxisPosition.Bottom, "Crack length along the path, a (mm)"));
        chart.Add(Chart.Linear(AxisPosition.Left, "Y = K / (σ √(πa))"));
        chart.Banded("Y1, with its error", [.. result.Points.Select(tip => (tip.LengthMm, tip.Y1.Value, tip.Y1.ErrorOrNaN))], Chart.Blue);
        chart.Banded("Y2", [.. result.Points.Select(tip => (tip.LengthMm, tip.Y2.Value, tip.Y2.ErrorOrNaN))], Chart.Green);
        return chart.OfHeight(420);
    }
}
