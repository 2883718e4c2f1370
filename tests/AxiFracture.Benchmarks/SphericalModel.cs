using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using AxiFracture.Hosting;

namespace AxiFracture.Benchmarks;

/// <summary>The default spherical joint, on the double-node mesh of one density.</summary>
internal sealed class SphericalModel(double density)
{
    public Body Body { get; } = Draw();

    public double[] LengthsMm => field ??= [.. Enumerable.Range(0, 40).Select(i => Body.ExitMm * (0.15 + 0.65 * i / 39))];

    public CrackProblem Problem => field ??= new(Body, Material.Steel, new DelaunayMesher(), SolverKind.Supernodal, RunContext.Usual);

    public Mesh Mesh => field ??= Solve().Deform(LengthsMm[^1]).Mesh;

    /// <summary>Meshes, orders, assembles, factors and solves.</summary>
    public DoubleNodeAdvance Solve() => new(Problem, new(Body, LengthsMm[0], LengthsMm[^1]), density);

    /// <summary>With one axial unknown held, which makes it positive definite.</summary>
    public BlockMatrix Stiffness()
    {
        var stiffness = Assembly.Stiffness(Mesh, Problem.Formulation, new(Mesh, withJumps: true));
        stiffness.Hold([.. Enumerable.Range(0, stiffness.Size).Select(i => i == 1)]);
        return stiffness;
    }

    /// <summary>The same as a sum of elements, with its symbolic analysis.</summary>
    public MatrixSum Sum(Unknowns unknowns) => new ElementSum(Mesh, unknowns, unknownsPerNode: 2)
        .With(ElementBatch.WriterOf(Mesh, Problem.Formulation), unknowns.MasksByBlock(Mesh.Held(Problem.Formulation)));

    private static Body Draw()
    {
        var joint = (IJoint)new PluginCatalogue([], [PluginFiles.BundledFolder]).Find<IJoint>("spherical", "").Instance;
        return BodyBuilder.Build(joint.Draw(new("", joint.Descriptor.Parameters, [])));
    }
}
