using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>
/// An SVG page with two views of a section to scale: the whole on the left, and a detail on the right.
/// </summary>
internal sealed class Drawing(string name, string caption, Box whole, Box detail, double footHeight = 0)
{
    public const double Width = 3 * Margin + WholeWidth + DetailWidth;

    /// <summary>Where the room below the views begins.</summary>
    public const double Foot = Top + ViewHeight + Margin;

    /// <summary>What a detail shows on each side of a crack, as a share of the crack's length.</summary>
    public const double RoundCrack = 0.45;

    private const double Margin = 14, Top = 60, ViewHeight = 420, WholeWidth = 330, DetailWidth = 520;
    private const double ChordsPerRadian = 20;

    private readonly View wholeView = new(whole, new Point(Margin, Top), WholeWidth, ViewHeight);
    private readonly View detailView = new(detail, new Point(2 * Margin + WholeWidth, Top), DetailWidth, ViewHeight);

    public Svg Page { get; } = new(Width, Foot + footHeight, name, caption);

    /// <summary>Draws the same path, given as lines of points, in both views.</summary>
    public void Path(IReadOnlyList<Point[]> lines, string style)
    {
        wholeView.Path(Page, lines, style);
        detailView.Path(Page, lines, style);
    }

    public string Svg()
    {
        Path([Frame(detailView.Seen)], """fill="none" stroke="#888" """);
        return Page.ToString();
    }

    /// <summary>Each closed loop of a boundary, with its arcs in short chords.</summary>
    public static IEnumerable<Point[]> Loops(Boundary boundary)
    {
        List<Point> loop = [];
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            loop.AddRange(Chords(boundary.Edges[i].Curve));
            bool closesLoop = boundary.Next(i) <= i;
            if (closesLoop)
            {
                yield return [.. loop];
                loop.Clear();
            }
        }
    }

    /// <summary>The ends of short chords along a curve.</summary>
    public static IEnumerable<Point> Chords(Curve curve)
    {
        int chords = 1 + (int)(ChordsPerRadian * Math.Abs(curve.SweepRadians));
        return Enumerable.Range(0, chords + 1).Select(k => curve.At((double)k / chords));
    }

    private static Point[] Frame(Box box) =>
    [
        new(box.Left, box.Top),
        new(box.Right, box.Top),
        new(box.Right, box.Bottom),
        new(box.Left, box.Bottom),
        new(box.Left, box.Top),
    ];
}
