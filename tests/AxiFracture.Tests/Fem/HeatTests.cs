using System.Text.Json;

namespace AxiFracture.Tests.Fem;

/// <summary>Each Y is that of independent finite elements of degree 5 to 7, under the stress of the series solution.</summary>
public sealed class HeatTests
{
    private const string Steady = """
        [thermal]
        initial = 0
        edges = [{ edge = "front", temperature = -100 }, { edge = "back", temperature = 0 }]

        """;

    private static string Tube(string keys, string heat) => Strips.Tube(90, 100, 300, keys) + Shocks.Material + heat + "[calibration]\nlengths = [1, 3, 5]\n";

    [Theory]
    [InlineData("checked")]
    [InlineData("virtual-extension")]
    public void A_quenched_strip_has_the_K_of_Nieds_problem(string method) => Shocks.AssertY(
        "0.2088 0.0376 0.0048 0.1983 0.0809 0.0223 0.1339 0.0656 0.0241",
        Run.Case("calibrate", Shocks.Strip(), $"calibration.method={method}"));

    [Fact]
    public void So_has_one_whose_face_is_held_cold_and_its_tip_has_the_temperature_of_a_half_space()
    {
        var run = Run.Case("calibrate", Shocks.Strip(), "thermal.edges=[{ edge = 'front', temperature = 0 }]");

        Shocks.AssertY("0.3828 0.0784 0.0102 0.2332 0.1048 0.0316 0.1391 0.0731 0.0289", run);
        Assert.Equal(100 * MathNet.Numerics.SpecialFunctions.Erf(0.5), run.Rows()[0].Number("temperature_c"), 0.02);
    }

    [Fact]
    public void A_pipe_with_a_cold_bore_has_the_K_of_the_logarithmic_temperature()
    {
        var run = Run.Case("calibrate", Tube("", Steady));

        Shocks.AssertY("0.5255 0.4730 0.4343", run);
        Assert.Equal(JsonValueKind.Null, run.Rows()[0].GetProperty("time_s").ValueKind);
    }

    [Fact]
    public void A_cladding_that_shrinks_opens_a_crack_within_it_and_beyond() => Shocks.AssertY(
        "1.0802 0.3063 0.1292",
        Run.Case(
            "calibrate",
            Strips.Tube(100, 110, 300, $"regions = [{Strips.Layer(99, 100.4, "expansion = 2e-5")}]") + Shocks.Material
                + "[thermal]\nstress_free = 100\nedges = [{ edge = 'front', temperature = 0 }]\n[calibration]\nlengths = [0.25, 1, 2.5]"));

    [Fact]
    public void A_uniform_temperature_in_a_free_body_changes_nothing()
    {
        var cold = Run.Case("calibrate", Shocks.Strip(Strips.Tension, heat: ""));
        var hot = Run.Case("calibrate", Shocks.Strip(Strips.Tension, "[thermal]\ninitial = 20\nedges = [{ edge = 'back', temperature = 500 }]\n"));

        Assert.All(hot.Rows(), row => Assert.Equal(0, row.Number("k1_mpa_sqrt_m")));
        Assert.Equal(cold.Points.Select(point => point.Number("y1")), hot.Points.Select(point => point.Number("y1")));
    }

    [Fact]
    public void A_late_step_gives_what_an_early_one_does_and_units_change_nothing()
    {
        var late = Run.Case(
            "calibrate",
            Shocks.Strip(),
            "thermal.initial='212 °F'",
            "thermal.edges=[{ edge = 'front', fluid = [[0, 100], ['1 min', 100], ['1 min', '273.15 K']], film = '40 kW/(m² K)' }]",
            "thermal.times=[60.5]");

        Shocks.AssertY("0.1983 0.0809 0.0223", late);
    }

    [Fact]
    public void A_long_surface_crack_has_the_thermal_K_of_a_crack_right_across()
    {
        var run = Run.Case("calibrate", Shocks.Strip() + "[surface]\naspect_ratio = 0.002", "calibration.lengths=[1]", "thermal.times=[0.5]");

        // The tolerance of a surface crack is 0.5 %.
        Near.Relative(0.1983, Shocks.Y(run.Rows()[0]), 5e-3);
    }

    [Fact]
    public void A_small_buried_penny_has_the_K_of_the_stress_where_it_lies()
    {
        // Its length is measured at the bore, so 90/92 of its height makes it round.
        var row = Run.Case("calibrate", Tube("", Steady) + "[buried]\ncentre = 2\nhalf_length = 0.097826", "calibration.lengths=[0.1]").Rows()[0];

        // σ_z = E α (T̄ − T)/(1 − ν) in a long free tube (Timoshenko), and K = 2 (σ + ⅔ a dσ/dr) √(a/π) at the far end of a penny.
        double logOfWall = Math.Log(100.0 / 90);
        double mean = 1 / (2 * logOfWall) - 90.0 * 90 / (100 * 100 - 90 * 90);
        double stress = Math.Log(100.0 / 92) / logOfWall - mean;
        double slope = -1 / (92 * logOfWall);
        Near.Relative(2 / Math.PI * (stress + 2.0 / 3 * 0.1 * slope), Shocks.Y(row), 5e-3);
    }

    [Fact]
    public void A_pipe_with_an_axial_crack_needs_no_pressure_once_it_is_heated()
    {
        var run = Run.Case(
            "calibrate",
            "[joint]\ntype = 'pipe'\norientation = 'axial'\n" + Shocks.Material + Steady.Replace("front", "bore").Replace("back", "outside"),
            "calibration.a_over_l=[0.1]");

        Assert.Equal(0, run.Points[0].Number("y1"));
        Assert.True(run.Rows()[0].Number("k1_mpa_sqrt_m") > 0);
    }

    [Theory]
    [InlineData("density = 8000", "", "material.density", "Add")]
    [InlineData("conductivity = 40", "", "material.conductivity", "Add")]
    [InlineData("expansion = 1e-5", "", "material.expansion", "Add")]
    [InlineData("initial = 100", "initial = -300", "thermal.initial", "-273.15")]
    [InlineData("fluid = 0", "fluid = [[0, 20], [5, '-500 °F']]", "thermal.edges[1].fluid", "-459.67 °F")]
    [InlineData("edge = \"front\", fluid", "edge = 'frnt', fluid", "thermal.edges[1]", "front")]
    [InlineData(", film = 40000", "", "thermal.edges[1]", "{ edge, fluid, film }")]
    public void Bad_heat_is_refused_with_its_key_and_the_fix(string good, string bad, string key, string fix) =>
        Run.Case("calibrate", Shocks.Strip().Replace(good, bad)).AssertRefused(2, key, fix);

    [Fact]
    public void A_steady_state_with_every_edge_insulated_is_refused() =>
        Run.Case("calibrate", Shocks.Strip(heat: "[thermal]\ninitial = 20\n")).AssertRefused(2, "thermal.edges", "insulated", "Give an edge a temperature");
}
