namespace AxiFracture.Tests.Plugins;

public class WeldedJointTests
{
    // By the graded-mesh solver of docs/reference-values.md. With a grade of 0.11 and a tip of 2e-5 a it gives them
    // again within 0.034 %. The tolerance is the tool's default. The first depth is a/T = 0.005.
    [Theory]
    [InlineData(
        "butt-weld toe_radius=0.5 misalignment=1.5", "membrane",
        "2.52024 1.96906 1.55488 1.92812 4.46135",
        "0.2296 0.2079 0.0883 0.0221 -0.0008")]
    [InlineData(
        "butt-weld toe_radius=0.5 misalignment=1.5", "bending",
        "2.09851 1.61740 1.16421 1.13451 1.90909",
        "0.1969 0.1851 0.0896 0.0275 -0.0014")]
    [InlineData(
        "girth-weld inner_radius=100 crack=internal toe_radius=0.5 misalignment=1", "membrane",
        "2.34638 1.82497 1.38054 1.40377 1.79608",
        "0.2139 0.1936 0.0821 0.0235 0.0101")]
    [InlineData(
        "attachment toe_radius=0 leg=12", "membrane",
        "2.55100 1.71477 1.29798 1.67088 4.03287",
        "0.4658 0.2466 0.0785 0.0170 0.0032")]
    [InlineData(
        "attachment toe_radius=0 leg=12", "bending",
        "2.86955 1.86464 1.21730 1.14715 1.91243",
        "0.5738 0.3356 0.1465 0.0528 0.0104")]
    [InlineData(
        "t-joint flank_angle=40", "membrane",
        "2.90959 2.40682 1.73370 1.85143 3.91930",
        "0.2724 0.4533 0.4850 0.3826 0.0819")]
    [InlineData(
        "t-joint flank_angle=40", "bending",
        "1.88282 1.53775 1.09212 1.05001 1.76394",
        "0.1351 0.1753 0.0766 -0.0234 -0.1277")]
    [InlineData(
        "tube-to-plate support=rim plate=solid inner_radius=80 plate_radius=160", "membrane",
        "4.68571 3.81501 2.53115 2.00627 2.03971",
        "-0.3849 -0.5696 -0.4237 -0.2542 -0.1191")]
    [InlineData(
        "cruciform toe_radius=0.8 undercut=0.05", "membrane",
        "2.05116 1.95534 1.46049 1.72479 3.89166",
        "0.0749 0.2541 0.1668 0.0777 -0.0838")]
    [InlineData(
        "cruciform toe_radius=0.8 undercut=0.05", "bending",
        "1.64715 1.55569 1.09137 1.04598 1.75791",
        "0.0557 0.1810 0.0771 -0.0280 -0.1346")]
    [InlineData(
        "cruciform crack=root", "membrane",
        "0.77816 0.77821 0.77969 0.81108 1.02512",
        "0.0004 0.0018 0.0098 0.0554 0.2317")]
    public void Each_welded_joint_is_within_a_thousandth_of_an_independent_solver(
        string joint, string load, string y1, string y2)
    {
        string[] words = joint.Split(' ');
        var keys = words.Skip(1).Select(setting => $"joint.{setting}");
        var points = Run.Joint(words[0], [.. keys, "calibration.lengths=[0.1, 0.4, 2, 6, 12]"]).Points;
        foreach (var (point, expectedY1, expectedY2) in points.Zip(Near.Parse(y1), Near.Parse(y2)))
        {
            var expected = new Modes(expectedY1, expectedY2);
            var ours = new Modes(point.Number($"y1_{load}"), point.Number($"y2_{load}"));
            Assert.InRange((ours - expected).Size, 0, 1e-3 * expected.Size);
        }
    }

    // The plain strip's Y at a/W = 0.1 is 1.1892 in tension and 1.0472 in bending (Kaya and Erdogan 1987).
    [Fact]
    public void Mk_is_Y_over_that_of_the_plain_plate()
    {
        var point = Run.Joint("attachment", "calibration.a_over_l=[0.1]").Points[0];
        Near.Relative(point.Number("y1") / 1.1892, point.Number("mk"), 1e-3);
        Near.Relative(point.Number("y1_bending") / 1.0472, point.Number("mk_bending"), 1e-3);
    }

    // Far from a weld that is all but flush, the ring load must give the wall's bending that the plain tube has on its
    // faces.
    [Fact]
    public void A_flush_girth_weld_magnifies_neither_load()
    {
        string[] flush = ["joint.bead_height=0.01", "joint.back_height=0", "joint.flank_angle=1", "joint.toe_radius=0"];
        var run = Run.Joint("girth-weld", [.. flush, "joint.inner_radius=2000", "calibration.a_over_l=[0.1, 0.3]"]);
        Assert.All(run.Points, point => Assert.Equal(1, point.Number("mk"), 0.005));
        Assert.All(run.Points, point => Assert.Equal(1, point.Number("mk_bending"), 0.005));
    }

    [Theory]
    [InlineData("attachment", "toe_radius=40", "does not fit on a flank")]
    [InlineData("attachment", "attachment_height=5", "Make it larger")]
    [InlineData("attachment", "undercut=12", "halfway through")]
    [InlineData("attachment", "flank_angle=95", "at most 89")]
    [InlineData("butt-weld", "bead_width=4", "too narrow")]
    [InlineData("butt-weld", "misalignment=25", "no overlap")]
    [InlineData("cruciform", "unfused=30", "more than the plate's thickness")]
    [InlineData("t-joint", "span=30", "Make it larger")]
    [InlineData("tube-to-plate", "plate_radius=225", "Make it larger")]
    [InlineData("girth-weld", "inner_radius=1", "closed by the bead")]
    [InlineData("cruciform-root-crack", "leg=30", "only from 0.2 to 1.2")]
    public void An_impossible_weld_is_refused_at_its_key(string joint, string setting, string phrase) =>
        Run.Joint(joint, $"joint.{setting}").AssertRefused(2, $"joint.{setting.Split('=')[0]}", phrase);
}
