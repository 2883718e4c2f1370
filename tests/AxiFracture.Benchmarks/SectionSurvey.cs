using AxiFracture.Tests.Helpers;

namespace AxiFracture.Benchmarks;


/// <summary>How many random sections are solved, declined and wrong.</summary>
internal static class SectionSurvey
{
    public static int Run(int firstSeed, int count)
    {
        var trials = new SectionTrial[count];
        Workers.Run(Environment.ProcessorCount, count, i =>
        {
            if ((trials[i] = SectionTrial.Of(firstSeed + i)) is { Refusal: not null } or { Disagreement: not <= 0.9 })
                Console.WriteLine(trials[i]);
        });
        foreach (var family in trials.GroupBy(trial => RandomSections.Families[trial.Seed % RandomSections.Families.Length]))
        {
            double[] solved = [.. family.Where(trial => trial.Refusal is null).Select(trial => trial.Disagreement).Order()];
            Console.WriteLine(Invariant($"{family.Key}: {solved.Length} solved, {family.Count(trial => trial.IsFaint)} of them faint; {family.Count() - solved.Length} declined; ")
                + Invariant($"{solved.Count(share => share is not <= 1)} wrong; disagreement {solved.ElementAtOrDefault(solved.Length / 2):F2} at the median and {solved.LastOrDefault():F2} at worst"));
        }
        return trials.All(trial => trial.Disagreement <= 1) ? 0 : 1;
    }
}
