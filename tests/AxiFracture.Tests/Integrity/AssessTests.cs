using System.Text.Json;

namespace AxiFracture.Tests.Integrity;

public class AssessTests
{
    private const string Flaw = "[material]\nyield_strength = 355\ntensile_strength = 510\ntoughness = 60\n[assessment]\ncrack = 3\nstress = 120\n";

    public static TheoryData<string, string[]> Sources => new()
    {
        { "spherical", [] },
        { "spherical", ["assessment.criterion=two-parameter", "residual.profile=heat-treated-across", "material.toughness=25"] },
        { "edge-crack-plate", ["assessment.criterion=strip-yield", "assessment.mix={ membrane = 1, bending = 0.5 }"] },
        { "attachment", ["residual.profile=t-butt-across", "material.toughness=55", "assessment.stress=60"] },
        { "ring-crack-bar", ["joint.moment=1", "joint.torque=1", "joint.shear=0.1", "material.toughness=15"] },
        { "surface-crack-plate", ["assessment.stress=300", "material.toughness=40"] },
        { "butt-weld", ["surface.aspect_ratio=0.3", "assessment.stress=250", "material.toughness=40"] },
        { "compact-tension-e399", ["assessment.crack=20", "assessment.stress=15"] },
    };

    // Y = 1.3673 at a/W = 0.2 (Kaya and Erdogan 1987), and the pinned plate's reference stress is 1.6010 σ there.
    [Fact]
    public void An_edge_crack_is_placed_as_by_hand()
    {
        var result = Assess("edge-crack-plate", "assessment.crack=20", "residual.k1=10", "assessment.collapse=formula");
        double primary = 120 * 1.3673 * Math.Sqrt(Math.PI * 0.02), lr = 120 * 1.6010 / 355, chi = 10 * lr / primary;
        Near.Relative(lr, result.Number("lr"), 1e-4);
        Near.Relative((primary + 10) / 60 + 0.1 * Math.Pow(chi, 0.714) - 0.007 * chi * chi, result.Number("kr"), 1e-3);
    }

    [Theory]
    [MemberData(nameof(Sources))]
    [Trait("Category", "Long")]
    public void At_the_critical_crack_and_at_the_allowable_load_the_point_is_on_the_curve(string joint, string[] settings)
    {
        var first = Assess(joint, settings);
        foreach (var (key, field) in new[] { ("crack", "critical_a_mm"), ("stress", "allowable_stress_mpa") })
        {
            var limit = Assess(joint, [.. settings, Invariant($"assessment.{key}={first.Number(field):R}")]);
            Assert.InRange(Math.Min(Math.Abs(limit.Number("kr") - limit.Number("kr_limit")), Math.Abs(limit.Number("lr") - limit.Number("lr_max"))), 0, 1e-6);
        }
    }

    // By statics, the uncracked strip and bar have a uniform stress.
    [Theory]
    [InlineData("plane-strain", "[{ edge = 'base', fix = 'xy' }]", 1.6010)]
    [InlineData("axisymmetric", "[{ edge = 'base', fix = 'y' }]", 1 / 0.64)]
    public void The_formula_of_a_bare_section_takes_its_linearised_ligament_stress_and_says_so(string analysis, string supports, double factor)
    {
        string text = Run.Of("new", "section").Output.Split("\n[material]")[0] + "\n" + Flaw;
        var result = Run.Case("assess", text, $"joint.analysis={analysis}", $"joint.supports={supports}", "assessment.crack=2", "assessment.collapse=formula").Json;
        Near.Relative(120 * factor, result.Number("reference_stress_mpa"), 1e-3);
        Assert.Contains("linearised", result.Text("reference_stress_basis"));
    }

    [Fact]
    public void A_flaw_that_is_not_acceptable_exits_1_and_has_a_smaller_critical_crack()
    {
        var run = Run.Case("assess", $"[joint]\ntype = 'edge-crack-plate'\n{Flaw}", "assessment.crack=50");
        Assert.Equal(1, run.Status);
        Near.Relative(Assess("edge-crack-plate").Number("critical_a_mm"), JsonElement.Parse(run.Output).Number("critical_a_mm"), 1e-9);
    }

