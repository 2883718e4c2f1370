using AxiFracture.Fem.Surface;
using AxiFracture.Tests.Surface;

namespace AxiFracture.Tests.Buried;

/// <summary>
/// A flaw in the middle of a strip, which passes two holes at a hundredth of their radius. Half of the strip has a crack right across
/// from its plane of symmetry, so virtual extension gives an independent K.
/// </summary>
public class BesideHoleTests
{
    private const double HalfHeightMm = 10;

    private const string Strip = """
        [joint]
        type = "section"
        analysis = "plane-strain"
        outline = [{ at = [-30, -60], edge = "base" }, { at = [30, -60] }, { at = [30, 60], edge = "end" }, { at = [-30, 60] }]
        holes = [{ centre = [-5, 1.01], radius = 1 }, { centre = [5, 1.01], radius = 1 }]
        crack = { from = [-30, 0], direction = 0 }
        supports = [{ edge = "base", fix = "y" }, { at = [-30, -60], fix = "x" }]
        loads = [{ edge = "end", normal = 1 }]

        """;

    private const string Half = """
        [joint]
        type = "section"
        analysis = "plane-strain"
        outline = [{ at = [0, -60], edge = "base" }, { at = [30, -60] }, { at = [30, 60], edge = "end" }, { at = [0, 60], edge = "middle" }]
        holes = [{ centre = [5, 1.01], radius = 1 }]
        crack = { from = [0, 0], direction = 0 }
        supports = [{ edge = "base", fix = "y" }, { edge = "middle", fix = "x" }]
        loads = [{ edge = "end", normal = 1 }]

        """;

    private static readonly Lazy<double> Expected =
        new(() => Thumbnails.RightAcross(Half, HalfHeightMm, "calibration.method=virtual-extension", "calibration.tolerance=3e-4").Number("y1"));

    [Fact]
    [Trait("Category", "Long")]
    public void Two_tips_meet_the_tolerance()
    {
        var run = Flaws.Of(Strip, centreMm: 30, [HalfHeightMm]);
        Near.Relative(Expected.Value, run.Points[0].Number("y1"), 1e-3);
        Near.Relative(Expected.Value, run.Points[0].Number("y1_near"), 1e-3);
        Assert.InRange(run.Points[0].Number("error"), 0, 1e-3);
    }

    // Twenty times as long as it is high, an ellipse has within 1 % of the K of two tips. Its shapes cannot resolve the holes.
    [Fact]
    [Trait("Category", "Long")]
    public void A_long_ellipse_does_not_ring_at_its_farthest_point()
    {
        var point = Flaws.Of(Strip, centreMm: 30, [HalfHeightMm], "buried.aspect_ratio=0.05").Points[0];
        Near.Relative(Expected.Value, point.Number("y1"), 0.025);
        Near.Relative(Expected.Value, point.Number("y1"), point.Number("error") + 0.01);
    }

    // Theory: a polynomial has no terms above its own degree in any orthogonal series, so fading those changes nothing.
    [Fact]
    public void The_filter_leaves_the_shapes_of_low_degree_as_they_are()
    {
        const double U = 0.6, V = 0.8;
        var basis = new JumpBasis(new(Level: 1) { Closeness = 3 });
        double[] inDepth = new double[basis.DepthTerms], inLength = new double[basis.LengthTerms];
        double[] plain = new double[basis.Count], faded = new double[basis.Count];
        basis.InDepth(U, inDepth);
        basis.InLength(V, V * V, inLength);
        basis.Combine(inDepth, inLength, JumpBasis.Odd, plain);
        HoleFilter.Combine(basis, U, inLength, JumpBasis.Odd, faded);
        foreach (var (first, end) in basis.Starts.Zip(basis.Starts[1..]))
        {
            var low = first..((first + end) / 2);
            Assert.Equal(plain[low], faded[low], (one, other) => Math.Abs(one - other) < 1e-10);
        }
    }
}
