using AxiFracture.Fem.Geometry;
using AxiFracture.Results;

namespace AxiFracture.Reports.Figures;

/// <summary>A joint that has no section, with its crack and those of its dimensions that K depends on.</summary>
internal static class PlainJointPicture
{
    // In pixels.
    private const double Width = 760, Height = 330, Top = Svg.HeadingHeight + 10, Offset = 16, FontSize = 14;

    private const string Name = "The joint and its crack";
    private const int Chords = 36;

    public static string Of(Portrait portrait, UnitSystem units) => portrait switch
    {
        { Crack.DepthMm: double.NaN } => Uncracked(portrait, units.Length),
        { Surface: { } surface } => OfEllipse(portrait, surface, units.Length),
        { Shell: { } shell } => OfShell(portrait.Crack, shell, units.Length),
        _ => OfLigament(portrait, units.Length),
    };

    private static Svg Page(string caption) => new(Width, Height, Name, caption) { FontSize = FontSize };

    private static Point[] Rectangle(double left, double top, double right, double bottom) =>
        [new(left, top), new(right, top), new(right, bottom), new(left, bottom), new(left, top)];

    private static string OfEllipse(Portrait portrait, SurfaceSolution surface, DisplayUnit length)
    {
        string side = surface.Site switch
        {
            CrackSite.Face => "",
            CrackSite.Corner => " The plate's edge is on the left.",
            _ => " The bore of the hole is on the left.",
        };
        string width = surface.PlateWidthMm is { } widthMm && double.IsFinite(widthMm) ? $" The plate is {length.Text(widthMm)} wide." : "";
        var page = Page($"The crack's plane, to scale, seen along the load. Only the wall near the crack is shown.{side}{width}");
        FaceView.Draw(page, new Box(100, Top, Width - 60, Height - 10), portrait.Crack, surface.Site, surface.ThicknessMm, length);
        return page.ToString();
    }

    private static string OfLigament(Portrait portrait, DisplayUnit length)
    {
        const double Left = 140, Right = 620, Upper = Top + 50, Lower = Height - 60, Middle = (Upper + Lower) / 2;
        var page = Page("K of this joint comes from a formula or a table, so only its crack length a and its reference length L are drawn, to scale.");
        var (mouth, tip) = (new Point(Left, Middle), new Point(double.Lerp(Left, Right, Math.Min(1, portrait.Crack.DepthMm / portrait.WallMm)), Middle));
        page.Path([Rectangle(Left, Upper, Right, Lower)], Styles.Body);
        page.Path([[mouth, tip]], Styles.Crack);
        DimensionLine.Draw(page, mouth, tip, new(0, -Offset), $"a = {length.Text(portrait.Crack.DepthMm, 4)}");
        DimensionLine.Draw(page, new(Left, Lower), new(Right, Lower), new(0, Offset), $"L = {length.Text(portrait.WallMm, 5)}");
        return page.ToString();
    }

    private static string OfShell(CrackSize crack, CrackedShell shell, DisplayUnit length)
    {
        const double Left = 170, Right = 590, Radius = 85, Middle = Top + 125, EndWidth = 24, HalfCrack = 55;
        var page = Page($"A long cylinder with a wall of {length.Text(shell.ThicknessMm)}. The crack runs through it, at {Prose.Number(shell.CrackDegrees, 4)}° to the axis. Not to scale.");
        page.Path([[.. Rim(Left, 90), .. Rim(Right, -90), new(Left, Middle + Radius)]], Styles.Body);
        page.Path([Rim(Right, 90)], Styles.Outline);
        page.Path([[new(Left - 60, Middle), new(Right + 50, Middle)]], Styles.Axis);
        var (centre, half) = (new Point((Left + Right) / 2, Middle), Point.Polar(HalfCrack, -shell.CrackDegrees));
        page.Path([[centre - half, centre + half]], Styles.Crack);
        DimensionLine.Draw(page, centre - half, centre + half, -Offset * half.Unit.Left, $"2a = {length.Text(2 * crack.DepthMm, 4)}");
        DimensionLine.Draw(page, new(Right, Middle - Radius), new(Right, Middle), new(EndWidth + Offset, 0), $"R = {length.Text(shell.RadiusMm)}");
        return page.ToString();

        // Half of an end, which is seen as an ellipse.
        static IEnumerable<Point> Rim(double x, double fromDegrees) =>
            from k in Enumerable.Range(0, Chords + 1)
            let p = Point.Polar(1, fromDegrees + 180.0 * k / Chords)
            select new Point(x + EndWidth * p.X, Middle + Radius * p.Y);
    }

    private static string Uncracked(Portrait portrait, DisplayUnit length)
    {
        const double Sheet = 36, Middle = Top + 120, Lap = 90, Reach = 270, Centre = Width / 2;
        bool isLap = portrait.Surface?.Connection is not null;
        var page = Page(isLap ? "Two lapped sheets, joined where they overlap, with no crack. Not to scale." : "The wall, with no crack.");
        page.Path([Rectangle(Centre - Reach, Middle - Sheet, Centre + (isLap ? Lap : Reach), Middle)], Styles.Body);
        if (isLap)
        {
            page.Path([Rectangle(Centre - Lap, Middle + 2, Centre + Reach, Middle + 2 + Sheet)], Styles.Body);
            page.Path([Rectangle(Centre - Lap / 3, Middle - Sheet / 2, Centre + Lap / 3, Middle + Sheet / 2)], """fill="#999" stroke="#222" """);
        }
        DimensionLine.Draw(page, new(Centre - Reach, Middle - Sheet), new(Centre - Reach, Middle), new(-Offset, 0), length.Text(portrait.WallMm));
        return page.ToString();
    }
}
