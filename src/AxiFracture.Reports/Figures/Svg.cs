using System.Globalization;
using System.Security;
using System.Text;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Figures;

/// <summary>
/// An SVG page, in pixels from its top left corner. Text is escaped, and numbers read the same in every locale.
/// </summary>
internal sealed class Svg
{
    /// <summary>From the middle of a line of text to its baseline.</summary>
    public const double HalfLetter = 4;

    private const string Namespace = "http://www.w3.org/2000/svg";
    private const string PageStyle = "font-family=\"sans-serif\" font-size=\"12\" stroke-linejoin=\"round\"";

    private readonly StringBuilder page = new();

    public Svg(double width, double height, string title, string caption)
    {
        string size = FormattableString.Invariant($"width=\"{width}\" height=\"{height}\"");
        Add($"""<svg xmlns="{Namespace}" {size} viewBox="0 0 {width} {height}" {PageStyle}>""");
        Add($"""<rect {size} fill="white"/>""");
        Text(new Point(width / 2, 24), title, Styles.Centred + """font-size="15" font-weight="bold" """);
        Text(new Point(width / 2, 44), caption, Styles.Centred);
    }

    public static string PathData(IEnumerable<IEnumerable<Point>> lines)
    {
        var path = new StringBuilder();
        foreach (var line in lines)
        {
            char lead = 'M';
            foreach (var p in line)
            {
                path.Append(lead).Append(CultureInfo.InvariantCulture, $"{p.X:0.##},{p.Y:0.##}");
                lead = ' ';
            }
        }
        return path.ToString();
    }

    public void Add(FormattableString element) => page.Append(FormattableString.Invariant(element)).Append('\n');

    public void Path(IEnumerable<IEnumerable<Point>> lines, string style) =>
        Add($"""<path d="{PathData(lines)}" {style}/>""");

    /// <summary>Text on its baseline, turned clockwise about its anchor.</summary>
    public void Text(Point at, string text, string style, double degrees = 0)
    {
        string escaped = SecurityElement.Escape(PlainText.Harmless(text));
        Add($"""<text transform="translate({at.X:0.#} {at.Y:0.#}) rotate({degrees:0.#})" {style}>{escaped}</text>""");
    }

    public override string ToString() => $"{page}</svg>\n";
}
