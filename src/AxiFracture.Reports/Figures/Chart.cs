using AxiFracture.Formats.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AxiFracture.Reports.Figures;

/// <summary>
/// The look that all our plots share. Values are given in base units, and shown in those of their axes.
/// No two curves of a legend differ by colour alone, so a plot still reads when it is printed in grey.
/// </summary>
internal sealed class Chart
{
    public const string LowerPanel = "lower";

    public static readonly OxyColor Blue = OxyColor.FromRgb(0, 114, 178);
    public static readonly OxyColor Orange = OxyColor.FromRgb(213, 94, 0);
    public static readonly OxyColor Green = OxyColor.FromRgb(0, 158, 115);

    private const byte BandAlpha = 55;

    // In pixels.
    private const int Width = 760, LongestLegend = 620, LongestTitleAcross = 600;

    private static readonly OxyColor Purple = OxyColor.FromRgb(170, 68, 153);
    private static readonly OxyColor Amber = OxyColor.FromRgb(176, 120, 0);
    private static readonly OxyColor SkyBlue = OxyColor.FromRgb(50, 150, 210);
    private static readonly OxyColor GridGrey = OxyColor.FromRgb(230, 230, 230);

    private static readonly OxyColor[] Colours =
        [Blue, Orange, Green, Purple, Amber, SkyBlue, OxyColors.Black, OxyColors.Gray];

    private static readonly LineStyle[] LineStyles =
    [
        LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot, LineStyle.LongDash, LineStyle.DashDotDot,
        LineStyle.LongDashDot, LineStyle.DashDashDot, LineStyle.LongDashDotDot, LineStyle.DashDashDotDot,
    ];

    private readonly string name;
    private readonly string caption;
    private readonly PlotModel model;
    private readonly List<LineSeries> namedLines = [];
    private DisplayUnit across = DisplayUnit.None, up = DisplayUnit.None, upLower = DisplayUnit.None;
    private int height = 440;

