using System.Globalization;
using System.Text;

namespace AxiFracture.Formats.Units;

/// <summary>Reads a unit as people type it: <c>kN*m</c>, <c>N/mm²</c>, <c>MPa√m</c>, <c>ksi sqrt(in)</c>, <c>MPa*m^0.5</c>.</summary>
internal sealed class UnitParser
{
    private const double Inch = 25.4, PoundForce = 4.4482216152605, Psi = PoundForce / (Inch * Inch);
    private const int LongestText = 80;

    private static readonly Dictionary<string, Unit> Known = Table(
        ("mm millimetre millimeter мм", new(1, 1)), ("m metre meter", new(1000, 1)), ("cm", new(10, 1)), ("um µm μm micron", new(1e-3, 1)), ("nm", new(1e-6, 1)),
        ("in inch inches \"", new(Inch, 1)), ("ft foot feet", new(12 * Inch, 1)), ("mil thou", new(Inch / 1000, 1)),
        ("N newton Н", new(1, 0, 1)), ("daN", new(10, 0, 1)), ("kN кН", new(1e3, 0, 1)), ("MN", new(1e6, 0, 1)), ("lbf lb lbs", new(PoundForce, 0, 1)), ("kip", new(1000 * PoundForce, 0, 1)), ("kgf kp", new(9.80665, 0, 1)),
        ("Nmm", new(1, 1, 1)), ("Nm", new(1e3, 1, 1)), ("kNm", new(1e6, 1, 1)),
        ("MPa МПа", new(1, -2, 1)), ("GPa", new(1e3, -2, 1)), ("kPa", new(1e-3, -2, 1)), ("Pa", new(1e-6, -2, 1)), ("bar", new(0.1, -2, 1)),
        ("psi", new(Psi, -2, 1)), ("ksi", new(1e3 * Psi, -2, 1)), ("Msi", new(1e6 * Psi, -2, 1)),
        ("deg degree ° º", new(1, Angle: 1)), ("rad radian", new(180 / Math.PI, Angle: 1)), ("%", new(0.01)), ("cycle cyc Zyklus Lastspiel", new(1)), ("kilocycle kcycle", new(1000)));

    private readonly string text;
    private readonly Quantity sought;
    private int at;

    private UnitParser(string text, Quantity sought = Quantity.Ratio)
    {
        this.text = text;
        this.sought = sought;
    }

    /// <summary>Reads a number and its unit, such as "1.25 in", and returns it in the quantity's base unit.</summary>
    /// <exception cref="FormatException">The message says what is wrong, and the mend.</exception>
    public static double Measure(string given, Quantity quantity)
    {
        double value = Converted(given, quantity);
        return UnitIn(given) is { } unit && unit != Normalised(Unit.Describe(quantity).Symbol) ? WithoutRoundOff(value) : value;
    }

    /// <summary>The unit of a number that has one, as it is written; otherwise null.</summary>
    public static string? UnitIn(string given)
    {
        var parser = new UnitParser(given.Length <= LongestText ? Normalised(given) : "");
        return parser.Number() is not null && parser.Peek() != '\0' ? parser.text[parser.at..] : null;
    }

    /// <summary>What one of the unit is in the quantity's base unit.</summary>
    /// <exception cref="FormatException">It is no unit of that quantity.</exception>
    public static double Factor(string unitText, Quantity quantity)
    {
        var unit = Parse(unitText, quantity);
        return unit.Measures(quantity) && double.IsNormal(unit.Factor) ? unit.Factor / Unit.BaseOf(quantity).Factor : throw new FormatException($"\"{unitText}\" is not a unit of {Unit.Describe(quantity).Name}.");
    }

    /// <summary>The quantity that a number's unit measures; null if the text is not a number with a unit.</summary>
    public static Quantity? QuantityOf(string given) => UnitIn(given) is { } unit && IsUnit(unit)
        ? Enum.GetValues<Quantity>().Cast<Quantity?>().FirstOrDefault(quantity => Parse(unit).Measures(quantity!.Value))
        : null;

    public static bool IsUnit(string text)
    {
        try
        {
            return Parse(text).Factor > 0;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>Reads a unit of rate and a unit of K, such as "mm/cycle, MPa*mm^0.5".</summary>
    /// <exception cref="FormatException">The message says what is wrong, and the mend.</exception>
    public static GrowthUnits Growth(string text)
    {
        try
        {
            return text.Split([',', ';'], StringSplitOptions.TrimEntries) is [var rate, var k]
                ? new(text, Factor(rate.Replace(" per ", "/"), Quantity.Length) / 1000, Factor(k, Quantity.StressIntensity))
                : throw new FormatException("is not two units.");
        }
        catch (FormatException failure)
        {
            throw new FormatException($"{failure.Message} Give the rate's unit and then that of K, as in \"m/cycle, MPa*m^0.5\" or \"in/cycle, ksi*in^0.5\".");
        }
    }

    // So that "0.3 in" is the very number that 7.62 is, and two cases that differ only in their units have one mesh.
    private static double WithoutRoundOff(double value) =>
        double.IsFinite(value) ? double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) : value;

    private static double Converted(string given, Quantity quantity)
    {
        var (name, symbol, others) = Unit.Describe(quantity);
        var parser = new UnitParser(Normalised(given));
        double number = parser.Number() ?? throw new FormatException($"must be {name}: a number{(symbol.Length > 0 ? $" in {symbol}, or one with its unit such as \"25 {others.Split(',')[0]}\"" : "")}.");
        if (parser.Peek() == ',')
            throw new FormatException("has a comma, which could mark decimals or thousands. Write a decimal point, and no separator for thousands.");
        if (parser.Peek() == '\0')
            return number;
        try
        {
            string unit = parser.text[parser.at..];
            if (quantity == Quantity.Temperature)
                return HeatAndMotionUnits.Celsius(number, unit);
            // As in "12e-6 1/K" and "12e-6/K".
            if (quantity == Quantity.Expansion && unit is ['/', ..] or ['1', '/', ..])
                return number / Factor(unit[(unit.IndexOf('/') + 1)..], Quantity.Temperature);
            return char.IsAsciiDigit(parser.Peek()) || parser.Peek() is '/' or '.'
                ? throw new FormatException("is not one decimal number and its unit.")
                : number * Factor(unit, quantity);
        }
        catch (FormatException failure)
        {
            throw new FormatException($"{failure.Message} Give {name}{(symbol.Length > 0 ? $" in {symbol}, {others}" : ", with no unit")}.");
        }
    }

