using System.Xml.Linq;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Pages;

/// <summary>The pieces of a report, with all their text escaped.</summary>
internal static class Html
{
    public static string Element(string name, string text) => $"<{name}>{Escaped(text)}</{name}>\n";

    public static string Of(Block block) => block switch
    {
        Columns table => $"<table class=\"{(table.ToTheRight ? "numbers" : "words")}\">\n"
            + string.Concat(table.Rows.Select((row, i) => i == 0 && table.HasHeader ? $"<thead>{Row(row, "th")}</thead>\n" : $"{Row(row, "td")}\n")) + "</table>\n",
        Listing listing => $"<pre>{string.Join('\n', listing.Text.Trim('\n').Split('\n').Select(Escaped))}</pre>\n",
        _ => string.Concat(block.ToText().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => Element("p", line))),
    };

    /// <summary>One of our SVG pages, made to scale with the page and to share no id with another.</summary>
    public static string Figure(string svg, int number)
    {
        var root = XDocument.Parse(svg).Root!;
        root.SetAttributeValue("viewBox", $"0 0 {root.Attribute("width")!.Value} {root.Attribute("height")!.Value}");
        foreach (var element in root.DescendantsAndSelf())
        {
            element.Name = element.Name.LocalName;
            element.Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
            foreach (var attribute in element.Attributes())
                attribute.Value = attribute.Name == "id" ? $"f{number}-{attribute.Value}" : attribute.Value.Replace("url(#", $"url(#f{number}-");
        }
        return $"<figure>{root.ToString(SaveOptions.DisableFormatting)}</figure>\n";
    }

    private static string Row(string[] cells, string tag) => $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Escaped(cell)}</{tag}>"))}</tr>";

    private static string Escaped(string text) => System.Security.SecurityElement.Escape(PlainText.Harmless(text));
}
