namespace AxiFracture.Reports.Figures;

/// <summary>Draws the distance between two points of a page, as a drawing does.</summary>
internal static class DimensionLine
{
    // In pixels.
    private const double Barb = 5, Overshoot = 3, ToText = 10;

    private const string Style = """fill="none" stroke="#222" stroke-width="0.7" """;

    /// <param name="page">The page.</param>
    /// <param name="from">One point.</param>
    /// <param name="to">The other.</param>
    /// <param name="offset">From them to the line, square to it. The text stands beyond that.</param>
    /// <param name="text">Such as "a = 3 mm".</param>
    public static void Draw(Svg page, Point from, Point to, Point offset, string text)
    {
        var (start, end, away) = (from + offset, to + offset, offset.Unit);
        var along = start == end ? away.Left : (end - start).Unit;

        // Arrows that have no room between the ends stand outside them.
        double inward = start.DistanceTo(end) > 3 * Barb ? 1 : -1;
        page.Path([[from, start + Overshoot * away], [to, end + Overshoot * away], [start, end], Arrow(start, inward * along), Arrow(end, -inward * along)], Style);
        bool isBeside = Math.Abs(away.X) > Math.Abs(away.Y);
        var at = 0.5 * (start + end) + ToText * away;
        if (isBeside && start.DistanceTo(end) > Lettering.Width(text, page.FontSize))
            page.Text(at + new Point(Svg.HalfLetter, 0), text, Styles.Halo + Styles.Centred, degrees: -90);
        else
            page.Text(at + new Point(0, Svg.HalfLetter), text, Styles.Halo + (isBeside ? away.X > 0 ? Styles.LeftAligned : Styles.RightAligned : Styles.Centred));
    }

    private static Point[] Arrow(Point head, Point back) => [head + Barb * (back + 0.4 * back.Left), head, head + Barb * (back - 0.4 * back.Left)];
}
