using System.Numerics;

namespace AxiFracture.Fem.Sparse;

/// <summary>The hot loops of a solve: one panel of L against the entries of a vector that are in its rows.</summary>
internal static unsafe class Substitution
{
    /// <summary>A forward substitution reads and writes up to this many entries too far.</summary>
    public const int Overrun = CacheLine.Doubles;

    private const int Tile = PanelProduct.TileColumns;

    /// <summary>Solves for the panel's own unknowns, and takes their products from the rest.</summary>
    public static void Forward(in Trapezoid panel, Span<double> vector)
    {
        int rows = panel.Rows, j = 0;
        fixed (double* x = vector)
        {
            for (; j + Tile <= panel.Columns; j += Tile)
            {
                nint stride = panel.Stride(j);
                double* c0 = panel.Column(j), c1 = c0 + stride, c2 = c1 + stride, c3 = c2 + stride;
                double x0 = x[j] /= c0[j];
                double x1 = x[j + 1] = (x[j + 1] - c0[j + 1] * x0) / c1[j + 1];
                double x2 = x[j + 2] = (x[j + 2] - c0[j + 2] * x0 - c1[j + 2] * x1) / c2[j + 2];
                double x3 = x[j + 3] = (x[j + 3] - c0[j + 3] * x0 - c1[j + 3] * x1 - c2[j + 3] * x2) / c3[j + 3];
                for (int i = j + Tile; i < rows; i += Vector<double>.Count)
                {
                    var product = x0 * Vector.Load(c0 + i) + x1 * Vector.Load(c1 + i) + (x2 * Vector.Load(c2 + i) + x3 * Vector.Load(c3 + i));
                    (Vector.Load(x + i) - product).Store(x + i);
                }
            }
            for (; j < panel.Columns; j++)
            {
                double* column = panel.Column(j);
                double solved = x[j] /= column[j];
                for (int i = j + 1; i < rows; i += Vector<double>.Count)
                    (Vector.Load(x + i) - solved * Vector.Load(column + i)).Store(x + i);
            }
        }
    }

    /// <summary>Solves for the panel's own unknowns, given the rest.</summary>
    public static void Backward(in Trapezoid panel, Span<double> vector)
    {
        fixed (double* x = vector)
        {
            for (int j = panel.Columns - 1; j >= 0; j--)
            {
                // From the foot up, and the last few one by one, so that no vector waits for an unknown that has only just been stored.
                double* column = panel.Column(j);
                var sums = Vector<double>.Zero;
                int i = panel.Rows;
                for (; i - Vector<double>.Count > j + Tile; i -= Vector<double>.Count)
                    sums += Vector.Load(column + i - Vector<double>.Count) * Vector.Load(x + i - Vector<double>.Count);
                double sum = x[j] - Vector.Sum(sums);
                for (i--; i > j; i--)
                    sum -= column[i] * x[i];
                x[j] = sum * (1 / column[j]);
            }
        }
    }

    /// <summary>The same for one vector in each lane.</summary>
    public static void Backward(in Trapezoid panel, Vector<double>[] x)
    {
        for (int j = panel.Columns - 1; j >= 0; j--)
        {
            // Two sums, so that neither waits for the other.
            double* column = panel.Column(j);
            Vector<double> even = default, odd = default;
            int i = panel.Rows - 1;
            for (; i > j + 1; i -= 2)
            {
                even += column[i] * x[i];
                odd += column[i - 1] * x[i - 1];
            }
            if (i > j)
                even += column[i] * x[i];
            x[j] = 1 / column[j] * (x[j] - even - odd);
        }
    }
}
