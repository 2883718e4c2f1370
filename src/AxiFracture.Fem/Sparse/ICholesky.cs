using System.Numerics;

namespace AxiFracture.Fem.Sparse;

internal enum SolverKind
{
    Supernodal,
    CSparse,
}

/// <summary>A factorisation K = L Lᵀ in the matrix's own order, of which the last rows are open to view.</summary>
internal interface ICholesky : IDisposable
{
    /// <summary>Overwrites f with y = L⁻¹ f. Only the trailing entries of y mean anything to the caller.</summary>
    void Forward(double[] vector);

    /// <summary>
    /// Overwrites y with L⁻ᵀ y. Zeroing y from some trailing entry on first holds those unknowns at zero.
    /// </summary>
    void Backward(double[] vector);

    /// <summary>The same for one vector in each lane.</summary>
    void Backward(Vector<double>[] vectors)
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            double[] one = Array.ConvertAll(vectors, entry => entry[lane]);
            Backward(one);
            for (int i = 0; i < one.Length; i++)
                vectors[i] = vectors[i].WithElement(lane, one[i]);
        }
    }

    /// <summary>An entry of the trailing block of L, by its indices in the whole matrix.</summary>
    double this[int row, int column] { get; }

    /// <summary>The entries of one of its rows, from a column up to the diagonal.</summary>
    double[] Row(int row, int firstColumn)
    {
        var entries = new double[row - firstColumn + 1];
        for (int i = 0; i < entries.Length; i++)
            entries[i] = this[row, firstColumn + i];
        return entries;
    }

    static ICholesky Factor(
        SolverKind kind, BlockMatrix matrix, int trailingUnknowns, CancellationToken cancellation = default)
    {
        if (kind == SolverKind.CSparse)
            return new ReferenceCholesky(matrix, trailingUnknowns);
        var context = RunContext.Usual with { Cancellation = cancellation };
        return new SupernodalCholesky(MatrixSum.Of(matrix, trailingUnknowns), FrontalKernel.Fastest, context);
    }

    static ComputationException TooLarge() =>
        new("The factor would need more than 4 GB. Raise the tolerance, or ask for a shorter range of cracks.");

    static ComputationException LostPrecision() => new(
        "The stiffness equations lost all their precision. Part of the section is nearly free to move: "
        + "it is extremely slender, or hangs on a very narrow neck. Shorten or support that part.");
}
