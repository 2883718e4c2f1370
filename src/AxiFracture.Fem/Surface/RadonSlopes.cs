using System.Runtime.CompilerServices;
using AxiFracture.Fem.Dense;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// For one direction θ, the slope R′(p) of each shape's Radon transform, which is its integral along the line
/// x cos θ + v sin θ = p. R′ sin θ is the transform of ∂/∂v, so no derivative in depth is needed.
/// </summary>
internal sealed class RadonSlopes
{
    private readonly JumpBasis basis;
    private readonly Sweep sweep;
    private readonly double reach, cos, sin;
    private readonly Node[] alongLine;

    // At each point of a piece of line: the terms in depth, and the derivatives of those in length times the weight.
    private readonly Matrix inDepth, inLength;

    // The integrals of their products, on the crack itself and on its mirror image.
    private readonly Matrix onCrack, onImage;

    /// <param name="basis">The shapes.</param>
    /// <param name="sweep">With the crack's depth as its unit.</param>
    /// <param name="radians">The θ.</param>
    /// <param name="points">On a piece of line, and between two breaks in p.</param>
    /// <param name="scratch">Holds the result.</param>
    public RadonSlopes(JumpBasis basis, Sweep sweep, double radians, int points, Scratch scratch)
    {
        this.basis = basis;
        this.sweep = sweep;
        reach = sweep.Flat(1);
        (sin, cos) = Math.SinCos(radians);
        alongLine = GaussRule.Crowded(points);
        inDepth = new(basis.DepthTerms, points);
        inLength = new(basis.LengthTerms, points);
        onCrack = new(basis.DepthTerms, basis.LengthTerms);
        onImage = new(basis.DepthTerms, basis.LengthTerms);

        var front = new FlatFront(sweep, radians, basis.IsBuried);
        var lines = Lines(front.Breaks, points);
        EvenlyMirrored = [new(basis.Count, lines.Count, scratch), new(basis.Count, lines.Count, scratch)];
        OddlyMirrored = [new(basis.Count, lines.Count, scratch), new(basis.Count, lines.Count, scratch)];
        List<double> crossings = [];
        foreach (var (index, line) in lines.Index())
        {
            front.Crossings(line.At, crossings);
            Integrate(line.At, crossings);
            Store(index, Math.Sqrt(line.Weight) / sin);
        }
    }

    /// <summary>For each set of shapes, a column for each line, times the root of its weight in ∫ dp.</summary>
    public Matrix[] EvenlyMirrored { get; }

    /// <summary>The same for shapes that change sign across the mouth.</summary>
    public Matrix[] OddlyMirrored { get; }

    // A short stretch of p has less to resolve.
    private List<Node> Lines(double[] breaks, int points)
    {
        const double LeastShare = 0.3;

        // A whole ellipse has smooth transforms, of so high a degree that a crowded rule would leave some shapes no stiffness.
        bool isSmooth = basis.IsBuried && breaks.Length == 2;
        List<Node> lines = [];
        for (int i = 1; i < breaks.Length; i++)
        {
            double span = breaks[i] - breaks[i - 1];
            double share = double.Lerp(LeastShare, 1, Math.Sqrt(span / (breaks[^1] - breaks[0])));
            int count = (int)Math.Ceiling(share * points);
            foreach (var node in isSmooth ? GaussRule.Of(count) : GaussRule.Crowded(count))
                lines.Add(new(breaks[i - 1] + span * node.At, span * node.Weight));
        }
        return lines;
    }

    private void Integrate(double p, List<double> crossings)
    {
        onCrack.Clear();
        onImage.Clear();
        double atMouth = basis.IsBuried ? double.PositiveInfinity : p * cos / sin;
        for (int i = 1; i < crossings.Count; i += 2)
        {
            var (from, to) = (crossings[i - 1], crossings[i]);
            if (from < atMouth)
                AddPiece(onCrack, p, from, Math.Min(to, atMouth));
            if (to > atMouth)
                AddPiece(onImage, p, Math.Max(from, atMouth), to);
        }
    }

    // ∂/∂v of √(w² − v²) wʲ Uⱼ(v/w) is −(j + 1) wʲ⁺¹ Tⱼ₊₁(v/w) / √(w² − v²). A jump on the flat surface has the factor √ρ.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPiece(Matrix sums, double p, double from, double to)
    {
        for (int point = 0; point < alongLine.Length; point++)
        {
            double along = from + (to - from) * alongLine[point].At;
            double x = p * cos - along * sin;
            double u = sweep.Depth(reach * (basis.IsBuried ? x : Math.Abs(x)));
            double v = p * sin + along * cos;
            double wSquared = 1 - u * u;
            double inside = wSquared - v * v;
            double weight = inside > 0 ? -(to - from) * alongLine[point].Weight * Math.Sqrt(sweep.Stretch(u) / inside) : 0;
            basis.InDepth(u, inDepth.Column(point));
            var slopes = inLength.Column(point);
            double below = weight, value = weight * v;
            for (int j = 0; j < slopes.Length; j++)
            {
                slopes[j] = (j + 1) * value;
                (below, value) = (value, 2 * v * value - wSquared * below);
            }
        }
        sums.Whole.AddProductTransposed(inDepth.Whole, inLength.Whole);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int line, double scale)
    {
        for (int j = 0; j < basis.LengthTerms; j++)
        {
            var shapes = basis.Starts[j / 2]..basis.Starts[j / 2 + 1];
            var evenly = EvenlyMirrored[j % 2].Column(line)[shapes];
            var oddly = OddlyMirrored[j % 2].Column(line)[shapes];
            Span<double> own = onCrack.Column(j), mirrored = onImage.Column(j);
            for (int i = 0; i < evenly.Length; i++)
            {
                evenly[i] = scale * (own[i] + mirrored[i]);
                oddly[i] = scale * (own[i] - mirrored[i]);
            }
        }
    }
}
