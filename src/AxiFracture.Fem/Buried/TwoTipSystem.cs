using AxiFracture.Fem.Contact;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Sparse;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Fem.Buried;

/// <summary>
/// A buried crack that runs right across, at one level of resolution. On the flattened line it spans ξ = middle + b cos θ, and its
/// shapes are sin (n + 1)θ, whose stiffness in an endless body is diagonal.
/// </summary>
internal sealed class TwoTipSystem
{
    // A piece of a rule over the crack spans this over the count of terms.
    private const double RadiansOfTerms = 1.5;

    // A hole beside the crack makes a long series ring at the tips. So a series is faded out over this share of its terms beyond the first few.
    private const double FadedShare = 0.5;
    private const int NeverFaded = 60;

    // See CrackSystem. With no front to run along, the curvature does a third as much.
    private const double ErrorOverCurvature = 0.02;

    private readonly SectionModel model;
    private readonly CrackSize crack;
    private readonly int terms;
    private readonly RunContext context;
    private readonly double middleMm, halfSpanMm;

    // Of each component: the stiffness that a wave meets, over its |κ|.
    private readonly double[] moduli;

    // By harmonic.
    private readonly Dictionary<int, Matrix?> factors = [];

    public TwoTipSystem(SectionModel model, CrackSize crack, int terms, RunContext context)
    {
        this.model = model;
        this.crack = crack;
        this.terms = terms;
        this.context = context;
        var (fromMm, toMm) = (model.Sweep.Flat(crack.NearestMm), model.Sweep.Flat(crack.FarthestMm));
        (middleMm, halfSpanMm) = ((fromMm + toMm) / 2, (toMm - fromMm) / 2);
        var material = model.Problem.Material;
        double inPlane = material.Mu / (2 * (1 - material.PoissonsRatio));
        moduli = [inPlane, inPlane, material.Mu / 2];
    }

    /// <summary>The front under each stress; null if this level is too coarse to leave the crack any stiffness.</summary>
    public FrontValues[]? Solve(FaceStressField[] stresses, BuriedPoints points)
    {
        var fronts = new FrontValues[stresses.Length];
        double curvatureError = ErrorOverCurvature * model.Line.CurvatureInCell(model.Problem.Body, crack);
        foreach (var (index, stress) in stresses.Index())
        {
            var rule = RuleWith(stress.KnotsMm);
            var onFaces = rule.ConvertAll(point => stress.At(point.DistanceMm));
            if (Tips(rule, onFaces.ConvertAll(at => at.Mean), harmonic: 0) is not { } mean
                || Tips(rule, onFaces.ConvertAll(at => at.Swing), harmonic: 1) is not { } swing)
            {
                return null;
            }
            var y = new Modes[points.Count];
            for (int i = 0; i < y.Length; i++)
            {
                var tip = points.Degrees[i] == BuriedPoints.Nearest ? new Front(mean.Near, swing.Near) : new(mean.Far, swing.Far);
                y[i] = tip.At(points.RingDegrees[i]);
            }
            fronts[index] = new(y, Energy: double.NaN) { CurvatureError = curvatureError };
        }
        return fronts;
    }

    /// <summary>The same crack with faces that may touch. Its tips are the near one and then the far one.</summary>
    /// <param name="loads">What acts on it.</param>
    /// <param name="stresses">The stress of each of those.</param>
    /// <param name="hatCount">Well below the count of terms. The hats are even in θ.</param>
    public TouchingFaces Touching(ContactLoads loads, FaceStressField[] stresses, int hatCount)
    {
        // Beside each tip one knot has no hat, and another ends the last hat.
        double[] knotsMm = [.. Enumerable.Range(0, hatCount + 4).Select(i => crack.CentreMm - crack.DepthMm * double.CosPi(i / (hatCount + 3.0)))];
        var hats = new LineSpan[hatCount];
        var ofHats = new Response[hatCount];
        var rule = RuleWith(knotsMm[1..^1]);
        for (int hat = 0; hat < hatCount; hat++)
        {
            var (from, peak, to) = (knotsMm[hat + 1], knotsMm[hat + 2], knotsMm[hat + 3]);
            var own = rule.FindAll(point => point.DistanceMm > from && point.DistanceMm < to);
            var heights = own.ConvertAll(point => new Modes(Math.Min((point.DistanceMm - from) / (peak - from), (to - point.DistanceMm) / (to - peak)), 0));
            ofHats[hat] = Respond(own, heights, harmonic: 0) ?? throw ICholesky.LostPrecision();
            hats[hat] = new(hat == 0 ? crack.NearestMm : (from + peak) / 2, hat == hatCount - 1 ? crack.FarthestMm : (peak + to) / 2);
        }
        var ofLoads = Array.ConvertAll(stresses, stress =>
        {
            var own = RuleWith(stress.KnotsMm);
            return Respond(own, own.ConvertAll(point => stress.At(point.DistanceMm).Mean), harmonic: 0)!;
        });

        var compliance = new Matrix(hatCount, hatCount);
        for (int hat = 0; hat < hatCount; hat++)
            GapsOf(ofHats[hat]).CopyTo(compliance.Column(hat));
        return new(loads, hats, Array.ConvertAll(ofLoads, GapsOf), () => new(compliance, KOf(ofHats), KOf(ofLoads)));

        double[] GapsOf(Response load) => Array.ConvertAll(ofHats, hat => Vectors.Dot(hat.Load, load.Amplitudes));

        Modes[][] KOf(Response[] all)
        {
            double rootPiA = Math.Sqrt(Math.PI * crack.DepthMm / 1000);
            return [Array.ConvertAll(all, one => rootPiA * one.Near), Array.ConvertAll(all, one => rootPiA * one.Far)];
        }
    }

