using System.Globalization;
using System.Text.RegularExpressions;
using AxiFracture.Formats.Units;

namespace AxiFracture.Tests.Cli;

/// <summary>The factors are the exact ones of NIST SP 811: an inch is 25.4 mm, and a pound-force 4.4482216152605 N.</summary>
public partial class UsUnitsTests
{
    private const double MmPerInch = 25.4, MPaPerKsi = 4448.2216152605 / (MmPerInch * MmPerInch);

    private const string InUs = """
        [joint]
        type = "edge-crack-plate"
        width = "4 in"
        [material]
        yield_strength = "50 ksi"
        tensile_strength = "70 ksi"
        toughness = "60 ksi*in^0.5"
        [assessment]
        crack = "0.5 in"
        stress = "15 ksi"
        """;

    private static readonly double MPaSqrtMPerKsiSqrtIn = MPaPerKsi * Math.Sqrt(MmPerInch / 1000);

    [Fact]
    public void A_case_gives_the_same_result_in_either_system()
    {
        var us = Run.Case("assess", InUs).Json;
        var si = Run.Case(
            "assess",
            InUs,
            "joint.width=101.6",
            "assessment.crack=12.7",
            Invariant($"material.yield_strength={50 * MPaPerKsi}"),
            Invariant($"material.tensile_strength={70 * MPaPerKsi}"),
            Invariant($"material.toughness={60 * MPaSqrtMPerKsiSqrtIn}"),
            Invariant($"assessment.stress={15 * MPaPerKsi}")).Json;

        foreach (string field in (string[])["k_mpa_sqrt_m", "reserve_factor", "critical_a_mm"])
            Near.Relative(si.Number(field), us.Number(field), 1e-9);
    }

    [Fact]
    public void The_numbers_of_a_US_report_convert_to_those_of_its_JSON_which_does_not_change()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("a.toml", InUs);
        var run = Run.Of("assess", path, "--units", "us", "--json", "--out", scratch.Folder);
        string report = File.ReadAllText(scratch.At("a-assessment.html"));

        Assert.Equal(Run.File("assess", path).Output, run.Output);
        AssertShown(run.Json.Number("critical_a_mm") / MmPerInch, "critical crack</td><td>");
        AssertShown(run.Json.Number("allowable_stress_mpa") / MPaPerKsi, "allowable σ</td><td>");
        Assert.DoesNotMatch(@"\d (mm|MPa|N)\b", report);

        // To half of its last digit.
        void AssertShown(double expected, string lead)
        {
            string shown = Number().Match(report, report.IndexOf(lead, StringComparison.Ordinal)).Value;
            int decimals = shown.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
            Assert.Equal(expected, double.Parse(shown, CultureInfo.InvariantCulture), 0.5 * Math.Pow(10, -decimals));
        }
    }

    [Fact]
    public void A_message_gives_a_value_in_the_unit_that_was_written() =>
        Run.Case("assess", InUs, "assessment.crack=5 in").AssertRefused(2, "a crack of 5 in lies outside");

    [Fact]
    public void A_bare_number_among_inches_is_warned_of()
    {
        Assert.Contains("Write the unit of assessment.crack", Run.Case("assess", InUs, "assessment.crack=0.5").Error);
        Assert.DoesNotContain("bare number", Run.Case("assess", InUs).Error);
    }

    [Theory]
    [InlineData("section", "calibrate")]
    [InlineData("lug", "calibrate")]
    [InlineData("butt-weld", "calibrate")]
    [InlineData("paris", "life")]
    public void A_new_case_in_US_units_is_the_same_case(string id, string job)
    {
        string text = Run.Of("new", id, "--units", "us").Output;
        var (si, us) = (Run.Case(job, Run.Of("new", id).Output), Run.Case(job, text));

        // Its values have five digits, and its mesh may be another.
        Assert.Contains(" in\"", text);
        Near.Relative(Outcome(si), Outcome(us), 2e-3);

        double Outcome(Run run) => job == "life" ? run.Json.Number("cycles") : run.Points[^1].Number("y1");
    }

    [Theory]
    [InlineData("From 25.4 to 50.8 mm, at [0, 254] mm.", "From 1 to 2 in, at [0, 10] in.")]
    [InlineData("At 100 °C and 6.895 MPa.", "At 212 °F and 1 ksi.")]
    [InlineData("Write \"3 mm\", not 3 mm/cycle.", "Write \"3 mm\", not 3 mm/cycle.")]
    public void A_sentence_is_restated_but_not_what_it_quotes(string text, string restated) => Assert.Equal(restated, UnitSystem.Us.Restate(text));

    [Fact]
    public void Another_system_is_refused() => Run.Of("new", "lug", "--units", "cgs").AssertRefused(2, "--units cgs", "si", "us");

    [GeneratedRegex(@"\d+(\.\d+)?")]
    private static partial Regex Number();
}
