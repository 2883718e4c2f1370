using System.Numerics;
using System.Runtime.InteropServices;

namespace AxiFracture.Contracts;

/// <summary>Hot loops over spans. Each runs over the length of its first one.</summary>
internal static class Vectors
{
    /// <summary>y ← y + α x.</summary>
    public static void AddScaled(Span<double> y, double alpha, ReadOnlySpan<double> x)
    {
        var wideY = MemoryMarshal.Cast<double, Vector<double>>(y);
        var wideX = MemoryMarshal.Cast<double, Vector<double>>(x[..y.Length]);
        var factor = new Vector<double>(alpha);
        for (int i = 0; i < wideY.Length; i++)
            wideY[i] = wideY[i] + factor * wideX[i];
        for (int i = wideY.Length * Vector<double>.Count; i < y.Length; i++)
            y[i] += alpha * x[i];
    }

    public static void Scale(Span<double> y, double alpha)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(y);
        for (int i = 0; i < wide.Length; i++)
            wide[i] *= alpha;
        for (int i = wide.Length * Vector<double>.Count; i < y.Length; i++)
            y[i] *= alpha;
    }

    /// <summary>The products of two spans, entry by entry.</summary>
    public static void Multiply(Span<double> products, ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(products);
        var wideX = MemoryMarshal.Cast<double, Vector<double>>(x);
        var wideY = MemoryMarshal.Cast<double, Vector<double>>(y);
        for (int i = 0; i < wide.Length; i++)
            wide[i] = wideX[i] * wideY[i];
        for (int i = wide.Length * Vector<double>.Count; i < products.Length; i++)
            products[i] = x[i] * y[i];
    }

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var wideX = MemoryMarshal.Cast<double, Vector<double>>(x);
        var wideY = MemoryMarshal.Cast<double, Vector<double>>(y[..x.Length]);
        var sums = Vector<double>.Zero;
        for (int i = 0; i < wideX.Length; i++)
            sums += wideX[i] * wideY[i];
        double sum = Vector.Sum(sums);
        for (int i = wideX.Length * Vector<double>.Count; i < x.Length; i++)
            sum += x[i] * y[i];
        return sum;
    }

    /// <summary>y ← √x.</summary>
    public static void SquareRoots(Span<double> y, ReadOnlySpan<double> x)
    {
        var wideY = MemoryMarshal.Cast<double, Vector<double>>(y);
        var wideX = MemoryMarshal.Cast<double, Vector<double>>(x);
        for (int i = 0; i < wideY.Length; i++)
            wideY[i] = Vector.SquareRoot(wideX[i]);
        for (int i = wideY.Length * Vector<double>.Count; i < y.Length; i++)
            y[i] = Math.Sqrt(x[i]);
    }
}
