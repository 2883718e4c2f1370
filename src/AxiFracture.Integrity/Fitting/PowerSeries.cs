namespace AxiFracture.Integrity.Fitting;

/// <summary>Y = (1 − x)^p Σ cᵢ x^nᵢ, with x = a/L.</summary>
/// <param name="Powers">The nᵢ.</param>
/// <param name="Coefficients">The cᵢ.</param>
/// <param name="LigamentPower">The p; zero for a plain polynomial.</param>
internal sealed record PowerSeries(double[] Powers, double[] Coefficients, double LigamentPower = 0)
{
    public double At(double x)
    {
        double sum = 0;
        for (int i = 0; i < Powers.Length; i++)
            sum += Coefficients[i] * Math.Pow(x, Powers[i]);
        return sum * Math.Pow(1 - x, LigamentPower);
    }
}
