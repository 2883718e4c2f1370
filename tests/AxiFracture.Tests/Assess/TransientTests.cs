using System.Text.Json;
using AxiFracture.Integrity.Assessment;

namespace AxiFracture.Tests.Assess;

/// <summary>Lives and assessments under heat. Each is held against K from <c>calibrate</c>, which <see cref="Fem.HeatTests"/> checks.</summary>
public sealed class TransientTests
{
    private const string Flaw = "[assessment]\ncrack = 3\n";
    private const string Growth = Lives.Paris + "[life]\ninitial_crack = 3\nfinal_crack = 3.5\n";

    // The tip at a = 3 mm, at many times round the peak of its K.
    private static readonly Lazy<JsonElement[]> Tip = new(() => Run
        .Case("calibrate", Shocks.Strip(), "calibration.lengths=[3]", $"thermal.times={Near.List(Enumerable.Range(5, 145).Select(i => 0.02 * i))}")
        .Rows());

    private static double PeakK => Tip.Value.Max(row => row.Number("k1_mpa_sqrt_m"));

    [Fact]
    public void An_assessment_finds_the_peak_between_the_times_that_the_case_lists()
    {
        var result = Run.Case("assess", Shocks.Strip() + Flaw, "material.toughness=50", "thermal.times=[30]").Json;

        Near.Relative(PeakK, result.Number("k_mpa_sqrt_m"), 1.5e-3);
        Assert.Equal(0, result.Number("lr"));
    }

    [Fact]
    public void The_worst_moment_is_later_where_the_toughness_falls_with_the_temperature()
    {
        var result = Run.Case("assess", Shocks.Strip() + Flaw, "material.toughness_table=[[0, 3], [50, 3.5], [100, 200]]").Json;

        var worst = Tip.Value.MaxBy(RatioOf);
        Near.Relative(RatioOf(worst), result.Number("kr"), 0.03);
        Assert.True(result.GetProperty("worst_moment").Number("time_s") > 1);

        static double RatioOf(JsonElement row) => row.Number("k1_mpa_sqrt_m")
            / (row.Number("temperature_c") is var celsius && celsius < 50 ? 3 + celsius / 100 : 3.5 + 3.93 * (celsius - 50));
    }

    [Fact]
    public void A_transient_alone_is_a_cycle_from_its_least_K_to_its_greatest()
    {
        var first = Run.Case("life", Shocks.Strip() + Growth).Points[0];

        Near.Relative(PeakK, first.Number("k_max_mpa_sqrt_m"), 1.5e-3);
        Near.Relative(PeakK, first.Number("delta_k_mpa_sqrt_m"), 2e-3);
    }

    [Fact]
    public void With_a_load_the_two_peaks_add()
    {
        var first = Run.Case("life", Shocks.Strip(Strips.Tension) + Growth + "[loading]\nstress_max = 50").Points[0];

        // Y = 1.6599 for an edge crack at a/W = 0.3 (Kaya and Erdogan).
        Near.Relative(PeakK + 1.6599 * 50 * Math.Sqrt(Math.PI * 0.003), first.Number("k_max_mpa_sqrt_m"), 1.5e-3);
    }

    [Fact]
    public void A_table_of_toughness_is_never_extrapolated() => Run
        .Case("assess", Shocks.Strip() + Flaw, "material.toughness_table=[[20, 30], [100, 200]]")
        .AssertRefused(2, "material.toughness_table", "Add rows");

    [Fact]
    public void A_curve_of_toughness_needs_a_temperature() => Run
        .Case("assess", Shocks.Strip(Strips.Tension, heat: "") + Flaw + "stress = 10", "material.rt_ndt=20")
        .AssertRefused(2, "assessment.temperature", "Add it");

    // ASME's metric form is 36.5 + 22.783 exp(0.036 (T − RT_NDT)), and E1921's median is 30 + 70 exp(0.019 (T − T₀)). Both are rounded.
    [Theory]
    [InlineData(-60)]
    [InlineData(0)]
    [InlineData(40)]
    public void The_curves_of_toughness_have_their_published_forms(double aboveKelvin)
    {
        Near.Relative(36.5 + 22.783 * Math.Exp(0.036 * aboveKelvin), Transitions.At(Transition.Asme(10), 10 + aboveKelvin, shelf: double.NaN), 1e-3);
        Near.Relative(30 + 70 * Math.Exp(0.019 * aboveKelvin), Transitions.At(Transition.MasterCurve(10, 0.5, 25.4), 10 + aboveKelvin, double.NaN), 4e-3);
    }

    [Fact]
    public void The_report_plots_the_wall_and_K_and_toughness_against_time()
    {
        using var scratch = new Scratch();
        var run = Run.Of("assess", scratch.Write("a.toml", Shocks.Strip() + Flaw), "--set", "material.rt_ndt=60", "--out", scratch.Folder);

        Assert.Contains("The worst moment is at", run.Output);
        Assert.Contains("Toughness", File.ReadAllText(scratch.At("a-assessment-time.svg")));
        Assert.Contains("Temperature (°C)", File.ReadAllText(scratch.At("a-assessment-temperature.svg")));
        Assert.Contains("Stress across the line (MPa)", File.ReadAllText(scratch.At("a-assessment-thermal-stress.svg")));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_worked_example_gives_what_the_manual_says()
    {
        var result = Run.File("assess", Repository.At("examples/thermal-shock.toml")).Json;

        string manual = File.ReadAllText(Repository.At("docs/heat.md"));
        Assert.Contains(FormattableString.Invariant($"K_r is {result.Number("kr"):F2}"), manual);
        Assert.Contains(FormattableString.Invariant($"{result.GetProperty("worst_moment").Number("time_s") / 60:F0} minutes"), manual);
    }
}
