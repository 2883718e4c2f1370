using AxiFracture.Fem.Calibration;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y round the front of a ring crack.</summary>
internal static class FrontPlot
{
    private const int StepDegrees = 3;

    private static readonly Mode[] Shown = [Mode.I, Mode.II, Mode.III];

    public static Chart Of(Front front, CalibrationPoint point, UnitSystem units)
    {
        var chart = new Chart("The geometry factor round the ring", $"Along the front of the longest crack, a = {units.Length.Text(point.LengthMm, 4)}.");
        chart.Across("Angle from the reference meridian (degrees)").MajorStep = 45;
        chart.Up("Y = K / (σ √(πa))");

        double error = point.Error * point.Y.Size;
        double[] angles = [.. Enumerable.Range(0, 360 / StepDegrees + 1).Select(step => (double)step * StepDegrees)];
        foreach (var mode in Shown)
        {
            var values = Array.ConvertAll(angles, degrees => (degrees, front.At(degrees)[mode], error));
            chart.Banded($"Y{(int)mode + 1}", values, CalibrationPlot.ColourOf(mode));
        }
        return chart.OfHeight(380);
    }
}
