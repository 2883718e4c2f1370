using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>A place that needs elements of a given size, which may grow by the grade times the distance from it.</summary>
internal readonly record struct SizeSource(Point At, double SizeMm, double Grade);

/// <summary>The wanted edge length: the least, over all sources, of the source's size plus grade × distance.</summary>
internal sealed class SizeField
{
    private readonly SizeSource[] sources;
    private readonly double[] leastSizes, leastGrades;
    private readonly BoxTree tree;

    public SizeField(List<SizeSource> sources)
    {
        this.sources = [.. sources];
        var (boxes, sizes, grades) = (new Box[sources.Count], new double[sources.Count], new double[sources.Count]);
        for (int i = 0; i < sources.Count; i++)
            (boxes[i], sizes[i], grades[i]) = (Box.Of(sources[i].At), sources[i].SizeMm, sources[i].Grade);
        tree = new(boxes);
        (leastSizes, leastGrades) = (BoxTree.Summarise(sizes, Math.Min), BoxTree.Summarise(grades, Math.Min));
    }

    public double At(Point p) => tree.Minimum(new Query(this, p)).Value;

    /// <summary>The parameters, from 0 up to but not including 1, that cut a curve into pieces of the wanted size.</summary>
    public double[] Divide(Curve curve, MeshLimit limit)
    {
        // March along the curve, counting elements by ∫ ds / size, and then share the count out evenly.
        List<double> parameters = [0], counts = [0];
        for (double t = 0, size = At(curve.From); t < 1;)
        {
            double next = Math.Min(1, t + 0.5 * size / curve.Length), nextSize = At(curve.At(next));
            counts.Add(counts[^1] + (next - t) * curve.Length * 2 / (size + nextSize));
            parameters.Add(next);
            if (counts.Count > 2 * limit.Vertices)
                throw limit.Exceeded(curve.At(t));
            (t, size) = (next, nextSize);
        }
        var cuts = new double[Math.Max(curve.Centre is null ? 1 : 2, (int)(counts[^1] + 0.7))];
        for (int i = 1, step = 1; i < cuts.Length; i++)
        {
            double count = counts[^1] * i / cuts.Length;
            while (counts[step] < count)
                step++;
            cuts[i] = double.Lerp(parameters[step - 1], parameters[step], (count - counts[step - 1]) / (counts[step] - counts[step - 1]));
        }
        return cuts;
    }

    private readonly struct Query(SizeField field, Point p) : IBoxQuery
    {
        public double LowerBound(in Box box, int node) => field.leastSizes[node] + field.leastGrades[node] * box.DistanceTo(p);

        public double Value(int item) => field.sources[item].SizeMm + field.sources[item].Grade * field.sources[item].At.DistanceTo(p);
    }
}
