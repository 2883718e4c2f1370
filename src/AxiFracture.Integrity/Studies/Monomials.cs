namespace AxiFracture.Integrity.Studies;

/// <summary>The terms that a parametric equation may have, each as a power for every variable.</summary>
internal static class Monomials
{
    private const int HighestDegree = 8;

    // Past so many, a term may be of no more than the second degree in the joint's parameters.
    private const int MostUnrestricted = 600;
    private const int RestrictedDegree = 2;

    // Inputs that agree to so many decimals are one value.
    private const int Decimals = 9;

    /// <summary>Those that some samples can settle, by rising total degree, the constant first.</summary>
    public static List<int[]> For(IReadOnlyList<Sample> samples, int variableCount)
    {
        int[] highest = [.. Enumerable.Range(0, variableCount).Select(variable => HighestPower(samples, variable))];
        List<int[]> level = [new int[variableCount]];
        List<int[]> all = [.. level];
        for (int degree = 1; degree <= HighestDegree; degree++)
        {
            level = [.. level.SelectMany(powers => OneDegreeHigher(powers, highest))];
            if (all.Count + level.Count > MostUnrestricted)
                level = level.FindAll(powers => powers.Skip(1).Sum() <= RestrictedDegree);
            all.AddRange(level);
        }
        return all;
    }

    // A variable with k values can carry powers below k only.
    private static int HighestPower(IReadOnlyList<Sample> samples, int variable)
    {
        int values = samples.Select(sample => Math.Round(sample.Inputs[variable], Decimals)).Distinct().Count();
        return Math.Min(HighestDegree, values - 1);
    }

    // Raising only the last raised variable, or a later one, reaches each monomial once.
    private static IEnumerable<int[]> OneDegreeHigher(int[] powers, int[] highest)
    {
        int lastRaised = Array.FindLastIndex(powers, power => power > 0);
        for (int variable = Math.Max(0, lastRaised); variable < powers.Length; variable++)
        {
            if (powers[variable] >= highest[variable])
                continue;
            int[] raised = [.. powers];
            raised[variable]++;
            yield return raised;
        }
    }
}