    // With Y = 1.12 and K_min = K_res, eq. 7 is ΔK = ΔK_th (1 − α K_res / (K_res + ΔK)), a quadratic.
    [Fact]
    public void The_threshold_gives_the_largest_load_and_flaw_that_do_not_grow()
    {
        var threshold = Run.Case("assess", Lives.Case + Flaw, "material.threshold=6", "material.threshold_alpha=0.5", "residual.k1=4").Json.GetProperty("threshold");
        double limit = (2 + Math.Sqrt(4 + 48)) / 2;
        Assert.True(threshold.GetProperty("grows").GetBoolean());
        Near.Relative(limit / (1.12 * Math.Sqrt(Math.PI * 0.003)), threshold.Number("allowable_range_mpa"), 1e-9);
        Near.Relative(Lives.LengthAt(limit, 100), threshold.Number("largest_a_mm"), 1e-9);
    }

    [Fact]
    public void A_life_stops_at_the_critical_crack_and_adds_its_initiation()
    {
        double critical = Run.Case("assess", Lives.Case + Flaw).Json.Number("critical_a_mm");
        var life = Run.Case("life", Lives.Case + Flaw, "life.final_crack=critical", "life.initiation_cycles=5e4").Json;
        Assert.Equal("critical-crack", life.Text("stop"));
        Near.Relative(5e4 + Lives.Cycles(to: critical), life.Number("cycles"), 1e-6);
    }

    [Fact]
    public void A_surface_crack_stops_where_its_own_shape_is_critical()
    {
        string text = Lives.In("surface-crack-plate") + Flaw.Replace("stress = 120", "stress = 300");
        var life = Run.Case("life", text, "life.final_crack=critical", "life.initial_half_length=3").Json;
        var there = Run.Case("assess", text, Invariant($"assessment.crack={life.Number("final_a_mm"):R}"), Invariant($"surface.half_length={life.Number("final_c_mm"):R}"));
        Near.Relative(1, JsonElement.Parse(there.Output).Number("reserve_factor"), 1e-6);
    }

    // The reserve against tearing is σ_p (1 − a/W) W B / F, so 2 needs W = a + 2F/(σ_p B) = 53 mm.
    [Fact]
    public void Optimise_finds_the_least_wall_that_has_a_reserve()
    {
        string text = "[joint]\ntype = 'double-edge-crack-plate'\n[material]\ntensile_strength = 400\ntoughness = 1e6\n[assessment]\ncriterion = 'two-parameter'\ncollapse = 'formula'\ncrack = 1.5\nforce = 1e5\n"
            + "[calibration]\ntolerance = 0.02\n[optimise]\nrun = 'assess'\nrequired_reserve = 2\n'joint.width' = { from = 20, to = 100 }";
        Near.Relative(53, Run.Case("optimise", text).Json.GetProperty("parameters").Number("joint.width"), 1e-3);
    }

    [Theory]
    [InlineData("toughness = 60", "", "material.toughness", "is missing")]
    [InlineData("355", "600", "material.yield_strength = 600", "above the tensile strength")]
    [InlineData("stress = 120", "", "assessment.stress", "is missing")]
    [InlineData("crack = 3", "crack = 300", "assessment.crack = 300", "never extrapolated")]
    [InlineData("crack = 3", "crack = 3\nq = 3", "assessment.q", "has no effect")]
    public void Bad_input_is_refused_at_its_key(string good, string bad, string key, string phrase) =>
        Run.Case("assess", $"[joint]\ntype = 'edge-crack-plate'\n{Flaw.Replace(good, bad)}").AssertRefused(2, key, phrase);

    private static JsonElement Assess(string joint, params string[] settings)
    {
        var run = Run.Case("assess", $"[joint]\ntype = '{joint}'\n{Flaw}", settings);
        Assert.True(run.Status <= 1, run.Error);
        return JsonElement.Parse(run.Output);
    }
}
