namespace AxiFracture.Tests.Studies;

/// <summary>Optima are held against the closed form of Paris's law, and against Lagrange's condition.</summary>
public class OptimiseTests
{
    private const string Both = Lives.Case + "[optimise]\n'loading.stress_max' = { from = 40, to = 200 }\n'life.initial_crack' = { from = 0.5, to = 10 }\n";

    [Fact]
    public void Without_constraints_the_greatest_life_is_at_the_bounds()
    {
        var best = Run.Case("optimise", Both).Json;
        Assert.Equal((40, 0.5), (best.GetProperty("parameters").Number("loading.stress_max"), best.GetProperty("parameters").Number("life.initial_crack")));
        Near.Relative(Lives.Cycles(40, 0.5), best.Number("cycles"), 1e-6);
    }

    // Life is σ^-3 f(a), so with σ + 20 a ≥ 200 it is greatest at one end of that line.
    [Fact]
    public void A_constraint_holds_at_the_optimum()
    {
        var best = Run.Case("optimise", Both + "constraints = ['loading.stress_max + 20 * life.initial_crack >= 200']").Json;
        Near.Relative(Math.Max(Lives.Cycles(40, 8), Lives.Cycles(190, 0.5)), best.Number("cycles"), 5e-3);
        Assert.Equal("active", best.GetProperty("constraints")[0].Text("state"));
    }

    // Under a given force Y does not depend on the thickness, so life goes as its cube.
    [Fact]
    public void The_least_volume_just_meets_the_required_life()
    {
        const string Plate = "[joint]\ntype = 'centre-crack-plate'\nthickness = 10\n" + Lives.Paris + "[loading]\nforce_max = 1e5\n[life]\ninitial_crack = 10\nfinal_crack = 30\n"
            + "[optimise]\ngoal = 'least-volume'\nrequired_life = 1e6\n'joint.thickness' = { from = 5, to = 50 }";
        var best = Run.Case("optimise", Plate).Json;
        Near.Relative(10 * Math.Cbrt(1e6 / Run.Case("life", Plate).Json.Number("cycles")), best.GetProperty("parameters").Number("joint.thickness"), 2e-3);
        Assert.True(best.Number("cycles") >= 1e6);
    }

    // Knésl et al. conclude that the solid sphere lasts longest.
    [Fact]
    public void The_paper_s_study_ends_at_the_solid_sphere() =>
        Assert.Equal(150, Run.File("optimise", Repository.At("examples", "sphere-study.toml")).Json.GetProperty("parameters").Number("joint.sphere_thickness"));

    [Fact]
    public void A_life_out_of_reach_is_a_verdict()
    {
        var run = Run.Case("optimise", Both + "required_life = 1e12");
        Assert.Equal(1, run.Status);
        Assert.Contains("\"broken\"", run.Output);
    }

    [Theory]
    [InlineData("goal = 'least-volume'", "required_life")]
    [InlineData("goal = 'least-volume'\nrequired_life = 1e5", "no volume")]
    [InlineData("constraints = ['lfe >= 3']", "life")]
    [InlineData("constraints = ['life = 3']", "<= or >=")]
    [InlineData("'growth.m' = [2, 3]", "must be bounds")]
    public void A_bad_search_is_refused(string lines, string phrase) => Run.Case("optimise", Both + lines).AssertRefused(2, "case.toml:", phrase);
}
