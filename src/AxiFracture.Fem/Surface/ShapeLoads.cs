using AxiFracture.Fem.Dense;

namespace AxiFracture.Fem.Surface;

/// <summary>The part of a load that has one symmetry.</summary>
/// <param name="Symmetry">Of the jump that it causes.</param>
/// <param name="Forces">By component and shape.</param>
internal sealed record ShapeLoad(Symmetry Symmetry, double[] Forces);

/// <summary>The work of a stress on each shape of one crack, ∫∫ σ Δ ρ ds dz.</summary>
internal sealed class ShapeLoads(SectionModel model, CrackSize crack)
{
    // A piece of the rule over the depth spans this over the count of terms in depth.
    private const double RadiansOfTerms = 2;

    private readonly JumpBasis basis = model.Shapes.Basis;

    // It serves every stress that has no knots.
    private Rule SmoothRule => field ??= RuleWith([]);

    /// <summary>Its parts, leaving out one that is zero.</summary>
    public ShapeLoad[] Of(FaceStressField stress)
    {
        var rule = stress.KnotsMm.Length == 0 ? SmoothRule : RuleWith(stress.KnotsMm);
        var symmetric = new double[Blocks.Components * basis.Count];
        var antisymmetric = new double[Blocks.Components * basis.Count];
        for (int i = 0; i < rule.Points.Count; i++)
        {
            var point = rule.Points[i];
            var (mean, swing) = point.WeightMm * model.Sweep.Stretch(point.DistanceMm) * stress.At(point.DistanceMm);
            var inDepth = rule.InDepth.Column(i);

            // Of the shapes along z, only the first has any area.
            double area = Math.PI / 2 * crack.HalfLengthMm * point.HalfWidth * point.HalfWidth;
            Add(symmetric, Blocks.Opening, area * mean.I, inDepth);
            Add(symmetric, Blocks.Sliding, area * mean.II, inDepth);
            Add(antisymmetric, Blocks.Tearing, area * mean.III, inDepth);
            if (swing != default)
                AddSwing(symmetric, swing, point.HalfWidth, inDepth);
        }
        ShapeLoad[] parts = [new(Symmetry.Symmetric, symmetric), new(Symmetry.Antisymmetric, antisymmetric)];
        return Array.FindAll(parts, part => Array.Exists(part.Forces, force => force != 0));
    }

    // Harmonic 1 takes the shapes' transforms at k = 1/r₀.
    private void AddSwing(double[] load, Modes swing, double w, ReadOnlySpan<double> inDepth)
    {
        Span<double> inLength = stackalloc double[basis.LengthTerms];
        Span<double> shapes = stackalloc double[basis.Count];
        double c = crack.HalfLengthMm;
        model.Shapes.Bessel.At(c * w / model.Sweep.RadiusMm, c * w * w, w, inLength);
        basis.Combine(inDepth, inLength, JumpBasis.Even, shapes);
        Add(load, Blocks.Opening, swing.I, shapes);
        Add(load, Blocks.Sliding, swing.II, shapes);
        basis.Combine(inDepth, inLength, JumpBasis.Odd, shapes);
        Add(load, Blocks.Tearing, swing.III, shapes);
    }

    private void Add(double[] load, int component, double force, ReadOnlySpan<double> terms)
    {
        if (force != 0)
            Vectors.AddScaled(load.AsSpan(component * basis.Count, terms.Length), force, terms);
    }

    private Rule RuleWith(double[] knotsMm)
    {
        var points = DepthRule.Of(model.Line, crack, RadiansOfTerms / basis.DepthTerms, knotsMm);
        var inDepth = new Matrix(basis.DepthTerms, points.Count);
        for (int i = 0; i < points.Count; i++)
            basis.InDepth(crack.ShareAt(points[i].DistanceMm), inDepth.Column(i));
        return new(points, inDepth);
    }

    /// <param name="Points">Over the depth.</param>
    /// <param name="InDepth">By term and point.</param>
    private sealed record Rule(List<DepthPoint> Points, Matrix InDepth);
}
