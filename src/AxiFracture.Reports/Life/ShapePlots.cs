using AxiFracture.Integrity.Sources;
using AxiFracture.Life;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of a surface crack's growth.</summary>
internal static class ShapePlots
{
    private const int FrontCount = 7;

    // The page of the fronts, in its own units.
    private const int PageWidth = 760;
    private const int WallWidth = 720;
    private const int LeastWallHeight = 40;
    private const int HeadAndFootHeight = 130;
    private const int LabelsInRow = 3;

    private static readonly Point WallCorner = new(20, 58);
    private static readonly Point FirstLabel = new(34, 80);
    private static readonly Point LabelPitch = new(240, 17);

    /// <summary>The front to scale, at even shares of the life and at its end.</summary>
    public static string Fronts(LifeResult result)
    {
        var plane = new CrackPlane(result.Setting.Site, result.Setting.LigamentMm, result.Points[^1].HalfLengthMm!.Value);
        double height = Math.Round(Math.Max(LeastWallHeight, WallWidth * plane.HeightOverWidth));
        var page = new Svg(PageWidth, height + HeadAndFootHeight, result.Subject.Heading, plane.Caption);
        var view = new View(plane.Window, WallCorner, WallWidth, height);

        view.Path(page, [plane.Wall], """fill="#e8f1f8" stroke="#222" """);
        foreach (var (i, front) in ShownFronts(result.Points).Index())
        {
            var tint = Chart.Colour(i);
            string colour = $"#{tint.R:x2}{tint.G:x2}{tint.B:x2}";
            view.Path(page, [plane.Outline(CrackOf(front))], $"""fill="none" stroke="{colour}" stroke-width="1.6" """);
            var (row, column) = Math.DivRem(i, LabelsInRow);
            var place = new Point(FirstLabel.X + LabelPitch.X * column, height + FirstLabel.Y + LabelPitch.Y * row);
            page.Text(place, Label(front, plane), $"""fill="{colour}" """);
        }
        return page.ToString();
    }

    public static Chart Aspect(LifeResult result)
    {
        var chart = Frame(result, "Aspect ratio, a / c");
        chart.Line(null, result.Points.Select(AspectAt), Chart.Blue);
        return chart.OfHeight(420);

        DataPoint AspectAt(GrowthPoint point) => new(RelativeDepth(result, point), point.LengthMm / point.HalfLengthMm!.Value);
    }

    public static Chart Intensity(LifeResult result)
    {
        var chart = Frame(result, GrowthPlots.DeltaKTitle(result));
        var names = FrontNames.Of(result.Setting.Site);
        chart.Banded(Capitalised(names.EndOfA), Along(point => point.DeltaK), Chart.Blue);
        chart.Banded(Capitalised(names.EndOfC), Along(point => point.SurfaceDeltaK!), Chart.Orange);
        return chart.OfHeight(460);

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

    private static string Label(GrowthPoint front, CrackPlane plane) =>
        $"N = {Prose.Number(Math.Round(front.Cycles.Value), 9)}: {plane.Size(CrackOf(front))}";

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private static Chart Frame(LifeResult result, string up)
    {
        var chart = new Chart(result.Subject.Heading);
        bool isInBore = result.Setting.Site == CrackSite.HoleBore;
        chart.Add(Chart.Linear(AxisPosition.Bottom, isInBore ? "Length along the bore over thickness, 2a / T" : "Depth over thickness, a / T"));
        chart.Add(Chart.Linear(AxisPosition.Left, up));
        return chart;
    }
}
