namespace AxiFracture.Integrity.Studies;

/// <summary>One joint of a family: its parameters, its L, and Y1 with its error at values of a/L.</summary>
internal sealed record FamilyMember(double[] Parameters, double LigamentMm, double[] Ratios, double[] Y, double Error);

/// <summary>Y(a/L, p₁, p₂, …) and L(p₁, p₂, …) for a family of joints, and how they fare on members that the fit never saw.</summary>
internal sealed record FamilyFit(
    ParametricEquation Y,
    ParametricEquation Ligament,
    int SeenCases,
    double SeenError,
    int UnseenCases,
    double UnseenError,
    double UnseenLigamentError,
    double CurveError)
{
    public const int FewestMembers = 10;

    // More members, or more points of each, would only slow the fit.
    private const int MostTaught = 640;
    private const int RatiosTaught = 13;

    // One member in so many is kept back, to test the equation.
    private const int MembersForEachUnseen = 5;

    // Unseen cases fare worse than seen ones, so the fit aims this far inside the tolerance.
    private const double Margin = 0.55;

    // An error in L moves a/L, which a steep Y magnifies, so L is fitted this many times as closely.
    private const int LigamentCloseness = 20;

    // Enough to keep any given a/L, and to drop its round-off.
    private const int RatioDigits = 12;

    private static readonly Stretch[] PlainOrLog = [Stretch.Linear, Stretch.Log];

    /// <param name="parameters">The name and range of each.</param>
    /// <param name="members">With positive Y.</param>
    /// <param name="tolerance">The worst relative error wanted.</param>
    /// <param name="mostTerms">A limit on the terms.</param>
    /// <param name="context">For cancellation.</param>
    public static FamilyFit Of(
        Variable[] parameters, IReadOnlyList<FamilyMember> members, double tolerance, int mostTerms, RunContext context)
    {
        var shuffled = Shuffled(members);
        int taught = Math.Min(MostTaught, members.Count - members.Count / MembersForEachUnseen);
        var seen = shuffled[..taught];
        var unseen = shuffled[taught..];

        // A member gives many values of Y, but only one of L, so L can carry fewer terms.
        var ofY = new TermSelection(Margin * tolerance, Math.Min(mostTerms, 2 * taught), context);
        var ofLigament = new TermSelection(tolerance / LigamentCloseness, Math.Min(mostTerms, taught / 2), context);

        var choicesOfY = RatioChoices(members)
            .SelectMany(ratio => PlainOrLog.Select(Variable[] (stretch) => [ratio, .. Stretched(parameters, stretch)]));
        var y = Shortest(ofY, choicesOfY, [.. seen.SelectMany(TaughtSamplesOf)]);

        var choicesOfLigament = PlainOrLog.Select(stretch => Stretched(parameters, stretch));
        var ligament = Shortest(ofLigament, choicesOfLigament, [.. seen.Select(LigamentOf)]);

        return new(
            y,
            ligament,
            SeenCases: taught,
            SeenError: TermSelection.WorstError(y, seen.SelectMany(SamplesOf)),
            UnseenCases: unseen.Count,
            UnseenError: TermSelection.WorstError(y, unseen.SelectMany(SamplesOf)),
            UnseenLigamentError: TermSelection.WorstError(ligament, unseen.Select(LigamentOf)),
            CurveError: members.Max(member => member.Error));
    }

    // The unseen are set aside by lot before any choice is made. The seed is fixed, so that a sweep always gives one equation.
    private static List<FamilyMember> Shuffled(IReadOnlyList<FamilyMember> members)
    {
        var lots = LatinHypercube.Sample(1, members.Count, seed: 1)[0];
        return [.. Enumerable.Range(0, members.Count).OrderBy(i => lots[i]).Select(i => members[i])];
    }

    // The logit, ln(x / (1 − x)), exists only below 1.
    private static IEnumerable<Variable> RatioChoices(IReadOnlyList<FamilyMember> members)
    {
        double first = Digits.Round(members.Min(member => member.Ratios.Min()), RatioDigits);
        double last = Digits.Round(members.Max(member => member.Ratios.Max()), RatioDigits);
        Stretch[] stretches = last < 1 ? [Stretch.Log, Stretch.Logit] : PlainOrLog;
        return stretches.Select(stretch => new Variable("a_over_l", first, last, stretch));
    }

    // Only a positive parameter has a logarithm.
    private static Variable[] Stretched(Variable[] parameters, Stretch stretch) => Array.ConvertAll(
        parameters, given => new Variable(given.Name, given.Least, given.Most, given.Least > 0 ? stretch : Stretch.Linear));

    // Both ends, and others that shift from one member to the next.
    private static IEnumerable<Sample> TaughtSamplesOf(FamilyMember member, int memberIndex)
    {
        int last = member.Ratios.Length - 1;
        int stride = Math.Max(1, member.Ratios.Length / RatiosTaught);
        return SamplesOf(member).Where((_, point) => point == 0 || point == last || (point + memberIndex) % stride == 0);
    }

    private static IEnumerable<Sample> SamplesOf(FamilyMember member) =>
        member.Ratios.Select((ratio, k) => new Sample([ratio, .. member.Parameters], member.Y[k]));

    private static Sample LigamentOf(FamilyMember member) => new(member.Parameters, member.LigamentMm);

    private static ParametricEquation Shortest(TermSelection selection, IEnumerable<Variable[]> choices, Sample[] samples) => choices
        .Select(variables => selection.Fit(variables, samples))
        .MinBy(equation => (equation.Terms.Length, TermSelection.WorstError(equation, samples)))!;
}
