using AxiFracture.Integrity.Assessment;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Assess;

/// <summary>A failure assessment diagram, with a flaw's point and its tracks.</summary>
internal static class DiagramPlot
{
    public static string Svg(Diagram diagram, Strength material, DiagramPoint point, List<DiagramPoint> byLoad, List<DiagramPoint> bySize, string title)
    {
        var (chart, most) = (new Chart(title), diagram.MostLr(material));
        var (across, up) = (Chart.Linear(AxisPosition.Bottom, $"L_r, the reference stress over {Prose.Number(diagram.UnitMPa(material), 5)} MPa"), Chart.Linear(AxisPosition.Left, "K_r"));
        (across.Minimum, across.Maximum, up.Minimum, up.Maximum) = (0, 1.08 * Math.Max(most, point.Lr), 0, 1.08 * Math.Max(1, point.Kr));
        chart.Add(across);
        chart.Add(up);
        DataPoint[] curve = [.. Enumerable.Range(0, 401).Select(i => most * Math.Min(i / 400.0, 1 - 1e-9)).Select(lr => new DataPoint(lr, diagram.Curve(lr, material))), new(most, 0)];
        chart.Band("Acceptable", curve, [new(0, 0), new(most, 0)], Chart.Green);
        chart.Line(null, curve, OxyColors.Black);
        chart.Line("As the load changes", byLoad.Select(At), Chart.Blue, LineStyle.Dash);
        if (bySize.Count > 0)
            chart.Line("As the crack changes", bySize.Select(At), Chart.Orange);
        chart.Markers(null, [At(point)], OxyColors.Black);
        chart.Markers("As assessed", [At(point)], OxyColors.Black, isRing: true);
        return chart.Svg();
    }

    private static DataPoint At(DiagramPoint point) => new(point.Lr, point.Kr);
}
