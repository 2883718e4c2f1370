namespace AxiFracture.Tests.Cli;

public class BadInputTests
{
    private const string Section = """
        format = 1
        [joint]
        type = "section"
        analysis = "plane-strain"
        outline = [
          { at = [0, -30], edge = "base" },
          { at = [10, -30] },
          { at = [10, 30], edge = "end" },
          { at = [0, 30] },
        ]
        holes = []
        crack = { from = [0, 0], direction = 0 }
        supports = [{ edge = "base", fix = "xy" }]
        loads = [{ edge = "end", normal = 1 }]
        [material]
        poissons_ratio = 0.3
        [calibration]
        range = [0.2, 0.6]
        """;

    [Theory]
    [InlineData("format = 1", "format = 2", "1: format = 2", "reads format 1")]
    [InlineData("[material]", "[materials]", "15: materials", "Did you mean \"material\"")]
    [InlineData("\"section\"", "\"sectoin\"", "3: joint.type", "Did you mean \"section\"")]
    [InlineData("holes = []", "hole = []", "11: joint.hole", "Did you mean \"holes\"")]
    [InlineData("analysis = \"plane-strain\"", "", "2: joint.analysis", "is missing")]
    [InlineData("plane-strain", "plain-strain", "4: joint.analysis", "Did you mean \"plane-strain\"")]
    [InlineData("[10, -30]", "[\"10 furlongs\", -30]", "7: joint.outline[2].at[1]", "in mm, m")]
    [InlineData("[10, -30]", "[10]", "7: joint.outline[2].at", "[x, y]")]
    [InlineData("[10, -30]", "[nan, -30]", "7: joint.outline[2].at[1]", "finite")]
    [InlineData("[10, -30] }", "[10, -30] } }", "7: ", "not valid TOML")]
    [InlineData("[10, -30]", "[0, -30]", "6: joint.outline[1]", "Remove one")]
    [InlineData("[0, 30]", "[20, 10]", "9: joint.outline[4]", "crosses or touches the edge that leaves outline[2]")]
    [InlineData("[10, -30]", "[10, -30], centre = [0, 5]", "7: joint.outline[2]", "put the centre at [0, 0]")]
    [InlineData("[10, -30]", "[10, -30], centre = [10, 0]", "7: joint.outline[2]", "half circle")]
    [InlineData("holes = []", "holes = [{ centre = [9, 9], radius = 2 }]", "11: joint.holes[1]", "crosses or touches")]
    [InlineData("holes = []", "holes = [{ centre = [8, 9], radius = 2 }]", "11: joint.holes[1]", "crosses or touches")]
    [InlineData("holes = []", "holes = [{ centre = [50, 9], radius = 2 }]", "11: joint.holes[1]", "outside the outline")]
    [InlineData("holes = []", "holes = [{ centre = [5, 9], radius = 3 }, { centre = [5, 9], radius = 1 }]", "11: joint.holes[2]", "inside holes[1]")]
    [InlineData("from = [0, 0]", "from = [1, 0]", "12: joint.crack.from", "nearest point of a boundary is [0, 0]")]
    [InlineData("direction = 0", "direction = 180", "12: joint.crack.direction = 180", "between 270 and 450 degrees")]
    [InlineData("direction = 0", "direction = 90", "12: joint.crack.direction = 90", "along its surface")]
    [InlineData("supports = [{ edge = \"base\", fix = \"xy\" }]", "", "2: joint.supports", "slide along x and y, and turn. Add a support")]
    [InlineData("fix = \"xy\"", "fix = \"y\"", "13: joint.supports", "slide along x. Add")]
    [InlineData("edge = \"base\", fix", "at = [10, -30], fix", "13: joint.supports", "turn about the point [10, -30]")]
    [InlineData("edge = \"base\", fix", "edge = \"bsae\", fix", "13: joint.supports[1].edge", "Did you mean \"base\"")]
    [InlineData("edge = \"end\", normal = 1", "at = [50, 0], force = [0, 1]", "14: joint.loads[1].at", "outside the body")]
    [InlineData("edge = \"end\", normal = 1", "at = [0, 0], force = [0, 1]", "14: joint.loads[1].at", "both faces")]
    [InlineData("edge = \"end\", normal = 1", "at = [3, 0], force = [0, 1]", "14: joint.loads[1].at", "both faces")]
    [InlineData("edge = \"end\", normal = 1", "crack_face = [[0, 1], [4, 1]]", "14: joint.loads[1].crack_face", "reaches 6 mm")]
    [InlineData("normal = 1", "normal = 1, traction = [0, 1]", "14: joint.loads[1]", "an entry of its own")]
    [InlineData("{ edge = \"end\", normal = 1 }", "", "14: joint.loads", "no load")]
    [InlineData("= 0.3", "= 30", "16: material.poissons_ratio = 30", "above -1 and below 0.5")]
    [InlineData("[0.2, 0.6]", "[0.2, 1.1]", "18: calibration.range = [0.2, 1.1]", "leaves the body")]
    [InlineData("[0.2, 0.6]", "[0.6, 0.2]", "18: calibration.range", "must rise")]
    [InlineData("range = [0.2, 0.6]", "lengths = [2, 12]", "18: calibration.lengths[2] = 12", "between 0 and 10 mm")]
    [InlineData("range = [0.2, 0.6]", "points = 2.5", "18: calibration.points", "whole number")]
    public void A_bad_case_exits_2_with_file_line_key_and_mend_and_writes_nothing(string good, string bad, string lineAndKey, string mend)
    {
        using var scratch = new Scratch();
        Assert.Contains(good, Section);
        Run.Of("calibrate", scratch.Write("bad.toml", Section.Replace(good, bad)), "--json", "--out", scratch.At("out")).AssertRefused(2, $"bad.toml:{lineAndKey}", mend);
        Assert.False(Directory.Exists(scratch.At("out")));
    }

