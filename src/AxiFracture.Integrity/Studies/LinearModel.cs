using MathNet.Numerics.LinearAlgebra;

namespace AxiFracture.Integrity.Studies;

/// <summary>The cost and the constraints near a design, as planes.</summary>
internal sealed class LinearModel
{
    private readonly Trial centre;
    private readonly double[] costSlope;
    private readonly double[][] constraintSlopes;

    /// <param name="centre">The design.</param>
    /// <param name="probes">For each axis, a design below it and one above. One that is not valid gives way to the centre.</param>
    public LinearModel(Trial centre, Trial[] probes)
    {
        this.centre = centre;
        costSlope = Slope(trial => trial.Cost);
        constraintSlopes = [.. centre.Constraints.Select((_, k) => Slope(trial => trial.Constraints[k]))];

        double[] Slope(Func<Trial, double> value) => [.. centre.At.Select((_, axis) =>
        {
            var (below, above) = (probes[2 * axis].IsValid ? probes[2 * axis] : centre, probes[2 * axis + 1].IsValid ? probes[2 * axis + 1] : centre);
            return above.At[axis] > below.At[axis] ? (value(above) - value(below)) / (above.At[axis] - below.At[axis]) : 0;
        })];
    }

    /// <summary>
    /// The design with the least cost plus penalty times violation, within a radius and the unit cube. That function is
    /// piecewise linear, so its least value is where as many planes meet as there are axes; there are few enough to try all.
    /// </summary>
    public double[] Minimum(double radius, double penalty)
    {
        int n = centre.At.Length;
        double[] low = Array.ConvertAll(centre.At, u => Math.Max(-radius, -u)), high = Array.ConvertAll(centre.At, u => Math.Min(radius, 1 - u));
        List<(double[] Normal, double Offset)> planes = [.. constraintSlopes.Select((slope, k) => (slope, -centre.Constraints[k]))];
        for (int axis = 0; axis < n; axis++)
            planes.AddRange(new[] { low[axis], high[axis] }.Select(bound => (centre.At.Select((_, i) => i == axis ? 1.0 : 0).ToArray(), bound)));
        var move = Choices(planes.Count, n)
            .Select(chosen => CreateMatrix.DenseOfRowArrays(chosen.Select(k => planes[k].Normal)).Solve(CreateVector.DenseOfEnumerable(chosen.Select(k => planes[k].Offset))).ToArray())
            .Where(corner => corner.Select((d, i) => d >= low[i] - 1e-12 && d <= high[i] + 1e-12).All(isInside => isInside))
            .MinBy(corner => Dot(costSlope, corner) + penalty * constraintSlopes.Select((slope, k) => Math.Max(0, centre.Constraints[k] + Dot(slope, corner))).Sum())!;
        return [.. centre.At.Select((u, i) => Math.Clamp(Math.Round(u + move[i], 12), 0, 1))];
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static IEnumerable<int[]> Choices(int among, int count) =>
        count == 0 ? [[]] : Enumerable.Range(count - 1, among - count + 1).SelectMany(last => Choices(last, count - 1).Select(int[] (rest) => [.. rest, last]));
}
