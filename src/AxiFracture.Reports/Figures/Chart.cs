using AxiFracture.Formats.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AxiFracture.Reports.Figures;

/// <summary>The look that all our plots share.</summary>
internal sealed class Chart
{
    public const string LowerPanel = "lower";

    public static readonly OxyColor Blue = OxyColor.FromRgb(0, 114, 178), Orange = OxyColor.FromRgb(213, 94, 0), Green = OxyColor.FromRgb(0, 158, 115);

    private static readonly OxyColor[] Colours =
        [Blue, Orange, Green, OxyColor.FromRgb(204, 121, 167), OxyColor.FromRgb(230, 159, 0), OxyColor.FromRgb(86, 180, 233), OxyColors.Black, OxyColors.Gray];

    private readonly PlotModel model;

    public Chart(string title)
    {
        model = new()
        {
            Title = AsText(title),
            TitleFontSize = 15,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Background = OxyColors.White,
            Padding = new(10, 8, 22, 8),
            PlotMargins = new(78, double.NaN, double.NaN, double.NaN),
        };
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.BottomCenter, LegendOrientation = LegendOrientation.Horizontal, LegendItemSpacing = 16, LegendLineSpacing = 5 });
    }

    public static int ColourCount => Colours.Length;

    public static OxyColor Colour(int index) => Colours[index % Colours.Length];

    public static LinearAxis Linear(AxisPosition side, string title) => Styled(new LinearAxis(), side, title);

    public static T Styled<T>(T axis, AxisPosition side, string title)
        where T : Axis
    {
        (axis.Position, axis.Title, axis.MinimumPadding, axis.MaximumPadding, axis.AxisTitleDistance) = (side, AsText(title), 0.04, 0.04, side == AxisPosition.Left ? 20 : 10);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(230, 230, 230));
        return axis;
    }

    public void Add(Axis axis) => model.Axes.Add(axis);

    /// <summary>Adds the axes of a main panel, and of a low one beneath it for errors.</summary>
    public void AddPanels(string across, string upper, string lower)
    {
        var (values, errors) = (Linear(AxisPosition.Left, upper), Linear(AxisPosition.Left, lower));
        (values.StartPosition, errors.EndPosition, errors.Key, errors.IntervalLength, errors.MaximumPadding, errors.MinimumPadding) = (0.3, 0.25, LowerPanel, 30, 0.15, 0.15);
        values.LabelFormatter = errors.LabelFormatter = value => Prose.Number(value, 6);
        Array.ForEach([Linear(AxisPosition.Bottom, across), values, errors], Add);
    }

    public void Line(string? title, IEnumerable<DataPoint> points, OxyColor colour, LineStyle style = LineStyle.Solid, string? panel = null)
    {
        var series = new LineSeries { Title = Roomy(title), Color = colour, LineStyle = style, StrokeThickness = 1.6, YAxisKey = panel, MinimumSegmentLength = 1 };
        series.Points.AddRange(points);
        model.Series.Add(series);
    }

    /// <summary>Shades the area between two lines.</summary>
    public void Band(string? title, IEnumerable<DataPoint> one, IEnumerable<DataPoint> other, OxyColor colour, string? panel = null)
    {
        var series = new AreaSeries { Title = Roomy(title), Fill = OxyColor.FromAColor(55, colour), Color = OxyColors.Transparent, Color2 = OxyColors.Transparent, YAxisKey = panel };
        series.Points.AddRange(one);
        series.Points2.AddRange(other);
        model.Series.Add(series);
    }

    /// <summary>A line within a band of its error, where that is known.</summary>
    public void Banded(string? title, IReadOnlyList<(double X, double Y, double Error)> points, OxyColor colour, string? panel = null)
    {
        var known = points.Where(point => double.IsFinite(point.Error)).ToList();
        Band(null, known.Select(point => new DataPoint(point.X, point.Y + point.Error)), known.Select(point => new DataPoint(point.X, point.Y - point.Error)), colour, panel);
        Line(title, points.Select(point => new DataPoint(point.X, point.Y)), colour, panel: panel);
    }

    public void Markers(string? title, IEnumerable<DataPoint> points, OxyColor colour, bool isRing = false, string? panel = null)
    {
        var series = new ScatterSeries
        {
            Title = Roomy(title),
            MarkerType = MarkerType.Circle,
            MarkerSize = isRing ? 5.5 : 2.2,
            MarkerFill = isRing ? OxyColors.Transparent : colour,
            MarkerStroke = colour,
            YAxisKey = panel,
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        model.Series.Add(series);
    }

    // Many viewers ignore dominant-baseline, which the workaround avoids.
    public string Svg(int height = 520) => new SvgExporter { Width = 760, Height = height, UseVerticalTextAlignmentWorkaround = true }.ExportToString(model);

    // The legend is measured in Helvetica, and clips a wider font.
    private static string? Roomy(string? title) => title is null ? null : AsText(title).PadRight(title.Length + Math.Min(2 * title.Length / 3, 32));

    // OxyPlot would read ^{…} and _{…} in a user's text as markup; an invisible joiner keeps them text.
    private static string AsText(string text) => PlainText.Harmless(text).Replace("^{", "^\u2060{").Replace("_{", "_\u2060{");
}
