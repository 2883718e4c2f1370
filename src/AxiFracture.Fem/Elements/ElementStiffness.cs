using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Elements;

/// <summary>The hot loop of assembly: the weak form of <see cref="Formulation"/>, written out for one element.</summary>
internal static unsafe class ElementStiffness
{
    /// <summary>
    /// Writes the 2 × 2 blocks K_ab, by rows, at 4 (6a + b). With g = ∇N, h = N/r and d = g + h e_x,
    /// K_ab = ∫ [λ d_a ⊗ d_b + μ (g_a · g_b I + g_b ⊗ g_a) + 2μ h_a h_b e_x ⊗ e_x] w dA.
    /// </summary>
    [SkipLocalsInit]
    public static void Compute(Formulation formulation, ReadOnlySpan<Point> nodes, double* blocks)
    {
        // Each row of a block is a sum of three products: one with g_b, one with g_b swapped, and one with h_b.
        var trial = stackalloc Vector128<double>[3 * 36];
        var test = stackalloc Vector128<double>[6 * 36];
        for (int q = 0; q < 6; q++)
        {
            var shape = Triangle6.Quadrature[q].On(nodes);
            double volume = shape.Area * formulation.Width(shape.Position), curvature = formulation.Curvature(shape.Position);
            double lambda = formulation.Lambda * volume, mu = formulation.Mu * volume, direct = lambda + 2 * mu;
            for (int a = 0; a < 6; a++)
            {
                double x = shape.Gradients[a].X, y = shape.Gradients[a].Y, h = shape.Values[a] * curvature;
                Vector128<double>* u = trial + 3 * (6 * a + q), v = test + 6 * (6 * a + q);
                u[0] = Vector128.Create(x, y);
                u[1] = Vector128.Create(y, x);
                u[2] = Vector128.CreateScalar(h);
                v[0] = Vector128.Create(direct * x + lambda * h, lambda * (x + h));
                v[1] = Vector128.Create(mu * y);
                v[2] = Vector128.Create(lambda * x + direct * h);
                v[3] = Vector128.Create(lambda * y, direct * y);
                v[4] = Vector128.Create(mu * x);
                v[5] = Vector128.Create(lambda * y);
            }
        }
        for (int a = 0; a < 6; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                Vector128<double> first = default, second = default;
                for (Vector128<double>* u = trial + 18 * b, v = test + 36 * a, end = u + 18; u < end; u += 3, v += 6)
                {
                    first += v[0] * u[0] + v[1] * u[1] + v[2] * u[2];
                    second += v[3] * u[0] + v[4] * u[1] + v[5] * u[2];
                }
                Vector128.Create(first[0], second[0]).Store(blocks + 4 * (6 * b + a));
                Vector128.Create(first[1], second[1]).Store(blocks + 4 * (6 * b + a) + 2);
                first.Store(blocks + 4 * (6 * a + b));
                second.Store(blocks + 4 * (6 * a + b) + 2);
            }
        }
    }
}
