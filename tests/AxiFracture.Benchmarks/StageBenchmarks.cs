using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using AxiFracture.Hosting;
using BenchmarkDotNet.Attributes;

namespace AxiFracture.Benchmarks;

/// <summary>The stages of the default spherical joint's finer mesh, beside the whole calibration.</summary>
[MemoryDiagnoser]
public class StageBenchmarks
{
    private readonly Body body;
    private readonly CrackProblem problem;
    private readonly Mesh mesh;
    private readonly Unknowns unknowns;
    private readonly BlockMatrix stiffness;
    private readonly double[] lengths;

    public StageBenchmarks()
    {
        var joint = (IJoint)new PluginCatalogue([], [PluginFiles.BundledFolder]).Find<IJoint>("spherical", "").Instance;
        body = BodyBuilder.Build(joint.Draw(new("", joint.Descriptor.Parameters, [])));
        lengths = [.. Enumerable.Range(0, 40).Select(i => body.ExitMm * (0.15 + 0.65 * i / 39))];
        problem = new(body, Material.Steel, new DelaunayMesher(), SolverKind.Supernodal);
        mesh = new DoubleNodeAdvance(problem, new(body, lengths[0], lengths[^1]), 2).Deform(lengths[^1]).Mesh;
        unknowns = new(mesh, withJumps: true);
        stiffness = Assembly.Stiffness(mesh, problem.Formulation, unknowns);
        stiffness.Hold([.. Enumerable.Range(0, stiffness.Size).Select(i => i == 1)]);
    }

    [Benchmark]
    public object Order() => new Unknowns(mesh, withJumps: true);

    [Benchmark]
    public object Assemble() => Assembly.Stiffness(mesh, problem.Formulation, unknowns);

    [Benchmark(Baseline = true)]
    public object Factor() => new SupernodalCholesky(stiffness, PanelProduct.Fastest);

    [Benchmark]
    public object FactorPortable() => new SupernodalCholesky(stiffness, PanelProduct.Portable);

    [Benchmark]
    public object FactorByCSparse() => new ReferenceCholesky(stiffness, 0);

    [Benchmark]
    public object CalibrateDoubleNode() => Calibrator.Calibrate(body, Material.Steel, lengths, new() { Method = CrackMethod.DoubleNode });

    [Benchmark]
    public object CalibrateChecked() => Calibrator.Calibrate(body, Material.Steel, lengths, new());
}
