using MathNet.Numerics;

namespace AxiFracture.Integrity.MixedMode;

/// <summary>K at the tip of a vanishingly short kink, by the series of Amestoy and Leblond (1992). It holds to about 80°.</summary>
internal static class InfinitesimalKink
{
    private static readonly double[] F11 = [1, -3.701102, 6.064562, -6.337059, 5.07790, -2.88312, -0.0925, 2.996, -4.059, 1.63, 4.1];
    private static readonly double[] F12 = [-4.712389, 12.409868, -15.087784, 12.313906, -7.32433, 1.5793, 4.0216, -6.915, 4.21, 4.56];
    private static readonly double[] F21 = [1.570796, -4.834754, 6.639793, -6.176023, 4.44112, -1.5340, -2.0700, 4.684, -3.95, -1.32];
    private static readonly double[] F22 = [1, -7.701102, 14.762653, -14.751719, 10.58254, -4.78511, -1.8804, 7.280, -7.591, 0.25, 12.5];

    public static Modes At(Modes k, double kinkRadians)
    {
        double m = kinkRadians / Math.PI;
        return new(Series(F11) * k.I + m * Series(F12) * k.II, m * Series(F21) * k.I + Series(F22) * k.II);

        double Series(double[] coefficients) => Polynomial.Evaluate(m * m, coefficients);
    }
}
