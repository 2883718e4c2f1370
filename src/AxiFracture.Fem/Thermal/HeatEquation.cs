using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Thermal;

/// <summary>C dT/dt + K T = f on one mesh, where K has the films. Vectors are in the order of the unknowns.</summary>
internal sealed class HeatEquation : IDisposable
{
    private readonly CrackProblem problem;
    private readonly Mesh mesh;
    private readonly Unknowns unknowns;
    private readonly IReadOnlyList<HeatedEdge> edges;
    private readonly bool[] isHeld;

    // For each heated edge at 1 K: the heat that its film brings, or the temperature that it holds.
    private readonly double[][] inputs;

    public HeatEquation(CrackProblem problem, Mesh mesh, Unknowns unknowns, Heat heat)
    {
        this.problem = problem;
        this.mesh = mesh;
        this.unknowns = unknowns;
        edges = heat.Edges;
        isHeld = new bool[unknowns.Count];
        Conductance = Assembly.Stiffness(mesh, new Conduction(problem.Formulation, problem.Material, isCapacity: false), unknowns);
        if (heat.TimesSeconds.Count > 0)
            Capacity = Assembly.Stiffness(mesh, new Conduction(problem.Formulation, problem.Material, isCapacity: true), unknowns);
        inputs = [.. edges.Select(Apply)];
        ShareCorners();
    }

    public BlockMatrix Conductance { get; }

    /// <summary>Null in the steady state.</summary>
    public BlockMatrix? Capacity { get; }

    /// <summary>Of K + s C, with the held temperatures left out.</summary>
    public ICholesky Factor(double shiftPerSecond)
    {
        using var matrix = new BlockMatrix(Conductance.Pattern, blockSize: 1);
        Conductance.Values.CopyTo(matrix.Values);
        if (shiftPerSecond > 0)
            Vectors.AddScaled(matrix.Values, shiftPerSecond, Capacity!.Values);
        matrix.Hold(isHeld);
        return ICholesky.Factor(problem.Solver, matrix, trailingUnknowns: 0, problem.Context.Cancellation);
    }

    /// <summary>The field of a source, with every edge's temperature at zero.</summary>
    public double[] Solve(ICholesky factor, double[] source)
    {
        var field = new double[source.Length];
        for (int i = 0; i < field.Length; i++)
            field[i] = isHeld[i] ? 0 : source[i];
        factor.Forward(field);
        factor.Backward(field);
        return field;
    }

    /// <summary>The steady field with one edge at 1 K and the others at zero.</summary>
    /// <param name="factor">That of no shift.</param>
    /// <param name="edge">The index of the edge.</param>
    public double[] Steady(ICholesky factor, int edge)
    {
        if (edges[edge].FilmWattsPerSquareMetreKelvin is not null)
            return Solve(factor, inputs[edge]);
        double[] field = [.. inputs[edge]];
        Vectors.AddScaled(field, -1, Solve(factor, Conductance.Times(field)));
        return field;
    }

    public void Dispose()
    {
        Conductance.Dispose();
        Capacity?.Dispose();
    }

    private double[] Apply(HeatedEdge edge)
    {
        var input = new double[unknowns.Count];
        foreach (var side in mesh.Sides.Where(side => side.Edge.IsNamed(edge.Edge)))
        {
            int[] rows = [unknowns.Own[side.From], unknowns.Own[side.Middle], unknowns.Own[side.To]];
            if (edge.FilmWattsPerSquareMetreKelvin is { } film)
            {
                AddFilm(side, rows, Conduction.FilmScale * film, input);
                continue;
            }
            foreach (int row in rows)
            {
                isHeld[row] = true;
                input[row] = 1;
            }
        }
        return input;
    }

    // The flux h (T_fluid − T) gives ∫ h N_a N_b w ds to K, and ∫ h N_a w ds to f.
    private void AddFilm(Side side, int[] rows, double film, double[] input)
    {
        ReadOnlySpan<Point> positions = [mesh.Nodes[side.From], mesh.Nodes[side.Middle], mesh.Nodes[side.To]];
        foreach (var point in Line3.Quadrature)
        {
            double weight = film * point.Weight * point.Slope(positions).Length * problem.Formulation.Width(point.Value(positions));
            for (int a = 0; a < 3; a++)
            {
                input[rows[a]] += weight * point.Shape(a);
                for (int b = 0; b < 3; b++)
                {
                    if (rows[b] <= rows[a])
                        Conductance.Add(rows[a], rows[b], weight * point.Shape(a), [point.Shape(b)], isTransposed: false);
                }
            }
        }
    }

    // Where two held edges meet, the corner has the mean of their temperatures.
    private void ShareCorners()
    {
        double[][] held = [.. inputs.Where((_, edge) => edges[edge].FilmWattsPerSquareMetreKelvin is null)];
        for (int row = 0; row < isHeld.Length && held.Length > 1; row++)
        {
            double count = isHeld[row] ? held.Sum(input => input[row]) : 1;
            foreach (double[] input in held)
                input[row] /= count;
        }
    }
}
