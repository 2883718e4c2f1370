using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing.Moving;

namespace AxiFracture.Fem.Calibration;

/// <summary>
/// Refines a double-node curve until two meshes, and virtual extension where it is asked for, agree within the
/// tolerance.
/// </summary>
internal sealed class DoubleNodeCalibration(
    CrackProblem problem, StationMap map, ErrorBudget budget, CalibrationOptions options)
{
    // The densities that usually meet the usual tolerance, and the order of convergence from there.
    private const double UsualDensity = 2, UsualShellDensity = 2.4, Order = 2.6;

    // In ξ.
    private const double WidestCheckGap = 2;

    // A band is that long only beside a boundary, where K changes far more slowly than ξ.
    private const int MostCheckGaps = 12;

    // A larger mesh takes far longer to solve than to make, and much memory to keep.
    private const int MostLentUnknowns = 40_000;

    // The estimate scatters by this factor between like bodies. So bands that only just fail on one may well serve the next.
    private const double MostLentExcess = 1.25;

    private double FirstDensity => budget.FirstDensity(problem.Body.Shell is null ? UsualDensity : UsualShellDensity, Order);

    // A shell needs a denser band for its shear layer, but no denser a rosette.
    private double CheckDensityOverOwn => problem.Body.Shell is null ? 1.05 : 0.85;

    private bool Weighs => options.Extras.HasFlag(Extras.WeightFunction);

    private bool IsChecked => options.Method == CrackMethod.Checked;

    private bool FindsT => options.Extras.HasFlag(Extras.TStress);

    public Solution Run(double[] distancesMm)
    {
        double first = distancesMm.Min(), last = distancesMm.Max();
        double[] checkDistances = IsChecked ? CheckDistances(first, last) : [];
        var (round, solution) = OnBorrowedBands(distancesMm, checkDistances) ?? OnOwnBands(distancesMm, checkDistances);
        return solution with { Openings = round.Fine.Openings(), TStress = FindsT ? TStressOf(round, first, last).At : null };
    }

    private Passed OnOwnBands(double[] distancesMm, double[] checkDistances)
    {
        double density = FirstDensity;
        DoubleNodeAdvance? reusable = null;
        for (bool isFirst = true; ; isFirst = false)
        {
            // The first round usually passes, so its checks are solved beside it. Later ones wait until the meshes agree.
            var round = SolveMeshes(density, fine: null, reusable, isFirst ? checkDistances : []);
            var (solution, excess, worstMm) = Judge(round, distancesMm);
            if (excess <= 1 && !isFirst && IsChecked)
            {
                round = SolveMeshes(density, round.Fine, round.Coarse, checkDistances);
                (solution, excess, worstMm) = Judge(round, distancesMm);
            }
            if (options.Loan is BandLoan.Lending lending && excess <= MostLentExcess)
                Lend(round, lending.Pairs);
            if (excess <= 1)
                return new(round, solution);

            double next = budget.NextDensity(density, round.Fine.Unknowns, excess, worstMm);
            bool fineBecomesCoarse = next == density * ErrorBudget.DensityRatio;
            reusable = fineBecomesCoarse ? round.Fine : null;
            density = next;
        }
    }

    // Null unless two bands fit this body, and meet the tolerance on it by the same tests as its own would have to.
    private Passed? OnBorrowedBands(double[] distancesMm, double[] checkDistances)
    {
        if (options.Loan is not BandLoan.Borrowing borrowing || !MovableMesh.Suits(problem.Body))
            return null;
        foreach (var pair in borrowing.Pairs())
        {
            if (pair.FirstDensity != FirstDensity || pair.Coarse.MovedTo(problem, map) is not { } coarse || pair.Fine.MovedTo(problem, map) is not { } fine)
                continue;
            var round = SolveMeshes(pair.Density, AsFine(fine), AsCoarse(coarse), checkDistances);
            var (solution, excess, _) = Judge(round, distancesMm);
            if (excess <= 1)
                return new(round, solution);
        }
        return null;
    }

    private void Lend(Round round, List<BandPair> pairs)
    {
        if (!MovableMesh.Suits(problem.Body) || round.Fine.Unknowns > MostLentUnknowns)
            return;
        var fine = new MovableBand(problem, round.Fine.Band, round.Density);
        var coarse = new MovableBand(problem, round.Coarse.Band, round.Density / ErrorBudget.DensityRatio);
        pairs.Add(new(FirstDensity, round.Density, fine, coarse));
    }

    private DoubleNodeAdvance AsFine(MeshedBand band) => new(problem, band, new() { FindsT = FindsT });

    private DoubleNodeAdvance AsCoarse(MeshedBand band) => new(problem, band, new() { KeepsJumps = Weighs });

    // Both ends and the middle, and more where the range is long.
    private double[] CheckDistances(double first, double last)
    {
        if (first == last)
            return [first];
        int gaps = Math.Clamp((int)Math.Ceiling(map.Span / WidestCheckGap), 2, MostCheckGaps);
        var distances = new double[gaps + 1];
        distances[0] = first;
        for (int i = 1; i < gaps; i++)
            distances[i] = map.At(double.Lerp(map.First, map.Last, (double)i / gaps)).DistanceMm;
        distances[gaps] = last;
        return distances;
    }

    // Those that are not yet known.
    private Round SolveMeshes(double density, DoubleNodeAdvance? fine, DoubleNodeAdvance? coarse, double[] checkDistances)
    {
        // The checks are of the method on this body, so one load case serves for all,
        // and a further one costs only its forward solves.
        var checking = problem with { Body = problem.Body.WithoutCases() };
        var checks = new Modes[checkDistances.Length];
        var tStresses = new double[checkDistances.Length];

        List<Action> jobs = [SolveFine];
        for (int i = 0; i < checks.Length; i++)
            jobs.Add(SolveCheck(i));
        jobs.Add(SolveCoarse);
        problem.Context.RunEach("solving meshes", jobs.ToArray());
        return new Round(density, fine!, coarse!, checkDistances, checks) { TStressesMPa = tStresses };

        void SolveFine() => fine ??= AsFine(MeshedBand.Of(problem, map, density));

        void SolveCoarse() => coarse ??= AsCoarse(MeshedBand.Of(problem, map, density / ErrorBudget.DensityRatio));

        Action SolveCheck(int i) => () =>
        {
            var rosette = new VirtualExtension(checking, checkDistances[i], CheckDensityOverOwn * density);
            checks[i] = rosette.K;
            tStresses[i] = FindsT ? rosette.TStressMPa() : double.NaN;
        };
    }

    private Outcome Judge(Round round, double[] distancesMm)
    {
        var body = problem.Body;
        var (density, fine, coarse, checkDistances, checks) = round;
        double first = distancesMm.Min(), last = distancesMm.Max();
        var comparisons = new CurveComparison[fine.Curves.Length];
        for (int i = 0; i < comparisons.Length; i++)
            comparisons[i] = new CurveComparison(coarse.Curves[i], fine.Curves[i], density, first, last);

        var checkErrors = new CheckErrors(comparisons[0], checkDistances, checks);
        var verdict = new DoubleNodeVerdict(budget, checkErrors, fine.Unknowns, first, last);
        var cases = new CaseSolution[comparisons.Length];
        for (int loadCase = 0; loadCase < cases.Length; loadCase++)
            cases[loadCase] = verdict.Judge(fine.Curves[loadCase], comparisons[loadCase], loadCase, distancesMm);

        WeightFunction? weight = null;
        if (Weighs)
        {
            weight = WeightError.Of(fine.Weight, coarse.Weight, body.LengthAt(first), body.LengthAt(last), density);
            foreach (var row in weight.Rows)
                verdict.Consider(row.Error / budget.Tolerance, body.DistanceFromMouth(row.LengthMm));
        }

        var solution = new Solution(cases, fine.Unknowns, options.Method, Deform: () => fine.Deform(last))
        {
            Checks = checkErrors.Checks,
            Weight = weight,
        };
        return new Outcome(solution, verdict.Excess, verdict.WorstMm);
    }

    // T needs rosettes even where K is not checked.
    private TStressComparison TStressOf(Round round, double first, double last)
    {
        var checking = problem with { Body = problem.Body.WithoutCases() };
        double[] distancesMm = CheckDistances(first, last);
        return TStressComparison.Of(round.Fine, distancesMm, IsChecked ? round.TStressesMPa : Solve(distancesMm), Solve);

        double[] Solve(double[] tipsMm)
        {
            var stressesMPa = new double[tipsMm.Length];
            double density = CheckDensityOverOwn * round.Density;
            problem.Context.RunAll("solving the T-stress", tipsMm.Length, i => stressesMPa[i] = new VirtualExtension(checking, tipsMm[i], density).TStressMPa());
            return stressesMPa;
        }
    }

    /// <summary>All that is solved at one density.</summary>
    private sealed record Round(
        double Density, DoubleNodeAdvance Fine, DoubleNodeAdvance Coarse, double[] CheckDistancesMm, Modes[] Checks)
    {
        /// <summary>At the checks.</summary>
        public required double[] TStressesMPa { get; init; }
    }

    private sealed record Outcome(Solution Solution, double Excess, double WorstMm);

    private sealed record Passed(Round Round, Solution Solution);
}
