namespace AxiFracture.Tests.Fem;

/// <summary>Limit loads against slip-line fields and other exact solutions, as Miller (1988) collects them.</summary>
public sealed class LimitLoadTests
{
    private const double G = 1.1547005;
    private const string Unit = "[material]\nyield_strength = 1\n";

    [Theory]
    [InlineData("centre-crack-plate", "strain", 0.5, G * 0.5)]
    [InlineData("centre-crack-plate", "stress", 0.5, 0.5)]
    [InlineData("centre-crack-plate", "strain", 0.03, G * 0.97)]
    [InlineData("double-edge-crack-plate", "strain", 0.5, 1.623 * 0.5)]
    [InlineData("double-edge-crack-plate", "strain", 0.9, 2.9685 * 0.1)]
    [InlineData("double-edge-crack-plate", "stress", 0.5, G * 0.5)]
    [InlineData("edge-crack-plate", "stress", 0.5, 0.2340)]
    [InlineData("compact-tension", "strain", 0.5, 0.1289)]
    [InlineData("compact-tension", "stress", 0.5, 0.0890)]
    public void A_plate_or_a_specimen_is_within_its_stated_error(string joint, string constraint, double ratio, double expected) =>
        AssertLimit(expected, Run.Case("collapse", Joint(joint, ratio), $"joint.constraint=plane-{constraint}"));

    // Green and Hundy's 1.2606 g σ_y b²/4.
    [Fact]
    public void So_is_pure_bending() => AssertLimit(
        1.4556 * 0.25 * 1.5, Run.Case("collapse", Joint("edge-crack-plate", 0.5), "joint.load=bending", "joint.constraint=plane-strain"));

    // The plastic moment σ_y b²/4 of the ligament, which so short a crack hardly constrains. The linear stress on the model's ends would yield at σ_y.
    [Fact]
    public void A_bent_plate_does_not_give_way_at_the_ends_where_it_is_cut_off()
    {
        var run = Run.Case("collapse", Joint("edge-crack-plate", 0.001), "joint.load=bending");

        AssertLimit(1.5 * 0.999 * 0.999, run);
        Assert.DoesNotContain("gives way", run.Error);
    }

    // The pin's pressure peaks at 4/π of its mean, and a sheet bears no more than g σ_y on its edge.
    [Fact]
    public void A_lug_with_a_short_crack_gives_way_under_its_pin()
    {
        var run = Run.Case("collapse", Joint("lug", 0.02));

        AssertLimit(G * Math.PI / 4, run);
        Assert.Contains("Only the surface at [0, 10] mm gives way", run.Error);
    }

    // p = g σ_y ln(R_o/R_i).
    [Fact]
    public void So_is_a_thick_cylinder() => AssertLimit(0.80038, Run.Case(
        "collapse", "[joint]\ntype = 'pipe'\norientation = 'axial'\ninner_radius = 10\nwall = 10\npressure = 1\n[calibration]\nlengths = [0.001]\n" + Unit));

    // By independent elements, which are up to 1 % high, with the load over a tenth of the width.
    [Theory]
    [InlineData("strain", 1.439)]
    [InlineData("stress", 1.120)]
    public void Point_forces_and_supports_are_spread_over_a_stated_width(string constraint, double expected)
    {
        var run = Run.Case("collapse", Joint("single-edge-bend", 0.5), $"joint.constraint=plane-{constraint}");

        Near.Relative(expected * 0.25 * 1.5, run.Points[0].Number("limit_stress_mpa"), 0.02);
        Assert.InRange(run.Points[0].Number("spread_mm"), 1, 5);
        Assert.Equal($"plane-{constraint}", run.Json.Text("analysis"));
    }

    [Fact]
    public void A_force_that_only_dents_the_body_is_warned_of() =>
        Assert.Contains("collapse.spread", Run.Case("collapse", Joint("single-edge-bend", 0.5), "collapse.spread=1").Error);

    // A wide weak band far from the crack yields as a whole, at its own strength.
    [Fact]
    public void The_mechanism_is_found_in_a_weak_region_away_from_the_crack()
    {
        const string Band = "regions = [{ outline = [{ at = [-1, 1] }, { at = [2, 1] }, { at = [2, 3] }, { at = [-1, 3] }], yield_strength = 0.4 }]";
        AssertLimit(0.4, Run.Case("collapse", Strips.Plane(1, 4, $"{Strips.Tension}\n{Band}", "plane-stress") + Unit, "calibration.lengths=[0.1]"));
    }

    [Fact]
    public void A_pressure_on_all_sides_can_never_cause_collapse()
    {
        const string AllRound = "loads = [{ edge = 'top', pressure = 1 }, { edge = 'base', pressure = 1 }, { edge = 'front', pressure = 1 }, { edge = 'back', pressure = 1 }]";
        Run.Case("collapse", Strips.Plane(1, 2, AllRound) + Unit, "calibration.lengths=[0.5]").AssertRefused(2, "can never make it collapse");
    }

    [Fact]
    public void A_missing_yield_strength_and_a_torque_are_refused()
    {
        Run.Case("collapse", "[joint]\ntype = 'pipe'").AssertRefused(2, "material.yield_strength");
        Run.Case("collapse", Joint("ring-crack-bar", 0.5), "joint.torque=1000").AssertRefused(2, "no torque");
    }

    [Fact]
    public void The_report_draws_the_mechanism()
    {
        using var scratch = new Scratch();
        Run.Of("collapse", scratch.Write("a.toml", Joint("edge-crack-plate", 0.5)), "--out", scratch.Folder);

        Assert.Contains("The mechanism of collapse at a = 50 mm", File.ReadAllText(scratch.At("a-collapse-mechanism.svg")));
    }

    private static string Joint(string type, double ratio) => Invariant($"[joint]\ntype = '{type}'\n[calibration]\na_over_l = [{ratio}]\n{Unit}");

    private static void AssertLimit(double expected, Run run)
    {
        var point = run.Points[0];
        Assert.InRange(point.Number("error"), 0, 0.01);
        Near.Relative(expected, point.Number("limit_stress_mpa"), point.Number("error"));
    }
}
