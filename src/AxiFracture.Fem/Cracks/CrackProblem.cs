using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Cracks;

/// <summary>A body with the means to solve it: what both crack methods start from.</summary>
internal sealed record CrackProblem(
    Body Body, Material Material, IMesher Triangles, SolverKind Solver, RunContext Context)
{
    public Formulation Formulation { get; init; } = Body.Shell is { } shell
        ? new ShallowShell(shell, Material)
        : new InPlaneElasticity(Body.Section.Analysis, Material, Body.Section.ThicknessMm);

    /// <summary>True if the waves of a buried crack are to see each material <see cref="Material.AsSheet"/>, as they do its own.</summary>
    public bool IsSheetToWaves { get; init; }

    public BodyMesher Mesher { get; private init; } = new(Body, Triangles, Context);

    /// <summary>The formulations whose solutions add up to the body's.</summary>
    /// <param name="needsPlane">True to have that of the section's plane even if it has no load.</param>
    public Formulation[] Parts(bool needsPlane = false)
    {
        if (!Body.HasRingLoad())
            return [Formulation];
        List<Formulation> parts = [];
        if (needsPlane || Body.HasPlaneLoad())
            parts.Add(Formulation);
        if (Body.HasRingLoad(RingLoadKind.Moment) || Body.HasRingLoad(RingLoadKind.Shear))
            parts.Add(new FirstHarmonic(Material));
        if (Body.HasRingLoad(RingLoadKind.Torque))
            parts.Add(new Torsion(Material.Mu));
        return [.. parts];
    }

    /// <summary>The same problem, with the material and the formulation that a tip at some point has.</summary>
    public CrackProblem At(Point tip) =>
        Body.Regions?.MaterialAt(tip) is { } own && own != Material ? this with { Material = own, Formulation = Formulation.Of(own) } : this;

    /// <summary>The same problem with its crack pointing another way.</summary>
    public CrackProblem Aimed(double directionDegrees) => On(Body.Aimed(directionDegrees));

    /// <summary>The same problem on a body of another shape.</summary>
    public CrackProblem On(Body other) => this with { Body = other, Mesher = new BodyMesher(other, Triangles, Context) };

    /// <exception cref="ComputationException">The faces have too many jumps.</exception>
    public FactoredMesh Factor(Mesh mesh, bool withJumps, KnownLoads? known = null) => Factor(mesh, new Unknowns(mesh, withJumps), known);

    /// <inheritdoc cref="Factor(Mesh, bool, KnownLoads?)"/>
    public FactoredMesh Factor(Mesh mesh, Unknowns unknowns, KnownLoads? known = null)
    {
        if (unknowns.Count > unknowns.FirstJump)
            new MeshLimit(Context.Limits).CheckJumps(Formulation.UnknownsPerNode * mesh.LeftFace.Length);
        return new(mesh, Formulation, Solver, unknowns, Context, known);
    }

    public double[] Forces(Mesh mesh, int loadCase = 0) => Forces(mesh, loadCase, Body.Loadings[loadCase].Faces);

    /// <summary>Of each load case, less the blends of others that end the list.</summary>
    public double[][] ForcesOfCases(Mesh mesh)
    {
        int count = Array.FindLastIndex(Body.Loadings, loading => loading.Blend is null) + 1;
        var forces = new double[count][];
        for (int loadCase = 0; loadCase < count; loadCase++)
            forces[loadCase] = Forces(mesh, loadCase);
        return forces;
    }

    /// <summary>With other loads on the faces than the case's own.</summary>
    public double[] Forces(Mesh mesh, int loadCase, FaceProfile faces)
    {
        var forces = NodalForces.Of(mesh, Formulation, faces, loadCase);
        if (Body.Loadings[loadCase].Inertia is { } inertia)
            BodyForces.Add(forces, mesh, Formulation, Material, inertia);
        return forces;
    }

    /// <summary>The force on each mm³ of the problem's own material; null if the case has none.</summary>
    public Func<Point, Point>? BodyForce(int loadCase) =>
        Body.Loadings[loadCase].Inertia is { } inertia ? p => inertia.ForceAt(p, Material) : null;
}
