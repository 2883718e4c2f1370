using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using BenchmarkDotNet.Attributes;

namespace AxiFracture.Benchmarks;

/// <summary>The stages of the default spherical joint's finer mesh, beside the whole calibration.</summary>
[MemoryDiagnoser]
public class StageBenchmarks
{
    private readonly Point[] square = [new(0, 0), new(1, 0), new(1, 1), new(0, 1)];
    private readonly SphericalModel model = new(density: 2);
    private readonly Unknowns unknowns;
    private readonly BlockMatrix stiffness;
    private readonly MatrixSum sum;

    public StageBenchmarks()
    {
        unknowns = new(model.Mesh, withJumps: true);
        stiffness = model.Stiffness();
        sum = model.Sum(unknowns);
    }

    // Of a square, with about as many triangles as the joint has.
    [Benchmark]
    public object Triangulate() => new DelaunayMesher().Triangulate(new(square, [new(0, 1), new(1, 2), new(2, 3), new(3, 0)], _ => 0.04, 100_000));

    [Benchmark]
    public object Order() => new Unknowns(model.Mesh, withJumps: true);

    [Benchmark]
    public object Analyse() => model.Sum(unknowns);

    [Benchmark(Baseline = true)]
    public void AssembleAndFactor() => new SupernodalCholesky(sum, FrontalKernel.Fastest, RunContext.Usual).Dispose();

    [Benchmark]
    public void AssembleAndFactorPortable() => new SupernodalCholesky(sum, FrontalKernel.Portable, RunContext.Usual).Dispose();

    [Benchmark]
    public object FactorByCSparse() => new ReferenceCholesky(stiffness, 0);

    [Benchmark]
    public object WholeSolve() => model.Solve();

    [Benchmark]
    public object CalibrateDoubleNode() => Calibrator.Calibrate(model.Body, Material.Steel, model.LengthsMm, new() { Method = CrackMethod.DoubleNode });

    [Benchmark]
    public object CalibrateChecked() => Calibrator.Calibrate(model.Body, Material.Steel, model.LengthsMm, new());
}