    private static double Component(Modes stress, int component) =>
        component switch { Blocks.Opening => stress.I, Blocks.Sliding => stress.II, _ => stress.III };

    // ∫ |κ| f̂² dκ/2π of a shape.
    private static double OwnStiffness(int n) => Math.PI / 2 * (n + 1);

    // A taper crowds the shapes toward the end with the lesser girth.
    private List<DepthPoint> RuleWith(double[] knotsMm)
    {
        double leastStretch = Math.Min(model.Sweep.Stretch(crack.NearestMm), model.Sweep.Stretch(crack.FarthestMm));
        double crowding = Math.Sqrt(crack.DepthMm / (halfSpanMm * leastStretch));
        return DepthRule.Of(model.Line, crack, RadiansOfTerms / (terms * crowding), knotsMm);
    }

    private double AngleAt(double s) => Math.Acos(Math.Clamp((model.Sweep.Flat(s) - middleMm) / halfSpanMm, -1, 1));

    private void ShapesAt(double radians, Span<double> shapes)
    {
        var (value, cos) = Math.SinCos(radians);
        double below = 0;
        for (int n = 0; n < terms; n++)
        {
            shapes[n] = value;
            (below, value) = (value, 2 * cos * value - below);
        }
    }

    private (Modes Near, Modes Far)? Tips(List<DepthPoint> rule, List<Modes> stresses, int harmonic)
    {
        if (stresses.TrueForAll(stress => stress == default))
            return (default, default);
        return Respond(rule, stresses, harmonic) is { } found ? (found.Near, found.Far) : null;
    }

    // The endless body's share of K comes from its weight function, so that a step in the stress leaves no ripples.
    private Response? Respond(List<DepthPoint> rule, List<Modes> stresses, int harmonic)
    {
        if (!factors.TryGetValue(harmonic, out var factor))
            factors[harmonic] = factor = Factor(harmonic);
        if (factor is null)
            return null;

        var load = new double[Blocks.Components * terms];
        double[] near = new double[Blocks.Components], far = new double[Blocks.Components];
        var shapes = new double[terms];
        foreach (var (point, stress) in rule.Zip(stresses))
        {
            double radians = AngleAt(point.DistanceMm);
            ShapesAt(radians, shapes);
            for (int component = 0; component < Blocks.Components; component++)
            {
                double force = point.WeightMm * Math.Sqrt(model.Sweep.Stretch(point.DistanceMm)) * Component(stress, component);
                Vectors.AddScaled(load.AsSpan(component * terms, terms), force, shapes);
                near[component] += force * Math.Tan(radians / 2) / Math.PI;
                far[component] += force / Math.Tan(radians / 2) / Math.PI;
            }
        }

        double[] amplitudes = [.. load];
        factor.Solve(amplitudes);
        double fadedShare = FadedShare * (terms - NeverFaded) / terms;
        for (int i = 0; i < load.Length; i++)
        {
            var (component, n) = Math.DivRem(i, terms);
            double beyondEndless = RingingFilter.KeptShare(n, terms, fadedShare) * (n + 1) * (moduli[component] * amplitudes[i] - load[i] / OwnStiffness(n));
            near[component] += n % 2 == 0 ? beyondEndless : -beyondEndless;
            far[component] += beyondEndless;
        }
        return new(load, amplitudes, AtTip(near, crack.NearestMm, outward: -1), AtTip(far, crack.FarthestMm, outward: 1));
    }

    // From the jump's slope against θ, times its modulus.
    private Modes AtTip(double[] slopes, double s, int outward)
    {
        double scale = 1 / (Math.Sqrt(halfSpanMm * crack.DepthMm) * model.Sweep.Stretch(s));
        return scale * new Modes(slopes[Blocks.Opening], outward * slopes[Blocks.Sliding], outward * slopes[Blocks.Tearing]);
    }

    private Matrix? Factor(int harmonic)
    {
        double k = harmonic / model.Sweep.RadiusMm;
        var coefficients = SplineCoefficients();
        var blocks = Array.ConvertAll(
            model.Effect.At([k], isBuried: true, context)[0],
            effect => Matrix.ProductTransposed(Matrix.Product(coefficients, effect), coefficients));
        for (int component = 0; component < Blocks.Components; component++)
        {
            for (int n = 0; n < terms; n++)
                blocks[Blocks.IndexOf(component, component)][n, n] += moduli[component] * OwnStiffness(n);
        }
        if (harmonic > 0)
            WavyCrack.AddTo(blocks, k * halfSpanMm, model.Problem.Material);
        var stiffness = Blocks.Joined(blocks, scratch: null);
        return stiffness.TryFactor() ? stiffness : null;
    }

    // By shape and spline.
    private Matrix SplineCoefficients()
    {
        var splines = model.Line.Splines;
        var coefficients = new Matrix(terms, splines.Count);
        var shapes = new double[terms];
        Span<double> window = stackalloc double[LineSplines.Window];
        foreach (var point in RuleWith([]))
        {
            ShapesAt(AngleAt(point.DistanceMm), shapes);
            splines.Weights(point.Cell, point.DistanceMm, window);
            double weight = point.WeightMm / Math.Sqrt(model.Sweep.Stretch(point.DistanceMm));
            for (int i = 0; i < window.Length; i++)
                Vectors.AddScaled(coefficients.Column(splines.FirstOf(point.Cell) + i), weight * window[i], shapes);
        }
        return coefficients;
    }

    /// <summary>A stress's work on each shape, the shapes' amplitudes, and K/√(πa) at each tip.</summary>
    private sealed record Response(double[] Load, double[] Amplitudes, Modes Near, Modes Far);
}
