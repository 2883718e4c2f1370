using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Tests.Helpers;

/// <summary>Sections that several tests start from.</summary>
internal static class Bodies
{
    public static TheoryData<string> Methods => ["double-node", "virtual-extension"];

    /// <summary>A strip of unit width, cracked from its left side and pulled at its end.</summary>
    public static Section Strip(double direction = 0, Analysis analysis = Analysis.PlaneStrain, double left = 0) =>
        new(analysis, [new(left, -3, "base"), new(left + 1, -3, "right"), new(left + 1, 3, "end"), new(left, 3, "left")], new(new(left, 0), direction))
        {
            Supports = analysis == Analysis.Axisymmetric ? [Support.Along("base", Fix.Y)] : [Support.Along("base", Fix.Y), Support.At(new(left + 1, -3), Fix.X)],
            Loads = [Load.Normal("end", 1)],
        };

    public static CrackProblem Problem(Section section, double poissonsRatio = 0.3, SolverKind solver = SolverKind.Supernodal) =>
        new(BodyBuilder.Build(section), new(210_000, poissonsRatio), new DelaunayMesher(), solver, RunContext.Usual);

    public static KCalibration Calibrate(Section section, string method, params double[] lengths) => Calibrator.Calibrate(
        BodyBuilder.Build(section),
        Material.Steel,
        lengths,
        new() { Method = method switch { "double-node" => CrackMethod.DoubleNode, "virtual-extension" => CrackMethod.VirtualExtension, _ => CrackMethod.Checked } });

    /// <summary>Asserts that two calibrations agree within the sum of their stated errors.</summary>
    public static void AssertAgree(KCalibration expected, KCalibration actual, Func<Modes, Modes>? change = null) =>
        Assert.All(expected.Points.Zip(actual.Points), pair =>
        {
            var (first, second) = pair;
            Assert.InRange(((change?.Invoke(first.Y) ?? first.Y) - second.Y).Size / second.Y.Size, 0, first.Error + second.Error);
        });
}
