using System.Text.Json;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Fem;

/// <summary>
/// A figure that docs/paths.md or docs/verification.md prints is held to its last digit. Where the figure is our own,
/// that guards against change, and keeps the manual true.
/// </summary>
public class PathTests
{
    private const string Slanted = """
        [joint]
        type = "section"
        analysis = "plane-strain"
        outline = [
          { at = [0, -60], edge = "base" },
          { at = [20, -60] },
          { at = [20, 60], edge = "end" },
          { at = [0, 60] },
        ]
        crack = { from = [0, 0], direction = 40 }
        supports = [{ edge = "base", fix = "y" }, { at = [20, -60], fix = "x" }]
        loads = [{ edge = "end", normal = 1 }]
        [path]
        initial_crack = 2
        extension = 8.5
        """;

    // A path ends at a boundary when its tip is within this share of the crack's length from it.
    private const double AtBoundary = 0.01;

    private const double InchMm = 25.4, HoleRadiusMm = 0.25 * InchMm;

    private static readonly string Spherical = Repository.At("examples/spherical-joint.toml");
    private static readonly string Beam = Repository.At("examples/three-hole-beam.toml");
    private static readonly Point LowestHole = InchMm * new Point(-4, 2.75), MiddleHole = InchMm * new Point(-4, 4.75);

