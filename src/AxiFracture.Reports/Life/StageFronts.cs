using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Life;
using AxiFracture.Reports.Figures;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Reports.Life;

/// <summary>The first and the last front of each stage of a life, to scale, in the wall seen face on.</summary>
internal static class StageFronts
{
    // The page, in its own units.
    private const int PageWidth = 760, WallWidth = 720, LeastWallHeight = 40, Top = 58, LinePitch = 17, Foot = 24;

    private const int StepDegrees = 2;

    // Room beyond the longest crack, as a multiple of its c.
    private const double Room = 1.1;

    public static string Svg(LifeResult result, DisplayUnit length)
    {
        var stages = result.Life.Stages.Where(stage => stage.FinalHalfLengthMm is not null).ToList();
        double wallMm = stages[0].Frame.LineMm;
        double reachMm = Math.Max(Room * stages.Max(stage => stage.FinalHalfLengthMm!.Value), wallMm);
        double height = Math.Round(Math.Max(LeastWallHeight, WallWidth * wallMm / (2 * reachMm)));
        string caption = $"The first and the last of each stage, to scale, in a wall of {length.Text(wallMm, 5)}. The mouth's side is on top.";
        var page = new Svg(PageWidth, Top + height + LinePitch * stages.Count + Foot, "The crack's fronts", caption);
        var view = new View(new Box(-reachMm, -wallMm, reachMm, 0), new((PageWidth - WallWidth) / 2.0, Top), WallWidth, height);

        view.Path(page, [Rectangle(reachMm, wallMm)], Styles.Body);
        foreach (var (row, stage) in stages.Index())
        {
            var tint = StagePlots.ColourOf(stage);
            string colour = $"#{tint.R:x2}{tint.G:x2}{tint.B:x2}";
            var (first, last) = (stage.Life.Problem.Initial, stage.Life.Final.Size);
            view.Path(page, [Outline(stage.Frame, first)], $"""fill="none" stroke="{colour}" stroke-width="1.2" stroke-dasharray="4 2" """);
            view.Path(page, [Outline(stage.Frame, last)], $"""fill="none" stroke="{colour}" stroke-width="1.8" """);
            var end = Outline(stage.Frame, last).MaxBy(p => p.X - Math.Abs(p.Y + wallMm / 2) / wallMm);
            page.Text(view.OnPage(end) + new Point(-4, Figures.Svg.HalfLetter), $"{stage.Number}", Styles.Halo + Styles.RightAligned);
            string label = $"{StagePlots.NameOf(stage)}, from {Size(stage.Frame, first, length)} (dashed) to {Size(stage.Frame, last, length)}";
            page.Text(new(34, Top + height + Foot + LinePitch * row), label, $"""fill="{colour}" """);
        }
        return page.ToString();
    }

    private static Point[] Rectangle(double halfLengthMm, double wallMm) =>
        [new(-halfLengthMm, 0), new(halfLengthMm, 0), new(halfLengthMm, -wallMm), new(-halfLengthMm, -wallMm), new(-halfLengthMm, 0)];

    private static Point[] Outline(CrackFrame frame, CrackSize crack)
    {
        double c = frame.HalfLengthMm(crack);
        if (frame.Kind == CrackKind.BrokenThrough)
            return Rectangle(c, frame.LineMm);
        var circle = Enumerable.Range(0, (crack.IsBuried ? 360 : 180) / StepDegrees + 1).Select(step => Point.Polar(1, StepDegrees * step));
        double a = crack.IsBuried ? crack.DepthMm : frame.ReachMm(crack);
        return [.. circle.Select(p => new Point(c * p.X, frame.OpensAt == Side.Near ? -crack.CentreMm - a * p.Y : a * p.Y - frame.LineMm))];
    }

    private static string Size(CrackFrame frame, CrackSize crack, DisplayUnit length)
    {
        var (fromMm, toMm) = frame.Span(crack);
        return $"{length.Number(toMm - fromMm, 3)} × {length.Text(2 * frame.HalfLengthMm(crack), 3)}";
    }
}
