using AxiFracture.Fem.Cracks;

namespace AxiFracture.Benchmarks;

/// <summary>Makes the tables of γ and β, and prints each entry beside the one that is stored.</summary>
internal static class TwistTables
{
    public static int Run()
    {
        Console.WriteLine($"{"table",-16}{"ν",6}{"made",10}{"stored",10}");
        foreach (var derivation in TwistDerivation.All)
        {
            foreach (double nu in derivation.Stored.Ratios)
            {
                double made = derivation.Gamma(nu);
                double stored = derivation.Stored.At(nu);
                Console.WriteLine(Invariant($"{derivation.Name,-16}{nu,6:F2}{made,10:F4}{stored,10:F4}"));
            }
        }
        foreach (double nu in BandTStress.OpeningBeta.Ratios)
            Console.WriteLine(Invariant($"{"β of K_I",-16}{nu,6:F2}{BetaDerivation.Opening(nu),10:F4}{BandTStress.OpeningBeta.At(nu),10:F4}"));
        foreach (double nu in BandTStress.SlidingBeta.Ratios)
            Console.WriteLine(Invariant($"{"β of K_II",-16}{nu,6:F2}{BetaDerivation.Sliding(nu),10:F4}{BandTStress.SlidingBeta.At(nu),10:F4}"));
        return 0;
    }
}
