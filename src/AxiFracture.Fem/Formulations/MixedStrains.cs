using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Formulations;

/// <summary>
/// The strains of the MITC7 triangle (Bathe, Brezzi and Cho 1989), with straight sides. The rotations gain a cubic bubble, and enter the shear only
/// through their part in the edge space that holds ∇w, so the shear can vanish. Likewise w enters the membrane strain
/// through its part in Regge's space, which holds the strain of (u, v), so that the shell can bend without stretching (Neunteufel and Schöberl 2021).
/// </summary>
/// <remarks>λ are the barycentric coordinates, and side i runs from corner i to the next, j.</remarks>
internal sealed class MixedStrains
{
    /// <summary>The shape λ₀λ₁λ₂, after the six of the nodes.</summary>
    public const int Bubble = 6;

    // Nédélec's second space has two fields for each side, and two within.
    private const int EdgeFields = 8;

    private readonly Point[] slopes = new Point[3];

    // For each side, the strain that stretches it alone, as much as e_y ⊗ e_y does.
    private readonly Tensor[] stretches = new Tensor[3];

    // For each shape and axis, its share of each edge field.
    private readonly double[] shares = new double[2 * (Bubble + 1) * EdgeFields];

    // At the point in hand.
    private readonly double[] l = new double[3];
    private readonly Point[] edgeFields = new Point[EdgeFields];

    public MixedStrains(ReadOnlySpan<Point> nodes)
    {
        double twiceArea = (nodes[1] - nodes[0]).Cross(nodes[2] - nodes[0]);
        for (int i = 0; i < 3; i++)
            slopes[i] = 1 / twiceArea * (nodes[Next(Next(i))] - nodes[Next(i)]).Left;
        for (int i = 0; i < 3; i++)
        {
            Point from = slopes[i], to = slopes[Next(i)];
            double rise = nodes[Next(i)].Y - nodes[i].Y;
            stretches[i] = -rise * rise * new Tensor(from.X * to.X, from.Y * to.Y, 0, (from.X * to.Y + from.Y * to.X) / 2);
        }
        for (int a = 0; a <= Bubble; a++)
        {
            Project(nodes, a, new(1, 0), SharesOf(a, axis: 0));
            Project(nodes, a, new(0, 1), SharesOf(a, axis: 1));
        }
    }

    public Point GradientOfBubble => l[1] * l[2] * slopes[0] + l[0] * l[2] * slopes[1] + l[0] * l[1] * slopes[2];

    public void MoveTo(in ShapeAt point)
    {
        for (int i = 0; i < 3; i++)
            l[i] = point.Values[i] + (point.Values[3 + i] + point.Values[3 + Next(Next(i))]) / 2;
        for (int i = 0; i < 3; i++)
        {
            edgeFields[2 * i] = l[i] * slopes[Next(i)];
            edgeFields[2 * i + 1] = -l[Next(i)] * slopes[i];
        }
        edgeFields[6] = l[2] * (edgeFields[0] + edgeFields[1]);
        edgeFields[7] = l[0] * (edgeFields[2] + edgeFields[3]);
    }

    /// <summary>The linear strain with the same mean as N_a e_y ⊗ e_y, and the same linear part of the stretch along each side.</summary>
    public Tensor InMembrane(int a)
    {
        double xx = 0, yy = 0, xy = 0;
        for (int i = 0; i < 3; i++)
        {
            double first = AtStart(a, i), second = AtEnd(a, i);
            double share = first * l[i] + second * l[Next(i)] + (3 * Mean(a) - first - second) * l[Next(Next(i))];
            xx += share * stretches[i].XX;
            yy += share * stretches[i].YY;
            xy += share * stretches[i].XY;
        }
        return new(xx, yy, 0, xy);
    }

    /// <summary>The field of the edge space with the same mean as N_a along an axis, and the same linear part along each side.</summary>
    public Point InShear(int a, int axis)
    {
        var own = SharesOf(a, axis);
        double x = 0, y = 0;
        for (int field = 0; field < own.Length; field++)
        {
            x += own[field] * edgeFields[field].X;
            y += own[field] * edgeFields[field].Y;
        }
        return new(x, y);
    }

    private static int Next(int corner) => corner == 2 ? 0 : corner + 1;

    private static double Mean(int a) => a < 3 ? 0 : a < Bubble ? 1.0 / 3 : 1.0 / 60;

    // The values at its two ends of the linear part of shape a along side i.
    private static double AtStart(int a, int i) => a == i || a == 3 + i ? 2.0 / 3 : a == Next(i) ? -1.0 / 3 : 0;

    private static double AtEnd(int a, int i) => a == Next(i) || a == 3 + i ? 2.0 / 3 : a == i ? -1.0 / 3 : 0;

    private Span<double> SharesOf(int a, int axis) => shares.AsSpan((2 * a + axis) * EdgeFields, EdgeFields);

    // The sides' fields match N_a e along the sides, and the two within make up its mean.
    private void Project(ReadOnlySpan<Point> nodes, int a, Point e, Span<double> own)
    {
        var meanLeft = Mean(a) * e;
        for (int i = 0; i < 3; i++)
        {
            double along = e.Dot(nodes[Next(i)] - nodes[i]);
            own[2 * i] = along * AtStart(a, i);
            own[2 * i + 1] = along * AtEnd(a, i);
            meanLeft -= 1.0 / 3 * (own[2 * i] * slopes[Next(i)] - own[2 * i + 1] * slopes[i]);
        }
        Point firstMean = 1.0 / 12 * (slopes[1] - slopes[0]), secondMean = 1.0 / 12 * (slopes[2] - slopes[1]);
        own[6] = meanLeft.Cross(secondMean) / firstMean.Cross(secondMean);
        own[7] = firstMean.Cross(meanLeft) / firstMean.Cross(secondMean);
    }
}
