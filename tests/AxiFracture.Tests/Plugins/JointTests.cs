namespace AxiFracture.Tests.Plugins;

/// <summary>The bundled joints that the tables of <see cref="Verification.References"/> do not reach.</summary>
public class JointTests
{
    [Fact]
    public void The_compact_specimen_follows_ASTM_E399_within_its_stated_half_per_cent()
    {
        var run = Run.Joint("compact-tension", "calibration.range=[0.2, 0.8]", "calibration.points=7");
        Assert.Equal(50, run.Json.Number("ligament_mm"));
        Assert.Equal(50 * 25, run.Json.Number("reference_force_n"));
        Assert.All(run.Points, point =>
        {
            double x = point.Number("a_over_l");
            double series = 0.886 + x * (4.64 + x * (-13.32 + x * (14.72 - 5.6 * x)));
            double f = (2 + x) * series / Math.Pow(1 - x, 1.5);
            Near.Relative(f / Math.Sqrt(Math.PI * x), point.Number("y1"), 0.005);
        });
    }

    // By the graded-mesh solver of docs/reference-values.md. With a grade of 0.11 and a tip of 2e-5 a it gives them
    // again within 0.016 %. The formula of ASTM E399 gives 1.4162 at half the width, 0.7 % more.
    [Fact]
    public void The_bend_specimen_agrees_with_an_independent_solver() => Assert.All(
        Run.Joint("single-edge-bend", "calibration.lengths=[10, 25, 40]").Points.Zip([0.9773, 1.4062, 4.5644]),
        pair => Near.Relative(pair.Second, pair.First.Number("y1"), 1e-3));

    // A tiny crack sees Kirsch's stress 3σ (1 − 7d/3R), with the half-plane factors 1.1215 and 0.6829. A long one makes,
    // with the hole, a plain crack of half length R + a, or (2R + a)/2.
    [Theory]
    [InlineData(1, 0.001, 3 * (1.1215 - 7.0 / 3 * 0.001 * 0.6829))]
    [InlineData(2, 0.001, 3 * (1.1215 - 7.0 / 3 * 0.001 * 0.6829))]
    [InlineData(1, 2000, 0.70746)]
    [InlineData(2, 2000, 1.00025)]
    public void Cracks_from_a_hole_have_the_right_limits(int cracks, double length, double y)
    {
        int widthMm = length < 1 ? 1000 : 1_000_000;
        string[] plate = ["joint.hole_radius=1", $"joint.width={widthMm}", $"joint.cracks={cracks}"];
        var run = Run.Joint("hole-crack-plate", [.. plate, Invariant($"calibration.lengths=[{length}]")]);
        Near.Relative(y, run.Points[0].Number("y1"), 1e-3);
    }

    [Fact]
    public void The_spherical_joint_takes_a_weld_and_a_solid_sphere()
    {
        // By the graded-mesh solver of docs/reference-values.md, set as for the bend specimen, and as closely.
        var run = Run.Joint("spherical", "joint.weld_leg=8", "joint.sphere_thickness=150", "calibration.lengths=[10]");
        var point = run.Points[0];
        Assert.InRange(double.Hypot(point.Number("y1") - 0.74486, point.Number("y2") - 0.09746), 0, 1e-3 * 0.74486);
    }
}
