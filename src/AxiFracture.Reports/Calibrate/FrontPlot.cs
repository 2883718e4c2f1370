using AxiFracture.Fem.Calibration;
using AxiFracture.Reports.Figures;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y round the front of a ring crack.</summary>
internal static class FrontPlot
{
    private const int StepDegrees = 3;

    private static readonly Mode[] Shown = [Mode.I, Mode.II, Mode.III];

    public static Chart Of(Front front, CalibrationPoint point, string title)
    {
        var chart = new Chart(title);
        var around = Chart.Linear(AxisPosition.Bottom, $"Degrees from the reference meridian, at a = {Prose.Number(point.LengthMm, 4)} mm");
        around.MajorStep = 45;
        chart.Add(around);
        chart.Add(Chart.Linear(AxisPosition.Left, "Y = K / (σ √(πa))"));

        double error = point.Error * point.Y.Size;
        double[] angles = [.. Enumerable.Range(0, 360 / StepDegrees + 1).Select(step => (double)step * StepDegrees)];
        foreach (var mode in Shown)
        {
            var values = Array.ConvertAll(angles, degrees => (degrees, front.At(degrees)[mode], error));
            chart.Banded($"Y{(int)mode + 1}", values, CalibrationPlot.ColourOf(mode));
        }
        return chart.OfHeight(420);
    }
}
