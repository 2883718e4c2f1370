using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Part of a section's plane, shown to scale in a frame of the page.</summary>
internal sealed class View(Box shown, Point corner, double width, double height)
{
    private const double ShareOfFrame = 0.96;

    /// <summary>Pixels to a millimetre.</summary>
    public double Scale { get; } =
        ShareOfFrame * Math.Min(width / (shown.Right - shown.Left), height / (shown.Top - shown.Bottom));

    /// <summary>The part of the plane that fills the frame.</summary>
    public Box Seen
    {
        get
        {
            var centre = shown.Centre;
            double halfWidth = width / 2 / Scale;
            double halfHeight = height / 2 / Scale;
            return new Box(centre.X - halfWidth, centre.Y - halfHeight, centre.X + halfWidth, centre.Y + halfHeight);
        }
    }

    public Point OnPage(Point p)
    {
        var offset = p - shown.Centre;
        return corner + new Point(width / 2 + Scale * offset.X, height / 2 - Scale * offset.Y);
    }

    /// <summary>Draws lines of the section's points, cut off at the frame.</summary>
    public void Path(Svg page, IEnumerable<Point[]> lines, string style)
    {
        var seen = Seen;
        var visible = lines.Where(line => Box.Of(line).Overlaps(seen));
        string data = Svg.PathData(visible.Select(line => line.Select(p => OnPage(p) - corner)));
        string path = $"""<path d="{data}" {style}/>""";
        page.Add($"""<svg x="{corner.X}" y="{corner.Y}" width="{width}" height="{height}">{path}</svg>""");
    }
}
