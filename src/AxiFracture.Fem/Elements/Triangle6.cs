using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Elements;

[InlineArray(6)]
internal struct Six<T>
{
    private T first;
}

/// <summary>The shape functions at one point of one element.</summary>
internal struct ShapeAt
{
    public Six<double> Values;
    public Six<Point> Gradients;
    public Point Position;

    /// <summary>The area that the point stands for in a quadrature.</summary>
    public double Area;
}

/// <summary>A point (r, s) of the isoparametric six-node triangle, whose corners are (0, 0), (1, 0) and (0, 1).</summary>
internal sealed class Triangle6
{
    private readonly Six<double> values, byR, byS;
    private readonly double weight;

    public Triangle6(double r, double s, double weight = 0)
    {
        double t = 1 - r - s;
        this.weight = weight;
        ((ReadOnlySpan<double>)[t * (2 * t - 1), r * (2 * r - 1), s * (2 * s - 1), 4 * t * r, 4 * r * s, 4 * s * t]).CopyTo(values);
        ((ReadOnlySpan<double>)[1 - 4 * t, 4 * r - 1, 0, 4 * (t - r), 4 * s, -4 * s]).CopyTo(byR);
        ((ReadOnlySpan<double>)[1 - 4 * t, 0, 4 * s - 1, -4 * r, 4 * r, 4 * (t - s)]).CopyTo(byS);
    }

    /// <summary>The symmetric six-point rule, exact to degree 4 (Dunavant 1985).</summary>
    public static Triangle6[] Quadrature { get; } = [.. Orbit(1), .. Orbit(-1)];

    /// <summary>Gauss's rule on a square that is collapsed onto the first corner (Duffy 1982), for an integrand that has no bound there.</summary>
    public static Triangle6[] CrowdedAtFirstCorner => field ??= Collapsed();

    /// <summary>In a quadrature over the triangle of r and s.</summary>
    public double Weight => weight;

    /// <summary>The shape function of a node.</summary>
    public double Value(int node) => values[node];

    public double ByR(int node) => byR[node];

    public double ByS(int node) => byS[node];

    public ShapeAt On(ReadOnlySpan<Point> nodes)
    {
        ShapeAt shape = default;
        Point alongR = default, alongS = default, offset = default;
        for (int a = 1; a < 6; a++)
        {
            // Measured from the first node, so that a tiny element far from the origin keeps its digits.
            var node = nodes[a] - nodes[0];
            alongR += byR[a] * node;
            alongS += byS[a] * node;
            offset += values[a] * node;
        }
        double jacobian = alongR.Cross(alongS);
        var (gradientOfR, gradientOfS) = (-1 / jacobian * alongS.Left, 1 / jacobian * alongR.Left);
        for (int a = 0; a < 6; a++)
            shape.Gradients[a] = byR[a] * gradientOfR + byS[a] * gradientOfS;
        (shape.Values, shape.Position, shape.Area) = (values, nodes[0] + offset, weight * jacobian);
        return shape;
    }

    private static Triangle6[] Collapsed()
    {
        List<Triangle6> points = [];
        foreach (var (outward, outwardWeight) in Line3.Quadrature)
        {
            foreach (var (across, acrossWeight) in Line3.Quadrature)
                points.Add(new(outward * (1 - across), outward * across, outward * outwardWeight * acrossWeight));
        }
        return [.. points];
    }

    private static Triangle6[] Orbit(int sign)
    {
        double a = (8 - Math.Sqrt(10) + sign * Math.Sqrt(38 - 44 * Math.Sqrt(0.4))) / 18;
        double weight = (620 + sign * Math.Sqrt(213125 - 53320 * Math.Sqrt(10))) / 7440;
        return [new(a, a, weight), new(1 - 2 * a, a, weight), new(a, 1 - 2 * a, weight)];
    }
}
