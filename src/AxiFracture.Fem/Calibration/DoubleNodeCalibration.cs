using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>Refines a double-node curve until two meshes, and virtual extension where it is asked for, agree within the tolerance.</summary>
internal sealed class DoubleNodeCalibration(CrackProblem problem, StationMap map, ErrorBudget budget, CalibrationOptions options)
{
    private const double CheckDensityOverOwn = 1.05, WidestCheckGap = 2;

    public Solution Run(double[] distancesMm)
    {
        double first = distancesMm.Min(), last = distancesMm.Max();
        double[] checkDistances = options.Method == CrackMethod.Checked ? CheckDistances(first, last) : [];
        DoubleNodeAdvance? fine = null;
        for (double density = budget.FirstDensity(2, 2.6), previous = 0; ;)
        {
            var coarse = density == previous * ErrorBudget.DensityRatio ? fine!.Curve : null;
            var checks = new Modes[checkDistances.Length];
            Workers.Run(options.Threads, 2 + checks.Length, job =>
            {
                if (job == 0)
                    fine = new(problem, map, density);
                else if (job <= checks.Length)
                    checks[job - 1] = new VirtualExtension(problem, checkDistances[job - 1], CheckDensityOverOwn * density).K;
                else
                    coarse ??= new DoubleNodeAdvance(problem, map, density / ErrorBudget.DensityRatio).Curve;
            });
            var advance = fine!;
            var errors = new Errors(new(coarse!, advance.Curve, density, first, last), checkDistances, checks);
            var points = Array.ConvertAll(distancesMm, errors.At);

            // The points must meet the tolerance on their own size. So must the curve between them, except close to a zero.
            var (excess, where) = (0.0, first);
            foreach (var point in points)
                Consider(point, 0.1);
            var samples = new Estimate[advance.Curve.Values.Length];
            for (int i = 0; i < samples.Length; i++)
            {
                var within = errors.At(Math.Clamp(advance.Curve.DistancesMm[i], first, last));
                Consider(within, 1);
                samples[i] = new(advance.Curve.DistancesMm[i], advance.Curve.Values[i], within.RelativeError * advance.Curve.Values[i].Size);
            }
            if (excess <= 1)
                return new(points, samples, advance.Unknowns, () => advance.Deform(last)) { Checks = errors.Checks };
            (previous, density) = (density, budget.NextDensity(density, advance.Unknowns, excess, where));

            void Consider(Estimate estimate, double leastShare)
            {
                if (budget.Excess(estimate, leastShare * errors.Comparison.ScaleAt(estimate.DistanceMm)) is var found && found > excess)
                    (excess, where) = (found, estimate.DistanceMm);
            }
        }
    }

    // Both ends and the middle, and more where the range is long.
    private double[] CheckDistances(double first, double last)
    {
        if (first == last)
            return [first];
        var distances = new double[1 + Math.Max(2, (int)Math.Ceiling((map.Last - map.First) / WidestCheckGap))];
        for (int i = 0; i < distances.Length; i++)
            distances[i] = i == 0 ? first : i == distances.Length - 1 ? last : map.At(double.Lerp(map.First, map.Last, i / (distances.Length - 1.0))).DistanceMm;
        return distances;
    }

    // No error is said to be smaller than the disagreement at the checks on either side.
    private sealed class Errors
    {
        public Errors(CurveComparison comparison, double[] checkDistances, Modes[] checks)
        {
            (Comparison, Checks) = (comparison, new Estimate[checks.Length]);
            for (int i = 0; i < checks.Length; i++)
                Checks[i] = new(checkDistances[i], checks[i], (checks[i] - comparison.At(checkDistances[i]).K).Size);
        }

        public CurveComparison Comparison { get; }

        public Estimate[] Checks { get; }

        public Estimate At(double distanceMm)
        {
            var own = Comparison.At(distanceMm);
            int next = Math.Max(0, Array.FindIndex(Checks, check => check.DistanceMm >= distanceMm));
            foreach (var check in Checks.Take(next + 1).Skip(next - 1))
            {
                double here = Comparison.ScaleAt(distanceMm), there = Comparison.ScaleAt(check.DistanceMm);
                own = own with { Error = Math.Max(own.Error, check.Error < there ? check.Error * here / there : check.Error) };
            }
            return own;
        }
    }
}
