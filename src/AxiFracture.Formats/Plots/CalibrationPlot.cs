using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Formats.Plots;

/// <summary>Y against a/L with its fit, above a panel of the errors.</summary>
internal static class CalibrationPlot
{
    private const string Errors = "errors";

    public static string Svg(FittedCalibration fitted, IReadOnlyList<CalibrationCheck> checks, string title)
    {
        var series = fitted.Fit.Series;
        var chart = new Chart(title);
        var (values, errors) = (Chart.Linear(AxisPosition.Left, "Y = K / (σ √(πa))"), Chart.Linear(AxisPosition.Left, "Error (%)"));
        (values.StartPosition, errors.EndPosition, errors.Key, errors.IntervalLength, errors.MaximumPadding, errors.MinimumPadding) = (0.3, 0.25, Errors, 30, 0.15, 0.15);
        chart.Add(Chart.Linear(AxisPosition.Bottom, $"a / L, with L = {Prose.Number(fitted.Source.ReferenceLengthMm, 5)} mm"));
        chart.Add(values);
        chart.Add(errors);

        chart.Line("Y1", Along(fitted.Curve, point => point.Y.I), Chart.Blue);
        chart.Markers(null, Along(fitted.Points, point => point.Y.I), Chart.Blue);
        chart.Line("Y2", Along(fitted.Curve, point => point.Y.II), Chart.Green);
        chart.Markers(null, Along(fitted.Points, point => point.Y.II), Chart.Green);
        chart.Line($"Fit of Y{fitted.Mode}", Along(fitted.Curve, Fit), Chart.Orange, LineStyle.Dash);
        if (checks.Count > 0)
        {
            var rings = checks.SelectMany(check => new[] { check.Y.I, check.Y.II }.Select(y => new DataPoint(fitted.RatioOf(check.LengthMm), y)));
            chart.Markers("Virtual extension", rings, OxyColors.Black, isRing: true);
        }

        double peak = Math.Max(fitted.Curve.Max(point => Math.Abs(Main(point))), double.Epsilon);
        chart.Line(null, Along(fitted.Curve, point => 100 * (Fit(point) - Main(point)) / (fitted.Fit.IsRelativeToPeak ? peak : Math.Abs(Main(point)))), Chart.Orange, LineStyle.Dash, Errors);
        var ordered = fitted.Points.Where(point => double.IsFinite(point.Error)).OrderBy(point => point.LengthMm).ToList();
        chart.Line("Estimated error", Along(ordered, point => 100 * point.Error), OxyColors.Gray, panel: Errors);
        chart.Line(null, Along(ordered, point => -100 * point.Error), OxyColors.Gray, panel: Errors);
        return chart.Svg(580);

        double Fit(CalibrationPoint point) => series.At(fitted.RatioOf(point.LengthMm));

        double Main(CalibrationPoint point) => fitted.MainMode(point.Y);

        IEnumerable<DataPoint> Along(IEnumerable<CalibrationPoint> points, Func<CalibrationPoint, double> value) =>
            points.Select(point => new DataPoint(fitted.RatioOf(point.LengthMm), value(point)));
    }
}
