using AxiFracture.Fem.Cracks;

namespace AxiFracture.Tests.Fem;

public class RingLoadTests
{
    // By high-order finite elements, to about 1 in the last digit. The graded-mesh solver of docs/reference-values.md
    // gives them again as closely, with a grade of 0.15 and a tip of 1e-4 a.
    [Theory]
    [MemberData(nameof(Bodies.Methods), MemberType = typeof(Bodies))]
    public void The_ring_crack_in_torsion_is_within_a_thousandth(string method)
    {
        double[] expected = [1.0949, 1.2744, 1.5726, 2.0740, 2.9723, 4.770, 9.086, 23.43];
        string[] tenths = ["calibration.range=[0.1, 0.8]", "calibration.points=8"];
        var run = Run.Joint("ring-crack-bar", ["joint.torque=1e5", .. tenths, $"calibration.method={method}"]);
        Assert.All(run.Points, (point, i) => Near.Relative(expected[i], point.Number("y3"), 1e-3));
        Assert.Equal("y3", run.Json.GetProperty("fit").Text("of"));
    }

    // Exact for an endless body: K = 4/(3π) S √(πa), with S the nominal stress at the rim.
    [Theory]
    [InlineData("moment", "y1")]
    [InlineData("torque", "y3")]
    public void A_small_penny_crack_has_the_exact_K(string load, string mode)
    {
        var point = Run.Joint("penny-crack-bar", $"joint.{load}=1e5", "calibration.a_over_l=[0.05]").Points[0];
        Near.Relative(4 / (3 * Math.PI) * 0.05, point.Number(mode), 1e-3);
    }

    // Tada's joined half-spaces, with D = 2 √π c^1.5:
    // K_I = (F + 3M cos θ / c)/D, K_II = Q cos θ / D and K_III = (Q sin θ + 1.5 T/c)/D.
    [Fact]
    public void A_deep_ring_crack_under_all_four_loads_has_the_front_of_two_half_spaces()
    {
        string[] loads = ["joint.axial_force=50", "joint.moment=1", "joint.shear=20", "joint.torque=2"];
        var result = Run.Joint("ring-crack-bar", [.. loads, "calibration.lengths=[9.9]"]).Json;
        double d = 2 * Math.Sqrt(Math.PI) * Math.Pow(0.1, 1.5);
        double scale = result.Number("reference_stress_mpa") * Math.Sqrt(Math.PI * 9.9) * d;
        var front = result.GetProperty("front").EnumerateArray().ToList();
        Assert.All(front, point =>
        {
            var (sin, cos) = double.SinCosPi(point.Number("degrees") / 180);
            Assert.Equal(50 + 30 * cos, scale * point.Number("y1"), 0.1);
            Assert.Equal(Math.Abs(20 * cos), Math.Abs(scale * point.Number("y2")), 0.1);
            Assert.Equal(30 - 20 * sin, Math.Abs(scale * point.Number("y3")), 0.1);
        });
        Assert.Equal(50, scale * result.GetProperty("points")[0].Number("y3"), 0.1);
    }

    // The two methods share no crack-tip approximation. A slanted crack under shear has all three modes.
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.42)]
    public void Double_nodes_leave_no_first_order_error_in_the_mix_of_modes(double nu)
    {
        var tube = Bodies.Strip(20, Analysis.Axisymmetric, left: 0.3);
        var problem = Bodies.Problem(tube with { Loads = [Load.Shear("end", 1), Load.Moment("end", 3.2)] }, nu);
        problem = problem with { Formulation = problem.Parts()[0] };
        var exact = new VirtualExtension(problem, 0.4, 4).K;
        var advance = new DoubleNodeAdvance(problem, new StationMap(problem.Body, 0.4, 0.4), 4);
        Assert.InRange((advance.Curve.At(0.4) - exact).Size / exact.Size, 0, 2e-4);
    }

    // Round a large, thin ring the first harmonic is the axisymmetric problem.
    [Fact]
    public void A_thin_pipe_in_bending_has_the_K_of_tension()
    {
        string[] pipe = ["joint.inner_radius=5000", "calibration.a_over_l=[0.3]"];
        var pulled = Run.Joint("pipe", pipe).Points[0];
        var bent = Run.Joint("pipe", [.. pipe, "joint.moment=1e9"]).Points[0];
        Near.Relative(pulled.Number("y1"), bent.Number("y1"), 3e-3);
    }

    [Fact]
    public void A_positive_moment_stretches_the_reference_meridian_from_either_end()
    {
        static double Y(string loaded, string held)
        {
            var tube = Bodies.Strip(0, Analysis.Axisymmetric, left: 1) with
            {
                Loads = [Load.Moment(loaded, 1)],
                Supports = [Support.Along(held, Fix.Y)],
            };
            return Bodies.Calibrate(tube, "checked", 0.3).Points[0].Y.I;
        }

        Assert.True(Y("end", "base") > 0);
        Near.Relative(Y("end", "base"), Y("base", "end"), 2e-3);
    }

    [Fact]
    public void A_life_follows_the_worst_point_whichever_side_that_is()
    {
        string bar = Lives.In("ring-crack-bar");
        Run Life(string moment) =>
            Run.Case("life", bar, "life.final_crack=5", "joint.axial_force=1e3", $"joint.moment={moment}");
        Near.Relative(Life("4e3").Json.Number("cycles"), Life("-4e3").Json.Number("cycles"), 3e-3);
        using var scratch = new Scratch();
        string path = scratch.Write("case.toml", bar);
        var summary = Run.Of("life", path, "--set", "life.final_crack=5", "--set", "joint.moment=1");
        Assert.Contains("stays a ring", summary.Output);
    }

    // G = K_III² / 2μ, which is that of K_I = K_III / √(1 − ν). Y3 is 1.0949 at a/r = 0.1.
    [Fact]
    public void A_torque_grows_the_crack_by_its_energy()
    {
        var first = Run.Case("life", Lives.In("ring-crack-bar"), "life.final_crack=5", "joint.torque=1").Points[0];
        Near.Relative(100 * 1.0949 * Math.Sqrt(Math.PI * 1e-3 / 0.7), first.Number("delta_k_mpa_sqrt_m"), 1e-3);
    }

    [Theory]
    [InlineData("calibrate", "a moment needs a body of revolution", "joint.analysis=plane-strain")]
    [InlineData("calibrate", "can still turn and tilt", "joint.supports=[{ at = [0, -40], fix = 'y' }]")]
    [InlineData("mesh", "only under loads in the section's plane")]
    [InlineData("path", "only under loads in the section's plane", "path.initial_crack=1", "path.extension=1")]
    public void What_cannot_take_a_moment_is_refused(string command, string phrase, params string[] settings)
    {
        string section = Run.Of("new", "section").Output;
        Run.Case(command, section, ["joint.loads=[{ edge = 'end', moment = 1 }]", .. settings]).AssertRefused(2, phrase);
    }
}
