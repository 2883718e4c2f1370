using System.Globalization;
using System.Text.RegularExpressions;
using AxiFracture.Fem;

namespace AxiFracture.Tests.Cli;

/// <summary>The library's example and a new plugin. tests/Manual runs the tutorials' own commands.</summary>
public partial class TutorialTests
{
    [Fact]
    public void The_library_example_gives_the_ring_crack_s_Y_and_the_life_of_the_command()
    {
        Assert.Contains(File.ReadAllText(Repository.At("examples/library/Program.cs")), File.ReadAllText(Repository.At("docs/library.md")));
        var printed = Number().Matches(Outside.Start("dotnet", Path.Combine(Repository.Built("examples/library"), "Library.dll"))).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)).ToList();

        // Independent high-order finite elements give 1.9387.
        Near.Relative(1.9387, printed[0], 5e-4);
        var life = Run.Case("life", Run.Of("new", "ring-crack-bar").Output, "growth={ law = 'paris', c = 1e-11, m = 3, units = 'm/cycle, MPa*m^0.5' }", "loading.stress_max=100", "life={ initial_crack = 1, final_crack = 6 }");
        Near.Relative(life.Json.Number("cycles"), printed[1], 3e-3);
    }

    [Fact]
    public void The_library_never_extrapolates()
    {
        var plate = new Section(Analysis.PlaneStrain, [new(0, -30, "base"), new(10, -30), new(10, 30, "end"), new(0, 30)], new(new(0, 0), 0)) { Supports = [Support.Along("base", Fix.XY)], Loads = [Load.Normal("end", 1)] };
        Assert.Contains("leaves the body", Assert.Throws<InputException>(() => new SectionSolver().Calibrate(plate, 2, 11)).Message);
        Assert.Contains("never extrapolated", Assert.Throws<InputException>(() => new SectionSolver().Calibrate(plate, 2, 4).Y1(5)).Message);
    }

    [Fact]
    public void New_plugin_never_replaces_work_or_takes_a_name_that_cannot_serve()
    {
        using var scratch = new Scratch();
        string mine = scratch.Write("clevis/Joint.cs", "mine");
        Run.Of("new-plugin", "Clevis", "--out", scratch.At("clevis")).AssertRefused(2, "Joint.cs is there already");
        Assert.Equal([mine], Directory.GetFileSystemEntries(scratch.At("clevis")));
        Run.Of("new-plugin", "Clevis").AssertRefused(2, "--out");
        Run.Of("new-plugin", "Pipe", "--out", scratch.At("pipe")).AssertRefused(2, "has this name already");
        Assert.All(["a\"b", "../up", "3D", "x.", "AxiFracture.Contracts"], name => Run.Of("new-plugin", name, "--out", scratch.At("bad")).AssertRefused(2, "Try MyJoint"));
    }

    [GeneratedRegex(@"(?<=: )[\d.]+")]
    private static partial Regex Number();
}
