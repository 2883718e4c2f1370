using AxiFracture.Fem.Calibration;
using AxiFracture.Reports.Figures;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y round the front of a ring crack.</summary>
internal static class FrontTable
{
    private const int StepDegrees = 15;

    public static NumberTable Of(Func<double, Front> front, IEnumerable<CalibrationPoint> points)
    {
        var table = new NumberTable("a_mm", "degrees", "y1", "y2", "y3");
        foreach (var point in points)
        {
            for (int degrees = 0; degrees < 360; degrees += StepDegrees)
            {
                var y = front(point.LengthMm).At(degrees);
                table.Add(point.LengthMm, degrees, y.I, y.II, y.III);
            }
        }
        return table;
    }

    public static string Svg(Front front, CalibrationPoint point, string title)
    {
        var chart = new Chart(title);
        var around = Chart.Linear(AxisPosition.Bottom, $"Degrees from the reference meridian, at a = {Prose.Number(point.LengthMm, 4)} mm");
        around.MajorStep = 45;
        chart.Add(around);
        chart.Add(Chart.Linear(AxisPosition.Left, "Y = K / (σ √(πa))"));
        foreach (var mode in (Mode[])[Mode.I, Mode.II, Mode.III])
            chart.Banded($"Y{(int)mode + 1}", [.. Enumerable.Range(0, 121).Select(i => (3.0 * i, front.At(3 * i)[mode], point.Error * point.Y.Size))], CalibrationPlot.ColourOf(mode));
        return chart.Svg(420);
    }
}
