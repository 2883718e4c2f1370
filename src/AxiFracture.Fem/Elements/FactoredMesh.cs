using System.Numerics;
using System.Runtime.InteropServices;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>The loads of a mesh, where they are known before it is factored. Most of the factor then need not be kept.</summary>
/// <param name="Forces">Of each.</param>
/// <param name="WantedNodes">Those whose displacements will be read; null for all.</param>
internal sealed record KnownLoads(double[][] Forces, List<int>? WantedNodes);

/// <summary>
/// A mesh whose stiffness has been assembled, held at its supports and factored: ready for any load. Forces and
/// displacements are arrays with the formulation's count of values for each node.
/// </summary>
internal sealed class FactoredMesh : IDisposable
{
    // A correction of this share of y leaves about its square. Each gains two digits or more.
    private const double SettledShare = 1e-5;
    private const int MostCorrections = 6;

    private readonly Formulation formulation;
    private readonly bool isSlender;
    private readonly bool[] isHeld;
    private readonly int perNode;

    public FactoredMesh(Mesh mesh, Formulation formulation, SolverKind solver, bool withJumps, RunContext context, KnownLoads? known = null)
        : this(mesh, formulation, solver, new Unknowns(mesh, withJumps), context, known)
    {
    }

    public FactoredMesh(Mesh mesh, Formulation formulation, SolverKind solver, Unknowns unknowns, RunContext context, KnownLoads? known = null)
    {
        context.Checkpoint();
        Mesh = mesh;
        Unknowns = unknowns;
        this.formulation = formulation;

        // The reference solver does not give the leading part of y.
        isSlender = solver != SolverKind.CSparse && Residual.IsNeeded(mesh, formulation);
        perNode = formulation.UnknownsPerNode;
        int[] held = unknowns.MasksByBlock(mesh.Held(formulation));
        isHeld = BlockMatrix.HeldUnknowns(held, perNode);
        Known = known is null ? [] : Array.ConvertAll(known.Forces, LoadOf);
        if (solver == SolverKind.CSparse)
        {
            using var stored = Assembly.Stiffness(mesh, formulation, unknowns);
            stored.Hold(isHeld);
            Factor = new ReferenceCholesky(stored, trailingUnknowns: perNode * (unknowns.Count - unknowns.FirstJump));
            Array.ForEach(Known, Factor.Forward);
        }
        else
        {
            var stiffness = unknowns.SumOf(perNode).With(ElementBatch.WriterOf(mesh, formulation), held);
            var use = new KnownUse(Known, isSlender ? null : BlocksOf(known?.WantedNodes));
            Factor = new SupernodalCholesky(stiffness, FrontalKernel.Fastest, context, use);
        }
        for (int i = 0; i < Known.Length && isSlender; i++)
            Correct(Known[i], known!.Forces[i]);
    }

    public Mesh Mesh { get; }

    public Unknowns Unknowns { get; }

    public ICholesky Factor { get; }

    /// <summary>The y of each of the known loads.</summary>
    public double[][] Known { get; }

    /// <summary>y = L⁻¹ f. It needs the whole factor.</summary>
    public double[] Forward(double[] forces)
    {
        var vector = LoadOf(forces);
        Factor.Forward(vector);
        if (isSlender)
            Correct(vector, forces);
        return vector;
    }

    /// <summary>The displacements, with the jumps from <paramref name="firstClosedBlock"/> on held shut.</summary>
    public double[] Solve(double[] forces, int? firstClosedBlock = null) => Backward(Forward(forces), firstClosedBlock ?? Unknowns.Count);

    /// <summary>The same from a load's y, which is left as it is.</summary>
    public double[] Backward(double[] y, int firstClosedBlock)
    {
        var vector = new double[y.Length];
        y.AsSpan(0, perNode * firstClosedBlock).CopyTo(vector);
        Factor.Backward(vector);
        return Unknowns.Spread(vector, perNode);
    }

    /// <summary>The same for each of some first closed blocks, as many at once as the processor's vectors hold.</summary>
    /// <remarks>Each result is overwritten by the next.</remarks>
    public IEnumerable<double[]> Backward(double[] y, int[] firstClosedBlocks)
    {
        var lanes = new Vector<double>[y.Length];
        var field = new double[perNode * Mesh.Nodes.Length];
        foreach (int[] some in firstClosedBlocks.Chunk(Vector<double>.Count))
        {
            var numbers = MemoryMarshal.Cast<Vector<double>, double>(lanes.AsSpan());
            for (int i = 0; i < y.Length; i++)
                lanes[i] = new(y[i]);
            for (int lane = 0; lane < some.Length; lane++)
            {
                for (int i = perNode * some[lane]; i < y.Length; i++)
                    numbers[i * Vector<double>.Count + lane] = 0;
            }
            Factor.Backward(lanes);
            for (int lane = 0; lane < some.Length; lane++)
            {
                Unknowns.Spread(MemoryMarshal.Cast<Vector<double>, double>(lanes.AsSpan())[lane..], Vector<double>.Count, perNode, field);
                yield return field;
            }
        }
    }

    public void Dispose() => Factor.Dispose();

    // Iterative refinement of the body with its jumps shut. What is then left on the jumps is the whole of their load.
    private void Correct(double[] y, double[] forces)
    {
        int leading = perNode * Unknowns.FirstJump;
        for (int round = 0; round < MostCorrections; round++)
        {
            double[] change = LoadOf(Residual.Of(Mesh, formulation, forces, Backward(y, Unknowns.FirstJump)));
            Factor.Forward(change);
            Vectors.AddScaled(y.AsSpan(0, leading), 1, change);
            change.AsSpan(leading).CopyTo(y.AsSpan(leading));
            if (Vectors.Dot(change.AsSpan(0, leading), change) <= SettledShare * SettledShare * Vectors.Dot(y, y))
                return;
        }
        throw ICholesky.LostPrecision();
    }

    private double[] LoadOf(double[] forces)
    {
        var vector = Unknowns.Collect(forces, perNode);
        for (int i = Array.IndexOf(isHeld, true); i >= 0; i = Array.IndexOf(isHeld, true, i + 1))
            vector[i] = 0;
        return vector;
    }

    private bool[]? BlocksOf(List<int>? nodes)
    {
        if (nodes is null)
            return null;
        var isWanted = new bool[Unknowns.Count];
        foreach (int node in nodes)
            isWanted[Unknowns.Own[node]] = true;
        return isWanted;
    }
}
