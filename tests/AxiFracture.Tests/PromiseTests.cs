using System.Text.Json;
using AxiFracture.Tests.Promises;

namespace AxiFracture.Tests;

/// <summary>
/// What a release stored or compiled must work in every later one. The stored results are that release's own, so they
/// guard against change and prove no accuracy.
/// </summary>
public class PromiseTests
{
    public static TheoryData<string> Results => Names(run => run.Result != StoredRun.NoResult);

    public static TheoryData<string> Refusals => Names(run => run.Result == StoredRun.NoResult);

    [Theory]
    [MemberData(nameof(Results))]
    public void A_stored_run_gives_every_field_type_and_value_that_it_gave(string name)
    {
        var stored = StoredRun.All.Single(run => run.Name == name);
        var today = stored.Repeat();
        Assert.True(today.Status == stored.Status, $"Status {today.Status}: {today.Error}");

        var faults = ResultComparison.Faults(File.ReadAllText(stored.ResultPath), today.Output, stored.Tolerance);
        faults.RemoveAll(fault => stored.WrongFields.Any(field => fault.Contains($".{field} was ", StringComparison.Ordinal)));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Refusals))]
    public void A_stored_refusal_keeps_its_status_and_prints_no_JSON(string name)
    {
        var stored = StoredRun.All.Single(run => run.Name == name);
        stored.Repeat().AssertRefused(stored.Status);
    }

    [Fact]
    public void Every_command_has_a_stored_run()
    {
        var commands = Run.Of("--help").Output.ReplaceLineEndings("\n").Split('\n')
            .SkipWhile(line => line != "Commands:")
            .Skip(1)
            .TakeWhile(line => line.Length > 0)
            .Select(line => line.Trim().Split(' ')[0]);

        // These two run until they are stopped, and so print no result to store.
        Assert.Equal(commands.Except(["serve", "studio"]).Order(), StoredRun.All.Select(run => run.Arguments[0]).Distinct().Order());
    }

    [Fact]
    public void Every_stored_result_has_its_run()
    {
        var listed = StoredRun.All.Where(run => run.Result != StoredRun.NoResult).Select(run => run.ResultPath);
        Assert.Equal(Repository.Files("tests/Stored", "*.json"), listed.Order());
    }

    [Fact]
    public void The_stored_plugin_builds_loads_and_gives_the_right_answers()
    {
        // The edge crack at half the width: see docs/reference-values.md. The tolerance is the tool's default.
        Near.Relative(2.8246, StoredY1("stored-strip", lengthMm: 20), 1e-3);

        // Erdogan and Kibler's 1 + 5πλ²/64 is of first order in λ², hence the 1 %.
        double lambdaSquared = Math.Sqrt(12 * 0.91) * 9 / 200;
        Near.Relative(1 + 5 * Math.PI / 64 * lambdaSquared, StoredY1("stored-tube", lengthMm: 3), 0.01);

        // The lives are closed forms.
        var halfPlane = WithStoredPlugin("life", "joint={ type = 'stored-half-plane' }");
        Near.Relative(Lives.Cycles(), halfPlane.Number("cycles"), 2e-6);
        var penny = WithStoredPlugin("life", "joint={ type = 'stored-penny' }", "life.initial_half_length=1");
        Near.Relative(Lives.Cycles(200 / Math.PI / 1.12), penny.Number("cycles"), 1e-5);
    }

    // A half circle in a half space, from a solid mesh: see docs/reference-values.md.
    [Fact]
    public void The_stored_plugins_joint_takes_a_surface_crack()
    {
        var result = WithStoredPlugin("calibrate", "joint={ type = 'stored-strip', width = 60 }", "calibration.lengths=[1]", "surface.half_length=1");
        Near.Relative(0.6583, result.GetProperty("points")[0].Number("y1"), 0.007);
    }

    // The same half circle. A fluid on the plate's faces stresses nothing across the crack, and opens it from within.
    [Fact]
    public void The_stored_plugins_fluid_follows_into_a_surface_crack()
    {
        var result = WithStoredPlugin("calibrate", "joint={ type = 'stored-wetted-plate' }", "calibration.lengths=[1]", "surface.half_length=1");
        Near.Relative(0.6583, result.GetProperty("points")[0].Number("y1"), 0.007);
    }

    private static TheoryData<string> Names(Func<StoredRun, bool> isWanted) =>
        [.. StoredRun.All.Where(isWanted).Select(run => run.Name)];

    private static double StoredY1(string joint, double lengthMm)
    {
        string lengths = Invariant($"calibration.lengths=[{lengthMm}]");
        var result = WithStoredPlugin("calibrate", $"joint={{ type = '{joint}' }}", lengths);
        return result.GetProperty("points")[0].Number("y1");
    }

    [Fact]
    public void The_stored_plugins_regions_and_heat_give_the_K_of_a_clad_pipe()
    {
        string[] settings = ["joint={ type = 'stored-shrunk-liner' }", "material={ youngs_modulus = 2e5, expansion = 1e-5, conductivity = 40 }", "calibration.lengths=[1]"];

        // By independent elements of degree 5 to 7.
        Near.Relative(0.3063, Shocks.Y(WithStoredPlugin("calibrate", settings).GetProperty("thermal")[0]), 1e-3);
    }

    private static JsonElement WithStoredPlugin(string command, params string[] settings)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("case.toml", Lives.Case.Replace("'paris'", "'stored-law'"));
        var options = settings.SelectMany(setting => new[] { "--set", setting });
        return Run.Of([command, path, "--json", "--plugins", Repository.Built("tests/Stored/Plugin"), .. options]).Json;
    }
}
