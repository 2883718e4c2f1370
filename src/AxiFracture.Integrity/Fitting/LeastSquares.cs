using MathNet.Numerics.LinearAlgebra.Factorization;

namespace AxiFracture.Integrity.Fitting;

/// <summary>Weighted linear least squares, by QR: a power basis is too ill-conditioned for the normal equations.</summary>
internal static class LeastSquares
{
    /// <summary>True once the user's own provider has been loaded.</summary>
    public static bool HasNativeProvider { get; set; }

    /// <summary>The c that minimises Σ w (Σⱼ cⱼ columnⱼ − target)².</summary>
    public static double[] Solve(ReadOnlySpan<double[]> columns, double[] target, double[] weights)
    {
        int rows = target.Length;
        var (matrix, right, solution) = (new double[rows * columns.Length], new double[rows], new double[columns.Length]);
        for (int i = 0; i < rows; i++)
        {
            double root = Math.Sqrt(weights[i]);
            right[i] = root * target[i];
            for (int j = 0; j < columns.Length; j++)
                matrix[j * rows + i] = root * columns[j][i];
        }
        DenseAlgebra.Provider.QRSolve(matrix, rows, columns.Length, right, 1, solution, QRMethod.Thin);
        return solution;
    }
}