    [Fact]
    public void A_symmetric_crack_runs_straight_with_the_K_of_the_handbook_until_the_boundary()
    {
        var run = Run.Case("path", Slanted, "joint.crack.direction=0", "path.extension=100");
        var last = run.Points[^1];
        Assert.Equal("boundary", run.Json.Text("stop"));
        Assert.InRange(20 - last.Number("x_mm"), 0, AtBoundary * last.Number("a_mm"));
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
        var last = points[^1];
        Assert.InRange(Tip(points[0]).DistanceTo(Point.Polar(2, 40)), 0, 1e-12);
        Assert.Equal(10.5, last.Number("a_mm"), 1e-9);
        Assert.InRange(Math.Abs((Tip(last) - Tip(points[^2])).Unit.Y), 0, 0.03);
        Assert.All(points.Skip(2), point => Assert.InRange(Math.Abs(point.Number("y2") / point.Number("y1")), 0, 0.02));

        // Far past the kink only the crack's depth matters. At half the width Y = 2.8246 (Kaya and Erdogan 1987), and
        // ln Y rises by 3.23 for each width.
        double depthMm = last.Number("x_mm");
        double straight = 2.8246 * Math.Exp(3.23 * (depthMm / 20 - 0.5));
        Near.Relative(straight * Math.Sqrt(depthMm / 10.5), last.Number("y1"), 5e-3);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void A_smooth_path_converges_at_second_order_by_the_distances_of_the_manual()
    {
        double[] stepsMm = [1, 0.5, 0.25, 0.125];
        Point[] ends = Array.ConvertAll(stepsMm, EndOfSolidSphere);
        double[] movesMm = [.. ends.Zip(ends.Skip(1), (coarse, fine) => coarse.DistanceTo(fine))];
        Assert.Equal(0.006, movesMm[0], 0.0005);
        Assert.Equal(0.0015, movesMm[1], 0.00005);
        Assert.Equal(0.00035, movesMm[2], 0.00005); // Round-off moves this one by a tenth, between processors.

        // Near enough to tell second order from the 1.5 that the bends would otherwise leave.
        Assert.Equal(2, Math.Log2(movesMm[0] / movesMm[1]), 0.2);
        Assert.Equal(2, Math.Log2(movesMm[1] / movesMm[2]), 0.2);

        static Point EndOfSolidSphere(double stepMm)
        {
            string step = Invariant($"path.step={stepMm}");
            return Tip(Run.File("path", Spherical, "joint.sphere_thickness=150", "joint.crack_angle=18", step).Points[^1]);
        }
    }

    // As in the test of Ingraffea and Grigoriu (1990).
    [Fact]
    public void The_crack_of_the_three_hole_beam_ends_in_the_middle_hole() =>
        AssertEndsIn(MiddleHole, Run.File("path", Beam));

    [Fact]
    [Trait("Category", "Long")]
    public void The_second_beam_s_crack_misses_the_middle_hole_by_1_9_mm()
    {
        // The usual step, but only until the crack is well past the hole.
        var points = SecondBeam(notchInches: 5, "path.step=10.16", "path.extension=110").Points;
        var pieces = points.Zip(points.Skip(1), (from, to) => new Curve(Tip(from), Tip(to)));
        Assert.Equal(1.9, pieces.Min(piece => piece.DistanceTo(MiddleHole)) - HoleRadiusMm, 0.05);
        Assert.True(Tip(points[^1]).Y > MiddleHole.Y + HoleRadiusMm);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void With_its_notch_further_out_it_enters_the_middle_hole_on_the_side_of_the_load()
    {
        var run = SecondBeam(notchInches: 5.03);
        AssertEndsIn(MiddleHole, run);
        Assert.True(Tip(run.Points[^1]).X > MiddleHole.X);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void With_its_notch_further_in_it_ends_in_the_lowest_hole() =>
        AssertEndsIn(LowestHole, SecondBeam(notchInches: 4.97));

    [Fact]
    public void A_closed_crack_has_no_path_and_says_so()
    {
        var run = Run.Case("path", Slanted, "joint.loads[1].normal=-1");
        Assert.Equal("closed", run.Json.Text("stop"));
        Assert.Single(run.Points);
        Assert.Contains("closed", run.Error);
    }

    [Fact]
    public void A_life_along_a_straight_path_is_the_life_along_the_line()
    {
        string text = $"{Slanted}\n{Lives.Paris}[loading]\nstress_max = 50\n[life]\ninitial_crack = 2\nfinal_crack = 12";
        var alongPath = Run.Case("life", text, "joint.crack.direction=0", "life.along=path").Json;
        var alongLine = Run.Case("life", text, "joint.crack.direction=0").Json;
        Assert.InRange(alongLine.Number("cycles"), alongPath.Number("cycles_least"), alongPath.Number("cycles_most"));
    }

    // The independent values are of the graded-mesh solver; docs/reference-values.md has its settings for this study.
    // Its lives stand in the manual's table. The least of the energy is flat, so that angle is known to half a degree.
    [Theory]
    [InlineData(1, 26.0, 26.5)]
    [InlineData(2, 20.8, 24.5)]
    [InlineData(3, 18.8, null)]
    [InlineData(4, 18.1, null)]
    [InlineData(5, 18.0, 23.5)]
    public void The_spherical_joint_has_the_angles_and_lives_of_the_thickness_study(
        int column, double independentZeroK2, double? independentLeastEnergy)
    {
        // Beyond half of a printed digit, since another processor's round-off may give another mesh.
        const double ScatterDegrees = 0.03, ScatterThousands = 0.1;
        double Stated(string row) => Manual.Figure("paths.md", row, column);

        string thickness = Invariant($"joint.sphere_thickness={Stated("Sphere thickness")}");
        var life = Run.File("life", Spherical, "joint.crack_angle=zero-k2", thickness).Json;
        double zeroK2 = life.GetProperty("input").GetProperty("joint").Number("crack_angle");
        double leastEnergy = life.GetProperty("crack_angle").Number("auto_degrees");
        double thousands = life.Number("cycles") / 1000;

        Assert.Equal(Stated("Angle by `\"zero-k2\"`"), zeroK2, 0.05);
        Assert.Equal(Stated("Angle by `\"auto\"`"), leastEnergy, 0.05 + ScatterDegrees);
        Assert.Equal(Stated("Thousand cycles"), thousands, 0.5 + ScatterThousands);

        Assert.Equal(independentZeroK2, zeroK2, 0.05);
        Assert.Equal(Stated("The same by an independent solver"), Math.Round(thousands), tolerance: 1);
        if (independentLeastEnergy is { } expected)
            Assert.Equal(expected, leastEnergy, 0.5);
    }

    [Fact]
    public void Along_its_curved_path_the_solid_sphere_lasts_1252_thousand_cycles()
    {
        string[] solid = ["joint.crack_angle=zero-k2", "joint.sphere_thickness=150"];
        Assert.Contains("K_II passes a tenth of K_I", Run.File("life", Spherical, solid).Error);
        Assert.Equal(1252e3, Run.File("life", Spherical, [.. solid, "life.along=path"]).Json.Number("cycles"), 500.0);
    }

    // By symmetry a crack leaves a notch along its bisector, and a plain surface at right angles.
    [Fact]
    public void Any_joint_can_be_aimed()
    {
        string notched = Slanted
            .Replace("{ at = [0, 60] }", "{ at = [0, 60] }, { at = [0, 3] }, { at = [4, 0] }, { at = [0, -3] }")
            .Replace("[0, 0], direction = 40", "[4, 0], direction = 'auto'");
        var aim = Run.Case("calibrate", notched).Json.GetProperty("crack_angle");
        string[] angles = ["degrees", "auto_degrees", "zero_k2_degrees"];
        Assert.All(angles, name => Assert.Equal(0, Math.IEEERemainder(aim.Number(name), 360), 0.1));

        var pipe = Run.Joint("pipe", "joint.crack=external", "joint.crack_angle=zero-k2").Json.GetProperty("crack_angle");
        Assert.Equal(180, pipe.Number("degrees"), 0.05);
        Assert.Equal(JsonValueKind.Null, pipe.GetProperty("auto_degrees").ValueKind);
        Run.Joint("pipe", "joint.crack_angle=auto").AssertRefused(3, "no clear minimum");
        Run.Joint("spherical", "joint.crack_angle=zero_k2").AssertRefused(2, "Did you mean \"zero-k2\"");
    }

    private static Point Tip(JsonElement point) => new(point.Number("x_mm"), point.Number("y_mm"));

    private static Run SecondBeam(double notchInches, params string[] settings)
    {
        string mouth = Invariant($"joint.crack.from=['-{notchInches} in', 0]");
        return Run.File("path", Beam, [mouth, "path.initial_crack=1.5 in", .. settings]);
    }

    private static void AssertEndsIn(Point hole, Run run)
    {
        var last = run.Points[^1];
        Assert.Equal("boundary", run.Json.Text("stop"));
        Assert.InRange(Tip(last).DistanceTo(hole) - HoleRadiusMm, 0, AtBoundary * last.Number("a_mm"));
    }
}