    /// <param name="name">What it shows, in a few words.</param>
    /// <param name="caption">What a reader needs to read it.</param>
    public Chart(string name, string caption)
    {
        this.name = name;
        this.caption = caption;
        model = new PlotModel { DefaultFont = Figures.Svg.Font, Padding = new OxyThickness(left: 12, top: 10, right: 22, bottom: 8) };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendItemSpacing = 16,
            LegendLineSpacing = 5,
            LegendSymbolLength = 34,
        });
    }

    public static int ColourCount => Colours.Length;

    /// <summary>Its axes and series, for a page that draws them itself.</summary>
    public PlotModel Model => model;

    public static OxyColor Colour(int index) => Colours[index % Colours.Length];

    /// <summary>Which of our colours it is, however pale.</summary>
    public static int IndexOf(OxyColor colour) => Math.Max(0, Array.IndexOf(Colours, OxyColor.FromAColor(byte.MaxValue, colour)));

    /// <summary>The SVG attributes of the n-th curve of a picture that is no chart.</summary>
    public static string StrokeOf(int index)
    {
        var (colour, dashes) = (Colour(index), LineStyles[index % LineStyles.Length].GetDashArray() ?? []);
        string pattern = dashes.Length == 0 ? "none" : string.Join(' ', dashes.Select(length => 2 * length));
        return $"""fill="none" stroke="#{colour.R:x2}{colour.G:x2}{colour.B:x2}" stroke-width="1.6" stroke-dasharray="{pattern}" """;
    }

    /// <summary>Adds the axis along the bottom. Left out, it is linear.</summary>
    public Axis Across(string title, DisplayUnit? unit = null, Axis? axis = null) =>
        Add(axis ?? new LinearAxis { IntervalLength = 75 }, AxisPosition.Bottom, (across = unit ?? DisplayUnit.None).Heading(title));

    /// <summary>Adds the axis up the side.</summary>
    public Axis Up(string title, DisplayUnit? unit = null, Axis? axis = null) =>
        Add(axis ?? new LinearAxis { IntervalLength = 45 }, AxisPosition.Left, (up = unit ?? DisplayUnit.None).Heading(title));

    /// <summary>Adds the axes of a main panel, and of a low one beneath it for errors.</summary>
    public void UpPanels(string upper, string lower, DisplayUnit? ofUpper = null, DisplayUnit? ofLower = null)
    {
        Up(upper, ofUpper).StartPosition = 0.32;
        var low = Add(new LinearAxis { IntervalLength = 24 }, AxisPosition.Left, (upLower = ofLower ?? DisplayUnit.None).Heading(lower));
        low.Key = LowerPanel;
        low.EndPosition = 0.26;
        low.MinimumPadding = 0.15;
        low.MaximumPadding = 0.15;
    }

    /// <summary>One with a title takes a pattern that no other has. One without takes that of the last of its colour.</summary>
    public void Line(string? title, IEnumerable<DataPoint> points, OxyColor colour, LineStyle? style = null, string? panel = null)
    {
        var wanted = style ?? (title is null ? namedLines.FindLast(line => line.Color == colour)?.LineStyle : null) ?? LineStyle.Solid;
        var series = new LineSeries
        {
            Title = LegendText(title),
            Color = colour,
            LineStyle = title is null ? wanted : LineStyles.Prepend(wanted).Except(namedLines.Select(line => line.LineStyle)).FirstOrDefault(wanted),
            StrokeThickness = 1.6,
            MinimumSegmentLength = 1,
            YAxisKey = panel,
        };
        series.Points.AddRange(Shown(points, panel));
        model.Series.Add(series);
        if (title is not null)
            namedLines.Add(series);
    }

    /// <summary>Shades the area between two lines.</summary>
    public void Band(
        string? title, IEnumerable<DataPoint> one, IEnumerable<DataPoint> other, OxyColor colour, string? panel = null)
    {
        var series = new AreaSeries
        {
            Title = LegendText(title),
            Fill = OxyColor.FromAColor(BandAlpha, colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            YAxisKey = panel,
        };
        series.Points.AddRange(Shown(one, panel));
        series.Points2.AddRange(Shown(other, panel));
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
            Title = LegendText(title),
            MarkerType = MarkerType.Circle,
            MarkerSize = isRing ? 5.5 : 2.2,
            MarkerFill = isRing ? OxyColors.Transparent : colour,
            MarkerStroke = colour,
            YAxisKey = panel,
        };
        series.Points.AddRange(Shown(points, panel).Select(point => new ScatterPoint(point.X, point.Y)));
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
        // A long legend adds to the height, and so leaves the plot its room.
        const int LegendRow = 20, LegendEntry = 60;
        var entries = model.Series.Select(series => series.Title).OfType<string>();
        double legendWidth = entries.Sum(entry => LegendEntry + Lettering.Width(entry, Figures.Svg.UsualFontSize));
        int whole = height + LegendRow * (int)(legendWidth / LongestLegend);

        // Many viewers ignore dominant-baseline, which the workaround avoids.
        var exporter = new SvgExporter
        {
            Width = Width,
            Height = whole,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new Measurer(),
        };
        string exported = exporter.ExportToString(model);

        // It starts with an XML declaration even as a fragment.
        string plot = exported[exported.IndexOf("<svg", StringComparison.Ordinal)..];
        var page = new Svg(Width, Figures.Svg.HeadingHeight + whole, name, caption);
        page.Add($"""<g transform="translate(0 {Figures.Svg.HeadingHeight})">{Figures.Svg.WithSubscripts(plot)}</g>""");
        return page.ToString();
    }

    private static string TickLabel(double value) => Prose.Number(value, Math.Abs(value) < 1e6 ? 6 : 4);

    private static string? LegendText(string? title) => title is null ? null : Wrapped(title, LongestLegend);

    // OxyPlot would read ^{…} and _{…} in a user's text as markup; an invisible joiner keeps them text.
    private static string Wrapped(string text, double pixels)
    {
        string plain = PlainText.Harmless(text).Replace("^{", "^\u2060{").Replace("_{", "_\u2060{");
        return string.Join('\n', Lettering.Wrapped(plain, Figures.Svg.UsualFontSize, pixels, mostLines: 3));
    }

    private Axis Add(Axis axis, AxisPosition side, string title)
    {
        axis.Position = side;
        axis.Title = Wrapped(title, side == AxisPosition.Bottom ? LongestTitleAcross : 0.7 * height);
        axis.ClipTitle = false;
        axis.AxisTitleDistance = 10;
        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.04;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = GridGrey;
        axis.LabelFormatter ??= TickLabel;
        model.Axes.Add(axis);
        return axis;
    }

    private IEnumerable<DataPoint> Shown(IEnumerable<DataPoint> points, string? panel) =>
        points.Select(point => new DataPoint(across.Of(point.X), (panel is null ? up : upLower).Of(point.Y)));

    // OxyPlot's own measures Helvetica, and so would cut off a wider font.
    private sealed class Measurer() : PdfRenderContext(Width, Width, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            string[] lines = (text ?? "").Split('\n');
            return new(lines.Max(line => Lettering.Width(line, fontSize)), lines.Length * fontSize * (Lettering.Ascent + Lettering.Descent));
        }
    }
}
