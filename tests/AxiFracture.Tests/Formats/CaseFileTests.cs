using System.Globalization;
using System.Text;

namespace AxiFracture.Tests.Formats;

public class CaseFileTests
{
    private const string Case = "title = 'é'\n[joint]\ntype = 'ring-crack-bar'\nradius = '12500 µm'\n[calibration]\npoints = 2\n";

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("iso-8859-1", false, "\r")]
    public void Any_usual_encoding_and_line_end_gives_the_same_result(string name, bool hasMark, string lineEnd)
    {
        using var scratch = new Scratch();
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(scratch.At("case.toml"), [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Case.Replace("\n", lineEnd))]);
        Assert.Equal(Run.Case("calibrate", Case).Json.GetRawText(), Run.File("calibrate", scratch.At("case.toml")).Json.GetRawText());
    }

    [Fact]
    public void The_result_depends_on_neither_the_locale_nor_the_threads()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("case.toml", Case), usual = Run.Of("calibrate", path, "--threads", "1").Output;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.Equal(usual, Run.Of("calibrate", path, "--threads", "3").Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    [Fact]
    public void The_resolved_input_has_base_units_defaults_and_settings()
    {
        var input = Run.Case("calibrate", Case, "material.youngs_modulus=70 GPa", "Calibration.Method=Double-Node", "calibration.lengths=[4]").Json.GetProperty("input");
        Assert.Equal(12.5, input.GetProperty("joint").Number("radius"));
        Assert.Equal(70_000, input.GetProperty("material").Number("youngs_modulus"));
        Assert.Equal(0.3, input.GetProperty("material").Number("poissons_ratio"));
        Assert.Equal("double-node", input.GetProperty("calibration").Text("method"));
        Assert.False(input.GetProperty("calibration").TryGetProperty("points", out _));
    }

    [Fact]
    public void The_tables_of_other_commands_may_stand_in_the_file() =>
        Assert.Equal(2, Run.Case("calibrate", Case + "[material]\ntoughness = 50\n[life]\ninitial_crack = 1\n[sweep]\n\"joint.radius\" = [1, 2]\n").Points.Length);

    [Fact]
    public void Lists_of_tables_may_be_written_out_and_changed_by_index()
    {
        string inline = Run.Of("new", "section").Output.Replace("loads = [{ edge = \"end\", normal = 1 }]", "");
        var spelled = Run.Case("calibrate", inline + "\n[[joint.loads]]\nedge = 'end'\nnormal = 1\n[[joint.loads]]\nedge = 'end'\nnormal = 9\n", "joint.loads[2].normal=2", "joint.reference_stress=3");
        Near.Relative(Run.Joint("ring-crack-bar").Points[0].Number("y1"), spelled.Points[0].Number("y1"), 1e-9);
    }

    [Fact]
    public void A_linear_stress_follows_the_order_written_along_a_run_of_edges()
    {
        // Pure bending of an edge-cracked strip has Y = 1.4972 at half its width (Kaya and Erdogan 1987). This outline is clockwise.
        var run = Run.Case("calibrate", """
            [joint]
            type = "section"
            analysis = "plane-stress"
            outline = [{ at = [3, 30], edge = "end" }, { at = [10, 30] }, { at = [10, -30], edge = "base" }, { at = [0, -30] }, { at = [0, 30], edge = "end" }]
            crack = { from = [0, 0], direction = 0 }
            supports = [{ edge = "base", fix = "y" }, { at = [5, -30], fix = "x" }]
            loads = [{ edge = "end", normal = [1, -1] }]
            """, "calibration.lengths=[5]");
        Near.Relative(1.4972, run.Points[0].Number("y1"), 1e-3);
        Assert.Contains("Several edges are named", run.Error);
    }
}
