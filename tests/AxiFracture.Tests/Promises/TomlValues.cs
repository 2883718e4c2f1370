using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AxiFracture.Tests.Promises;

/// <summary>Reads the TOML that the tool prints, which has one key to a line.</summary>
internal static partial class TomlValues
{
    /// <summary>Each value under its table and key. All but a number stays text.</summary>
    public static JsonObject Of(string text)
    {
        var values = new JsonObject();
        string table = "";
        foreach (string line in text.Split('\n'))
        {
            if (line.StartsWith('['))
                table = $"{line.Trim('[', ']')}.";
            if (Assignment().Match(line) is not { Success: true } found)
                continue;
            string value = found.Groups["value"].Value.Trim();
            bool isNumber = double.TryParse(value, CultureInfo.InvariantCulture, out double number);
            values[table + found.Groups["key"].Value] = isNumber ? number : value;
        }
        return values;
    }

    // The value runs up to a # that is outside quotes.
    [GeneratedRegex("""^(?<key>\w+) = (?<value>("[^"]*"|[^#"])*)""")]
    private static partial Regex Assignment();
}
