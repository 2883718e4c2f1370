namespace AxiFracture.Integrity.Fitting;

/// <summary>
/// Weighted least squares for one target, solved many times over in the same room. Modified Gram-Schmidt with the target as its
/// last column is as stable as Householder's QR (Björck 1967). At a curve's sizes it takes a fifth of the time of MathNet's managed QR.
/// </summary>
internal sealed class GramSchmidt(double[] target)
{
    private readonly List<double[]> room = [];
    private readonly double[] roots = new double[target.Length];

    /// <summary>The c that minimises Σ w (Σⱼ cⱼ columnⱼ − target)².</summary>
    public double[] Solve(double[][] columns, double[] weights)
    {
        int count = columns.Length;
        while (room.Count <= count)
            room.Add(new double[target.Length]);
        Vectors.SquareRoots(roots, weights);
        for (int j = 0; j <= count; j++)
            Vectors.Multiply(room[j], j < count ? columns[j] : target, roots);

        // Each column in turn is taken out of the later ones. The shares form a unit upper triangle.
        var shares = new double[count, count + 1];
        for (int j = 0; j < count; j++)
        {
            double square = Vectors.Dot(room[j], room[j]);
            for (int later = j + 1; later <= count; later++)
            {
                shares[j, later] = Vectors.Dot(room[j], room[later]) / square;
                Vectors.AddScaled(room[later], -shares[j, later], room[j]);
            }
        }

        var solution = new double[count];
        for (int j = count - 1; j >= 0; j--)
        {
            solution[j] = shares[j, count];
            for (int later = j + 1; later < count; later++)
                solution[j] -= shares[j, later] * solution[later];
        }
        return solution;
    }
}
