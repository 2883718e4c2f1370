using AxiFracture.Integrity.Sources;
using AxiFracture.Life;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of a surface crack's growth.</summary>
internal static class ShapePlots
{
    private const int FrontCount = 7;

    // The page of the fronts, in its own units.
    private const int PageWidth = 760;
    private const int WallWidth = 720;
    private const int LeastWallHeight = 40;
    private const int HeadAndFootHeight = 150;
    private const int SampleLength = 44;
    private const int LabelsInRow = 2;

    private static readonly Point WallCorner = new(20, 58);
    private static readonly Point FirstLabel = new(76, 82);
    private static readonly Point LabelPitch = new(360, 17);

    /// <summary>The front to scale, at even shares of the life and at its end.</summary>
    public static string Fronts(LifeResult result, DisplayUnit length)
    {
        var plane = new CrackPlane(result.Setting.Site, result.Setting.LigamentMm, result.Points[^1].HalfLengthMm!.Value);
        double height = Math.Round(Math.Max(LeastWallHeight, WallWidth * plane.HeightOverWidth));
        var page = new Svg(PageWidth, height + HeadAndFootHeight, "The crack's front through its life", plane.Caption(length));
        var view = new View(plane.Window, WallCorner, WallWidth, height);

        view.Path(page, [plane.Wall], Styles.Body);
        foreach (var (i, front) in ShownFronts(result.Points).Index())
        {
            view.Path(page, [plane.Outline(CrackOf(front))], Chart.StrokeOf(i));
            var (row, column) = Math.DivRem(i, LabelsInRow);
            var place = new Point(FirstLabel.X + LabelPitch.X * column, height + FirstLabel.Y + LabelPitch.Y * row);
            page.Path([[place - new Point(SampleLength + 6, Svg.HalfLetter), place - new Point(6, Svg.HalfLetter)]], Chart.StrokeOf(i));
            page.Text(place, $"N = {DisplayUnit.None.Cell(front.Cycles)}: {plane.Size(CrackOf(front), length)}", Styles.LeftAligned);
        }
        return page.ToString();
    }

    public static Chart Aspect(LifeResult result)
    {
        var chart = Frame(result, "The crack's shape", "How its depth over its half length changes as it grows.");
        chart.Up("Aspect ratio, a / c");
        chart.Line(null, result.Points.Select(AspectAt), Chart.Blue);
        return chart.OfHeight(340);

        DataPoint AspectAt(GrowthPoint point) => new(RelativeDepth(result, point), point.LengthMm / point.HalfLengthMm!.Value);
    }

    public static Chart Intensity(LifeResult result, UnitSystem units)
    {
        var chart = Frame(result, "ΔK along the front", "At the two points that drive the crack's depth and its length.");
        chart.Up(GrowthPlots.DeltaKTitle(result), units.K);
        var names = FrontNames.Of(result.Setting.Site);
        chart.Banded(Capitalised(names.EndOfA), Along(point => point.DeltaK), Chart.Blue);
        chart.Banded(Capitalised(names.EndOfC), Along(point => point.SurfaceDeltaK!), Chart.Orange);
        return chart.OfHeight(380);

        List<(double, double, double)> Along(Func<GrowthPoint, Uncertain> range) =>
            [.. result.Points.Select(point => (RelativeDepth(result, point), range(point).Value, range(point).ErrorOrNaN))];
    }

    private static double RelativeDepth(LifeResult result, GrowthPoint point) => point.LengthMm / result.Setting.LigamentMm;

    private static IEnumerable<GrowthPoint> ShownFronts(IReadOnlyList<GrowthPoint> points)
    {
        double life = points[^1].Cycles.Value;
        var counts = Enumerable.Range(0, FrontCount).Select(i => life * i / (FrontCount - 1));
        return counts.Select(count => points.MinBy(point => Math.Abs(point.Cycles.Value - count))!).Distinct();
    }

    private static Ellipse CrackOf(GrowthPoint front) => new(front.LengthMm, front.HalfLengthMm!.Value);

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private static Chart Frame(LifeResult result, string name, string caption)
    {
        var chart = new Chart(name, caption);
        bool isInBore = result.Setting.Site == CrackSite.HoleBore;
        chart.Across(isInBore ? "Length along the bore over thickness, 2a / T" : "Depth over thickness, a / T");
        return chart;
    }
}
