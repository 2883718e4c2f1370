using System.Security;
using System.Text;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Figures;

/// <summary>
/// An SVG page, in pixels from its top left corner. Text is escaped, and numbers read the same in every locale.
/// A label that would cover another, or leave the page, moves to the nearest place that is free.
/// </summary>
internal sealed class Svg
{
    /// <summary>From the middle of a line of text to its baseline.</summary>
    public const double HalfLetter = 4;

    /// <summary>The room at the top for its name and caption. A report cuts that off, and sets them below it.</summary>
    public const int HeadingHeight = 54;

    public const string HeadingClass = "heading", Font = "Helvetica, Arial, sans-serif";

    public const double UsualFontSize = 12;

    private const string Namespace = "http://www.w3.org/2000/svg";
    private const string LeaderStyle = """fill="none" stroke="#777" stroke-width="0.5" """;
    private const double NameSize = 14, CaptionSize = 11, Margin = 6;

    // A label is sought on rings round its place, this far apart. One that has gone far gets a line back to it.
    private const double RingPitch = 4, LeastLedMove = 12;
    private const int MostRings = 50, PlacesOnRing = 16;

    private readonly StringBuilder page = new();
    private readonly List<Box> taken = [];
    private readonly Box room;

    /// <param name="width">Its width.</param>
    /// <param name="height">Its height, with the heading's.</param>
    /// <param name="name">What it shows, in a few words.</param>
    /// <param name="caption">What a reader needs to read it.</param>
    public Svg(double width, double height, string name, string caption)
    {
        room = new(1, HeadingHeight + 1, width - 1, height - 1);
        string size = FormattableString.Invariant($"width=\"{width}\" height=\"{height}\"");
        Add($"""<svg xmlns="{Namespace}" {size} viewBox="0 0 {width} {height}" font-family="{Font}" font-size="{UsualFontSize}" stroke-linejoin="round">""");
        Add($"""<title>{Escaped(name)}</title><desc>{Escaped(caption)}</desc>""");
        Add($"""<rect {size} fill="white"/>""");
        Add($"""<g class="{HeadingClass}" text-anchor="middle" font-size="{CaptionSize}">""");
        string fittingName = Lettering.Wrapped(name, NameSize * 1.15, width - 2 * Margin, mostLines: 1)[0];
        Add($"""<text x="{width / 2}" y="18" font-size="{NameSize}" font-weight="bold">{Marked(fittingName)}</text>""");
        foreach (var (i, line) in Lettering.Wrapped(caption, CaptionSize, width - 2 * Margin, mostLines: 2).Index())
            Add($"""<text x="{width / 2}" y="{35 + 14 * i}">{Marked(line)}</text>""");
        Add($"</g>");
    }

    /// <summary>That of the labels from now on.</summary>
    public double FontSize { get; set; } = UsualFontSize;

    public static string PathData(IEnumerable<IEnumerable<Point>> lines)
    {
        var path = new StringBuilder();
        foreach (var line in lines)
        {
            char lead = 'M';
            foreach (var p in line)
            {
                AppendHundredths(path.Append(lead), p.X);
                AppendHundredths(path.Append(','), p.Y);
                lead = ' ';
            }
        }
        return path.ToString();
    }

    /// <summary>A shift needs a letter to act on, so the one back to the baseline has an invisible one.</summary>
    public static string WithSubscripts(string escaped) =>
        Lettering.WithSubscripts(escaped, """<tspan dy="2" font-size="75%">$1</tspan><tspan dy="-2">&#8203;</tspan>""");

    public void Add(FormattableString element) => page.Append(FormattableString.Invariant(element)).Append('\n');

    public void Path(IEnumerable<IEnumerable<Point>> lines, string style) =>
        Add($"""<path d="{PathData(lines)}" {style}/>""");

    /// <summary>Keeps the labels that follow out of a part of the page.</summary>
    public void Reserve(Box part) => taken.Add(part);

    /// <summary>True if a label would need no moving.</summary>
    public bool HasRoomFor(Point at, string text, string style) => IsFree(BoxOf(at, text, style, degrees: 0));

    /// <summary>Text on its baseline, turned clockwise about its anchor.</summary>
    public void Text(Point at, string text, string style, double degrees = 0)
    {
        var box = BoxOf(at, text, style, degrees);
        var move = Moves().FirstOrDefault(shift => IsFree(Shifted(box, shift)));
        var placed = Shifted(box, move);
        taken.Add(placed);
        if (move.Length >= LeastLedMove && placed.DistanceTo(at) > 0)
            Path([[at, new(Math.Clamp(at.X, placed.Left, placed.Right), Math.Clamp(at.Y, placed.Bottom, placed.Top))]], LeaderStyle);
        var (x, y) = at + move;
        Add($"""<text transform="translate({x:0.#} {y:0.#}) rotate({degrees:0.#})" font-size="{FontSize}" {style}>{Marked(text)}</text>""");
    }

    public override string ToString() => $"{page}</svg>\n";

    // As the format 0.## would, in a tenth of its time. A mesh has tens of thousands of these.
    private static void AppendHundredths(StringBuilder text, double value)
    {
        long hundredths = (long)(100 * Math.Abs(value) + 0.5);
        if (value < 0 && hundredths > 0)
            text.Append('-');
        text.Append(hundredths / 100);
        if (hundredths % 100 != 0)
            text.Append('.').Append(hundredths / 10 % 10);
        if (hundredths % 10 != 0)
            text.Append(hundredths % 10);
    }

    private static string Escaped(string text) => SecurityElement.Escape(PlainText.Harmless(text));

    private static string Marked(string text) => WithSubscripts(Escaped(text));

    private static Box Shifted(Box box, Point by) => new(box.Left + by.X, box.Bottom + by.Y, box.Right + by.X, box.Top + by.Y);

    private static IEnumerable<Point> Moves() =>
        from ring in Enumerable.Range(0, MostRings)
        from place in Enumerable.Range(0, ring == 0 ? 1 : PlacesOnRing)
        select Point.Polar(RingPitch * ring, 90 + 360.0 * place / PlacesOnRing);

    private bool IsFree(Box box) => room.With(box) == room && !taken.Exists(box.Overlaps);

    private Box BoxOf(Point at, string text, string style, double degrees)
    {
        double width = Lettering.Width(text, FontSize, isBold: style.Contains("bold", StringComparison.Ordinal));
        double left = style.Contains(Styles.RightAligned, StringComparison.Ordinal) ? -width : 0;
        if (style.Contains(Styles.Centred, StringComparison.Ordinal))
            left = -width / 2;
        var (top, bottom) = (-Lettering.Ascent * FontSize, Lettering.Descent * FontSize);
        Point[] corners = [new(left, top), new(left + width, top), new(left, bottom), new(left + width, bottom)];
        return Box.Of([.. corners.Select(corner => at + corner.Turned(double.DegreesToRadians(degrees)))]);
    }
}
