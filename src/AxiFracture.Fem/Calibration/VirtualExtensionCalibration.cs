using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>Solves each length on its own meshes, and further lengths even in ξ for the curve between them.</summary>
internal sealed class VirtualExtensionCalibration(
    CrackProblem problem, StationMap map, ErrorBudget budget, CalibrationOptions options)
{
    // The error falls as h³ or faster, so it is under the difference over (1.5³ − 1). This allows for h^2.4.
    private const double ErrorOverDifference = 0.6;

    // A difference that has fallen by more than this since the mesh before is small by chance.
    private const double FastestFall = 7;

    // What two meshes may share by chance, at density 1.
    private const double Hidden = 12e-4;

    // The density that usually meets the usual tolerance, and the order of convergence from there.
    private const double UsualDensity = 2.25, Order = 3.2;

    private const double DeformationDensity = 1.5;

    // The grid's two ends lie a step or more outside the range, where a crack is hardest to solve, and weigh under 0.04 within it.
    private const double LooseningAtEnds = 2.5;

    // Steps in ξ: at the usual tolerance, and at any.
    private const double UsualStep = 0.25, LongestStep = 0.28;

    public Solution Run(double[] distancesMm)
    {
        var grid = Grid();
        var coarsest = Coarsest(grid);
        var rough = RoughCurves(grid, coarsest);

        // Where this method only stands in for the other, the points are read from the curve, as they would have been.
        double[] asked = options.Method == CrackMethod.VirtualExtension ? distancesMm : [];
        double[] all = [.. asked, .. grid];
        var estimatesByLength = new Estimate[all.Length][];
        var unknowns = new int[all.Length];
        var tStresses = new Modes[all.Length];
        var openings = new FaceOpening?[all.Length];
        bool findsT = options.Extras.HasFlag(Extras.TStress);
        var loosened = new ErrorBudget(problem.Body, LooseningAtEnds * budget.Tolerance, problem.Context.Limits);

        // The lengths keep the threads busy, and a solve that is shared out needs more memory.
        var ofLength = problem with { Context = problem.Context.SharedAmong(all.Length) };
        problem.Context.RunAll("solving crack lengths", all.Length, SolveLength);

        var cases = new CaseSolution[rough.Length];
        for (int loadCase = 0; loadCase < cases.Length; loadCase++)
        {
            var estimates = Array.ConvertAll(estimatesByLength, ofCases => ofCases[loadCase]);
            var samples = estimates[asked.Length..];
            samples[0] = WithErrorOf(samples[1], samples[0]);
            samples[^1] = WithErrorOf(samples[^2], samples[^1]);
            var points = asked.Length > 0 ? estimates[..asked.Length] : Interpolated(samples, distancesMm);
            cases[loadCase] = new CaseSolution(points, samples);
        }
        return new Solution(cases, unknowns.Max(), CrackMethod.VirtualExtension, Deform)
        {
            TStress = findsT ? TStressAt : null,
            Openings = [.. openings.OfType<FaceOpening>()],
        };

        void SolveLength(int i)
        {
            var crack = CrackShape.Straight(problem.Body, all[i]);
            double leastShare = i < asked.Length ? ErrorBudget.LeastShareAtPoint : 1;
            var start = new Start(budget.FirstDensity(UsualDensity, Order), i < asked.Length ? null : coarsest[i - asked.Length]);
            var own = i == asked.Length || i == all.Length - 1 ? loosened : budget;
            var (estimates, solved) = Converge(ofLength, own, crack, start, leastSize: loadCase => leastShare * rough[loadCase].ScaleAt(all[i], steps: 2));
            estimatesByLength[i] = estimates;
            unknowns[i] = solved.Unknowns;
            openings[i] = solved.Opening();
            if (findsT)
                tStresses[i] = TStressOf(solved);
        }

        (double, double) TStressAt(double distanceMm)
        {
            var curve = new SampledCurve(grid, tStresses[asked.Length..]);
            if (Array.IndexOf(asked, distanceMm) is >= 0 and var i)
                return (tStresses[i].I, tStresses[i].II);
            return (curve.At(distanceMm).I, curve.Values[curve.Near(distanceMm, steps: 1)].Max(sample => sample.II));
        }

        Deformation Deform() => VirtualExtension.Deform(problem, distancesMm.Max(), DeformationDensity);
    }

    /// <summary>K of each load case at one tip, refined until it meets the tolerance on its own size.</summary>
    public static (Estimate[] Estimates, VirtualExtension Solved) Converge(
        CrackProblem problem, ErrorBudget budget, CrackShape crack) =>
        Converge(problem, budget, crack, new(budget.FirstDensity(UsualDensity, Order), Coarsest: null), leastSize: _ => 0);

    // The least size is that of ErrorBudget.Excess, for each load case.
    private static (Estimate[] Estimates, VirtualExtension Solved) Converge(
        CrackProblem problem, ErrorBudget budget, CrackShape crack, Start start, Func<int, double> leastSize)
    {
        var (density, coarsest) = start;
        VirtualExtension? coarse = null;
        while (true)
        {
            double coarseDensity = density / ErrorBudget.DensityRatio;
            coarsest ??= new VirtualExtension(problem, crack, coarseDensity / ErrorBudget.DensityRatio).Cases;
            coarse ??= new VirtualExtension(problem, crack, coarseDensity);
            var fine = new VirtualExtension(problem, crack, density) { Coarser = coarse };

            var estimates = new Estimate[fine.Cases.Length];
            double excess = 0;
            for (int i = 0; i < estimates.Length; i++)
            {
                double error = ErrorOf(fine.Cases[i], coarse.Cases[i].K, coarsest[i].K, density);
                estimates[i] = budget.WithNoise(new Estimate(crack.LengthMm, fine.Cases[i].K, error), loadCase: i);
                excess = Math.Max(excess, budget.Excess(estimates[i], leastSize(i), loadCase: i, fine.Unknowns));
            }
            if (excess <= 1)
                return (estimates, fine);

            double next = budget.NextDensity(density, fine.Unknowns, excess, crack.LengthMm);
            bool fineBecomesCoarse = next == density * ErrorBudget.DensityRatio;
            coarsest = fineBecomesCoarse ? coarse.Cases : null;
            coarse = fineBecomesCoarse ? fine : null;
            density = next;
        }
    }

    // T and then its error, as the two modes of a curve.
    private static Modes TStressOf(VirtualExtension solved)
    {
        var (t, error) = TStressComparison.Of(solved);
        return new(t, error);
    }

    private static Estimate WithErrorOf(Estimate neighbour, Estimate end) => end with { Error = neighbour.RelativeError * end.K.Size };

    private static double ErrorOf(TipIntensity fine, Modes coarse, Modes coarsest, double density)
    {
        double difference = Math.Max((fine.K - coarse).Size, (coarse - coarsest).Size / FastestFall);
        double betweenIntegrals = (fine.K - fine.ByInteraction).Size;
        double hidden = Hidden / Math.Pow(density, 3) * fine.K.Size;
        return ErrorOverDifference * difference + betweenIntegrals + hidden;
    }

    private static Estimate[] Interpolated(Estimate[] samples, double[] distancesMm)
    {
        double[] sampleDistances = [.. samples.Select(sample => sample.DistanceMm)];
        var curve = new SampledCurve(sampleDistances, [.. samples.Select(sample => sample.K)]);
        return Array.ConvertAll(distancesMm, distance =>
        {
            var k = curve.At(distance);
            double relativeError = samples[curve.Near(distance, steps: 1)].Max(sample => sample.RelativeError);
            return new Estimate(distance, k, relativeError * k.Size);
        });
    }

    // Even in ξ, and at least a step beyond each end of the range.
    private double[] Grid()
    {
        // Six-point interpolation at this step errs by under a tenth of the tolerance.
        double step = UsualStep * Math.Pow(budget.Tolerance / ErrorBudget.UsualTolerance, 1.0 / 6);
        step = Math.Min(LongestStep, step);
        int stepsInRange = (int)Math.Ceiling((map.Last - map.First) / step);

        var grid = new double[Math.Max(Lagrange.Points, stepsInRange + 3)];
        double middle = (map.First + map.Last) / 2;
        for (int i = 0; i < grid.Length; i++)
        {
            double stepsFromMiddle = i - (grid.Length - 1) / 2.0;
            grid[i] = map.At(middle + stepsFromMiddle * step).DistanceMm;
        }
        return grid;
    }

    // The first of each length's three meshes.
    private TipIntensity[][] Coarsest(double[] grid)
    {
        double density = budget.FirstDensity(UsualDensity, Order) / ErrorBudget.DensityRatio / ErrorBudget.DensityRatio;
        var byLength = new TipIntensity[grid.Length][];
        problem.Context.RunAll("solving a first, coarse curve", grid.Length, i => byLength[i] = new VirtualExtension(problem, grid[i], density).Cases);
        return byLength;
    }

    // These tell where K of each load case passes through zero.
    private SampledCurve[] RoughCurves(double[] grid, TipIntensity[][] byLength)
    {
        var curves = new SampledCurve[problem.Body.Loadings.Length];
        for (int loadCase = 0; loadCase < curves.Length; loadCase++)
            curves[loadCase] = new SampledCurve(grid, Array.ConvertAll(byLength, ofLength => ofLength[loadCase].K));
        return curves;
    }

    /// <summary>The density of the first fine mesh, and the K of the coarsest if that is known.</summary>
    private sealed record Start(double Density, TipIntensity[]? Coarsest);
}