    private static Unit Parse(string unitText, Quantity sought = Quantity.Ratio)
    {
        var parser = new UnitParser(Normalised(unitText), sought);
        return parser.Product() is var unit && parser.Peek() == '\0' ? unit : throw parser.Unreadable();
    }

    private static Dictionary<string, Unit> Table(params (string Names, Unit Unit)[] rows)
    {
        var table = new Dictionary<string, Unit>();
        foreach (var (names, unit) in rows)
            Array.ForEach(names.Split(' '), name => table[name] = unit);
        return table;
    }

    // Superscripts become a power, and typographic signs plain ones.
    private static string Normalised(string given)
    {
        const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", Plain = "0123456789-";
        if (given.Length > LongestText)
            throw new FormatException("is too long for a number and its unit.");
        var text = new StringBuilder();
        for (int i = 0; i < given.Length; i++)
        {
            int raised = Raised.IndexOf(given[i]);
            text.Append(raised >= 0 && (i == 0 || !Raised.Contains(given[i - 1])) ? "^" : "");
            text.Append(raised >= 0 ? Plain[raised] : given[i] is '−' or '–' ? '-' : given[i] is '·' or '⋅' or '×' ? '*' : given[i]);
        }
        return text.Replace("MPam", "MPa m").Replace("**", "^").Replace("^½", "½").Replace("½", "^0.5").ToString().Trim();
    }

    private Unit Named(string name)
    {
        if (HeatAndMotionUnits.Serve(sought) && HeatAndMotionUnits.Named(name, sought) is { } further)
            return further;
        if (Known.TryGetValue(name, out var exact))
            return exact;
        // Letter case is forgiven, except where it would turn milli into mega.
        var alike = Known.Keys.Where(known => known.Equals(name, StringComparison.OrdinalIgnoreCase) || (known.Length > 2 && $"{known}s".Equals(name, StringComparison.OrdinalIgnoreCase))).ToList();
        return alike.Count == 1 && name is not ("mPa" or "mN" or "Mm" or "mn")
            ? Known[alike[0]]
            : throw new FormatException($"the unit \"{name}\" is unknown.");
    }

    // All that follows a slash is below the line, as in N/mm mm.
    private Unit Product()
    {
        var unit = Power();
        for (double sign = 1; Peek() is not ('\0' or ')');)
        {
            if (Take('/'))
                sign = -1;
            else
                _ = Take('*') || Take('.') || Take('-');
            unit = unit.Times(Power(), sign);
        }
        return unit;
    }

    private Unit Power()
    {
        var unit = Atom();
        bool isAttached = at < text.Length && (char.IsAsciiDigit(text[at]) || (text[at] == '-' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1])));
        if (!isAttached && !Take('^'))
            return unit;
        bool isBracketed = Take('(');
        double power = Number() ?? throw Unreadable();
        if (at + 1 < text.Length && text[at] == '/' && char.IsAsciiDigit(text[at + 1]) && Take('/'))
            power /= Number()!.Value;
        return !isBracketed || Take(')') ? new Unit(1).Times(unit, power) : throw Unreadable();
    }

    private Unit Atom()
    {
        if (Take('('))
            return Product() is var inner && Take(')') ? inner : throw Unreadable();
        if (Take('√') || TakeRoot())
            return new Unit(1).Times(Atom(), 0.5);
        int start = at;
        while (at < text.Length && (char.IsLetter(text[at]) || text[at] is '°' or '%' or '"') && !IsRoot())
            at++;
        string name = text[start..at];

        // American papers write the inch with a stop, as in "ksi√in." and "in./cycle".
        if (name.Equals("in", StringComparison.OrdinalIgnoreCase) && text.AsSpan(at) is ['.'] or ['.', '/' or '^' or ')', ..])
            at++;
        return name.Length > 0 ? Named(name) : throw Unreadable();
    }

    private double? Number()
    {
        Peek();
        for (int end = text.Length; end > at; end--)
        {
            if (char.IsAsciiDigit(text[end - 1]) && double.TryParse(text.AsSpan(at..end), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            {
                at = end;
                return number;
            }
        }
        return null;
    }

    private bool IsRoot() => text.AsSpan(at).StartsWith("sqrt", StringComparison.OrdinalIgnoreCase);

    private bool TakeRoot() => IsRoot() && (at += "sqrt".Length) > 0;

    private char Peek()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
            at++;
        return at < text.Length ? text[at] : '\0';
    }

    private bool Take(char symbol) => Peek() == symbol && ++at > 0;

    private FormatException Unreadable() => new($"the unit \"{text}\" cannot be read.");
}
