using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>
/// A mesh whose stiffness has been assembled, held at its supports and factored: ready for any load. Forces and displacements
/// are arrays with the formulation's count of values for each node.
/// </summary>
internal sealed class FactoredMesh : IDisposable
{
    private readonly bool[] isHeld;
    private readonly int n;

    public FactoredMesh(Mesh mesh, Formulation formulation, SolverKind solver, bool withJumps, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        (Mesh, Unknowns, n) = (mesh, new(mesh, withJumps), formulation.UnknownsPerNode);
        isHeld = new bool[n * Unknowns.Count];
        var held = mesh.Held(formulation);
        for (int node = 0; node < held.Length; node++)
        {
            for (int i = 0; held[node] >> i != 0; i++)
                isHeld[n * Unknowns.Own[node] + i] |= (held[node] >> i & 1) != 0;
        }

        cancellation.ThrowIfCancellationRequested();
        using var stiffness = Assembly.Stiffness(mesh, formulation, Unknowns);
        stiffness.Hold(isHeld);
        Factor = ICholesky.Factor(solver, stiffness, n * (Unknowns.Count - Unknowns.FirstJump), cancellation);
    }

    public Mesh Mesh { get; }

    public Unknowns Unknowns { get; }

    public ICholesky Factor { get; }

    /// <summary>y = L⁻¹ f.</summary>
    public double[] Forward(double[] forces)
    {
        var vector = Unknowns.Collect(forces, n);
        for (int i = 0; i < vector.Length; i++)
            vector[i] = isHeld[i] ? 0 : vector[i];
        Factor.Forward(vector);
        return vector;
    }

    /// <summary>The displacements, with the jumps from <paramref name="firstClosedBlock"/> on held shut.</summary>
    public double[] Solve(double[] forces, int? firstClosedBlock = null)
    {
        var vector = Forward(forces);
        vector.AsSpan(n * (firstClosedBlock ?? Unknowns.Count)).Clear();
        Factor.Backward(vector);
        return Unknowns.Spread(vector, n);
    }

    public void Dispose() => Factor.Dispose();
}
