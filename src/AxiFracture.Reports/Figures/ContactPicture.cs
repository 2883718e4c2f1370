using AxiFracture.Results;

namespace AxiFracture.Reports.Figures;

/// <summary>A crack along its own line, once for each load, with the parts on which its faces touch. The gap is a sketch.</summary>
internal static class ContactPicture
{
    // In pixels.
    private const double Width = 760, Left = 70, Length = 620, Top = 70, RowHeight = 120, Gap = 14;

    private const int PointsOfFace = 32;
    private const string OpenStyle = """fill="#fdece2" stroke="#d55e00" stroke-width="1.5" """;
    private const string TickStyle = """stroke="#222" stroke-width="0.7" """;

    public static string Svg(FaceContact contact, DisplayUnit length)
    {
        string caption = $"The black parts are shut. Distances from the mouth are in {length.Symbol}, and the opening is not to scale.";
        var page = new Svg(Width, Top + RowHeight * contact.States.Length, "Where the crack's faces touch", caption);
        foreach (var (row, state) in contact.States.Index())
            Draw(page, contact.Crack, state, length, middle: Top + RowHeight * (row + 0.45));
        return page.ToString();
    }

    private static void Draw(Svg page, CrackSize crack, ShutCrack state, DisplayUnit length, double middle)
    {
        double[] endsMm = [crack.NearestMm, .. state.Parts.SelectMany(part => new[] { part.FromMm, part.ToMm }), crack.FarthestMm];
        page.Text(new(Left, middle - 2.2 * Gap), Wording.Capitalised(state.When), Styles.LeftAligned);
        for (int i = 1; i < endsMm.Length; i++)
        {
            var (from, to) = (XOf(endsMm[i - 1]), XOf(endsMm[i]));
            bool isShut = i % 2 == 0;
            if (isShut)
                page.Path([[new(from, middle), new(to, middle)]], Styles.Shut);
            else if (to > from)
                page.Path([Lens(from, to, middle, isMouth: endsMm[i - 1] == 0)], OpenStyle);
        }

        // Labels stand in two rows by turns, so that near ones keep clear of each other.
        foreach (var (i, endMm) in endsMm.Distinct().Index())
        {
            var foot = new Point(XOf(endMm), middle + Gap * (1.4 + 1.1 * (i % 2)));
            page.Path([[foot with { Y = middle }, foot]], TickStyle);
            page.Text(foot + new Point(0, Gap - 2), length.Number(endMm, 3), Styles.Centred);
        }

        double XOf(double distanceMm) => Left + Length * (distanceMm - crack.NearestMm) / (crack.FarthestMm - crack.NearestMm);
    }

    // An ellipse, or half of one from an open mouth.
    private static IEnumerable<Point> Lens(double from, double to, double middle, bool isMouth)
    {
        double centre = isMouth ? from : (from + to) / 2;
        double halfTurns = isMouth ? 0.5 : 1;
        return Enumerable.Range(-PointsOfFace, 2 * PointsOfFace + 1)
            .Select(step => halfTurns * step / PointsOfFace)
            .Select(angle => new Point(centre + (to - centre) * double.CosPi(angle), middle + Gap * double.SinPi(angle)));
    }
}
