using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>Solves each length on its own meshes, and further lengths even in ξ for the curve between them.</summary>
internal sealed class VirtualExtensionCalibration(CrackProblem problem, StationMap map, ErrorBudget budget, CalibrationOptions options)
{
    // The error falls as h³ or faster, so it is under the difference over (1.5³ − 1). This allows for h^2.4.
    private const double ErrorOverDifference = 0.6;

    // A difference that has fallen by more than this since the mesh before is small by chance.
    private const double FastestFall = 7;

    // What two meshes may share by chance, at density 1.
    private const double Hidden = 12e-4;

    public Solution Run(double[] distancesMm)
    {
        // Six-point interpolation at this step errs by under a tenth of the tolerance.
        double step = Math.Min(0.28, 0.25 * Math.Pow(budget.Tolerance / 1e-3, 1.0 / 6));
        var grid = new double[Math.Max(Lagrange.Points, (int)Math.Ceiling((map.Last - map.First) / step) + 3)];
        for (int i = 0; i < grid.Length; i++)
            grid[i] = map.At((map.First + map.Last) / 2 + (i - (grid.Length - 1) / 2.0) * step).DistanceMm;

        // A first, coarse curve tells where K passes through zero.
        var first = new TipIntensity[grid.Length][];
        problem.Context.RunAll("solving a first, coarse curve", grid.Length, i => first[i] = new VirtualExtension(problem, grid[i], 1).Cases);
        SampledCurve[] rough = [.. first[0].Select((_, loadCase) => new SampledCurve(grid, Array.ConvertAll(first, cases => cases[loadCase].K)))];

        // Where this method only stands in for the other, the points are read from the curve, as they would have been.
        double[] asked = options.Method == CrackMethod.VirtualExtension ? distancesMm : [], all = [.. asked, .. grid];
        var (estimates, unknowns) = (new Estimate[all.Length][], new int[all.Length]);
        problem.Context.RunAll("solving crack lengths", all.Length, i =>
        {
            (estimates[i], var solved) = Converge(problem, budget, CrackShape.Straight(problem.Body, all[i]), loadCase => (i < asked.Length ? 0.1 : 1) * rough[loadCase].ScaleAt(all[i], 2));
            unknowns[i] = solved.Unknowns;
        });
        return new(
            [.. rough.Select((_, loadCase) => Array.ConvertAll(estimates, cases => cases[loadCase])).Select(own => new CaseSolution(asked.Length > 0 ? own[..asked.Length] : Interpolated(own, distancesMm), own[asked.Length..]))],
            unknowns.Max(),
            CrackMethod.VirtualExtension,
            () => new VirtualExtension(problem, distancesMm.Max(), 1.5).Deformation);
    }

    private static Estimate[] Interpolated(Estimate[] samples, double[] distancesMm)
    {
        var curve = new SampledCurve([.. samples.Select(sample => sample.DistanceMm)], [.. samples.Select(sample => sample.K)]);
        return Array.ConvertAll(distancesMm, distance => new Estimate(distance, curve.At(distance), samples[curve.Near(distance, 1)].Max(sample => sample.RelativeError) * curve.At(distance).Size));
    }

    /// <summary>K of each load case at one tip, refined until it meets the tolerance; <paramref name="leastSize"/> is that of <see cref="ErrorBudget.Excess"/>.</summary>
    public static (Estimate[] Estimates, VirtualExtension Solved) Converge(CrackProblem problem, ErrorBudget budget, CrackShape crack, Func<int, double> leastSize)
    {
        TipIntensity[]? coarsest = null, coarse = null;
        VirtualExtension? fine = null;
        for (double density = budget.FirstDensity(2.25, 3.2), previous = 0; ;)
        {
            (coarsest, coarse) = density == previous * ErrorBudget.DensityRatio ? (coarse!, fine!.Cases) : (Coarser(density / ErrorBudget.DensityRatio), Coarser(density));
            fine = new(problem, crack, density);
            var (estimates, excess) = (new Estimate[fine.Cases.Length], 0.0);
            for (int i = 0; i < estimates.Length; i++)
            {
                var (k, byInteraction) = fine.Cases[i];
                double difference = Math.Max((k - coarse[i].K).Size, (coarse[i].K - coarsest[i].K).Size / FastestFall);
                estimates[i] = budget.WithNoise(new(crack.LengthMm, k, ErrorOverDifference * difference + (k - byInteraction).Size + Hidden / Math.Pow(density, 3) * k.Size), i);
                excess = Math.Max(excess, budget.Excess(estimates[i], leastSize(i), i, fine.Unknowns));
            }
            if (excess <= 1)
                return (estimates, fine);
            (previous, density) = (density, budget.NextDensity(density, fine.Unknowns, excess, crack.LengthMm));
        }

        TipIntensity[] Coarser(double density) => new VirtualExtension(problem, crack, density / ErrorBudget.DensityRatio).Cases;
    }
}
