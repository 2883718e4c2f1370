namespace AxiFracture.Integrity.Studies;

internal enum Stretch
{
    Linear,

    /// <summary>ln v.</summary>
    Log,

    /// <summary>ln(v / (1 − v)), which follows a/L toward both ends of the ligament.</summary>
    Logit,
}

/// <summary>An input of an equation. Its range maps onto u from −1 to 1, by u = Slope · stretched + Offset.</summary>
internal sealed record Variable(string Name, double Least, double Most, Stretch Stretch)
{
    // Rounded, so that the equation is the same as printed.
    public double Slope { get; } = Digits.Round(2 / (Stretched(Most, Stretch) - Stretched(Least, Stretch)), 7);

    public double Offset { get; } = Digits.Round(-(Stretched(Most, Stretch) + Stretched(Least, Stretch)) / (Stretched(Most, Stretch) - Stretched(Least, Stretch)), 7);

    public double U(double value) => Slope * Stretched(value, Stretch) + Offset;

    private static double Stretched(double value, Stretch stretch) => stretch == Stretch.Linear ? value : Math.Log(stretch == Stretch.Log ? value : value / (1 - value));
}

internal sealed record Term(double Coefficient, int[] Powers)
{
    public static double Monomial(int[] powers, ReadOnlySpan<double> u)
    {
        double product = 1;
        for (int i = 0; i < powers.Length; i++)
        {
            for (int k = 0; k < powers[i]; k++)
                product *= u[i];
        }
        return product;
    }
}

/// <summary>exp(Σ c Π uᵢ^nᵢ). In this form errors are relative, and a product of effects is a short sum.</summary>
internal sealed record ParametricEquation(Variable[] Variables, Term[] Terms)
{
    public double At(double[] values)
    {
        double[] u = [.. Variables.Select((variable, i) => variable.U(values[i]))];
        return Math.Exp(Terms.Sum(term => term.Coefficient * Term.Monomial(term.Powers, u)));
    }
}
