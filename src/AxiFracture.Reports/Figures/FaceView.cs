using AxiFracture.Fem.Geometry;
using AxiFracture.Reports.Life;

namespace AxiFracture.Reports.Figures;

/// <summary>A crack seen face on in a flat wall, to scale, with its dimensions.</summary>
internal static class FaceView
{
    // In pixels: the room for dimensions round the wall, and how far from it they stand.
    private const double Side = 34, Above = 36, Offset = 12;

    private const int Chords = 72;

    /// <param name="page">The page.</param>
    /// <param name="frame">The part of it to fill.</param>
    /// <param name="crack">An ellipse, or part of one.</param>
    /// <param name="site">Where it lies.</param>
    /// <param name="wallMm">The a at which it would break through; for a buried one, the whole wall.</param>
    /// <param name="length">The unit of the dimensions.</param>
    public static void Draw(Svg page, Box frame, CrackSize crack, CrackSite site, double wallMm, DisplayUnit length)
    {
        var (a, c, centreMm) = crack;
        var plane = new CrackPlane(site, wallMm, c);
        var view = new View(plane.Window, new(frame.Left + Side, frame.Bottom + Above), frame.Right - frame.Left - 2 * Side, frame.Top - frame.Bottom - Above);
        var centre = new Point(0, -centreMm);
        Point[] front = crack.IsBuried
            ? [.. Enumerable.Range(0, Chords + 1).Select(k => Point.Polar(1, 360.0 * k / Chords)).Select(p => centre + new Point(c * p.X, a * p.Y))]
            : [centre, .. plane.Outline(crack.Ellipse), centre];
        page.Path([plane.Wall.Select(view.OnPage)], Styles.Body);
        page.Path([front.Select(view.OnPage)], Styles.Flaw);

        var window = plane.Window;
        bool isWhole = site == CrackSite.Face;
        var (left, right) = (view.OnPage(new(isWhole ? -c : 0, -centreMm)), view.OnPage(new(c, -centreMm)));
        double toTop = view.OnPage(new(0, window.Top)).Y - left.Y;
        DimensionLine.Draw(page, left, right, new(0, toTop - Offset), isWhole ? $"2c = {length.Text(2 * c, 4)}" : $"c = {length.Text(c, 4)}");

        bool hasTwoEnds = crack.IsBuried || site == CrackSite.HoleBore;
        var (upper, lower) = (view.OnPage(new(0, hasTwoEnds ? a - centreMm : 0)), view.OnPage(new(0, -a - centreMm)));
        double toSide = (isWhole ? left.X : view.OnPage(new(window.Left, 0)).X) - upper.X;
        DimensionLine.Draw(page, upper, lower, new(toSide - Offset, 0), hasTwoEnds ? $"2a = {length.Text(2 * a, 4)}" : $"a = {length.Text(a, 4)}");

        var (top, bottom) = (view.OnPage(new(window.Right, window.Top)), view.OnPage(new(window.Right, window.Bottom)));
        DimensionLine.Draw(page, top, bottom, new(Offset, 0), length.Text(window.Top - window.Bottom, 4));
    }
}
