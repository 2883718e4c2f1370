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

    public static readonly OxyColor Blue = OxyColor.FromRgb(0, 114, 178);
    public static readonly OxyColor Orange = OxyColor.FromRgb(213, 94, 0);
    public static readonly OxyColor Green = OxyColor.FromRgb(0, 158, 115);

    private const byte BandAlpha = 55;

    private static readonly OxyColor Purple = OxyColor.FromRgb(204, 121, 167);
    private static readonly OxyColor Amber = OxyColor.FromRgb(230, 159, 0);
    private static readonly OxyColor SkyBlue = OxyColor.FromRgb(86, 180, 233);
    private static readonly OxyColor GridGrey = OxyColor.FromRgb(230, 230, 230);

    private static readonly OxyColor[] Colours =
        [Blue, Orange, Green, Purple, Amber, SkyBlue, OxyColors.Black, OxyColors.Gray];

    private readonly PlotModel model;
    private int height = 520;

    public Chart(string title)
    {
        const double Automatic = double.NaN;
        model = new PlotModel
        {
            Title = AsText(title),
            TitleFontSize = 15,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Background = OxyColors.White,
            Padding = new OxyThickness(left: 10, top: 8, right: 22, bottom: 8),
            PlotMargins = new OxyThickness(left: 78, top: Automatic, right: Automatic, bottom: Automatic),
        };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendItemSpacing = 16,
            LegendLineSpacing = 5,
        });
    }

    /// <summary>Its axes and series, for a page that draws them itself.</summary>
    public PlotModel Model => model;

    public static int ColourCount => Colours.Length;

    public static OxyColor Colour(int index) => Colours[index % Colours.Length];

    /// <summary>Which of our colours it is, however pale.</summary>
    public static int IndexOf(OxyColor colour) => Math.Max(0, Array.IndexOf(Colours, OxyColor.FromAColor(byte.MaxValue, colour)));

    public static LinearAxis Linear(AxisPosition side, string title) => Styled(new LinearAxis(), side, title);

    public static T Styled<T>(T axis, AxisPosition side, string title)
        where T : Axis
    {
        axis.Position = side;
        axis.Title = AsText(title);
        axis.AxisTitleDistance = side == AxisPosition.Left ? 20 : 10;
        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.04;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = GridGrey;
        return axis;
    }

    public void Add(Axis axis) => model.Axes.Add(axis);

    /// <summary>Adds the axes of a main panel, and of a low one beneath it for errors.</summary>
    public void AddPanels(string across, string upper, string lower)
    {
        var values = Linear(AxisPosition.Left, upper);
        values.StartPosition = 0.3;
        values.LabelFormatter = TickLabel;

        var errors = Linear(AxisPosition.Left, lower);
        errors.Key = LowerPanel;
        errors.EndPosition = 0.25;
        errors.IntervalLength = 30;
        errors.MinimumPadding = 0.15;
        errors.MaximumPadding = 0.15;
        errors.LabelFormatter = TickLabel;

        Add(Linear(AxisPosition.Bottom, across));
        Add(values);
        Add(errors);
    }

    public void Line(
        string? title,
        IEnumerable<DataPoint> points,
        OxyColor colour,
        LineStyle style = LineStyle.Solid,
        string? panel = null)
    {
        var series = new LineSeries
        {
            Title = Roomy(title),
            Color = colour,
            LineStyle = style,
            StrokeThickness = 1.6,
            MinimumSegmentLength = 1,
            YAxisKey = panel,
        };
        series.Points.AddRange(points);
        model.Series.Add(series);
    }

    /// <summary>Shades the area between two lines.</summary>
    public void Band(
        string? title, IEnumerable<DataPoint> one, IEnumerable<DataPoint> other, OxyColor colour, string? panel = null)
    {
        var series = new AreaSeries
        {
            Title = Roomy(title),
            Fill = OxyColor.FromAColor(BandAlpha, colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            YAxisKey = panel,
        };
        series.Points.AddRange(one);
        series.Points2.AddRange(other);
        model.Series.Add(series);
    }

    /// <summary>A line within a band of its error, where that is known.</summary>
    public void Banded(
        string? title, IReadOnlyList<(double X, double Y, double Error)> points, OxyColor colour, string? panel = null)
    {
        var known = points.Where(point => double.IsFinite(point.Error)).ToList();
        var above = known.Select(point => new DataPoint(point.X, point.Y + point.Error));
        var below = known.Select(point => new DataPoint(point.X, point.Y - point.Error));
        Band(title: null, above, below, colour, panel);
        Line(title, points.Select(point => new DataPoint(point.X, point.Y)), colour, panel: panel);
    }

    public void Markers(
        string? title, IEnumerable<DataPoint> points, OxyColor colour, bool isRing = false, string? panel = null)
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

    /// <summary>Gives it another height on a page, in pixels.</summary>
    public Chart OfHeight(int pixels)
    {
        height = pixels;
        return this;
    }

    public string Svg()
    {
        // Many viewers ignore dominant-baseline, which the workaround avoids.
        var exporter = new SvgExporter { Width = 760, Height = height, UseVerticalTextAlignmentWorkaround = true };
        return exporter.ExportToString(model);
    }

    private static string TickLabel(double value) => Prose.Number(value, 6);

    // The legend is measured in Helvetica, and clips a wider font.
    private static string? Roomy(string? title)
    {
        const int MostSpaces = 32;
        if (title is null)
            return null;
        int spaces = Math.Min(2 * title.Length / 3, MostSpaces);
        return AsText(title).PadRight(title.Length + spaces);
    }

    // OxyPlot would read ^{…} and _{…} in a user's text as markup; an invisible joiner keeps them text.
    private static string AsText(string text) =>
        PlainText.Harmless(text).Replace("^{", "^\u2060{").Replace("_{", "_\u2060{");
}
