using System.Diagnostics;
using AxiFracture.Tests.Surveys;

namespace AxiFracture.Benchmarks;

/// <summary>How many random cases are solved, declined and wrong, and at how many points the stated error holds.</summary>
internal static class Survey
{
    // Cases are listed as they come if they are worse than this, or slower.
    private const double NotableRatio = 1, NotableSeconds = 20;

    /// <param name="name">That of a kind; or "others", for as many seeds of each of those.</param>
    /// <param name="firstSeed">The first.</param>
    /// <param name="count">Of seeds.</param>
    public static int Run(string name, int firstSeed, int count)
    {
        TrialKind[] all = [TrialKinds.Across, TrialKinds.Borrowed, .. TrialKinds.Others];
        var kinds = name == "others" ? TrialKinds.Others : Array.FindAll(all, kind => kind.Name == name);
        if (kinds.Length == 0)
        {
            Console.Error.WriteLine($"The kinds are {string.Join(", ", all.Select(kind => kind.Name))}, and others for all but the first two.");
            return 2;
        }
        List<Trial> trials = [];
        foreach (var kind in kinds)
            trials.AddRange(Run(kind, firstSeed, count));
        if (kinds.Length > 1)
            Console.WriteLine(Summary("all", trials));
        return trials.Exists(trial => trial.IsWrong) ? 1 : 0;
    }

    private static Trial[] Run(TrialKind kind, int firstSeed, int count)
    {
        var trials = new Trial[count];
        Workers.Run(Environment.ProcessorCount, count, i =>
        {
            var clock = Stopwatch.StartNew();
            var trial = trials[i] = kind.Run(firstSeed + i);
            if (trial.Refusal is not null || !(trial.WorstRatio <= NotableRatio) || clock.Elapsed.TotalSeconds > NotableSeconds)
                Console.WriteLine(Invariant($"{kind.Name} {firstSeed + i}, {clock.Elapsed.TotalSeconds:F1} s: {trial}"));
        });
        Console.WriteLine(Summary(kind.Name, trials));
        return trials;
    }

    private static string Summary(string name, IReadOnlyList<Trial> trials)
    {
        Trial[] solved = [.. trials.Where(trial => trial.Refusal is null)];
        double[] ratios = [.. solved.SelectMany(trial => trial.Ratios).Order()];
        double held = ratios.Count(ratio => ratio <= 1) / (double)ratios.Length;
        return Invariant($"{name}: {solved.Length} of {trials.Count} solved, {solved.Count(trial => trial.MissesTolerance)} of them beyond the tolerance, ")
            + Invariant($"{solved.Count(trial => trial.Ratios.Length == 0)} with no second opinion, {solved.Count(trial => trial.IsWrong)} wrong. ")
            + Invariant($"The stated error holds at {held:P2} of {ratios.Length} points; the ratio is {ratios.ElementAtOrDefault(ratios.Length / 2):F2} at the median ")
            + Invariant($"and {ratios.LastOrDefault():F2} at worst.");
    }
}
