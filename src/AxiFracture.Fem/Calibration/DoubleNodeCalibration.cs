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
        bool weighs = options.Extras.HasFlag(Extras.WeightFunction);

        // The checks are of the method on this body, so one load case serves for all, and a further one costs only its forward solves.
        var checking = problem with { Body = problem.Body.WithoutCases() };
        DoubleNodeAdvance? fine = null;
        for (double density = budget.FirstDensity(problem.Body.Shell is null ? 2 : 2.6, 2.6), previous = 0; ;)
        {
            var coarse = density == previous * ErrorBudget.DensityRatio ? fine : null;
            var checks = new Modes[checkDistances.Length];
            problem.Context.RunAll("solving meshes", 2 + checks.Length, job =>
            {
                if (job == 0)
                    fine = new(problem, map, density, weighs);
                else if (job <= checks.Length)
                    checks[job - 1] = new VirtualExtension(checking, checkDistances[job - 1], CheckDensityOverOwn * density).K;
                else
                    coarse ??= new(problem, map, density / ErrorBudget.DensityRatio, weighs);
            });

            var advance = fine!;
            var (cases, excess, where) = (new CaseSolution[advance.Curves.Length], 0.0, first);
            var checkErrors = new CheckErrors(new(coarse!.Curve, advance.Curve, density, first, last), checkDistances, checks);
            for (int loadCase = 0; loadCase < cases.Length; loadCase++)
                cases[loadCase] = Judge(advance.Curves[loadCase], loadCase == 0 ? checkErrors.Comparison : new(coarse.Curves[loadCase], advance.Curves[loadCase], density, first, last), loadCase);
            var weight = weighs ? WeightError.Of(advance.Weight!, coarse.Weight!, problem.Body.LengthAt(first), problem.Body.LengthAt(last), density) : null;
            foreach (var row in weight?.Rows ?? [])
                Consider(row.Error / budget.Tolerance, problem.Body.DistanceFromMouth(row.LengthMm));
            if (excess <= 1)
                return new(cases, advance.Unknowns, options.Method, () => advance.Deform(last)) { Checks = checkErrors.Checks, Weight = weight };
            (previous, density) = (density, budget.NextDensity(density, advance.Unknowns, excess, where));

            // The points must meet the tolerance on their own size. So must the curve between them, except close to a zero.
            CaseSolution Judge(SampledCurve curve, CurveComparison comparison, int loadCase)
            {
                var (points, samples) = (Array.ConvertAll(distancesMm, distance => Checked(distance, 0.1)), new Estimate[curve.Values.Length]);
                for (int i = 0; i < samples.Length; i++)
                    samples[i] = new(curve.DistancesMm[i], curve.Values[i], Checked(Math.Clamp(curve.DistancesMm[i], first, last), 1).RelativeError * curve.Values[i].Size);
                return new(points, samples);

                Estimate Checked(double distance, double leastShare)
                {
                    var (own, scale) = comparison.At(distance);
                    own = budget.WithNoise(own with { Error = Math.Max(own.Error, checkErrors.At(distance, scale, isChecked: loadCase == 0)) }, loadCase);
                    Consider(budget.Excess(own, leastShare * scale, loadCase, advance.Unknowns), distance);
                    return own;
                }
            }

            void Consider(double found, double distance) => (excess, where) = found > excess ? (found, distance) : (excess, where);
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
    private sealed class CheckErrors
    {
        private readonly double[] scales;

        public CheckErrors(CurveComparison comparison, double[] checkDistances, Modes[] checks)
        {
            (Comparison, Checks, scales) = (comparison, new Estimate[checks.Length], new double[checks.Length]);
            for (int i = 0; i < checks.Length; i++)
            {
                (var own, scales[i]) = comparison.At(checkDistances[i]);
                Checks[i] = new(checkDistances[i], checks[i], (checks[i] - own.K).Size);
            }
        }

        public CurveComparison Comparison { get; }

        public Estimate[] Checks { get; }

        /// <summary>For K of a given scale. Where the checked K is lost in its error, that says nothing of another load case.</summary>
        public double At(double distanceMm, double scale, bool isChecked)
        {
            double error = 0;
            int next = 0;
            while (next + 1 < Checks.Length && Checks[next].DistanceMm < distanceMm)
                next++;
            for (int i = Math.Max(0, next - 1); i <= next && i < Checks.Length; i++)
                error = Math.Max(error, Checks[i].Error < (isChecked ? 1 : 0.1) * scales[i] ? Checks[i].Error * scale / scales[i] : isChecked ? Checks[i].Error : 0);
            return error;
        }
    }
}
