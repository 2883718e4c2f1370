using System.Globalization;
using System.Security;
using System.Text;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Results;

namespace AxiFracture.Formats.Plots;

/// <summary>An SVG page with two views of a section to scale: the whole on the left, and a detail on the right.</summary>
internal sealed class Drawing
{
    private const double Margin = 14, Top = 58, ViewHeight = 520, WholeWidth = 330, DetailWidth = 520;

    private readonly StringBuilder page = new();

    public Drawing(string title, string caption, Box whole, Box detail)
    {
        (Whole, Detail) = (new(whole, Margin, WholeWidth), new(detail, 2 * Margin + WholeWidth, DetailWidth));
        double width = 3 * Margin + WholeWidth + DetailWidth, height = Top + ViewHeight + Margin;
        Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" stroke-linejoin="round">""");
        Add($"""<rect width="{width}" height="{height}" fill="white"/>""");
        Add($"""<text x="{width / 2}" y="24" text-anchor="middle" font-size="15" font-weight="bold">{Escaped(title)}</text>""");
        Add($"""<text x="{width / 2}" y="44" text-anchor="middle" font-size="12">{Escaped(caption)}</text>""");
    }

    public View Whole { get; }

    public View Detail { get; }

    /// <summary>Draws the same path, given as lines of points, in both views.</summary>
    public void Path(IReadOnlyList<Point[]> lines, string style)
    {
        foreach (var view in (View[])[Whole, Detail])
        {
            var path = new StringBuilder();
            foreach (var line in lines.Where(line => Box.Of(line).Overlaps(view.Seen)))
            {
                for (int i = 0; i < line.Length; i++)
                    path.Append(i == 0 ? 'M' : ' ').Append(CultureInfo.InvariantCulture, $"{view.X(line[i]):0.##},{view.Y(line[i]):0.##}");
            }
            Add($"""<svg x="{view.Left}" y="{Top}" width="{view.Width}" height="{ViewHeight}"><path d="{path}" {style}/></svg>""");
        }
    }

    public string Svg()
    {
        var seen = Detail.Seen;
        Point[] frame = [new(seen.Left, seen.Top), new(seen.Right, seen.Top), new(seen.Right, seen.Bottom), new(seen.Left, seen.Bottom), new(seen.Left, seen.Top)];
        Path([frame], """fill="none" stroke="#888" """);
        return $"{page}</svg>\n";
    }

    private static string Escaped(string text) => SecurityElement.Escape(PlainText.Harmless(text));

    private void Add(FormattableString element) => page.Append(FormattableString.Invariant(element)).Append('\n');

    internal sealed class View(Box shown, double left, double width)
    {
        private readonly double scale = 0.96 * Math.Min(width / (shown.Right - shown.Left), ViewHeight / (shown.Top - shown.Bottom));

        public double Left => left;

        public double Width => width;

        /// <summary>The part of the section's plane that fills the view.</summary>
        public Box Seen => new(shown.Centre.X - width / 2 / scale, shown.Centre.Y - ViewHeight / 2 / scale, shown.Centre.X + width / 2 / scale, shown.Centre.Y + ViewHeight / 2 / scale);

        public double X(Point p) => width / 2 + scale * (p.X - shown.Centre.X);

        public double Y(Point p) => ViewHeight / 2 - scale * (p.Y - shown.Centre.Y);
    }
}
