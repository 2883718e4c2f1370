using System.Security;
using System.Xml.Linq;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Pages;

/// <summary>The pieces of a report, with all their text escaped.</summary>
internal static class Html
{
    // As wide as a digit.
    private const char FigureSpace = '\u2007';

    public static string Escaped(string text) => SecurityElement.Escape(PlainText.Harmless(text));

    public static string Element(string name, string text) => $"<{name}>{Escaped(text)}</{name}>\n";

    /// <summary>A paragraph with its subscripts set low.</summary>
    public static string Sentence(string text, string? kind = null) => $"<p{(kind is null ? "" : $" class=\"{kind}\"")}>{Marked(text)}</p>\n";

    public static string Of(Block block) => block switch
    {
        Columns table => Table(table),
        Listing listing => Preformatted(listing.Text),
        Equation equation => Sentence(equation.Text, "equation"),
        _ => Paragraphs(block.ToText()),
    };

    /// <summary>One of our SVG pages, made to scale with the page and to share no id with another. Its heading becomes a numbered caption.</summary>
    public static string Figure(string svg, int number)
    {
        var root = XDocument.Parse(svg).Root!;
        foreach (var element in root.DescendantsAndSelf())
        {
            DropNamespace(element);
            PrefixIds(element, $"f{number}-");
        }
        CutOffHeading(root);
        string caption = $"<b>Figure {number}. {Marked(root.Element("title")!.Value)}.</b> {Marked(root.Element("desc")!.Value)}";
        return $"<figure>{root.ToString(SaveOptions.DisableFormatting)}<figcaption>{caption}</figcaption></figure>\n";
    }

    private static void CutOffHeading(XElement root)
    {
        root.Elements("g").Where(group => (string?)group.Attribute("class") == Svg.HeadingClass).Remove();
        double height = (double)root.Attribute("height")! - Svg.HeadingHeight;
        root.SetAttributeValue("height", height);
        root.SetAttributeValue("viewBox", FormattableString.Invariant($"0 {Svg.HeadingHeight} {root.Attribute("width")!.Value} {height}"));
    }

    private static void DropNamespace(XElement element)
    {
        element.Name = element.Name.LocalName;
        element.Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
    }

    private static void PrefixIds(XElement element, string prefix)
    {
        foreach (var attribute in element.Attributes())
        {
            if (attribute.Name == "id")
                attribute.Value = prefix + attribute.Value;
            else
                attribute.Value = attribute.Value.Replace("url(#", "url(#" + prefix);
        }
    }

    private static string Table(Columns table)
    {
        string kind = table.ToTheRight ? "numbers" : "words";
        var rows = table.Aligned(FigureSpace).Select((cells, i) => i == 0 && table.HasHeader ? HeaderRow(cells) : BodyRow(cells));
        return $"<table class=\"{kind}\">\n{string.Concat(rows)}</table>\n";
    }

    private static string HeaderRow(string[] cells) => $"<thead><tr>{Cells("th", cells)}</tr></thead>\n";

    private static string BodyRow(string[] cells) => $"<tr>{Cells("td", cells)}</tr>\n";

    private static string Cells(string tag, string[] cells) => string.Concat(cells.Select(cell => $"<{tag}>{Marked(cell)}</{tag}>"));

    private static string Preformatted(string text)
    {
        var lines = text.Trim('\n').Split('\n').Select(Escaped);
        return $"<pre>{string.Join('\n', lines)}</pre>\n";
    }

    private static string Paragraphs(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(lines.Select(line => Sentence(line)));
    }

    private static string Marked(string text) => Lettering.WithSubscripts(Escaped(text), "<sub>$1</sub>");
}
