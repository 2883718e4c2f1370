namespace AxiFracture.Integrity.Fitting;

/// <summary>Fits a power series to a densely sampled curve, in relative error.</summary>
internal sealed class CurveFitter
{
    public const int MostTerms = 16;

    // The samples are so close that a peak of the error between two of them exceeds both by less than this.
    private const double BetweenSamples = 1.01;

    // A quick fit's round-off depends on the width of the processor's vectors. In one that needs more digits than this, it would show.
    private const int MostQuickDigits = 7;

    private readonly double[] x, target, scale, spans;
    private readonly FitRequest request;
    private readonly bool isRelativeToPeak, isQuick;
    private readonly Func<double[][], double[], double[]> leastSquares;

    // Those of the candidate that was last judged.
    private readonly double[] residuals;

    private CurveFitter(double[] x, double[] y, FitRequest request, bool isQuick)
    {
        this.isQuick = isQuick;
        (this.x, this.request) = (x, request);
        double least = y.Min(), most = y.Max(), peak = Math.Max(-least, most);
        isRelativeToPeak = least <= 1e-3 * peak && most >= -1e-3 * peak;
        (target, scale, spans) = (new double[x.Length], new double[x.Length], new double[x.Length]);
        for (int i = 0; i < x.Length; i++)
        {
            double size = peak == 0 ? 1 : isRelativeToPeak ? peak : Math.Abs(y[i]);
            (target[i], scale[i]) = (y[i] / size, Math.Pow(1 - x[i], request.LigamentPower) / size);
            spans[i] = x.Length == 1 ? 1 : x[Math.Min(i + 1, x.Length - 1)] - x[Math.Max(i - 1, 0)];
        }
        leastSquares = isQuick ? new GramSchmidt(target).Solve : (columns, weights) => LeastSquares.Solve(columns, target, weights);
        residuals = new double[x.Length];
    }

    /// <summary>Minimises the worst error, in the given powers, or in whole or half powers, whichever need fewer terms.</summary>
    /// <param name="x">Values of a/L, rising; at least as many as there are powers.</param>
    /// <param name="y">The curve there.</param>
    /// <param name="request">What is asked.</param>
    public static CurveFit Fit(double[] x, double[] y, FitRequest request)
    {
        if (!LeastSquares.HasNativeProvider && new CurveFitter(x, y, request, isQuick: true).Best() is ({ } quick, <= MostQuickDigits))
            return quick;
        return new CurveFitter(x, y, request, isQuick: false).Best()?.Fit
            ?? throw new ComputationException("The fit is not finite: its powers are too alike or too large for this range. Choose others in fit.powers.");
    }

    /// <summary>The least worst error of a fit in any functions, which are given by their values at x.</summary>
    public static double LeastError(double[] x, double[] y, double[][] basis)
    {
        var fitter = new CurveFitter(x, y, new(null, 0, 0), isQuick: false);
        return fitter.Levelled([], Array.ConvertAll(basis, values => values.Zip(fitter.scale, (value, scale) => value * scale).ToArray()), isTrial: false).Error;
    }

    // Null if it is not finite.
    private (CurveFit Fit, int Digits)? Best()
    {
        var best = request.Powers is { } powers ? Levelled(powers, Array.ConvertAll(powers, Column), isTrial: false) : FewestTerms();
        return double.IsFinite(best.Error) ? Shortened(best) : null;
    }

    private Candidate FewestTerms()
    {
        double[][] families = [Ladder(0, 1), Ladder(0, 0.5), Ladder(-0.5, 0.5)];
        var columns = Array.ConvertAll(families, _ => new double[MostTerms][]);
        double[] roots = Array.ConvertAll(x, Math.Sqrt);
        double[][] steps = [x, roots, roots];
        Candidate? best = null;
        for (int terms = 1; terms <= Math.Min(MostTerms, x.Length); terms++)
        {
            for (int family = 0; family < families.Length; family++)
            {
                columns[family][terms - 1] = isQuick && terms > 1 ? Product(columns[family][terms - 2], steps[family]) : Column(families[family][terms - 1]);
                var candidate = Levelled(families[family][..terms], columns[family][..terms], isTrial: true);
                if (Meets(candidate))
                    return candidate;
                // If nothing meets the tolerance, a further term must earn its place.
                if (best is null || candidate.Error < 0.8 * best.Error)
                    best = candidate;
            }
        }
        return Levelled(best!.Powers, best.Columns, isTrial: false);
    }

    private static double[] Product(double[] column, double[] step)
    {
        var product = new double[column.Length];
        Vectors.Multiply(product, column, step);
        return product;
    }

    private static double[] Ladder(double first, double step)
    {
        var powers = new double[MostTerms];
        for (int i = 0; i < powers.Length; i++)
            powers[i] = first + i * step;
        return powers;
    }

    // Lawson's iteration: weight each sample by its last error, which levels the peaks. The weighted root mean square is
    // a lower bound on what any weights can reach, so a hopeless trial is dropped at once.
    private Candidate Levelled(double[] powers, double[][] columns, bool isTrial)
    {
        var weights = (double[])spans.Clone();
        var best = Solve(powers, columns, weights);
        var last = best;
        for (int iteration = 0; iteration < (isTrial ? 8 : 24) && best.Error > 0; iteration++)
        {
            double squares = 0, total = 0;
            for (int i = 0; i < x.Length; i++)
            {
                double error = Math.Abs(residuals[i]);
                (squares, total) = (squares + weights[i] * error * error, total + weights[i]);
                weights[i] *= error / last.Error + 1e-6;
            }
            if (isTrial && !(Math.Sqrt(squares / total) < request.Tolerance))
                break;
            last = Solve(powers, columns, weights);
            best = last.Error < best.Error ? last : best;
        }
        return best;
    }

    // The fewest digits that keep the tolerance, or that cost a fit which misses it next to nothing.
    private (CurveFit Fit, int Digits) Shortened(Candidate exact)
    {
        for (int digits = 4; ; digits++)
        {
            var printed = Array.ConvertAll(exact.Coefficients, c => Digits.Round(c, digits));
            var candidate = Judged(exact.Powers, exact.Columns, printed);
            if (digits == 17 || (candidate.Error <= 1.02 * exact.Error + request.Tolerance / 100 && Meets(candidate) == Meets(exact)))
                return (new(new(exact.Powers, printed, request.LigamentPower), Stated(candidate.Error), isRelativeToPeak), digits);
        }
    }

    // Rounded up to three digits.
    private static double Stated(double error) => Digits.Round(1.005 * BetweenSamples * error, 3);

    private bool Meets(Candidate candidate) => double.IsFinite(candidate.Error) && Stated(candidate.Error) <= request.Tolerance;

    private double[] Column(double power)
    {
        var column = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
            column[i] = scale[i] * Math.Pow(x[i], power);
        return column;
    }

    private Candidate Solve(double[] powers, double[][] columns, double[] weights) => Judged(powers, columns, leastSquares(columns, weights));

    private Candidate Judged(double[] powers, double[][] columns, double[] coefficients)
    {
        target.CopyTo(residuals, 0);
        for (int j = 0; j < columns.Length; j++)
            Vectors.AddScaled(residuals, -coefficients[j], columns[j]);

        // A NaN is kept.
        double worst = 0;
        foreach (double residual in residuals)
        {
            if (Math.Abs(residual) > worst || double.IsNaN(residual))
                worst = Math.Abs(residual);
        }
        return new(powers, columns, coefficients, worst);
    }

    private sealed record Candidate(double[] Powers, double[][] Columns, double[] Coefficients, double Error);
}
