using AxiFracture.Fem.Dense;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// Reads K at some angles of a front from the amplitudes of a crack's shapes. At a distance d behind the front,
/// 1 − u² − v² = 2 |g| d, and the jump is (8 K/E′) √(d/2π), with 2μ in place of E′ in mode III.
/// </summary>
internal sealed class FrontReadings
{
    private readonly SectionModel model;
    private readonly double depthMm;

    // For each set, by shape and angle: the shape without its root.
    private readonly Matrix[] shapes;

    // At each angle, the g in the plane of s and z. It points out of the crack.
    private readonly Point[] gradients;

    public FrontReadings(SectionModel model, CrackSize crack, IReadOnlyList<double> degrees, Scratch scratch)
    {
        this.model = model;
        depthMm = crack.DepthMm;
        var basis = model.Shapes.Basis;
        shapes = [new(basis.Count, degrees.Count, scratch), new(basis.Count, degrees.Count, scratch)];
        gradients = new Point[degrees.Count];
        Span<double> inDepth = stackalloc double[basis.DepthTerms];
        Span<double> inLength = stackalloc double[basis.LengthTerms];
        for (int angle = 0; angle < degrees.Count; angle++)
        {
            var (u, v) = double.SinCosPi(degrees[angle] / 180);
            basis.InDepth(u, inDepth);
            if (!crack.IsBuried)
                RingingFilter.Apply(inDepth, degrees[angle], model.Resolution.FadedShare);
            basis.InLength(v, v * v, inLength);
            for (int set = 0; set < shapes.Length; set++)
            {
                if (model.PassesHole)
                    HoleFilter.Combine(basis, u, inLength, set, shapes[set].Column(angle));
                else
                    basis.Combine(inDepth, inLength, set, shapes[set].Column(angle));
            }
            gradients[angle] = new(u / depthMm, v / (crack.HalfLengthMm * model.Sweep.Stretch(crack.CentreMm + u * depthMm)));
        }
    }

    public int Count => gradients.Length;

    /// <summary>K/√(πa).</summary>
    public Modes Y(double[] amplitudes, Symmetry symmetry, int angle)
    {
        var g = gradients[angle];
        var shear = new Point(Jump(Blocks.Sliding), Jump(Blocks.Tearing));
        var material = model.Problem.Material;
        double ofTearing = material.Mu / 2 * Math.Sqrt(g.Length / depthMm);
        double ofPlane = ofTearing / (1 - material.PoissonsRatio);
        return new(ofPlane * Jump(Blocks.Opening), ofPlane * g.Unit.Dot(shear), ofTearing * g.Unit.Cross(shear));

        double Jump(int component)
        {
            var values = shapes[symmetry.SetOf(component)].Column(angle);
            return Vectors.Dot(values, amplitudes.AsSpan(component * values.Length));
        }
    }
}
