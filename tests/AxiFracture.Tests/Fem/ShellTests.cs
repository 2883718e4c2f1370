using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Fem;

/// <summary>
/// The references are of an independent Fourier-Galerkin solution of the same endless, shallow shell in Kirchhoff's
/// theory, at ν = 0.3 and converged to about 0.0003. See docs/reference-values.md.
/// </summary>
public class ShellTests
{
    private static readonly string Specimen = File.ReadAllText(Repository.At("examples", "shell-in-torsion.toml"));

    [Fact]
    public void With_no_curvature_the_factors_are_those_of_a_flat_plate()
    {
        var y = Solve(new(1e8, 1, 20) { ShearMPa = 1 }, 3, tolerance: 1e-3);
        Assert.InRange((y - new Modes(double.SinPi(40.0 / 180), double.CosPi(40.0 / 180))).Size, 0, 1e-3);
    }

    [Theory]
    [InlineData(0, 1, 1.1982)]
    [InlineData(0, 4, 2.5874)]
    [InlineData(90, 2, 1.1652)]
    [InlineData(90, 4, 1.4583)]
    public void Under_normal_stress_the_membrane_factor_is_within_half_a_per_cent(
        double degrees, double lambda, double expected)
    {
        var shell = new CrackedShell(200, 1, degrees) { AxialMPa = 1, HoopMPa = 1 };
        Near.Relative(expected, Solve(shell, HalfLength(200, lambda)).I, 5e-3);
    }

    [Theory]
    [InlineData(0, 0.6, 0, 1.088)]
    [InlineData(20, 1, 1.121, 0.810)]
    [InlineData(45, 0.4, 1.153, -0.053)]
    [InlineData(70, 0.8, 0.890, -0.965)]
    [InlineData(90, 1, 0, -1.263)]
    public void In_torsion_too(double degrees, double beta, double y1, double y2)
    {
        var y = Solve(new(200, 1, degrees) { ShearMPa = 1 }, HalfLength(200, Math.Sqrt(8) * beta));
        Assert.InRange(double.Hypot(y.I - y1, y.II - y2), 0, 5e-3 * double.Hypot(y1, y2));
    }

    // As the wall thins, the two theories release the same energy, so Reissner's factor is √((1 + ν)/(3 + ν))
    // of Kirchhoff's 0.336.
    [Fact]
    public void A_very_thin_shell_does_not_lock()
    {
        var y = Solve(new(1e5, 1, 0) { HoopMPa = 1 }, HalfLength(1e5, 2));
        Near.Relative(1.6133, y.I, 3e-3);
        Near.Relative(Math.Sqrt(1.3 / 3.3) * 0.336, y.BendingI, 0.02);
    }

    [Fact]
    public void The_two_methods_agree_in_all_five_modes()
    {
        var shell = new CrackedShell(10, 1, 70) { ShearMPa = 1 };
        var calibration = Calibrator.Calibrate(ShellPatch.Draw(shell, 3), Material.Steel, [3], new());
        Assert.InRange(Assert.Single(calibration.Checks).Difference, 0, 1e-3);
    }

    // Gao and Chen saw every path approach 45°.
    [Theory]
    [InlineData("C", 0)]
    [InlineData("B", 90)]
    [InlineData("A", 20)]
    public void A_path_turns_toward_45_degrees(string model, int degrees)
    {
        string[] rough = ["path.step=1.25", "calibration.tolerance=0.02"];
        var path = Run.Case("path", Specimen, [$"path.model={model}", $"joint.crack_angle={degrees}", .. rough]).Json;
        Assert.InRange(path.Number("end_degrees"), 38, 52);
    }

    // A record that follows C ΔK^m exactly is a power law in each parameter, with m/2 in those that go as K².
    [Theory]
    [InlineData("tanaka-without-8", 2.52)]
    [InlineData("hoop-stress", 2.52)]
    [InlineData("strain-energy", 1.26)]
    [InlineData("plastic-zone", 1.26)]
    public void A_law_is_fitted_in_each_range_parameter(string driver, double exponent)
    {
        using var scratch = new Scratch();
        string rough = Specimen.Replace("tolerance = 0.005", "tolerance = 0.02");
        var life = Run.Case("life", rough, $"life.driver={driver}");
        var readings = life.Points.Select(point => Invariant($"{point.Number("cycles")},{point.Number("a_mm")}\n"));
        scratch.Write("record.csv", "cycles,a\n" + string.Concat(readings));

        string[] data = ["data.file=record.csv", $"data.driver={driver}", "data.fit=['c', 'm']"];
        var fit = Run.File("fit-law", scratch.Write("case.toml", rough), [.. data, "material.yield_strength=400"]).Json;
        Near.Relative(2.73e-9, fit.GetProperty("growth").Number("c"), 0.01);
        Near.Relative(exponent, fit.GetProperty("regression").Number("n"), 2e-3);
    }

    [Theory]
    [InlineData("joint.thickness=60", "a thick tube and no shell")]
    [InlineData("calibration.lengths=[200]", "beyond the theory of shallow shells")]
    public void A_shell_far_outside_its_theory_is_refused(string setting, string phrase) =>
        Run.Joint("shell-crack", setting).AssertRefused(2, phrase);

    [Fact]
    public void A_shell_near_the_end_of_its_theory_gets_a_warning()
    {
        var run = Run.Joint("shell-crack", "joint.thickness=20", "calibration.lengths=[60]", "calibration.tolerance=0.05");
        Assert.All(["R/t is 5", "no more than R/2"], phrase => Assert.Contains(phrase, run.Error));
    }

    private static double HalfLength(double radius, double lambda) =>
        lambda * Math.Sqrt(radius) / Math.Pow(12 * 0.91, 0.25);

    private static Modes Solve(CrackedShell shell, double halfLength, double tolerance = 3e-3)
    {
        var options = new CalibrationOptions { Tolerance = tolerance };
        return Calibrator.SolveOne(ShellPatch.Draw(shell, halfLength), Material.Steel, halfLength, options).Point.Y;
    }
}
