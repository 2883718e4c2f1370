using AxiFracture.Tests.Surveys;

namespace AxiFracture.Benchmarks;

/// <summary>How many random sections have limit loads that converge, and that never rise as the crack grows.</summary>
internal static class LimitSurvey
{
    public static int Run(int firstSeed, int count)
    {
        var trials = new LimitTrial[count];
        Workers.Run(Environment.ProcessorCount, count, i =>
        {
            if ((trials[i] = LimitTrial.Of(firstSeed + i)) is { Refusal: not null } or { Rise: not <= 0.8 })
                Console.WriteLine(trials[i]);
        });
        int declined = trials.Count(trial => trial.Refusal is not null), wrong = trials.Count(trial => trial.Rise is not <= 1);
        Console.WriteLine(Invariant($"{count - declined} solved, {declined} declined, {wrong} wrong; the greatest rise is {trials.Max(trial => trial.Rise):F2} of the stated errors"));
        return wrong == 0 ? 0 : 1;
    }
}
