using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Plasticity;

/// <summary>Σ Bᵀ H B on one mesh, factored again for each H with one ordering and one symbolic analysis.</summary>
internal sealed unsafe class TangentSystem : IDisposable
{
    // Rigid parts are so much stiffer than a line of slip that a pivot may be lost. Then this share is added to the diagonal,
    // and grown until none is, and conjugate gradients undo that.
    private const double FirstShift = 1e-14, ShiftGrowth = 30, GreatestShift = 1e-9;
    private const double SettledEnergy = 1e-10;
    private const int MostIterations = 60;

    private readonly CrackProblem problem;
    private readonly PlasticElements elements;
    private readonly Unknowns unknowns;
    private readonly bool[] isHeld;
    private readonly int[] held;
    private readonly ElementSum sum;
    private SupernodalCholesky? factor;
    private Tangent[] tangents = [];
    private double shift;

    public TangentSystem(CrackProblem problem, PlasticElements elements)
    {
        this.problem = problem;
        this.elements = elements;
        var mesh = elements.Mesh;
        unknowns = new(mesh, withJumps: false);
        held = unknowns.MasksByBlock(mesh.Held(problem.Formulation));
        isHeld = BlockMatrix.HeldUnknowns(held, 2);
        sum = new(mesh, unknowns, unknownsPerNode: 2);
    }

    /// <param name="ofTerms">The H of each term.</param>
    public void Factor(Tangent[] ofTerms)
    {
        tangents = ofTerms;
        while (true)
        {
            try
            {
                AssembleAndFactor();
                return;
            }
            catch (ComputationException) when (shift < GreatestShift)
            {
                shift = Math.Max(FirstShift, ShiftGrowth * shift);
            }
        }
    }

    /// <summary>The displacements under some nodal forces.</summary>
    public double[] Solve(double[] forces) => shift == 0 ? Substituted(forces) : ByConjugateGradients(forces);

    public void Dispose() => factor?.Dispose();

    private void AssembleAndFactor()
    {
        factor?.Dispose();

        // If this fails, there is nothing left to dispose.
        factor = null;
        factor = new SupernodalCholesky(sum.With(WriteStiffness, held), FrontalKernel.Fastest, problem.Context);
    }

    private void WriteStiffness(ReadOnlySpan<int> some, ElementBatch batch)
    {
        // From one diagonal block of two by two to the next.
        const int ToNextDiagonal = 7 * 4;

        int terms = elements.TermsOfElement;
        var weighted = stackalloc ElementRow[StrainRows.Components * terms];
        for (int lane = 0; lane < some.Length; lane++)
        {
            for (int own = 0, term = terms * some[lane]; own < terms; own++, term++)
                StrainRows.Weigh(elements.B(term), tangents[term], weighted + StrainRows.Components * own);
            double* blocks = batch.RoomFor(lane);
            StrainRows.WriteStiffness(elements.RowsOf(some[lane]), weighted, blocks);
            for (int node = 0; node < 6 && shift > 0; node++)
            {
                blocks[ToNextDiagonal * node] *= 1 + shift;
                blocks[ToNextDiagonal * node + 3] *= 1 + shift;
            }
        }
    }

    private double[] Substituted(double[] forces)
    {
        double[] vector = unknowns.Collect(forces, 2);
        for (int i = 0; i < vector.Length; i++)
            vector[i] = isHeld[i] ? 0 : vector[i];
        factor!.Forward(vector);
        factor.Backward(vector);
        return unknowns.Spread(vector, 2);
    }

    // The product goes by way of the strains, and so keeps the digits that the matrix has lost.
    private double[] ByConjugateGradients(double[] forces)
    {
        double[] solution = new double[forces.Length], residual = [.. forces], direction = Substituted(forces);
        double left = Vectors.Dot(residual, direction), energy = 0;
        for (int iteration = 0; left > SettledEnergy * energy; iteration++)
        {
            if (iteration == MostIterations)
                throw ICholesky.LostPrecision();
            var stresses = elements.Strains(direction);
            for (int term = 0; term < stresses.Length; term++)
                stresses[term] = tangents[term].Times(stresses[term]);
            double[] response = elements.Forces(stresses);
            double length = left / Vectors.Dot(direction, response);
            Vectors.AddScaled(solution, length, direction);
            Vectors.AddScaled(residual, -length, response);
            energy += length * left;

            double[] corrected = Substituted(residual);
            double before = left;
            left = Vectors.Dot(residual, corrected);
            Vectors.AddScaled(corrected, left / before, direction);
            direction = corrected;
        }
        return solution;
    }
}
