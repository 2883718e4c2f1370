using System.Globalization;
using System.Text;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Figures;

/// <summary>An SVG page, in pixels from its top left corner. Text is escaped, and numbers read the same in every locale.</summary>
internal sealed class Svg
{
    private readonly StringBuilder page = new();

    public Svg(double width, double height, string title, string caption)
    {
        Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12" stroke-linejoin="round">""");
        Add($"""<rect width="{width}" height="{height}" fill="white"/>""");
        Text(new(width / 2, 24), title, """text-anchor="middle" font-size="15" font-weight="bold" """);
        Text(new(width / 2, 44), caption, """text-anchor="middle" """);
    }

    public static string PathData(IEnumerable<IEnumerable<Point>> lines)
    {
        var path = new StringBuilder();
        foreach (var line in lines)
        {
            char lead = 'M';
            foreach (var p in line)
            {
                path.Append(lead).Append(CultureInfo.InvariantCulture, $"{p.X:0.##},{p.Y:0.##}");
                lead = ' ';
            }
        }
        return path.ToString();
    }

    public void Add(FormattableString element) => page.Append(FormattableString.Invariant(element)).Append('\n');

    public void Path(IEnumerable<IEnumerable<Point>> lines, string style) => Add($"""<path d="{PathData(lines)}" {style}/>""");

    /// <summary>Text on its baseline, turned clockwise about its anchor.</summary>
    public void Text(Point at, string text, string style, double degrees = 0) =>
        Add($"""<text transform="translate({at.X:0.#} {at.Y:0.#}) rotate({degrees:0.#})" {style}>{System.Security.SecurityElement.Escape(PlainText.Harmless(text))}</text>""");

    public override string ToString() => $"{page}</svg>\n";
}

/// <summary>Part of a section's plane, shown to scale in a frame of the page.</summary>
internal sealed class View(Box shown, Point corner, double width, double height)
{
    /// <summary>Pixels to a millimetre.</summary>
    public double Scale { get; } = 0.96 * Math.Min(width / (shown.Right - shown.Left), height / (shown.Top - shown.Bottom));

    /// <summary>The part of the plane that fills the frame.</summary>
    public Box Seen => new(shown.Centre.X - width / 2 / Scale, shown.Centre.Y - height / 2 / Scale, shown.Centre.X + width / 2 / Scale, shown.Centre.Y + height / 2 / Scale);

    public Point OnPage(Point p) => corner + new Point(width / 2 + Scale * (p.X - shown.Centre.X), height / 2 - Scale * (p.Y - shown.Centre.Y));

    /// <summary>Draws lines of the section's points, cut off at the frame.</summary>
    public void Path(Svg page, IEnumerable<Point[]> lines, string style)
    {
        var seen = Seen;
        string data = Svg.PathData(lines.Where(line => Box.Of(line).Overlaps(seen)).Select(line => line.Select(p => OnPage(p) - corner)));
        page.Add($"""<svg x="{corner.X}" y="{corner.Y}" width="{width}" height="{height}"><path d="{data}" {style}/></svg>""");
    }
}
