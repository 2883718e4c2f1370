using System.Globalization;
using System.Text;

namespace AxiFracture.Formats.Text;

/// <summary>Writes values as TOML.</summary>
internal static class Toml
{
    public static string Number(double value) => double.IsFinite(value)
        ? (value + 0.0).ToString("R", CultureInfo.InvariantCulture).Replace("E-0", "e-").Replace("E+", "e").Replace('E', 'e')
        : double.IsNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
            quoted.Append(c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) ? $"\\u{(int)c:X4}" : c.ToString());
        return quoted.Append('"').ToString();
    }

    /// <summary>A parameter's value.</summary>
    public static string Value(object value) => value switch
    {
        double number => Number(number),
        int count => Number(count),
        string text => Quoted(text),
        Point point => $"[{Number(point.X)}, {Number(point.Y)}]",
        Arguments table => $"{{ {string.Join(", ", table.Parameters.Where(table.Has).Select(field => $"{field.Name} = {Value(table.ValueOf(field)!)}"))} }}",
        IReadOnlyDictionary<string, double> map => $"{{ {string.Join(", ", map.Select(entry => $"{Quoted(entry.Key)} = {Number(entry.Value)}"))} }}",
        System.Collections.IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Value))}]",
        _ => Quoted(value.ToString()!),
    };
}
