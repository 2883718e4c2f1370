using System.Text.Json;

namespace AxiFracture.Tests.Fem;

public class PathTests
{
    private const string Slanted = """
        [joint]
        type = "section"
        analysis = "plane-strain"
        outline = [{ at = [0, -60], edge = "base" }, { at = [20, -60] }, { at = [20, 60], edge = "end" }, { at = [0, 60] }]
        crack = { from = [0, 0], direction = 40 }
        supports = [{ edge = "base", fix = "y" }, { at = [20, -60], fix = "x" }]
        loads = [{ edge = "end", normal = 1 }]
        [path]
        initial_crack = 2
        extension = 8.5
        """;

    private static readonly string Spherical = Repository.At("examples/spherical-joint.toml");

    [Fact]
    public void A_symmetric_crack_runs_straight_with_the_K_of_the_handbook_until_the_boundary()
    {
        var run = Run.Case("path", Slanted, "joint.crack.direction=0", "path.extension=100");
        Assert.Equal("boundary", run.Json.Text("stop"));
        Assert.InRange(run.Points[^1].Number("x_mm"), 19.7, 20);
        Assert.All(run.Points, point => Assert.Equal(0, point.Number("y_mm"), 2e-3));
        Near.Relative(1.1892, run.Points[0].Number("y1"), 1e-3); // Kaya and Erdogan (1987).
    }

    [Theory]
    [InlineData("max-hoop")]
    [InlineData("min-strain-energy")]
    [InlineData("min-plastic-zone")]
    [InlineData("local-symmetry")]
    public void A_slanted_crack_turns_across_the_stress_and_sheds_its_K_II(string criterion)
    {
        var points = Run.Case("path", Slanted, $"path.criterion={criterion}").Points;
        Assert.InRange(Tip(points[0]).DistanceTo(Point.Polar(2, 40)), 0, 1e-12);
        Assert.Equal(10.5, points[^1].Number("a_mm"), 1e-9);
        Assert.InRange(Math.Abs((Tip(points[^1]) - Tip(points[^2])).Unit.Y), 0, 0.03);
        Assert.All(points.Skip(2), point => Assert.InRange(Math.Abs(point.Number("y2") / point.Number("y1")), 0, 0.02));
        // Far past the kink only the crack's depth matters: Y = 2.8246 at half the width (Kaya and Erdogan 1987).
        var last = points[^1];
        double depth = last.Number("x_mm") / 20;
        Near.Relative(2.8246 * Math.Exp(3.23 * (depth - 0.5)) * Math.Sqrt(20 * depth / 10.5), last.Number("y1"), 5e-3);
    }

    [Fact]
    public void A_smooth_path_converges_at_second_order_and_halving_the_step_moves_it_by_under_half_a_per_cent()
    {
        Point End(double step) => Tip(Run.File("path", Spherical, "joint.sphere_thickness=150", "joint.crack_angle=18", Invariant($"path.step={step}")).Points[^1]);
        var (usual, half, quarter) = (End(1), End(0.5), End(0.25));
        Assert.InRange(usual.DistanceTo(half), 0, 0.005 * 20);
        Assert.InRange(Math.Log2(usual.DistanceTo(half) / half.DistanceTo(quarter)), 1.6, 3);
    }

    // As in the test of Ingraffea and Grigoriu (1990).
    [Fact]
    public void The_crack_of_the_three_hole_beam_ends_in_the_middle_hole() =>
        Assert.InRange(Tip(Run.File("path", Repository.At("examples/three-hole-beam.toml")).Points[^1]).DistanceTo(25.4 * new Point(-4, 4.75)), 6.35, 6.35 + 1.5);

    [Fact]
    public void A_closed_crack_has_no_path_and_says_so()
    {
        var run = Run.Case("path", Slanted, "joint.loads[1].normal=-1");
        Assert.Equal(("closed", 1), (run.Json.Text("stop"), run.Points.Length));
        Assert.Contains("closed", run.Error);
    }

    [Fact]
    public void A_life_along_a_straight_path_is_the_life_along_the_line()
    {
        string text = $"{Slanted}\n{Lives.Paris}[loading]\nstress_max = 50\n[life]\ninitial_crack = 2\nfinal_crack = 12";
        var along = Run.Case("life", text, "joint.crack.direction=0", "life.along=path").Json;
        Assert.InRange(Run.Case("life", text, "joint.crack.direction=0").Json.Number("cycles"), along.Number("cycles_least"), along.Number("cycles_most"));
    }

    // From an independent solver on Gmsh and SciPy: the lives to about 0.5 %, and the last angles to about half a degree.
    [Theory]
    [InlineData(30, 26.0, 266, 26.5)]
    [InlineData(60, 20.8, 878, 24.5)]
    [InlineData(90, 18.8, 1257, null)]
    [InlineData(120, 18.1, 1419, null)]
    [InlineData(150, 18.0, 1444, 23.5)]
    public void The_spherical_joint_has_the_angles_and_lives_of_the_thickness_study(int thickness, double angle, double kilocycles, double? leastEnergy)
    {
        var life = Run.File("life", Spherical, "joint.crack_angle=zero-k2", $"joint.sphere_thickness={thickness}").Json;
        Assert.Equal(angle, life.GetProperty("input").GetProperty("joint").Number("crack_angle"), 0.1);
        Near.Relative(1000 * kilocycles, life.Number("cycles"), 0.005);
        if (leastEnergy is { } expected)
            Assert.Equal(expected, life.GetProperty("crack_angle").Number("auto_degrees"), 0.5);
    }

    // By symmetry a crack leaves a notch along its bisector, and a plain surface at right angles.
    [Fact]
    public void Any_joint_can_be_aimed()
    {
        string notched = Slanted.Replace("{ at = [0, 60] }", "{ at = [0, 60] }, { at = [0, 3] }, { at = [4, 0] }, { at = [0, -3] }").Replace("[0, 0], direction = 40", "[4, 0], direction = 'auto'");
        var aim = Run.Case("calibrate", notched).Json.GetProperty("crack_angle");
        Assert.All((string[])["degrees", "auto_degrees", "zero_k2_degrees"], name => Assert.Equal(0, Math.IEEERemainder(aim.Number(name), 360), 0.1));

        var pipe = Run.Joint("pipe", "joint.crack=external", "joint.crack_angle=zero-k2").Json.GetProperty("crack_angle");
        Assert.Equal((180, JsonValueKind.Null), (Math.Round(pipe.Number("degrees"), 1), pipe.GetProperty("auto_degrees").ValueKind));
        Run.Joint("pipe", "joint.crack_angle=auto").AssertRefused(3, "no clear minimum");
        Run.Joint("spherical", "joint.crack_angle=zero_k2").AssertRefused(2, "Did you mean \"zero-k2\"");
    }

    private static Point Tip(JsonElement point) => new(point.Number("x_mm"), point.Number("y_mm"));
}
