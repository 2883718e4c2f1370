using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace AxiFracture.Integrity.Fitting;

/// <summary>Least squares in log₁₀ rate for any growth law, by Levenberg-Marquardt, with linearised confidence limits.</summary>
/// <param name="constants">What is to be found.</param>
/// <param name="lawWith">The law for values of those.</param>
/// <param name="data">More points than constants, each with a positive rate.</param>
internal sealed class LawFitter(IReadOnlyList<FreeConstant> constants, Func<double[], GrowthRate> lawWith, IReadOnlyList<RatePoint> data)
{
    // The residual of a point at which the law arrests or breaks: far worse than any real one, so the search backs away.
    private const double Impossible = 1e3;

    private readonly Vector<double> measured = CreateVector.Dense([.. data.Select(point => Math.Log10(point.MetresPerCycle))]);

    public LawFit Fit()
    {
        IEnumerable<double[]> starts = [[]];
        foreach (var constant in constants)
            starts = starts.SelectMany(earlier => constant.Starts.Select(double[] (start) => [.. earlier, IsPositive(constant) ? Math.Log(start) : start]));
        var best = starts.Select(CreateVector.Dense).Where(IsPossible).Select(Descend).Where(IsPossible).MinBy(Misfit)
            ?? throw new ComputationException("With its starting constants the law arrests or breaks at some of the data. Give nearer values in [growth], and name them in data.fit.");

        double variance = Math.Pow(Misfit(best), 2) / (data.Count - constants.Count), t = StudentT.InvCDF(0, 1, data.Count - constants.Count, 0.975);
        var covariance = Covariance(best);
        var fitted = constants.Select((constant, i) =>
        {
            double reach = t * Math.Sqrt(variance * covariance[i, i]);
            return new FittedConstant(constant.Name, ValueOf(i, best[i]), ValueOf(i, best[i] - reach), Math.Min(ValueOf(i, best[i] + reach), double.MaxValue));
        });
        return new([.. fitted], MathNet.Numerics.Statistics.Correlation.Pearson(measured, Predicted(best)), Math.Sqrt(variance), lawWith(ValuesOf(best)));
    }

    private static bool IsPositive(FreeConstant constant) => constant.Range is { Lower: { Value: 0, IsAllowed: false }, Upper: null };

    private double ValueOf(int constant, double searched) => IsPositive(constants[constant]) ? Math.Exp(searched) : searched;

    private double[] ValuesOf(Vector<double> searched) => [.. searched.Select((value, i) => ValueOf(i, value))];

    private double Misfit(Vector<double> searched) => (Predicted(searched) - measured).L2Norm();

    private bool IsPossible(Vector<double> searched) => Predicted(searched).Maximum() < Impossible;

    private Vector<double> Predicted(Vector<double> searched)
    {
        var values = ValuesOf(searched);
        var law = values.Where((value, i) => !constants[i].Range.Allows(value) || !(Math.Abs(value) < 1e100)).Any() ? null : lawWith(values);
        return CreateVector.Dense(data.Count, i => law is not null && Math.Log10(law.MetresPerCycle(data[i].Cycle)) is var log && double.IsFinite(log) ? log : Impossible);
    }

    // Central differences, or one-sided ones at the edge of what the law allows.
    private Matrix<double> Jacobian(Vector<double> searched) => CreateMatrix.DenseOfColumnVectors(Enumerable.Range(0, constants.Count).Select(i =>
    {
        var nudge = CreateVector.Dense(constants.Count, k => k == i ? 1e-6 * Math.Max(1, Math.Abs(searched[i])) : 0);
        var (ahead, behind) = (IsPossible(searched + nudge) ? searched + nudge : searched, IsPossible(searched - nudge) ? searched - nudge : searched);
        return (Predicted(ahead) - Predicted(behind)) / Math.Max(ahead[i] - behind[i], 1e-300);
    }));

    private Vector<double> Descend(Vector<double> start)
    {
        var model = ObjectiveFunction.NonlinearModel((searched, _) => Predicted(searched), (searched, _) => Jacobian(searched), measured, measured);
        return new LevenbergMarquardtMinimizer(maximumIterations: 500).FindMinimum(model, start).MinimizingPoint;
    }

    // (JᵀJ)⁻¹. A direction in which the rates do not change is a constant that the data cannot settle.
    private Matrix<double> Covariance(Vector<double> best)
    {
        var jacobian = Jacobian(best);
        var svd = jacobian.TransposeThisAndMultiply(jacobian).Svd();
        if (svd.S[^1] > 1e-12 * svd.S[0])
            return svd.Solve(CreateMatrix.DenseIdentity<double>(constants.Count));
        var loose = constants.Where((_, i) => Math.Abs(svd.VT[constants.Count - 1, i]) > 0.02).Select(constant => constant.Name);
        throw new ComputationException($"The data cannot settle {string.Join(" apart from ", loose)}. Give one of them in [growth], or add data at other load ratios or nearer the threshold and fracture.");
    }
}
