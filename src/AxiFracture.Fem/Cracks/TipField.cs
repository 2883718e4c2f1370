using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Cracks;

/// <summary>The plane field u = √r f(θ) at a crack tip (Williams 1957), for given K_I and K_II.</summary>
internal sealed class TipField(Formulation formulation, Point tip, Point direction, Modes k)
{
    /// <summary>The displacement and its gradient at a point that is not on the faces.</summary>
    public (Point Displacement, Tensor Gradient) At(Point p)
    {
        double r = p.DistanceTo(tip);
        var radial = 1 / r * (p - tip);
        var (f, slope) = Angular(Math.SinCos(direction.RadiansTo(radial) / 2));
        return (Math.Sqrt(r) * f, 1 / Math.Sqrt(r) * (Tensor.Outer(0.5 * f, radial) + Tensor.Outer(slope, radial.Left)));
    }

    /// <summary>The derivative of the displacement along the crack, on the left face at r behind the tip. The right face has its negative.</summary>
    public Point SlopeOnLeftFace(double r) => -0.5 / Math.Sqrt(r) * Angular((1, 0)).F;

    private (Point F, Point Slope) Angular((double Sin, double Cos) half)
    {
        var (s, c) = half;
        double kappa = formulation.Kolosov, cos = c * c - s * s, sin = 2 * s * c;
        double along = k.I * c * (kappa - cos) + k.II * s * (kappa + 2 + cos);
        double across = k.I * s * (kappa - cos) - k.II * c * (kappa - 2 + cos);
        double alongSlope = k.I * (c * sin - s / 2 * (kappa - cos)) + k.II * (c / 2 * (kappa + 2 + cos) - s * sin);
        double acrossSlope = k.I * (s * sin + c / 2 * (kappa - cos)) + k.II * (s / 2 * (kappa - 2 + cos) + c * sin);
        double scale = 1 / (2 * formulation.Mu * Math.Sqrt(Math.Tau));
        return (scale * (along * direction + across * direction.Left), scale * (alongSlope * direction + acrossSlope * direction.Left));
    }
}
