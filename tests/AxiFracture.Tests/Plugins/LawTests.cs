using AxiFracture.Cases;
using AxiFracture.Hosting;
using AxiFracture.Plugins;

namespace AxiFracture.Tests.Plugins;

/// <summary>The expected rates are the published formulas, evaluated apart from this project to the digits shown.</summary>
public class LawTests
{
    private const string Metres = "units = 'm/cycle, MPa*m^0.5'";
    private const string Nasgro = $"c = 1e-11\nm = 3\np = 0.5\nq = 0.5\nthreshold = 3\ncth = 0.25\ntoughness = 100\n{Metres}";

    private static readonly PluginCatalogue Catalogue = new([], [PluginFiles.BundledFolder]);

    public static TheoryData<string> Laws => [.. Catalogue.Plugins.Where(plugin => plugin.Kind == "law").Select(plugin => plugin.Descriptor.Id)];

    [Theory]
    [InlineData("forman", $"c = 1e-9\nm = 3\ntoughness = 100\n{Metres}", 10, 0.1, 1.25e-8)]
    [InlineData("forman", "c = 1e-9\nm = 3\ntoughness = 100\nunits = 'mm/cycle, MPa*mm^0.5'", 10, 0.1, 1.25e-8)]
    [InlineData("walker", $"c = 1e-11\nm = 3\ngamma = 0.5\n{Metres}", 10, 0.1, 1.1712e-8)]
    [InlineData("klesnil-lukas", $"c = 1e-11\nm = 3\nthreshold = 3\n{Metres}", 10, 0.1, 9.73e-9)]
    [InlineData("hartman-schijve", "preset = 'aluminium-7050-t7451'", 10, 0.1, 8.985e-8)]
    [InlineData("nasgro", Nasgro, 10, 0.1, 3.526e-9)]
    [InlineData("nasgro", Nasgro, 5, 0.5, 7.346e-10)]
    [InlineData("bs7910", "preset = 'simplified-welded'", 10, 0.5, 1.6475e-8)]
    [InlineData("bs7910", "preset = 'iiw-aluminium-welded'", 10, 0.5, 4.459e-7)]
    public void A_law_gives_its_check_value(string law, string keys, double range, double r, double rate) => Near.Relative(rate, Law(law, keys).MetresPerCycle(Cycle(range, r)), 2e-4);

    [Theory]
    [InlineData(-1, 0.24376)]
    [InlineData(0, 0.32566)]
    [InlineData(0.1, 0.34217)]
    [InlineData(0.5, 0.54807)]
    public void Newman_s_closure_has_its_check_values(double r, double f) =>
        Assert.Equal(f, 1 - (1 - r) * Law("nasgro", $"c = 1\nm = 1\np = 0\nq = 0\nthreshold = 0\ntoughness = 100\n{Metres}").MetresPerCycle(Cycle(1, r)), 1e-5);

    [Theory]
    [InlineData("nasgro", Nasgro, 0.1, 2.7518)]
    [InlineData("nasgro", Nasgro, 0.5, 2.1495)]
    [InlineData("bs7910", "preset = 'simplified-unwelded'", 0.25, (170 - 214 * 0.25) / 31.6228)]
    [InlineData("bs7910", "preset = 'simplified-unwelded'", -1, 170 / 31.6228)]
    [InlineData("bs7910", "preset = 'two-stage-welded'", 0, 63 / 31.6228)]
    public void A_threshold_has_its_check_value(string law, string keys, double r, double threshold)
    {
        Assert.Equal(0, Law(law, keys).MetresPerCycle(Cycle(threshold - 1e-4, r)));
        Assert.NotEqual(0, Law(law, keys).MetresPerCycle(Cycle(threshold + 1e-4, r)));
    }

    // In mm/cycle, at 100 and 500 N/mm^1.5. R = 0.49 keeps the first above the threshold of unwelded steel.
    [Theory]
    [InlineData("low-r-mean", 2.528e-10, 2.360e-5)]
    [InlineData("low-r-upper", 9.130e-10, 4.014e-5)]
    [InlineData("high-r-mean", 7.608e-8, 3.475e-5)]
    [InlineData("welded", 3.328e-7, 7.649e-5)]
    public void The_two_stages_of_BS_7910_give_their_check_values(string preset, double slow, double fast) => Assert.All(new[] { (100, slow), (500, fast) }, check =>
        Near.Relative(check.Item2, 1000 * Law("bs7910", $"preset = 'two-stage-{preset}'").MetresPerCycle(Cycle(check.Item1 / Math.Sqrt(1000), 0.49)), 3e-4));

