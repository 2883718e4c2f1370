using System.Globalization;
using System.Text.RegularExpressions;
using AxiFracture.Formats.Units;

namespace AxiFracture.Catalogue;

/// <summary>Writes a template's value in other units. Each number takes the unit of its own place, and the layout stays.</summary>
internal static partial class TemplateUnits
{
    // Enough to keep the example's shape, and few enough to read.
    private const int Digits = 5;

    /// <param name="toml">A value as a case writes it, whose bare numbers are in base units.</param>
    /// <param name="shape">That of its key.</param>
    /// <param name="units">Those to write it in.</param>
    public static string Converted(string toml, Shape shape, UnitSystem units)
    {
        Stack<Opened> open = [];
        return units.IsBase ? toml : Token().Replace(toml, token =>
        {
            var here = open.TryPeek(out var inner) ? inner.Next : shape;
            if (token.Groups["number"].Success)
                return WithUnit(token.Value, here, units);
            if (token.Value is "[" or "{")
                open.Push(new(here));
            else if (token.Value is "]" or "}")
                open.TryPop(out _);
            else if (inner is not null && token.Value == ",")
                inner.Index++;
            else if (inner is not null && token.Groups["key"].Success)
                inner.Key = token.Groups["key"].Value;
            return token.Value;
        });
    }

    private static string WithUnit(string number, Shape? shape, UnitSystem units)
    {
        if (QuantityOf(shape) is not { } known || !units.Changed.Contains(known))
            return number;
        return $"\"{units[known].Text(double.Parse(number.Replace("_", ""), CultureInfo.InvariantCulture), Digits)}\"";
    }

    // One number may stand for a row or a list that has only its first.
    private static Quantity? QuantityOf(Shape? shape) => shape switch
    {
        NumberShape number => number.Quantity,
        AmountShape => Quantity.Stress,
        RowShape row => QuantityOf(row.Columns[0].Declared.Shape),
        ListShape list => QuantityOf(list.Item),
        _ => null,
    };

    [GeneratedRegex("""(?<key>[\w-]+)\s*=|"[^"]*"|'[^']*'|#.*|[\[\]{},]|(?<number>[-+]?\d[\d_]*(\.\d+)?([eE][-+]?\d+)?)""")]
    private static partial Regex Token();

    // A list or a table that has begun and not yet ended.
    private sealed class Opened(Shape? shape)
    {
        public int Index { get; set; }

        public string? Key { get; set; }

        public Shape? Next => shape switch
        {
            ListShape list => list.Item,
            MapShape map => map.Item,
            RowShape row => row.Columns.ElementAtOrDefault(Index)?.Declared.Shape,
            TableShape table => table.Fields.FirstOrDefault(entry => entry.Name == Key)?.Declared.Shape,
            _ => null,
        };
    }
}
