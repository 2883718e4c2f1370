using System.Globalization;

namespace AxiFracture.Integrity;

internal static class Digits
{
    /// <summary>The number that a reader gets from the value printed to a count of significant digits.</summary>
    public static double Round(double value, int digits) => double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
