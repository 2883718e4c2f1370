using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Editing;
using AxiFracture.Results;

namespace AxiFracture.Studio.Views;

/// <summary>A case's values as they were written, for the form to show.</summary>
internal static class ValueView
{
    public static Fields Of(TomlMap map) => Of(map.Values, map.Root, map);

    private static Fields Of(CaseNode node, Spot spot, TomlMap map)
    {
        var view = new Fields { ["offset"] = spot.Lead };
        switch (node)
        {
            case TableNode table:
                view["entries"] = table.Entries.ToDictionary(entry => entry.Key, entry => Of(entry.Value, spot.Entries[entry.Key], map));
                break;
            case ListNode list:
                view["items"] = list.Items.Zip(spot.Items, (item, own) => Of(item, own, map));
                break;
            default:
                view["toml"] = map.TextOf(spot);
                view["text"] = (node as TextNode)?.Value;
                view["number"] = NumberOf(node);
                break;
        }
        return view;
    }

    /// <summary>In its base unit; null if it is no number.</summary>
    public static double? NumberOf(CaseNode node)
    {
        try
        {
            return NodeValues.Plain(node) as double?;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
