using System.Security;
using System.Xml.Linq;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Pages;

/// <summary>The pieces of a report, with all their text escaped.</summary>
internal static class Html
{
    public static string Element(string name, string text) => Tagged(name, text) + "\n";

    public static string Of(Block block) => block switch
    {
        Columns table => Table(table),
        Listing listing => Preformatted(listing.Text),
        _ => Paragraphs(block.ToText()),
    };

    /// <summary>One of our SVG pages, made to scale with the page and to share no id with another.</summary>
    public static string Figure(string svg, int number)
    {
        var root = XDocument.Parse(svg).Root!;
        root.SetAttributeValue("viewBox", $"0 0 {root.Attribute("width")!.Value} {root.Attribute("height")!.Value}");
        foreach (var element in root.DescendantsAndSelf())
        {
            DropNamespace(element);
            PrefixIds(element, $"f{number}-");
        }
        return $"<figure>{root.ToString(SaveOptions.DisableFormatting)}</figure>\n";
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
        var rows = table.Rows.Select((cells, i) => i == 0 && table.HasHeader ? HeaderRow(cells) : BodyRow(cells));
        return $"<table class=\"{kind}\">\n{string.Concat(rows)}</table>\n";
    }

    private static string HeaderRow(string[] cells) => $"<thead><tr>{Cells("th", cells)}</tr></thead>\n";

    private static string BodyRow(string[] cells) => $"<tr>{Cells("td", cells)}</tr>\n";

    private static string Cells(string tag, string[] cells) => string.Concat(cells.Select(cell => Tagged(tag, cell)));

    private static string Preformatted(string text)
    {
        var lines = text.Trim('\n').Split('\n').Select(Escaped);
        return $"<pre>{string.Join('\n', lines)}</pre>\n";
    }

    private static string Paragraphs(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(lines.Select(line => Element("p", line)));
    }

    private static string Tagged(string tag, string text) => $"<{tag}>{Escaped(text)}</{tag}>";

    private static string Escaped(string text) => SecurityElement.Escape(PlainText.Harmless(text));
}
