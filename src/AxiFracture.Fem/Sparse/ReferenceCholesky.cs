using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace AxiFracture.Fem.Sparse;

/// <summary>
/// CSparse's Cholesky, as a second opinion. It hides its factor, so it factors only the leading block A of
/// K = [A B; Bᵀ C], and the trailing block of L is formed here from the Schur complement C − Bᵀ A⁻¹ B.
/// </summary>
internal sealed class ReferenceCholesky : ICholesky
{
    private readonly int leading, trailing;
    private readonly SparseCholesky body;
    private readonly List<(int Row, double Value)>[] coupling;
    private readonly double[,] l;

    public ReferenceCholesky(BlockMatrix matrix, int trailingUnknowns)
    {
        (leading, trailing) = (matrix.Size - trailingUnknowns, trailingUnknowns);
        coupling = [.. Enumerable.Range(0, trailing).Select(_ => new List<(int, double)>())];
        l = new double[trailing, trailing];
        var upper = new CoordinateStorage<double>(leading, leading, matrix.Values.Length);
        matrix.ForEachEntry((row, column, value) =>
        {
            if (row < leading)
                upper.At(column, row, value);
            else if (column < leading)
                coupling[row - leading].Add((column, value));
            else
                l[row - leading, column - leading] = value;
        });
        body = FactorBody(upper);
        for (int j = 0; j < trailing; j++)
        {
            var response = new double[leading];
            coupling[j].ForEach(entry => response[entry.Row] = entry.Value);
            body.Solve(response, response);
            for (int i = j; i < trailing; i++)
            {
                double schur = l[i, j] - Coupled(i, response);
                for (int k = 0; k < j; k++)
                    schur -= l[i, k] * l[j, k];
                l[i, j] = i > j ? schur / l[j, j] : schur > 0 ? Math.Sqrt(schur) : throw ICholesky.LostPrecision();
            }
        }
    }

    public double this[int row, int column] => l[row - leading, column - leading];

    public void Forward(double[] vector)
    {
        var response = new double[leading];
        body.Solve(vector.AsSpan(0, leading), response);
        for (int i = 0; i < trailing; i++)
        {
            double sum = vector[leading + i] - Coupled(i, response);
            for (int k = 0; k < i; k++)
                sum -= l[i, k] * vector[leading + k];
            vector[leading + i] = sum / l[i, i];
        }
    }

    public void Backward(double[] vector)
    {
        for (int i = trailing - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < trailing; k++)
                vector[leading + i] -= l[k, i] * vector[leading + k];
            vector[leading + i] /= l[i, i];
            foreach (var (row, value) in coupling[i])
                vector[row] -= value * vector[leading + i];
        }
        body.Solve(vector.AsSpan(0, leading), vector.AsSpan(0, leading));
    }

    public void Dispose()
    {
    }

    private SparseCholesky FactorBody(CoordinateStorage<double> upper)
    {
        try
        {
            return SparseCholesky.Create(SparseMatrix.OfIndexed(upper), [.. Enumerable.Range(0, leading)]);
        }
        catch (Exception failure) when (failure.GetType() == typeof(Exception)) // How CSparse reports a pivot that is not positive.
        {
            throw ICholesky.LostPrecision();
        }
    }

    private double Coupled(int row, double[] response) => coupling[row].Sum(entry => entry.Value * response[entry.Row]);
}
