using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// A place that needs elements of a given size, which may grow by the grade times the distance from it.
/// </summary>
internal readonly record struct SizeSource(Point At, double SizeMm, double Grade);

/// <summary>The wanted edge length: the least, over all sources, of the source's size plus grade × distance.</summary>
internal sealed class SizeField(List<SizeSource> sources, FarField? far = null)
{
    // The march along a curve takes steps of this share of an element.
    private const double MarchStep = 0.5;

    // Added before a count of elements is cut to a whole number, so that it rounds up from 0.3.
    private const double RoundingUp = 0.7;

    private readonly SourceTree tree = new(sources);

    public double At(Point p) => far is null ? tree.LeastSizeAt(p) : far.Relaxed(tree.LeastSizeAt(p), p);

    /// <summary>
    /// The parameters, from 0 up to but not including 1, that cut a curve into pieces of the wanted size.
    /// </summary>
    public double[] Divide(Curve curve, MeshLimit limit)
    {
        // March along the curve, counting elements by ∫ ds / size, and then share the count out evenly.
        List<double> parameters = [0], counts = [0];
        double t = 0;
        double size = At(curve.From);
        while (t < 1)
        {
            double next = Math.Min(1, t + MarchStep * size / curve.Length);
            double nextSize = At(curve.At(next));
            double elementsInStep = (next - t) * curve.Length * 2 / (size + nextSize);
            counts.Add(counts[^1] + elementsInStep);
            parameters.Add(next);
            if (counts.Count > 2 * limit.Vertices)
                throw limit.Exceeded(curve.At(t));
            t = next;
            size = nextSize;
        }

        int fewestPieces = curve.Centre is null ? 1 : 2;
        int pieces = Math.Max(fewestPieces, (int)(counts[^1] + RoundingUp));
        return EvenCuts(parameters, counts, pieces);
    }

    private static double[] EvenCuts(List<double> parameters, List<double> counts, int pieces)
    {
        var cuts = new double[pieces];
        int step = 1;
        for (int i = 1; i < pieces; i++)
        {
            double count = counts[^1] * i / pieces;
            while (counts[step] < count)
                step++;
            double shareOfStep = (count - counts[step - 1]) / (counts[step] - counts[step - 1]);
            cuts[i] = double.Lerp(parameters[step - 1], parameters[step], shareOfStep);
        }
        return cuts;
    }
}
