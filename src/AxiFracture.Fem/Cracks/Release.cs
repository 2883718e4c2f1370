using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// One step of the crack: the release of the jumps at a vertex and at the midside node ahead of it. Their entries of
/// y = L⁻¹f free the energy ½|y|². This splits those entries into the modes, to second order in the spacing h.
/// </summary>
/// <remarks>
/// The forces that hold the two nodes shut are F = L_kk y. Near a tip every load gives them the same shape in each mode: normal
/// forces in mode I, as under a face pressure, tangential ones in mode II, and so on. Those shapes span a space in y. In it, a
/// mode might be the direction that gives its own jump most, or the one that gives no other. The rest of the body couples the
/// modes, dK/da = M K + …, which parts those two by μ = M_mk h; by reciprocity the truth lies halfway.
/// And since the modes' tips lag by different amounts, their mix is turned by a further μ (c_k − c_m).
/// </remarks>
internal sealed class Release
{
    private readonly int n, size;
    private readonly Nodal[] jumps;

    // The step's own block of L, by rows.
    private readonly double[] block;

    /// <param name="factored">The factor with its jumps last.</param>
    /// <param name="place">The place along the faces of the vertex that is released.</param>
    /// <param name="jumps">The unit jump of each mode.</param>
    /// <param name="faceLoads">For each mode, y for a uniform traction along that jump.</param>
    /// <param name="references">For each mode, which of those gives it its shape.</param>
    /// <param name="lags">The c of each mode.</param>
    /// <param name="twist">For modes m and a later k, a further turn that is to be undone.</param>
    public Release(FactoredMesh factored, int place, Nodal[] jumps, double[][] faceLoads, int[] references, double[] lags, Func<int, int, double> twist)
    {
        this.jumps = jumps;
        References = references;
        (n, size) = (jumps.Length, 2 * jumps.Length);
        (First, block) = (n * factored.Unknowns.JumpAt(place), new double[size * size]);
        for (int i = 0; i < size; i++)
        {
            for (int k = 0; k <= i; k++)
                block[size * i + k] = factored.Factor[First + i, First + k];
        }

        var (shapes, midside) = (new double[n][], new Nodal[n]);
        for (int m = 0; m < n; m++)
        {
            shapes[m] = PartAlong(jumps[m], faceLoads[references[m]]);
            for (int earlier = 0; earlier < m; earlier++)
                AddScaled(shapes[m], -Dot(shapes[m], shapes[earlier]), shapes[earlier]);
            midside[m] = MidsideJump(Normalise(shapes[m]));
        }

        var widest = new double[n][];
        for (int m = 0; m < n; m++)
        {
            widest[m] = new double[size];
            for (int k = 0; k < n; k++)
                AddScaled(widest[m], midside[k].Dot(jumps[m]), shapes[k]);
            Normalise(widest[m]);
        }
        Directions = Halfway(Mixed(Halfway(widest), (m, k) => Dot(widest[m], widest[k]) * (lags[k] - lags[m]) + (m < k ? twist(m, k) : m > k ? -twist(k, m) : 0)));
    }

    /// <summary>The index in y of the step's first entry.</summary>
    public int First { get; }

    /// <summary>For each mode, its unit vector in the step's entries of y.</summary>
    public double[][] Directions { get; }

    /// <summary>For each mode, the face load that gave it its shape.</summary>
    public int[] References { get; }

    /// <summary>About the size of <see cref="Split"/>, from the closing forces alone.</summary>
    public double SizeAlong(double[] y, int mode)
    {
        double[] part = PartAlong(jumps[mode], y);
        return Math.Sqrt(Dot(part, part));
    }

    /// <summary>That, over the size of all of this step's y.</summary>
    public double ShareOf(double[] y, int mode) => SizeAlong(y, mode) / Math.Sqrt(Dot(y.AsSpan(First, size), y.AsSpan(First)));

    /// <summary>The part of this step's y in one mode.</summary>
    public double Split(double[] y, int mode) => Dot(Directions[mode], y.AsSpan(First));

    // The nearest orthonormal vectors, which share each overlap equally. Each pass squares what is left of it.
    private static double[][] Halfway(double[][] vectors)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            var before = vectors;
            vectors = Mixed(before, (m, k) => ((m == k ? 1 : 0) - Dot(before[m], before[k])) / 2);
        }
        return vectors;
    }

    private static double[][] Mixed(double[][] vectors, Func<int, int, double> share)
    {
        var mixed = new double[vectors.Length][];
        for (int m = 0; m < mixed.Length; m++)
        {
            mixed[m] = [.. vectors[m]];
            for (int k = 0; k < mixed.Length; k++)
                AddScaled(mixed[m], share(m, k), vectors[k]);
        }
        return mixed;
    }

    // The direction in y of those components of the closing forces that lie along a jump.
    private double[] PartAlong(Nodal jump, double[] y)
    {
        var part = new double[size];
        for (int i = 0; i < size; i++)
            part[i] = Dot(block.AsSpan(size * i, i + 1), y.AsSpan(First));
        var (atVertex, atMiddle) = (jump.Dot(Nodal.Of(part, 0, n)), jump.Dot(Nodal.Of(part, 1, n)));
        for (int i = 0; i < size; i++)
            part[i] = ((i < n ? atVertex : atMiddle) * jump[i % n] - Dot(block.AsSpan(size * i, i), part)) / block[size * i + i];
        return part;
    }

    // The jump that a step with this y opens at the midside node: the last entries of L_kk⁻ᵀ y.
    private Nodal MidsideJump(double[] y)
    {
        double[] jump = [.. y];
        for (int i = size - 1; i >= n; i--)
        {
            for (int k = i + 1; k < size; k++)
                jump[i] -= block[size * k + i] * jump[k];
            jump[i] /= block[size * i + i];
        }
        return Nodal.Of(jump, 1, n);
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private static void AddScaled(double[] to, double scale, double[] vector)
    {
        for (int i = 0; i < to.Length; i++)
            to[i] += scale * vector[i];
    }

    private static double[] Normalise(double[] vector)
    {
        double length = Math.Sqrt(Dot(vector, vector));
        for (int i = 0; i < vector.Length; i++)
            vector[i] /= length;
        return vector;
    }
}
