using AxiFracture.Calibrate;
using AxiFracture.Fem.Calibration;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y against a/L with its fit, above a panel of the errors.</summary>
internal static class CalibrationPlot
{
    public static OxyColor ColourOf(Mode mode) => mode switch { Mode.I or Mode.BendingI => Chart.Blue, Mode.III => Chart.Colour(3), _ => Chart.Green };

    public static string Svg(FittedCalibration fitted, IReadOnlyList<CalibrationCheck> checks, string title)
    {
        var series = fitted.Fit.Series;
        var chart = new Chart(title);
        chart.AddPanels($"a / L, with L = {Prose.Number(fitted.Source.ReferenceLengthMm, 5)} mm", "Y = K / (σ √(πa))", "Error (%)");

        foreach (var mode in fitted.ShownModes)
        {
            chart.Banded($"Y{(int)mode + 1}", WithError(y => FittedCalibration.Shown(y, mode)), ColourOf(mode));
            chart.Markers(null, Along(fitted.Points, point => FittedCalibration.Shown(point.Y, mode)), ColourOf(mode));
        }
        foreach (var mode in ((Mode[])[Mode.BendingI, Mode.BendingII]).Where(mode => fitted.Points.Any(point => point.Y[mode] != 0)))
            chart.Line($"Y{mode - Mode.III} bending", Along(fitted.Curve, point => point.Y[mode]), ColourOf(mode), LineStyle.Dot);
        chart.Line($"Fit of Y{fitted.Mode}", Along(fitted.Curve, Fit), Chart.Orange, LineStyle.Dash);
        if (checks.Count > 0)
        {
            var rings = checks.SelectMany(check => fitted.ShownModes.Select(mode => new DataPoint(fitted.RatioOf(check.LengthMm), FittedCalibration.Shown(check.Y, mode))));
            chart.Markers("Virtual extension", rings, OxyColors.Black, isRing: true);
        }

        double peak = Math.Max(fitted.Curve.Max(point => Math.Abs(Main(point))), double.Epsilon);
        chart.Line(null, Along(fitted.Curve, point => 100 * (Fit(point) - Main(point)) / (fitted.Fit.IsRelativeToPeak ? peak : Math.Abs(Main(point)))), Chart.Orange, LineStyle.Dash, Chart.LowerPanel);
        var ordered = fitted.Points.Where(point => double.IsFinite(point.Error)).OrderBy(point => point.LengthMm).ToList();
        chart.Band("Error band", Along(ordered, point => 100 * point.Error), Along(ordered, point => -100 * point.Error), Chart.Blue, Chart.LowerPanel);
        return chart.Svg(580);

        (double, double, double)[] WithError(Func<Modes, double> mode) =>
            [.. fitted.Curve.Select(point => (fitted.RatioOf(point.LengthMm), mode(point.Y), point.Y.Size * fitted.Source.Error?.Invoke(point.LengthMm) ?? double.NaN))];

        double Fit(CalibrationPoint point) => series.At(fitted.RatioOf(point.LengthMm));

        double Main(CalibrationPoint point) => fitted.MainMode(point.Y);

        IEnumerable<DataPoint> Along(IEnumerable<CalibrationPoint> points, Func<CalibrationPoint, double> value) =>
            points.Select(point => new DataPoint(fitted.RatioOf(point.LengthMm), value(point)));
    }
}
