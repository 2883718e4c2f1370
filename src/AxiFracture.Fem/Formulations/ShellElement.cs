using System.Runtime.CompilerServices;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Formulations;

/// <summary>A shell's wall, with the roots of the moduli of its energy: (λ + μ)(ε_x + ε_y)² + μ (ε_x − ε_y)² + μ γ², and kμ |γ_z|².</summary>
internal sealed record ShellWall(double RadiusMm, double ThicknessMm, double OfSwelling, double OfDistortion, double OfShear);

/// <summary>
/// The weak form of <see cref="ShallowShell"/> written out. Its energy is a sum of squares of strains, so K = B Bᵀ, where B has a row
/// for each unknown and a column for each strain at each point. An element that may lock takes its strains from <see cref="MixedStrains"/>.
/// </summary>
internal static unsafe class ShellElement
{
    // The nodes' unknowns, and then the two rotations of the bubble.
    private const int PerNode = 5, Outer = 6 * PerNode, Size = Outer + 2;
    private const int U = 0, W = 2, Rotation = 3;

    // The columns of one point: three of the membrane, three of bending, and two of transverse shear.
    private const int Membrane = 0, Bending = 3, Shear = 6, Strains = 8, Depth = 6 * Strains;

    // Bending holds a third of the energy that its strain would have as a membrane.
    private static readonly double OfBending = 1 / Math.Sqrt(3);

    [SkipLocalsInit]
    public static void Stiffness(ShellWall wall, ReadOnlySpan<Point> nodes, bool mayLock, double* blocks)
    {
        const int Length = Size * (Depth + Size);

        double* room = stackalloc double[Length + CacheLine.Doubles];
        double* b = room + CacheLine.GapBefore(new(room, 1)), negated = b + Size * Depth;
        new Span<double>(b, Length).Clear();
        var mixed = mayLock ? new MixedStrains(nodes) : null;
        for (int q = 0; q < 6; q++)
            WriteStrains(wall, Triangle6.Quadrature[q].On(nodes), mixed, b + q * Strains * Size);
        FrontalKernel.Fastest.SubtractLower(b, b, Size, Size, Size, Depth, negated, Size);
        if (mayLock)
            EliminateBubble(negated);
        WriteBlocks(negated, blocks);
    }

    private static void WriteStrains(ShellWall wall, in ShapeAt shape, MixedStrains? mixed, double* b)
    {
        double root = Math.Sqrt(shape.Area * wall.ThicknessMm);
        double ofShear = root * wall.OfShear, ofRotation = 2 * ofShear / wall.ThicknessMm;
        mixed?.MoveTo(shape);
        for (int a = 0; a < 6; a++)
        {
            double* row = b + PerNode * a;
            var gradient = shape.Gradients[a];
            var stretch = mixed?.InMembrane(a) ?? new Tensor(0, shape.Values[a], 0, 0);
            WriteDisplacements(wall, root * gradient, row + U + Membrane * Size);
            WritePlane(wall, root / wall.RadiusMm * stretch, row + W + Membrane * Size);
            WriteShear(ofShear * gradient, row + W);
            WriteDisplacements(wall, OfBending * root * gradient, row + Rotation + Bending * Size);
            WriteShear(ofRotation * (mixed?.InShear(a, axis: 0) ?? new(shape.Values[a], 0)), row + Rotation);
            WriteShear(ofRotation * (mixed?.InShear(a, axis: 1) ?? new(0, shape.Values[a])), row + Rotation + 1);
        }
        if (mixed is null)
            return;
        WriteDisplacements(wall, OfBending * root * mixed.GradientOfBubble, b + Outer + Bending * Size);
        WriteShear(ofRotation * mixed.InShear(MixedStrains.Bubble, axis: 0), b + Outer);
        WriteShear(ofRotation * mixed.InShear(MixedStrains.Bubble, axis: 1), b + Outer + 1);
    }

    // The rows of a vector's two components, whose shape function has this gradient.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteDisplacements(ShellWall wall, Point gradient, double* row)
    {
        WritePlane(wall, new(gradient.X, 0, 0, gradient.Y / 2), row);
        WritePlane(wall, new(0, gradient.Y, 0, gradient.X / 2), row + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WritePlane(ShellWall wall, Tensor strain, double* row)
    {
        row[0] = wall.OfSwelling * (strain.XX + strain.YY);
        row[Size] = wall.OfDistortion * (strain.XX - strain.YY);
        row[2 * Size] = wall.OfDistortion * 2 * strain.XY;
    }

    private static void WriteShear(Point strain, double* row)
    {
        row[Shear * Size] = strain.X;
        row[(Shear + 1) * Size] = strain.Y;
    }

    // Nothing outside the element touches it. The matrix is a lower triangle, by columns.
    private static void EliminateBubble(double* k)
    {
        double* coupling = stackalloc double[Size];
        for (int last = Size - 1; last >= Outer; last--)
        {
            for (int j = 0; j < last; j++)
                coupling[j] = k[Size * j + last];
            for (int j = 0; j < last; j++)
                Vectors.AddScaled(new(k + Size * j + j, last - j), -coupling[j] / k[Size * last + last], new(coupling + j, last - j));
        }
    }

    private static void WriteBlocks(double* negated, double* blocks)
    {
        for (int b = 0; b < 6; b++)
        {
            for (int a = b; a < 6; a++)
            {
                double* block = blocks + PerNode * PerNode * (6 * a + b), transposed = blocks + PerNode * PerNode * (6 * b + a);
                for (int j = 0; j < PerNode; j++)
                {
                    double* column = negated + Size * (PerNode * b + j) + PerNode * a;
                    for (int i = a == b ? j : 0; i < PerNode; i++)
                        block[PerNode * i + j] = transposed[PerNode * j + i] = -column[i];
                }
            }
        }
    }
}
