using AxiFracture.Integrity.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace AxiFracture.Integrity.Studies;

/// <summary>A positive value at some inputs.</summary>
internal sealed record Sample(double[] Inputs, double Value);

/// <summary>
/// Builds an equation of few terms by forward selection: each step adds the monomial that removes the most squared error,
/// once its part along the terms so far is taken out (orthogonal least squares; Chen, Billings and Luo 1989).
/// Terms that later ones have made needless are then pruned.
/// </summary>
/// <param name="tolerance">The worst relative error wanted.</param>
/// <param name="mostTerms">A limit on the terms.</param>
/// <param name="context">For cancellation.</param>
internal sealed class TermSelection(double tolerance, int mostTerms, RunContext context)
{
    // Selection runs on to this share of the tolerance, which gives the pruning more to choose from.
    private const double Overshoot = 0.6;

    // A column with less than this share of its square left is a mix of the chosen ones.
    private const double LeastShareLeft = 1e-8;

    // As the equation is printed, so that its stated error is that of the printed one.
    private const int CoefficientDigits = 6;

    private const int None = -1;

    public static double WorstError(ParametricEquation equation, IEnumerable<Sample> samples) =>
        samples.Max(sample => Math.Abs(equation.At(sample.Inputs) / sample.Value - 1));

    /// <summary>Adds terms until the worst relative error is within the tolerance, or no more are allowed.</summary>
    public ParametricEquation Fit(Variable[] variables, IReadOnlyList<Sample> samples)
    {
        // The logarithm is fitted, so that a residual is a relative error.
        double[] target = [.. samples.Select(sample => Math.Log(sample.Value))];
        double[][] points = [.. samples.Select(ScaledInputs)];

        var candidates = Monomials.For(samples, variables.Length);
        var chosen = Select(candidates.ConvertAll(Column), target).ConvertAll(index => candidates[index]);
        Prune(chosen, chosen.ConvertAll(Column), target);

        var equalWeights = Array.ConvertAll(target, _ => 1.0);
        var coefficients = LeastSquares.Solve([.. chosen.Select(Column)], target, equalWeights);
        var terms = chosen.Select((powers, i) => new Term(Digits.Round(coefficients[i], CoefficientDigits), powers));
        return new(variables, [.. terms.OrderBy(term => term.Powers.Sum())]);

        double[] ScaledInputs(Sample sample) => [.. variables.Select((variable, i) => variable.U(sample.Inputs[i]))];

        double[] Column(int[] powers) => Array.ConvertAll(points, point => Term.Monomial(powers, point));
    }

    private static int Best(List<double[]> remainders, List<double> squares, double[] residual)
    {
        int best = None;
        double bestGain = 0;
        for (int i = 0; i < remainders.Count; i++)
        {
            double left = Dot(remainders[i], remainders[i]);
            double gain = Math.Pow(Dot(remainders[i], residual), 2) / left;
            if (left > LeastShareLeft * squares[i] && gain > bestGain)
            {
                best = i;
                bestGain = gain;
            }
        }
        return best;
    }

    private static void Subtract(double share, double[] direction, double[] from)
    {
        for (int i = 0; i < from.Length; i++)
            from[i] -= share * direction[i];
    }

    private static double Dot(double[] a, double[] b) => DenseAlgebra.Provider.DotProduct(a, b);

    // The first column, which is the constant, is always taken. Each is left with its part that the chosen ones lack.
    private List<int> Select(List<double[]> remainders, double[] target)
    {
        var squares = remainders.ConvertAll(column => Dot(column, column));
        double[] residual = [.. target];
        List<int> chosen = [];
        for (int next = 0; next != None && chosen.Count < mostTerms; next = Best(remainders, squares, residual))
        {
            context.Checkpoint();
            chosen.Add(next);
            double[] added = [.. remainders[next]];
            foreach (var column in remainders.Append(residual))
                Subtract(Dot(added, column) / Dot(added, added), added, column);
            if (!(residual.Max(Math.Abs) > Overshoot * tolerance))
                break;
        }
        return chosen;
    }

    // Dropping term j adds c_j² / (G⁻¹)_jj to the squared error, where G is the columns' Gram matrix.
    private void Prune(List<int[]> chosen, List<double[]> columns, double[] target)
    {
        var gram = CreateMatrix.Dense(columns.Count, columns.Count, (i, j) => Dot(columns[i], columns[j]));
        while (chosen.Count > 1)
        {
            context.Checkpoint();
            var inverse = gram.Inverse();
            var c = inverse * CreateVector.Dense([.. columns.Select(column => Dot(column, target))]);
            int weakest = Enumerable.Range(0, c.Count).MinBy(j => c[j] * c[j] / inverse[j, j]);
            var without = c - c[weakest] / inverse[weakest, weakest] * inverse.Column(weakest);

            double[] residual = [.. target];
            for (int j = 0; j < without.Count; j++)
                Subtract(without[j], columns[j], residual);
            if (!(residual.Max(Math.Abs) <= tolerance))
                return;

            gram = gram.RemoveRow(weakest).RemoveColumn(weakest);
            chosen.RemoveAt(weakest);
            columns.RemoveAt(weakest);
        }
    }
}
