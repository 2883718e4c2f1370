using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Thermal;

namespace AxiFracture.Tests.Fem;

public sealed class HeatMeshTests
{
    // At the end of the hot half of the base, T goes as √r. With no grading the error would fall only as h, and not as the estimate assumes.
    // The reference is a mesh twice as fine.
    [Fact]
    public void The_end_of_a_held_edge_does_not_slow_the_convergence()
    {
        Section block = new(Analysis.PlaneStress, [new(0, 0, "hot"), new(1, 0), new(2, 0, "cold"), new(2, 1), new(0, 1)], new(new(1.5, 1), 270))
        {
            Supports = [Support.Along("cold", Fix.XY)],
            Heat = new(0, [new("hot", [new(0, 1)]), new("cold", [new(0, 0)])]),
        };
        var problem = ProblemOf(block);

        // At the mouth. Two meshes of the first order would differ by about 1e-3.
        Assert.Equal(CelsiusAt(density: 4), CelsiusAt(density: 2), tolerance: 1e-4);

        double CelsiusAt(double density) =>
            new LineHeat(problem, new(block.Heat), double.PositiveInfinity, density, onlySeconds: null).CelsiusAt(double.PositiveInfinity)[0];
    }

    // The finest cells there are as near to the boundary as round-off is.
    [Fact]
    public void The_line_has_only_its_own_nodes_where_it_leaves_a_notch_at_a_slant()
    {
        Section notched = new(Analysis.PlaneStress, [new(0, 0, "base"), new(2, 0), new(2, 1), new(1, 1), new(1, 2), new(0, 2)], new(new(1, 1), 356))
        {
            Supports = [Support.Along("base", Fix.XY)],
            Heat = new(0, [new("base", [new(0, 1)])]),
        };
        var problem = ProblemOf(notched);
        var meshed = new HeatMesh(problem, layerMm: double.PositiveInfinity, density: 3);

        var points = Array.ConvertAll(meshed.LineNodes, node => meshed.Mesh.Nodes[node]);
        double walkedMm = points.Zip(points.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
        Near.Relative(problem.Body.ExitMm, walkedMm, 1e-12);
        Assert.All(meshed.DistancesMm.Zip(meshed.DistancesMm.Skip(1)), pair => Assert.True(pair.First < pair.Second));
    }

    // By superposition, so only round-off is allowed.
    [Fact]
    public void The_stress_of_one_time_s_temperature_is_the_sum_of_those_of_its_fields()
    {
        const double Seconds = 0.02;
        Section block = new(Analysis.PlaneStrain, [new(0, 0, "base"), new(2, 0), new(2, 1, "top"), new(0, 1)], new(new(1.5, 1), 270))
        {
            Supports = [Support.Along("base", Fix.XY)],
            Heat = new(0, [new("top", [new(0, 100)])]),
        };
        double[] summed = StressOf(onlySeconds: null);
        double roundOffMPa = 1e-9 * summed.Max(Math.Abs);

        Assert.True(roundOffMPa > 0);
        Assert.Equal(summed, StressOf(onlySeconds: [Seconds]), (one, other) => Math.Abs(one - other) <= roundOffMPa);

        double[] StressOf(double[]? onlySeconds) => new LineHeat(ProblemOf(block), new(block.Heat), Seconds, density: 1, onlySeconds).StressAt(Seconds);
    }

    private static CrackProblem ProblemOf(Section section) =>
        new CalibrationOptions().ProblemOf(BodyBuilder.Build(section, Material.UsualSteel), Material.UsualSteel);
}
