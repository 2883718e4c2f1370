using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AxiFracture.Studio.Views;

/// <summary>The axes and series of a report's plot, for the page to draw at any size, and to read values from.</summary>
internal static class PlotView
{
    public static Fields Of(PlotModel plot) => new()
    {
        ["across"] = Of(plot.Axes.First(axis => axis.IsHorizontal())),
        ["up"] = plot.Axes.Where(axis => axis.IsVertical()).Select(Of),
        ["series"] = plot.Series.OfType<XYAxisSeries>().Select(Of),
    };

    // The page wraps text for itself.
    private static string? OnOneLine(string? title) => title?.ReplaceLineEndings(" ").Trim();

    private static Fields Of(Axis axis) => new()
    {
        ["title"] = OnOneLine(axis.Title),
        ["isLog"] = axis is LogarithmicAxis,
        ["least"] = axis.Minimum,
        ["most"] = axis.Maximum,
    };

    private static Fields Of(XYAxisSeries series) => series switch
    {
        AreaSeries band => Of(series, "band", band.Fill, band.Points.Concat(Enumerable.Reverse(band.Points2))),
        LineSeries line => Of(series, line.LineStyle == LineStyle.Solid ? "line" : "dashes", line.Color, line.Points),
        ScatterSeries marks => Of(series, marks.MarkerFill.IsInvisible() ? "rings" : "dots", marks.MarkerStroke, marks.Points.Select(p => new DataPoint(p.X, p.Y))),
        _ => throw new ArgumentException($"The page cannot draw a {series.GetType().Name}.", nameof(series)),
    };

    private static Fields Of(XYAxisSeries series, string kind, OxyColor colour, IEnumerable<DataPoint> points) => new()
    {
        ["title"] = OnOneLine(series.Title),
        ["kind"] = kind,
        ["colour"] = Chart.IndexOf(colour),
        ["panel"] = series.YAxisKey == Chart.LowerPanel ? 1 : 0,
        ["points"] = points.Select(point => new Point(point.X, point.Y)),
    };
}
