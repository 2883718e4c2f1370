using System.Runtime.CompilerServices;
using AxiFracture.Fem.Formulations;

namespace AxiFracture.Fem.Elements;

/// <summary>The hot loop of assembly: a weak form on one element, as blocks K_ab by rows at n² (6a + b).</summary>
internal static unsafe class ElementStiffness
{
    /// <summary>Any formulation: column j of K_ab is the work on N_a of the response to N_b in unknown j.</summary>
    [SkipLocalsInit]
    public static void OfAny(Formulation formulation, ReadOnlySpan<Point> nodes, double* blocks)
    {
        int n = formulation.UnknownsPerNode;
        Span<Nodal> columns = stackalloc Nodal[36 * n];
        columns.Clear();
        foreach (var point in Triangle6.Quadrature)
        {
            var shape = point.On(nodes);
            double volume = shape.Area * formulation.Width(shape.Position);
            for (int j = 0; j < n; j++)
            {
                var unit = Nodal.Only(j, volume);
                for (int b = 0; b < 6; b++)
                {
                    var forces = formulation.Respond(shape.Position, new(shape.Values[b] * unit, shape.Gradients[b].X * unit, shape.Gradients[b].Y * unit));
                    for (int a = b; a < 6; a++)
                        columns[n * (6 * a + b) + j] += shape.Values[a] * forces.Value + forces.Along(shape.Gradients[a]);
                }
            }
        }
        for (int a = 0; a < 6; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                for (int k = 0, j = 0; j < n; j++)
                {
                    for (int i = 0; i < n; i++)
                        blocks[n * n * (6 * b + a) + k++] = blocks[n * n * (6 * a + b) + n * i + j] = columns[n * (6 * a + b) + j][i];
                }
            }
        }
    }
}
