using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Benchmarks;

/// <summary>One crack at default settings, and again at a far finer level.</summary>
/// <param name="Crack">Its size, as shares of its line.</param>
/// <param name="StatedShare">The error that is compared with the tolerance.</param>
/// <param name="Front">At default settings.</param>
/// <param name="Truth">Null if the finer level gives none.</param>
internal sealed record FrontTrial(FormattableString Crack, double StatedShare, CrackFront Front, FrontValues? Truth)
{
    /// <summary>At each point, the difference over the stated error.</summary>
    public double[] Ratios { get; } = Truth is null ? [] : [.. Front.Y.Select((y, i) => (y - Truth.Y[i]).Size / Front.Error[i])];

    public override string ToString() => FormattableString.Invariant($"{Crack}, error {StatedShare:P2}, worst ratio {Ratios.DefaultIfEmpty(double.NaN).Max():F2}");
}

/// <summary>Holds the stated error of a random crack in each of some random sections against a finer solution.</summary>
internal static class FrontSurvey
{
    public static int Run(IEnumerable<int> seeds, double tolerance, Func<CrackProblem, Random, FrontTrial> solve)
    {
        List<FrontTrial> trials = [];
        int declined = 0;
        foreach (int seed in seeds)
        {
            try
            {
                trials.Add(solve(ProblemOf(seed), new(seed)));
                Console.WriteLine($"{seed}: {trials[^1]}");
            }
            catch (ComputationException refusal)
            {
                declined++;
                Console.WriteLine($"{seed}: declined. {refusal.Message}");
            }
        }
        double[] ratios = [.. trials.SelectMany(trial => trial.Ratios)];
        int onTolerance = trials.Count(trial => trial.StatedShare <= tolerance);
        int compared = trials.Count(trial => trial.Truth is not null);
        double covered = ratios.Count(ratio => ratio <= 1) / (double)ratios.Length;
        Console.WriteLine($"{trials.Count} solved, {onTolerance} to the tolerance, {compared} compared, and {declined} declined.");
        Console.WriteLine(FormattableString.Invariant($"The stated error covers the difference at {covered:P1} of points."));
        Console.WriteLine(FormattableString.Invariant($"At worst the difference is {ratios.Max():F1} times the stated error."));
        return 0;
    }

    /// <summary>From 0.05 to 2, evenly in its logarithm.</summary>
    public static double RandomAspectRatio(Random random) => 0.05 * Math.Pow(2 / 0.05, random.NextDouble());

    private static CrackProblem ProblemOf(int seed)
    {
        var options = new CalibrationOptions();
        return options.ProblemOf(Calibrator.Prepared(RandomSections.Body(seed), Material.Steel, options), Material.Steel);
    }
}
