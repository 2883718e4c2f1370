namespace AxiFracture.Fem.Thermal;

/// <summary>
/// A few shapes whose sums give the stress at many moments, by Gram and Schmidt with the worst moment taken first. A crack then
/// needs a solve for each shape, and not for each moment.
/// </summary>
internal sealed class StressShapes
{
    // A short crack feels only the stress near the mouth, so a row counts by ds/s, from this share of the line on.
    private const double ShortestShare = 0.02;

    private readonly double[] weights;
    private readonly List<double[]> shapes = [], amplitudes = [];

    /// <param name="rowsMm">The rows of each stress.</param>
    public StressShapes(double[] rowsMm)
    {
        weights = new double[2 * rowsMm.Length];
        double offsetMm = ShortestShare * rowsMm[^1];
        for (int i = 1; i < rowsMm.Length; i++)
        {
            double half = Math.Log((rowsMm[i] + offsetMm) / (rowsMm[i - 1] + offsetMm)) / Math.Log(1 + 1 / ShortestShare) / 2;
            foreach (int row in (int[])[i - 1, i, rowsMm.Length + i - 1, rowsMm.Length + i])
                weights[row] += half;
        }
    }

    /// <summary>In MPa. The greatest comes first.</summary>
    public IReadOnlyList<double[]> Shapes => shapes;

    /// <summary>By shape and moment; none is much above 1 in size.</summary>
    public IReadOnlyList<double[]> Amplitudes => amplitudes;

    /// <summary>The root of the mean square of a stress.</summary>
    public double SizeOf(double[] stress) => Math.Sqrt(Vectors.Dot(Weighted(stress), stress));

    /// <summary>Finds the shapes, and gives what they leave out of each stress.</summary>
    /// <param name="stresses">By moment.</param>
    /// <param name="allowedMPa">For each, the size of what may be left out.</param>
    public double[][] Fit(double[][] stresses, double[] allowedMPa)
    {
        double[][] rests = Array.ConvertAll(stresses, stress => stress.ToArray());
        while (shapes.Count < stresses.Length)
        {
            double[] sizes = Array.ConvertAll(rests, SizeOf);
            var open = Enumerable.Range(0, rests.Length).Where(moment => sizes[moment] > allowedMPa[moment]).ToList();
            if (open.Count == 0)
                break;

            double[] shape = [.. rests[open.MaxBy(moment => sizes[moment])]];
            double[] weighted = Weighted(shape);
            double norm = Vectors.Dot(weighted, shape);
            double[] shares = Array.ConvertAll(rests, rest => Vectors.Dot(weighted, rest) / norm);
            for (int moment = 0; moment < rests.Length; moment++)
                Vectors.AddScaled(rests[moment], -shares[moment], shape);
            shapes.Add(shape);
            amplitudes.Add(shares);
        }
        return rests;
    }

    private double[] Weighted(double[] stress)
    {
        var product = new double[stress.Length];
        for (int i = 0; i < product.Length; i++)
            product[i] = weights[i] * stress[i];
        return product;
    }
}
