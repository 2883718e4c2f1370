using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Assessment;

namespace AxiFracture.Reports.Figures;

/// <summary>An SVG page with two views of a section to scale: the whole on the left, and a detail on the right.</summary>
internal sealed class Drawing(string title, string caption, Box whole, Box detail, double footHeight = 0)
{
    public const double Width = 3 * Margin + WholeWidth + DetailWidth, Foot = Top + ViewHeight + Margin;
    private const double Margin = 14, Top = 58, ViewHeight = 520, WholeWidth = 330, DetailWidth = 520;

    private readonly View[] views = [new(whole, new(Margin, Top), WholeWidth, ViewHeight), new(detail, new(2 * Margin + WholeWidth, Top), DetailWidth, ViewHeight)];

    public Svg Page { get; } = new(Width, Foot + footHeight, title, caption);

    /// <summary>Draws the same path, given as lines of points, in both views.</summary>
    public void Path(IReadOnlyList<Point[]> lines, string style) => Array.ForEach(views, view => view.Path(Page, lines, style));

    public string Svg()
    {
        var seen = views[1].Seen;
        Path([[new(seen.Left, seen.Top), new(seen.Right, seen.Top), new(seen.Right, seen.Bottom), new(seen.Left, seen.Bottom), new(seen.Left, seen.Top)]], """fill="none" stroke="#888" """);
        return Page.ToString();
    }

    /// <summary>Each closed loop of a boundary, with its arcs in short chords.</summary>
    public static IEnumerable<Point[]> Loops(Boundary boundary)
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
