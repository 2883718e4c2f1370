using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// The stress of one load case across the crack line of the uncracked body. It comes from the forces that hold the crack shut,
/// which converge much faster than the stress at a point does.
/// </summary>
internal sealed class ClosingStress
{
    private readonly CrackLine line;
    private readonly Sweep sweep;

    // By spline and component: the moments ∫ B σ ρ ds of the stress that is the same all round, and of that of harmonic 1.
    private readonly Matrix mean, swing;

    private ClosingStress(CrackLine line, Sweep sweep)
    {
        this.line = line;
        this.sweep = sweep;
        mean = new(line.Splines.Count, Blocks.Components);
        swing = new(line.Splines.Count, Blocks.Components);
    }

    /// <summary>One for each load case, without any load on the faces.</summary>
    public static ClosingStress[] Of(CrackProblem problem, CrackLine line, double density)
    {
        var mesh = problem.Mesher.Build(line.Band(problem.Body), [], density);
        var unknowns = HarmonicMesh.UnknownsOf(mesh, line);
        var cases = Array.ConvertAll(problem.Body.Loadings, _ => new ClosingStress(line, Sweep.Of(problem.Body)));
        foreach (var formulation in problem.Parts())
        {
            using var factored = new FactoredMesh(mesh, formulation, problem.Solver, unknowns, problem.Context);
            foreach (var (loadCase, stress) in cases.Index())
            {
                double[] loads = (problem with { Formulation = formulation }).Forces(mesh, loadCase, FaceProfile.None);
                double[] forces = ClosingForces(factored, formulation, loads);
                stress.Add(forces, formulation, problem.Body);
            }
        }
        return cases;
    }

    /// <summary>At a distance from the mouth, within the line's cells.</summary>
    public Front At(double s)
    {
        int cell = line.CellAt(s);
        Span<double> weights = stackalloc double[LineSplines.Window];
        line.Splines.Weights(cell, s, weights);
        int first = line.Splines.FirstOf(cell);
        return 1 / sweep.Stretch(s) * new Front(Rebuilt(mean, first, weights), Rebuilt(swing, first, weights));
    }

    private static Modes Rebuilt(Matrix moments, int first, ReadOnlySpan<double> weights) => new(
        Vectors.Dot(weights, moments.Column(Blocks.Opening)[first..]),
        Vectors.Dot(weights, moments.Column(Blocks.Sliding)[first..]),
        Vectors.Dot(weights, moments.Column(Blocks.Tearing)[first..]));

    // With the jumps last, they are the trailing block of L times the trailing part of L⁻¹ f.
    private static double[] ClosingForces(FactoredMesh factored, Formulation formulation, double[] loads)
    {
        double[] y = factored.Forward(loads);
        int first = formulation.UnknownsPerNode * factored.Unknowns.FirstJump;
        var forces = new double[y.Length - first];
        for (int column = first; column < y.Length; column++)
        {
            for (int row = column; row < y.Length; row++)
                forces[row - first] += factored.Factor[row, column] * y[column];
        }
        return forces;
    }

    private void Add(double[] forces, Formulation formulation, Body body)
    {
        var atNodes = new Matrix(line.NodeCount, Blocks.Components);
        foreach (var mode in formulation.TipModes)
        {
            int component = mode.Mode == Mode.I ? Blocks.Opening : mode.Mode == Mode.II ? Blocks.Sliding : Blocks.Tearing;
            for (int node = 0; node < line.NodeCount; node++)
            {
                var force = Nodal.Of(forces, node, formulation.UnknownsPerNode);
                atNodes[node, component] = force.Dot(mode.Jump(body.Direction)) / formulation.Width(body.Mouth);
            }
        }
        (formulation is FirstHarmonic ? swing : mean).Add(1, Matrix.Product(line.Splines.AtNodes.Transposed(), atNodes));
    }
}
