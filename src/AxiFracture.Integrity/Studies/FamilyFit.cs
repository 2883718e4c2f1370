namespace AxiFracture.Integrity.Studies;

/// <summary>One joint of a family: its parameters, its L, and Y1 with its error at values of a/L.</summary>
internal sealed record FamilyMember(double[] Parameters, double LigamentMm, double[] Ratios, double[] Y, double Error);

/// <summary>Y(a/L, p₁, p₂, …) and L(p₁, p₂, …) for a family of joints, and how they fare on members that the fit never saw.</summary>
internal sealed record FamilyFit(ParametricEquation Y, ParametricEquation Ligament, int SeenCases, double SeenError, int UnseenCases, double UnseenError, double UnseenLigamentError, double CurveError)
{
    public const int FewestMembers = 10;

    private const int MostTaught = 640, RatiosTaught = 13;

    // Unseen cases fare worse than seen ones, so the fit aims this far inside the tolerance.
    private const double Margin = 0.55;

    /// <param name="parameters">The name and range of each.</param>
    /// <param name="members">With positive Y.</param>
    /// <param name="tolerance">The worst relative error wanted.</param>
    /// <param name="mostTerms">A limit on the terms.</param>
    public static FamilyFit Of(Variable[] parameters, IReadOnlyList<FamilyMember> members, double tolerance, int mostTerms)
    {
        // A fifth are set aside by lot before any choice is made. The seed is fixed, so that a sweep always gives one equation.
        var lots = LatinHypercube.Sample(1, members.Count, seed: 1)[0];
        var shuffled = members.Select((member, i) => (member, lot: lots[i])).OrderBy(pair => pair.lot).Select(pair => pair.member).ToList();
        int taught = Math.Min(MostTaught, members.Count - members.Count / 5);
        var (seen, unseen) = (shuffled[..taught], shuffled[taught..]);

        double first = Digits.Round(members.Min(member => member.Ratios.Min()), 12), last = Digits.Round(members.Max(member => member.Ratios.Max()), 12);
        Variable[] Parameters(Stretch stretch) => Array.ConvertAll(parameters, given => new Variable(given.Name, given.Least, given.Most, given.Least > 0 ? stretch : Stretch.Linear));
        Stretch[] plainOrLog = [Stretch.Linear, Stretch.Log];
        var y = Shortest(
            from across in last < 1 ? [Stretch.Log, Stretch.Logit] : plainOrLog
            from stretch in plainOrLog
            select (Variable[])[new("a_over_l", first, last, across), .. Parameters(stretch)],
            [.. seen.SelectMany((member, i) => SamplesOf(member).Where((_, k) => IsTaught(k, member.Ratios.Length, i)))],
            Margin * tolerance,
            Math.Min(mostTerms, 2 * taught));
        var ligament = Shortest(plainOrLog.Select(Parameters), [.. seen.Select(LigamentOf)], tolerance / 20, Math.Min(mostTerms, taught / 2));
        return new(
            y, ligament, taught, TermSelection.WorstError(y, seen.SelectMany(SamplesOf)), unseen.Count, TermSelection.WorstError(y, unseen.SelectMany(SamplesOf)),
            TermSelection.WorstError(ligament, unseen.Select(LigamentOf)), members.Max(member => member.Error));
    }

    // Both ends, and others that shift from one member to the next.
    private static bool IsTaught(int point, int points, int member) => point == 0 || point == points - 1 || (point + member) % Math.Max(1, points / RatiosTaught) == 0;

    private static IEnumerable<Sample> SamplesOf(FamilyMember member) => member.Ratios.Select((ratio, k) => new Sample([ratio, .. member.Parameters], member.Y[k]));

    private static Sample LigamentOf(FamilyMember member) => new(member.Parameters, member.LigamentMm);

    private static ParametricEquation Shortest(IEnumerable<Variable[]> choices, Sample[] samples, double tolerance, int mostTerms) =>
        choices.Select(variables => TermSelection.Fit(variables, samples, tolerance, mostTerms)).MinBy(fit => (fit.Equation.Terms.Length, fit.WorstError)).Equation;
}
