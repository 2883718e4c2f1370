using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>A number of about 31 digits, as a double and what that leaves over (Dekker 1971).</summary>
/// <remarks>Each operation errs by under 2⁻¹⁰² of the sizes of what it adds or multiplies.</remarks>
internal readonly record struct DoubleDouble(double High, double Low)
{
    /// <summary>Without rounding, by Knuth's two-sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, shareOfB = sum - a;
        return new(sum, (a - (sum - shareOfB)) + (b - shareOfB));
    }

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        var highs = Sum(a.High, b.High);
        return Sum(highs.High, highs.Low + (a.Low + b.Low));
    }

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + new DoubleDouble(-b.High, -b.Low);

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double product = a.High * b.High;
        double lost = Math.FusedMultiplyAdd(a.High, b.High, -product);
        return Sum(product, lost + (a.High * b.Low + a.Low * b.High));
    }
}
