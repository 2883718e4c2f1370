using System.Text.Json;

namespace AxiFracture.Tests.Fem;

public sealed class ContactTests
{
    private const string Steel = "[material]\nyield_strength = 9000\ntensile_strength = 9900\ntoughness = 60\nthreshold = 3\nthreshold_alpha = 0.5\n";

    // Peening shuts the mouth of a crack whose tip lies beyond it.
    private const string Peened = """
        [joint]
        type = "edge-crack-plate"
        width = 200
        [residual]
        points = [[0, -600], [0.6, -600], [0.6, 60], [6.6, 60], [6.6, 0], [200, 0]]
        [loading]
        stress_max = 150
        compression = "ignore"
        [life]
        initial_crack = 1
        final_crack = 10
        [assessment]
        crack = 1
        stress = 150

        """ + Steel + Lives.Paris;

    // By independent elements with contact; dislocations agree within 0.7 % in K, and so 2 % in the life.
    [Theory]
    [InlineData("checked")]
    [InlineData("virtual-extension")]
    public void A_crack_with_a_shut_mouth_and_an_open_tip_grows(string method)
    {
        var run = Run.Case("life", Peened, $"calibration.method={method}");

        Assert.Equal(5.40, run.Points[0].Number("k_max_mpa_sqrt_m"), 0.02);
        Assert.Equal(5.40 - 1.53, run.Points[0].Number("delta_k_mpa_sqrt_m"), 0.03);
        Near.Relative(891_000, run.Json.Number("cycles"), 0.01);
    }

    [Fact]
    public void Its_assessment_has_that_K_and_shows_the_shut_part()
    {
        using var scratch = new Scratch();
        var result = Run.Of("assess", scratch.Write("a.toml", Peened), "--json", "--out", scratch.Folder).Json;

        Assert.Equal(5.40, result.Number("k_mpa_sqrt_m"), 0.02);
        Assert.True(result.GetProperty("threshold").GetProperty("grows").GetBoolean());
        var shut = Assert.Single(result.GetProperty("shut").EnumerateArray());
        Assert.Equal(0, shut.Number("from_mm"));
        Assert.InRange(shut.Number("to_mm"), 0.5, 0.62);
        Assert.Contains("faces touch", File.ReadAllText(scratch.At("a-assessment-contact.svg")));
    }

    [Fact]
    public void A_calibration_stays_linear_and_warns_of_the_overlap()
    {
        var run = Run.Case("calibrate", Peened, "calibration.lengths=[1]");

        Assert.True(run.Points[0].Number("k1_residual_mpa_sqrt_m") < -10);
        Assert.Contains("overlap", run.Error);
    }

    [Fact]
    public void A_surface_crack_is_not_said_to_arrest_where_contact_would_matter()
    {
        var run = Run.Case("life", Peened + "[surface]\naspect_ratio = 0.1");

        Assert.NotEqual("threshold-arrest", run.Json.Text("stop"));
        Assert.Contains("contact is not modelled", run.Error);
    }

    // Bowie and Freese's problem, by independent elements with contact. K = F S (a/b) √(πa), and the faces touch up to x_c.
    [Theory]
    [InlineData(0.1, 0.5452, -0.3345)]
    [InlineData(0.7, 0.6463, -0.4062)]
    public void A_centre_crack_in_bending_is_partly_shut(double ratio, double f, double shutTo)
    {
        double a = 10 * ratio;
        string bent = Strips.Plane(20, 40, "loads = [{ edge = 'top', normal = [1, -1] }, { edge = 'base', normal = [-1, 1] }]");
        string life = Invariant($"[loading]\nstress_max = 100\n[life]\ninitial_crack = {a}\nfinal_crack = {10 + 1.01 * a}\n");
        var run = Run.Case("life", bent + "[buried]\ncentre = 10\n" + Lives.Paris + life);

        Near.Relative(f * 100 * ratio * Math.Sqrt(Math.PI * a / 1000), run.Points[0].Number("k_max_mpa_sqrt_m"), 3e-3);

        // To the width of one hat.
        Assert.Equal(10 + shutTo * a, run.Json.GetProperty("shut_at_peak")[0].Number("to_mm"), 0.1 * a);
    }

    [Theory]
    [InlineData("full-range", 8)]
    [InlineData("ignore", 1)]
    public void A_plain_crack_at_a_ratio_of_minus_one_keeps_its_life(string compression, double timesShorter)
    {
        // A residual stress of next to nothing brings contact in. Twice the range is an eighth of the life, by Paris's law.
        string plate = Lives.In("edge-crack-plate");
        double pulsating = Run.Case("life", plate).Json.Number("cycles");
        var reversed = Run.Case("life", plate + "[residual]\npoints = [[0, -0.001], [100, -0.001]]", "loading.stress_min=-100", $"loading.compression={compression}");

        Near.Relative(pulsating / timesShorter, reversed.Json.Number("cycles"), 2e-3);
        Assert.Equal(JsonValueKind.Array, reversed.Json.GetProperty("shut_at_trough").ValueKind);
    }

    [Fact]
    public void Faces_that_stay_apart_take_the_linear_path() =>
        Assert.False(Run.Case("life", Peened, "residual.points=[[0, 100], [200, 100]]").Json.TryGetProperty("shut_at_peak", out _));
}
