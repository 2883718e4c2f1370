namespace AxiFracture.Tests.Cli;

public class CatalogueTests
{
    public static TheoryData<string> Joints => [.. Run.Of("list", "--json").Json.GetProperty("joints").EnumerateArray().Select(joint => joint.Text("id")!)];

    public static TheoryData<string> Examples => [.. Repository.Files("examples", "*.toml").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Joints))]
    public void New_writes_a_case_that_runs_without_a_warning_and_list_shows_every_key(string id)
    {
        var run = Run.Case("calibrate", Run.Of("new", id).Output);
        Assert.Equal(40, run.Points.Length);
        Assert.Empty(run.Error);
        string page = Run.Of("list", id).Output;
        Assert.All(run.Json.GetProperty("input").GetProperty("joint").EnumerateObject().Skip(1), key => Assert.Contains($"  {key.Name} ", page));
        Assert.Contains($"`{id}`", File.ReadAllText(Repository.At("docs", "joints.md")));
    }

    [Fact]
    public void List_shows_a_joint_s_own_conventions()
    {
        var defaults = Run.Of("list", "compact-tension", "--json").Json.GetProperty("at_defaults");
        Assert.Equal((50, -12.5, 1.0 / (50 * 25)), (defaults.Number("ligament_mm"), defaults.Number("a_at_mouth_mm"), defaults.Number("stress_mpa_per_n")));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_runs_within_its_tolerance(string name) =>
        Assert.All(Run.File("calibrate", Repository.At("examples", name)).Points, point => Assert.InRange(point.Number("error"), 1e-6, 1e-3));
}