    [Theory]
    [InlineData("tube_wall = 100", "at most 89.4 mm")]
    [InlineData("sphere_thickness = 151", "at most 150 mm")]
    [InlineData("tube_outer_diameter = 300", "narrower")]
    [InlineData("crack_angle = 150", "between -90.0 and 143.4")]
    [InlineData("weld_leg = -1", "at least 0 mm")]
    public void An_impossible_spherical_joint_names_its_dimension(string line, string mend) =>
        Run.Case("calibrate", $"[joint]\ntype = 'spherical'\n{line}").AssertRefused(2, $"case.toml:3: joint.{line}", mend);

    [Theory]
    [InlineData("Did you mean \"calibrate\"", "calibrat")]
    [InlineData("Required argument", "calibrate")]
    [InlineData("no such file", "calibrate", "missing.toml")]
    [InlineData("--threads 0", "list", "--threads", "0")]
    [InlineData("--colour", "list", "pipe", "--colour")]
    [InlineData("Did you mean \"pipe\"", "new", "pip")]
    [InlineData("no such folder", "list", "--plugins", "missing")]
    public void A_bad_command_line_exits_2(string phrase, params string[] arguments) => Run.Of(arguments).AssertRefused(2, phrase);

    [Fact]
    public void A_bad_setting_is_blamed_on_the_option()
    {
        Run.Joint("spherical", "joint.tube_wal=20").AssertRefused(2, "with --set: joint.tube_wal", "Did you mean \"tube_wall\"");
        Run.Joint("spherical", "joint.tube_wall").AssertRefused(2, "equals sign");
    }

    [Fact]
    public void Deep_nesting_is_refused_before_it_can_overflow_the_stack() => Run.Case("calibrate", $"a = {new string('[', 200_000)}").AssertRefused(2, "case.toml:1");

    [Theory]
    [InlineData("checked")]
    [InlineData("virtual-extension")]
    public void A_tolerance_out_of_reach_exits_3_and_says_what_was_reached(string method) =>
        Run.Joint("edge-crack-plate", "calibration.tolerance=1e-10", $"calibration.method={method}").AssertRefused(3, "1e-10 could not be met", "estimated error is still");

    [Fact]
    public void Point_supports_that_carry_a_redundant_reaction_never_give_a_quiet_answer()
    {
        // Two pins across the crack would hold it partly shut, by an amount that falls only with the logarithm of the mesh size.
        var run = Run.Case("calibrate", Section, "joint.supports=[{ at = [0, -5], fix = 'xy' }, { at = [0, 5], fix = 'xy' }]", "calibration.lengths=[5]", "calibration.tolerance=1e-4");
        run.AssertRefused(3, "point supports");
    }
}
