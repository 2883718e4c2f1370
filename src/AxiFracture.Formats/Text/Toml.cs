using System.Collections;
using System.Globalization;
using System.Text;

namespace AxiFracture.Formats.Text;

/// <summary>Writes values as TOML.</summary>
internal static class Toml
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number(double value)
    {
        if (double.IsNaN(value))
            return "nan";
        if (double.IsInfinity(value))
            return value > 0 ? "inf" : "-inf";

        // Adding zero turns −0 into 0.
        string text = (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
        return text.Replace("E-0", "e-").Replace("E+", "e").Replace('E', 'e');
    }

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            if (c is '"' or '\\')
                quoted.Append('\\').Append(c);
            else if (char.IsControl(c))
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            else
                quoted.Append(c);
        }
        return quoted.Append('"').ToString();
    }

    /// <summary>A name, in quotes only if it needs them.</summary>
    public static string Key(string name) =>
        name.Length > 0 && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? name : Quoted(name);

    /// <summary>A parameter's value.</summary>
    public static string Value(object value) => value switch
    {
        double number => Number(number),
        int count => Number(count),
        string text => Quoted(text),
        Point point => $"[{Number(point.X)}, {Number(point.Y)}]",
        Arguments table => InlineTable(table),
        IReadOnlyDictionary<string, double> map => InlineTable(map),
        IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Value))}]",
        _ => Quoted(value.ToString()!),
    };

    private static string InlineTable(Arguments table)
    {
        var given = table.Parameters.Where(table.Has);
        return InBraces(given.Select(field => $"{field.Name} = {Value(table.ValueOf(field)!)}"));
    }

    private static string InlineTable(IReadOnlyDictionary<string, double> map) =>
        InBraces(map.Select(entry => $"{Quoted(entry.Key)} = {Number(entry.Value)}"));

    private static string InBraces(IEnumerable<string> entries) => $"{{ {string.Join(", ", entries)} }}";
}
