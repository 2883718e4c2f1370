using AxiFracture.Calibrate;
using AxiFracture.Fem.Calibration;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Calibrate;

/// <summary>Y against a/L with its fit, above a panel of the errors.</summary>
internal sealed class CalibrationPlot(FittedCalibration fitted, Chart chart)
{
    private static readonly Mode[] BendingModes = [Mode.BendingI, Mode.BendingII];

    public static OxyColor ColourOf(Mode mode) => mode switch
    {
        Mode.I or Mode.BendingI => Chart.Blue,
        Mode.III => Chart.Colour(3),
        _ => Chart.Green,
    };

    public static Chart Of(FittedCalibration fitted, IReadOnlyList<CalibrationCheck> checks, UnitSystem units)
    {
        var chart = new Chart("The geometry factor against crack length", "Dots are the computed points. Below are the band of their error, and the error of the polynomial fit.");
        chart.Across($"a / L, with L = {units.Length.Text(fitted.Source.ReferenceLengthMm, 5)}");
        chart.UpPanels("Y = K / (σ √(πa))", "Error (%)");
        var plot = new CalibrationPlot(fitted, chart);
        plot.DrawCurves();
        plot.DrawChecks(checks);
        plot.DrawErrors();
        return chart.OfHeight(520);
    }

    private void DrawCurves()
    {
        foreach (var mode in fitted.ShownModes)
        {
            chart.Banded($"Y{(int)mode + 1}", [.. fitted.Curve.Select(point => WithError(point, mode))], ColourOf(mode));
            chart.Markers(null, Along(fitted.Points, point => FittedCalibration.Shown(point.Y, mode)), ColourOf(mode));
        }
        foreach (var (index, mode) in BendingModes.Index())
        {
            if (fitted.Points.Any(point => point.Y[mode] != 0))
                chart.Line($"Y{index + 1} bending", Along(fitted.Curve, point => point.Y[mode]), ColourOf(mode), LineStyle.Dot);
        }
        chart.Line($"Fit of Y{fitted.Mode}", Along(fitted.Curve, FitAt), Chart.Orange, LineStyle.Dash);
    }

    private void DrawChecks(IReadOnlyList<CalibrationCheck> checks)
    {
        if (checks.Count == 0)
            return;
        var rings =
            from check in checks
            from mode in fitted.ShownModes
            select new DataPoint(fitted.RatioOf(check.LengthMm), FittedCalibration.Shown(check.Y, mode));
        chart.Markers("Virtual extension", rings, OxyColors.Black, isRing: true);
    }

    private void DrawErrors()
    {
        double peak = Math.Max(fitted.Curve.Max(point => Math.Abs(fitted.MainMode(point.Y))), double.Epsilon);
        chart.Line(null, Along(fitted.Curve, FitErrorPercent), Chart.Orange, LineStyle.Dash, Chart.LowerPanel);

        var stated = fitted.Points.Where(point => double.IsFinite(point.Error)).OrderBy(point => point.LengthMm).ToList();
        var above = Along(stated, point => 100 * point.Error);
        var below = Along(stated, point => -100 * point.Error);
        chart.Band("Error band", above, below, Chart.Blue, Chart.LowerPanel);

        double FitErrorPercent(CalibrationPoint point)
        {
            double y = fitted.MainMode(point.Y);
            return 100 * (FitAt(point) - y) / (fitted.Fit.IsRelativeToPeak ? peak : Math.Abs(y));
        }
    }

    private (double X, double Y, double Error) WithError(CalibrationPoint point, Mode mode)
    {
        double error = point.Y.Size * fitted.Source.Error?.Invoke(point.LengthMm) ?? double.NaN;
        return (fitted.RatioOf(point.LengthMm), FittedCalibration.Shown(point.Y, mode), error);
    }

    private double FitAt(CalibrationPoint point) => fitted.Fit.Series.At(fitted.RatioOf(point.LengthMm));

    private IEnumerable<DataPoint> Along(IEnumerable<CalibrationPoint> points, Func<CalibrationPoint, double> value) =>
        points.Select(point => new DataPoint(fitted.RatioOf(point.LengthMm), value(point)));
}
