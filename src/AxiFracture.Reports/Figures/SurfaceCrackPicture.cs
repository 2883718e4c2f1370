using AxiFracture.Fem.Geometry;
using AxiFracture.Results;

namespace AxiFracture.Reports.Figures;

/// <summary>A surface or buried crack in its joint, to scale: the section through its middle, and its own surface seen face on.</summary>
internal sealed class SurfaceCrackPicture(Model model, DisplayUnit unit)
{
    // In pixels.
    private const double Margin = 14, Top = 76, ViewHeight = 340, SectionWidth = 320, FaceWidth = 540;

    private const int Chords = 90;

    // The section is shown this many crack lines to each side of the line's middle.
    private const double SectionReach = 1.1;

    // The face is shown this many half lengths to each side.
    private const double FaceReach = 1.25;

    // A crack whose direction has less than this radial part lies on a cylinder, near enough, and is shown unrolled.
    private const double RadialEnough = 0.3;

    private readonly Body body = model.Body;
    private readonly CrackSize crack = model.Crack;

    private bool IsSeenAlongAxis => body.Section.Analysis == Analysis.Axisymmetric && Math.Abs(body.Direction.X) > RadialEnough;

    // The one at which z is measured.
    private double RadiusMm => body.Mouth.X > body.Boundary.RoundOffMm ? body.Mouth.X : body.TipAt(body.ExitMm).X;

    public static string Svg(Model model, DisplayUnit unit) => new SurfaceCrackPicture(model, unit).Draw();

    private string Draw()
    {
        string length = crack.RunsRightAcross ? "right across" : $"2c = {unit.Text(2 * crack.HalfLengthMm, 4)}";
        string place = crack.IsBuried ? $"centre at s = {unit.Text(crack.CentreMm, 5)}" : $"L = {unit.Text(body.ReferenceLengthMm, 5)}";
        string caption = $"To scale, with a = {unit.Text(model.CrackMm, 4)}, {length}, {place}.";
        var page = new Svg(3 * Margin + SectionWidth + FaceWidth, Top + ViewHeight + Margin, "The crack in its joint", caption);
        DrawSection(page);
        DrawFace(page);
        return page.ToString();
    }

    private static IEnumerable<double> Evenly(double from, double to) =>
        Enumerable.Range(0, Chords + 1).Select(i => double.Lerp(from, to, (double)i / Chords));

    private void DrawSection(Svg page)
    {
        var shown = Box.Of(body.TipAt(body.ExitMm / 2)).Grown(SectionReach * body.ExitMm);
        var view = new View(shown, new(Margin, Top), SectionWidth, ViewHeight);
        view.Path(page, Drawing.Loops(body.Boundary), Styles.Body);
        view.Path(page, [[body.Mouth, body.TipAt(body.ExitMm)]], Styles.CrackLine);
        view.Path(page, [[body.TipAt(crack.NearestMm), body.TipAt(crack.FarthestMm)]], Styles.Crack);
        page.Text(new(Margin + SectionWidth / 2, Top - 6), "Section through the crack's middle", Styles.Centred);
    }

    private void DrawFace(Svg page)
    {
        double reachMm = Math.Max(crack.RunsRightAcross ? 0 : FaceReach * crack.HalfLengthMm, body.ExitMm);
        double halfGirthMm = body.Section.Analysis == Analysis.Axisymmetric ? Math.PI * RadiusMm : double.PositiveInfinity;
        double drawnMm = IsSeenAlongAxis ? halfGirthMm : Math.Min(2 * reachMm, halfGirthMm);

        var shown = Box.Of([.. Band(0, body.ExitMm, Math.Min(reachMm, halfGirthMm)).SelectMany(line => line)]);
        var view = new View(shown, new(2 * Margin + SectionWidth, Top), FaceWidth, ViewHeight);
        view.Path(page, Band(0, body.ExitMm, drawnMm), Styles.Body);
        view.Path(page, crack.RunsRightAcross ? Band(crack.NearestMm, crack.FarthestMm, drawnMm) : [Outline()], Styles.Flaw);
        string name = IsSeenAlongAxis ? "Seen along the axis" : "The crack's surface, face on";
        page.Text(new(2 * Margin + SectionWidth + FaceWidth / 2, Top - 6), name, Styles.Centred);
    }

    private Point[] Outline()
    {
        var (a, c, centreMm) = crack;
        var front = Evenly(0, crack.IsBuried ? Math.Tau : Math.PI).Select(phi => OnFace(centreMm + a * Math.Sin(phi), c * Math.Cos(phi)));
        return [.. front, .. crack.IsBuried ? [] : Evenly(-c, c).Select(z => OnFace(0, z))];
    }

    // The surface that part of the crack line sweeps, up to a z on either side.
    private Point[][] Band(double fromMm, double toMm, double reachMm)
    {
        Point[] near = [.. Evenly(-reachMm, reachMm).Select(z => OnFace(fromMm, z))];
        Point[] far = [.. Evenly(reachMm, -reachMm).Select(z => OnFace(toMm, z))];
        return IsSeenAlongAxis ? [near, far] : [[.. near, .. far, near[0]]];
    }

    private Point OnFace(double s, double z) =>
        IsSeenAlongAxis ? Point.Polar(body.TipAt(s).X, 90 - double.RadiansToDegrees(z / RadiusMm)) : new(z, -s);
}
