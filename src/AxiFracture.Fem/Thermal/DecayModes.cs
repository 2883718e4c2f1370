using AxiFracture.Fem.Sparse;
using MathNet.Numerics.LinearAlgebra;

namespace AxiFracture.Fem.Thermal;

/// <summary>
/// A few fields v, each of which decays as e^(−λt), that between them hold all of a transient. They are the Ritz vectors of a
/// rational Krylov space (Ruhe 1984), whose shifts span the rates from the slowest to that of the earliest time.
/// So there are no time steps, and nothing rings after a shock.
/// </summary>
internal sealed class DecayModes
{
    // The ratio between one shift and the next, and the last shift times the earliest time.
    private const double ShiftRatio = 10, LastShiftTimesEarliest = 5;

    // A vector that keeps less than this share of itself, once the others are taken off, adds nothing.
    private const double LeastNewShare = 1e-9;

    private readonly HeatEquation equation;

    // Orthonormal in C, and each times C.
    private readonly List<double[]> basis = [], weighted = [];

    /// <param name="equation">The mesh's matrices.</param>
    /// <param name="steadyFactor">Its factor with no shift.</param>
    /// <param name="steady">The steady field of each edge.</param>
    /// <param name="earliestSeconds">The least time after a change at which the field must be right.</param>
    /// <param name="vectorsPerShift">For each edge. More of them make the error in time smaller.</param>
    public DecayModes(HeatEquation equation, ICholesky steadyFactor, double[][] steady, double earliestSeconds, int vectorsPerShift)
    {
        this.equation = equation;
        double[][] sources = Array.ConvertAll(steady, equation.Capacity!.Times);
        double[][] latest = [.. sources];
        Extend(steadyFactor, latest, vectorsPerShift);

        double slowest = Ritz().Rates[0];
        double span = Math.Max(ShiftRatio, LastShiftTimesEarliest / earliestSeconds / slowest);
        int shifts = (int)Math.Ceiling(Math.Log(span, ShiftRatio));
        for (int i = 1; i <= shifts; i++)
        {
            using var factor = equation.Factor(slowest * Math.Pow(span, (double)i / shifts));
            Extend(factor, latest, vectorsPerShift);
        }

        (RatesPerSecond, var mixes) = Ritz();
        Fields = [.. RatesPerSecond.Select((_, mode) => Mixed(mixes, mode))];
        Shares = Array.ConvertAll(Fields, field => Array.ConvertAll(sources, source => Vectors.Dot(field, source)));
    }

    /// <summary>The λ, rising.</summary>
    public double[] RatesPerSecond { get; }

    public double[][] Fields { get; }

    /// <summary>By mode and edge: how much of the mode there is in the edge's steady field, vᵀCφ.</summary>
    public double[][] Shares { get; }

    // Each edge has a chain of its own: w ← (K + sC)⁻¹ C w.
    private void Extend(ICholesky factor, double[][] latest, int count)
    {
        for (int step = 0; step < count * latest.Length; step++)
        {
            int edge = step % latest.Length;
            double[] field = equation.Solve(factor, latest[edge]);
            double before = Math.Sqrt(Vectors.Dot(field, equation.Capacity!.Times(field)));

            // The second pass takes off what round-off left of the first.
            for (int k = 0; k < 2 * basis.Count; k++)
                Vectors.AddScaled(field, -Vectors.Dot(field, weighted[k % basis.Count]), basis[k % basis.Count]);
            double[] timesCapacity = equation.Capacity.Times(field);
            double after = Math.Sqrt(Vectors.Dot(field, timesCapacity));
            if (!(after > LeastNewShare * before))
                continue;

            Vectors.Scale(field, 1 / after);
            Vectors.Scale(timesCapacity, 1 / after);
            basis.Add(field);
            weighted.Add(timesCapacity);
            latest[edge] = timesCapacity;
        }
    }

    private (double[] Rates, Matrix<double> Mixes) Ritz()
    {
        var projected = Matrix<double>.Build.Dense(basis.Count, basis.Count);
        for (int i = 0; i < basis.Count; i++)
        {
            double[] flow = equation.Conductance.Times(basis[i]);
            for (int k = 0; k <= i; k++)
                projected[i, k] = projected[k, i] = Vectors.Dot(flow, basis[k]);
        }
        var eigen = projected.Evd(Symmetricity.Symmetric);
        return ([.. basis.Select((_, i) => eigen.D[i, i])], eigen.EigenVectors);
    }

    private double[] Mixed(Matrix<double> mixes, int mode)
    {
        var field = new double[basis[0].Length];
        for (int k = 0; k < basis.Count; k++)
            Vectors.AddScaled(field, mixes[k, mode], basis[k]);
        return field;
    }
}
