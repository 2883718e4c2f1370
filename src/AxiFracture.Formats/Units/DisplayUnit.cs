namespace AxiFracture.Formats.Units;

/// <summary>A unit in which a reader is shown values that are held in a base unit.</summary>
/// <param name="Symbol">As a case may write it too; empty for a pure number.</param>
/// <param name="Size">One of it, in the base unit.</param>
/// <param name="Zero">Its zero, in the base unit. Only a temperature has one.</param>
internal sealed record DisplayUnit(string Symbol, double Size = 1, double Zero = 0)
{
    public static DisplayUnit None { get; } = new("");

    /// <exception cref="FormatException">It is no unit of that quantity.</exception>
    public static DisplayUnit Named(string symbol, Quantity quantity)
    {
        double zero = UnitParser.Measure($"0 {symbol}", quantity);
        return new(symbol, UnitParser.Measure($"1 {symbol}", quantity) - zero, zero);
    }

    public double Of(double value) => (value - Zero) / Size;

    public Point Of(Point point) => new(Of(point.X), Of(point.Y));

    /// <summary>With no symbol.</summary>
    public string Number(double value, int digits = 6) => Prose.Number(Of(value), digits);

    /// <summary>Such as "12 mm".</summary>
    public string Text(double value, int digits = 6) => After(Number(value, digits));

    public string Text(Point point) => After($"{Of(point)}");

    /// <summary>Numbers that are in this unit already, with its symbol.</summary>
    public string After(string numbers) => Symbol.Length == 0 ? numbers : $"{numbers} {Symbol}";

    /// <summary>Such as "Crack length, a (mm)".</summary>
    public string Heading(string name) => Symbol.Length == 0 ? name : $"{name} ({Symbol})";
}
