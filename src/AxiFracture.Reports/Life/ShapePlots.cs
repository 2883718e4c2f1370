using AxiFracture.Integrity.Fatigue;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of a surface crack's growth.</summary>
internal static class ShapePlots
{
    private const int Fronts = 7;

    /// <summary>The front to scale, at even shares of the life and at its end.</summary>
    public static string FrontsSvg(FatigueLife life, string title)
    {
        double thickness = life.Problem.Surface!.Solution.ThicknessMm, widest = Math.Max(1.1 * life.Points[^1].HalfLengthMm, thickness);
        var fronts = Enumerable.Range(0, Fronts).Select(i => life.Points.MinBy(point => Math.Abs(point.Cycles - life.Points[^1].Cycles * i / (Fronts - 1)))!).Distinct().ToList();
        double height = Math.Round(Math.Max(40, 720 * thickness / (2 * widest)));
        var (page, view) = (new Svg(760, height + 130, title, $"Crack fronts to scale, in a wall of {Prose.Number(thickness)} mm"), new View(new(-widest, -thickness, widest, 0), new(20, 58), 720, height));
        view.Path(page, [[new(-widest, 0), new(widest, 0), new(widest, -thickness), new(-widest, -thickness), new(-widest, 0)]], """fill="#e8f1f8" stroke="#222" """);
        foreach (var (i, front) in fronts.Index())
        {
            string colour = $"#{Chart.Colour(i).R:x2}{Chart.Colour(i).G:x2}{Chart.Colour(i).B:x2}";
            view.Path(page, [[.. Enumerable.Range(0, 91).Select(k => Point.Polar(1, 2 * k)).Select(p => new Point(p.X * front.HalfLengthMm, -p.Y * front.LengthMm))]], $"""fill="none" stroke="{colour}" stroke-width="1.6" """);
            page.Text(new(34 + 240 * (i % 3), height + 80 + 17 * (i / 3)), $"N = {Prose.Number(Math.Round(front.Cycles), 9)}: {Prose.Number(front.LengthMm, 3)} × {Prose.Number(2 * front.HalfLengthMm, 3)} mm", $"""fill="{colour}" """);
        }
        return page.ToString();
    }

    public static string Aspect(FatigueLife life, string title)
    {
        var chart = Frame(title, "Aspect ratio, a / c");
        chart.Line(null, Along(life, point => point.LengthMm / point.HalfLengthMm), Chart.Blue);
        return chart.Svg(420);
    }

    public static string Intensity(FatigueLife life, string title)
    {
        var (chart, error) = (Frame(title, life.Problem.Loading.Length > 1 ? "ΔK of the largest cycle (MPa√m)" : "ΔK (MPa√m)"), life.KError ?? double.NaN);
        chart.Banded("Deepest point", [.. Along(life, point => point.Largest.DeltaK).Select(p => (p.X, p.Y, error * p.Y))], Chart.Blue);
        chart.Banded("Surface point", [.. Along(life, point => point.Surface!.Value.DeltaK).Select(p => (p.X, p.Y, error * p.Y))], Chart.Orange);
        return chart.Svg(460);
    }

    private static IEnumerable<DataPoint> Along(FatigueLife life, Func<LifePoint, double> value) =>
        life.Points.Select(point => new DataPoint(point.LengthMm / life.Problem.Surface!.Solution.ThicknessMm, value(point)));

    private static Chart Frame(string title, string up)
    {
        var chart = new Chart(title);
        chart.Add(Chart.Linear(AxisPosition.Bottom, "Depth over thickness, a / T"));
        chart.Add(Chart.Linear(AxisPosition.Left, up));
        return chart;
    }
}
