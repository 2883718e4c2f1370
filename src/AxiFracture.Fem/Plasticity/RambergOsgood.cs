using System.Runtime.Intrinsics;
using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Plasticity;

/// <summary>The stress of one term of <see cref="PlasticElements"/>, in von Mises's deformation theory.</summary>
/// <param name="Stress">Its length is the equivalent stress.</param>
/// <param name="Tangent">Its derivative by the strain.</param>
/// <param name="ElasticEnergy">For each mm³.</param>
/// <param name="PlasticEnergy">Likewise.</param>
internal readonly record struct TermResponse(Vector256<double> Stress, Tangent Tangent, double ElasticEnergy, double PlasticEnergy);

/// <summary>
/// Each component of a term's strain is e = (C + g) s, where C is elastic and g = (α/E) (σ/σ_y)ⁿ⁻¹ at the equivalent stress σ = |s|.
/// </summary>
internal sealed class RambergOsgood
{
    private const double Converged = 1e-12;
    private const int MostSteps = 60;

    private readonly Vector256<double> compliance;
    private readonly double leastCompliance, plasticCompliance, bulkModulus, yieldMPa, n;

    public RambergOsgood(Material material, Hardening hardening, bool isSheet)
    {
        var (modulus, ratio) = material;
        double inShear = 1 / (3 * material.Mu);

        // In a sheet the third component is the mean strain in the plane, which has a change of volume too.
        double third = isSheet ? 2 * (1 - ratio) / modulus : inShear;
        compliance = Vector256.Create(inShear, inShear, third, inShear);
        leastCompliance = Math.Min(inShear, third);
        plasticCompliance = hardening.Alpha / modulus;
        bulkModulus = modulus / (3 * (1 - 2 * ratio));
        yieldMPa = material.YieldMPa;
        n = hardening.N;
    }

    /// <summary>That of a term for the volume, which stays elastic.</summary>
    public TermResponse OfVolume(Vector256<double> strain) =>
        new(bulkModulus * strain, new(Vector256.Create(bulkModulus), default, default), bulkModulus / 2 * strain[0] * strain[0], 0);

    public TermResponse Of(Vector256<double> strain)
    {
        var (g, stiffness) = Secant(strain);
        var s = stiffness * strain;
        double squared = Vector256.Dot(s, s);

        // The compliance is diag(C + g) + β s sᵀ, which Sherman and Morrison's formula inverts.
        double beta = squared > 0 ? (n - 1) * g / squared : 0;
        var along = stiffness * s;
        var tangent = new Tangent(stiffness, beta / (1 + beta * Vector256.Dot(along, s)) * along, along);
        return new(s, tangent, Vector256.Dot(compliance * s, s) / 2, n / (n + 1) * g * squared);
    }

    // Newton's method on ln σ, from above: either part of the strain alone would need more stress.
    private (double G, Vector256<double> Stiffness) Secant(Vector256<double> strain)
    {
        double size = Math.Sqrt(Vector256.Dot(strain, strain));
        double g = n == 1 ? plasticCompliance : 0;
        if (size == 0 || n == 1 || plasticCompliance == 0)
            return (g, Vector256<double>.One / (compliance + Vector256.Create(g)));

        double logStress = Math.Min(Math.Log(size / (leastCompliance * yieldMPa)), Math.Log(size / (plasticCompliance * yieldMPa)) / n);
        for (int step = 0; ; step++)
        {
            g = plasticCompliance * Math.Exp((n - 1) * logStress);
            var stiffness = Vector256<double>.One / (compliance + Vector256.Create(g));
            var s = stiffness * strain;
            double squared = Vector256.Dot(s, s);
            double excess = logStress - Math.Log(squared / (yieldMPa * yieldMPa)) / 2;
            if (Math.Abs(excess) < Converged || g < Converged * leastCompliance || step == MostSteps)
                return (g, stiffness);
            logStress -= excess / (1 + (n - 1) * g * Vector256.Dot(stiffness * s, s) / squared);
        }
    }
}
