using System.Globalization;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Assessment;

namespace AxiFracture.Reports;

/// <summary>
/// Writes a result with the digits that its error supports: as far as the error's first digit, or its second if the first is a 1.
/// An error is rounded up and a range outward, so that neither looks smaller than it is.
/// </summary>
internal static class Numerals
{
    /// <summary>For a result whose error is not known.</summary>
    public const int UsualDigits = 4;

    private const int MostDigits = 6;

    // Beyond these powers of ten, a number takes an exponent.
    private const int LeastPlain = -4, MostPlain = 8;

    // A value that is round but for the arithmetic is not pushed to the next digit.
    private const double RoundOff = 1e-9;

    /// <param name="value">The result.</param>
    /// <param name="error">NaN if it is unknown.</param>
    public static string Of(double value, double error)
    {
        if (!double.IsFinite(value))
            return "-";
        bool isExact = error == 0 || (value == 0 && double.IsNaN(error));
        return isExact ? Prose.Number(value, MostDigits) : Written(value, LastPlace(value, error), Math.Round);
    }

    /// <summary>Such as "8.19 ± 0.04"; the value alone if it is exact, or its error is unknown.</summary>
    public static string WithError(double value, double error)
    {
        if (!(error > 0 && double.IsFinite(error + value)))
            return Of(value, error);
        return $"{Of(value, error)} ± {Written(error, LastPlace(value, error), Up)}";
    }

    /// <summary>Such as "266100 to 267000".</summary>
    public static string Range(double least, double most, double value)
    {
        int place = LastPlace(value, Math.Max(most - value, value - least));
        return $"{Written(least, place, Down)} to {Written(most, place, Up)}";
    }

    /// <summary>A bound that must not be overstated, with no error of its own.</summary>
    public static string AtLeast(double value) => Written(value, LastPlace(value, double.NaN), Down);

    public static string Cell(this DisplayUnit unit, Uncertain found) => Of(unit.Of(found.Value), found.ErrorOrNaN / unit.Size);

    /// <summary>Such as "8.19 ± 0.04 mm".</summary>
    public static string Text(this DisplayUnit unit, Uncertain found) => unit.After(WithError(unit.Of(found.Value), found.ErrorOrNaN / unit.Size));

    /// <summary>Such as "8.19 mm".</summary>
    public static string Brief(this DisplayUnit unit, Uncertain found) => unit.After(unit.Cell(found));

    public static string Range(this DisplayUnit unit, Bounded found) => unit.After(Range(unit.Of(found.Least), unit.Of(found.Most), unit.Of(found.Value)));

    /// <summary>With a fixed count of digits, for a column of values that were chosen, such as crack lengths.</summary>
    public static string Digits(this DisplayUnit unit, double value) => PlainText.Digits(unit.Of(value), UsualDigits);

    private static double Up(double value) => Math.Ceiling(value - RoundOff);

    private static double Down(double value) => Math.Floor(value + RoundOff);

    private static int Decade(double value) => value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)) + RoundOff);

    // The power of ten of the last digit that is shown.
    private static int LastPlace(double value, double error)
    {
        if (!(error > 0 && double.IsFinite(error)))
            return Decade(value) + 1 - (error == 0 ? MostDigits : UsualDigits);
        int place = error < 2 * Math.Pow(10, Decade(error)) ? Decade(error) - 1 : Decade(error);
        return value == 0 ? place : Math.Max(place, Decade(value) + 1 - MostDigits);
    }

    private static string Written(double value, int place, Func<double, double> round)
    {
        double rounded = round(value / Math.Pow(10, place)) * Math.Pow(10, place);
        int decade = Decade(rounded);
        if (rounded == 0 || decade is >= LeastPlain and <= MostPlain)
            return PlainText.Fixed(rounded, Math.Clamp(-place, 0, MostDigits - LeastPlain));
        string mantissa = (rounded / Math.Pow(10, decade)).ToString($"F{Math.Max(0, decade - place)}", CultureInfo.InvariantCulture);
        return $"{mantissa}e{decade}";
    }
}