    // The fault of quick-fatigue-tool 97. A K_max of zero or less never reaches a law; see LifeTests.
    [Theory]
    [MemberData(nameof(Laws))]
    public void New_writes_a_life_that_runs_and_rates_stay_finite_at_any_load_ratio(string id)
    {
        string text = Run.Of("new", id).Output;
        Assert.InRange(Run.Case("life", text).Json.Number("cycles"), 1e3, 1e8);
        var law = Law(id, text.Split("[growth]")[1].Split("[loading]")[0].Replace("law =", "# law ="));
        Assert.All((double[])[-5, -2, -1, 0, 0.9, 1 - 1e-9, 1 - 1e-16], r => Assert.InRange(law.MetresPerCycle(new(10, 10 * r, 5)), 0, 1e-3));
        Assert.Contains($"`{id}`", File.ReadAllText(Repository.At("docs", "catalogue.md")));
    }

    [Theory]
    [InlineData("rows = [[0, 0.5], [1e-9, 4, 1], [1e-6, 40, 10]]", 0.25, 2)]
    [InlineData("rows = [[0, 0.5], [4, 1e-9, 64e-9], [40, 1e-6, 64e-6]]", 0.25, 2)]
    [InlineData("rows = [[4, 1e-9], [40, 1e-6]]", -1, 4)]
    public void A_table_in_either_layout_is_a_power_law_between_its_rows(string rows, double r, double rangeAtNanometre)
    {
        var law = Law("rate-table", $"{rows}\n{Metres}");
        Near.Relative(1e-9 * Math.Pow(9 / rangeAtNanometre, 3), law.MetresPerCycle(Cycle(9, r)), 1e-12);
        Assert.Null(law.Caution!(Cycle(9, r)));
        Assert.Contains("below", law.Caution(Cycle(0.5, r)));
        Assert.Contains("top", law.Caution(Cycle(90, r)));
    }

    [Fact]
    public void Constants_for_a_low_load_ratio_warn_at_a_high_one() => Assert.Contains("too slow a rate", Run.Case(
        "life", $"{Lives.Joint}{Lives.Life}[growth]\nlaw = 'bs7910'\npreset = 'two-stage-low-r-mean'\n[loading]\nstress_max = 300\nstress_min = 200").Error);

    [Fact]
    public void A_law_from_another_plugin_runs_and_a_negative_rate_is_laid_at_its_door()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("case.toml", "[joint]\ntype = 'compact-tension-e399'\nthickness = 12.5\n[loading]\nforce_max = '5 kN'\n[life]\ninitial_crack = 25\nfinal_crack = 25.001");
        Run Life(string law) => Run.Of("life", path, "--json", "--plugins", Repository.SamplePlugin, "--set", $"growth.law={law}");
        // K B √W / F = 9.659 at half the width (ASTM E399).
        double k = 9.659 * 5e-3 / (0.0125 * Math.Sqrt(0.05)), x = Math.Log(k);
        double rate = Math.Exp(0.25481858 * x * x * x - 1.10247048 * x * x + 4.35831677 * x - 23.08586582 + Math.Pow(31.54 - k, -0.4717843));
        Near.Relative(1e-6 / rate, Life("easigrow-cubic").Json.Number("cycles"), 5e-4);
        Life("shrinking").AssertRefused(3, "\"shrinking\"", "SamplePlugin.dll", "rate of -1e-9");
    }

    private static LoadCycle Cycle(double range, double r) => new(range / (1 - r), r * range / (1 - r), 5);

    private static GrowthRate Law(string id, string keys)
    {
        var given = Case.Parse($"[growth]\nlaw = '{id}'\n{keys}");
        var work = new Workspace(new CaseReader(given, RunContext.Usual, new PluginLibrary([])), onWarning: null);
        return LawTable.Open(work).Rate(work);
    }
}
