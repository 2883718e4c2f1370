using AxiFracture.Fem.Dense;

namespace AxiFracture.Fem.Surface;

/// <summary>One crack at one level of resolution: the stiffness of its shapes, and its front under any load.</summary>
internal sealed class CrackSystem(SectionModel model, CrackSize crack, RunContext context)
{
    // Shapes that are nearly alike differ by less than the error of their transforms, and this share of the diagonal keeps them apart.
    private const double Stiffening = 1e-8;

    // What a cone's curvature does within one cell is left out. On random cracks, the change between levels hid up to this much of that.
    private const double ErrorOverCurvature = 0.06;

    /// <summary>The front under each load; null if this level is too coarse to leave the crack any stiffness.</summary>
    /// <param name="loads">The loads.</param>
    /// <param name="stressed">The model that gives their stresses.</param>
    /// <param name="degrees">The angles of each front.</param>
    public FrontValues[]? Solve(IReadOnlyList<SurfaceLoad> loads, SectionModel stressed, IReadOnlyList<double> degrees)
    {
        using Scratch ofBoundaries = new(), scratch = new();
        BoundaryStiffness? boundaries = null;
        ShapeLoad[][] forces = [];
        Dictionary<Symmetry, Matrix[]> endless = [];
        context.RunEach(() => boundaries = new(model, crack, ofBoundaries, context), FindOwnParts);

        Dictionary<Symmetry, Matrix> factors = [];
        foreach (var (symmetry, blocks) in endless)
        {
            boundaries!.AddTo(blocks, symmetry);
            if (Factored(blocks, scratch) is not { } factor)
                return null;
            factors[symmetry] = factor;
        }
        double curvatureError = ErrorOverCurvature * model.Line.CurvatureInCell(model.Problem.Body, crack);
        var readings = new FrontReadings(model, crack, degrees, scratch);
        return Array.ConvertAll(forces, ofLoad => FrontUnder(ofLoad, factors, readings) with { CurvatureError = curvatureError });

        // None of this needs a wavenumber, so it goes on while those are solved.
        void FindOwnParts()
        {
            var shapeLoads = new ShapeLoads(model, crack);
            forces = [.. loads.Select(load => shapeLoads.Of(load.StressOn(stressed, crack)))];
            foreach (var part in forces.SelectMany(ofLoad => ofLoad))
            {
                if (!endless.ContainsKey(part.Symmetry))
                    endless[part.Symmetry] = InEndlessBody(part.Symmetry, scratch);
            }
        }
    }

    private static FrontValues FrontUnder(ShapeLoad[] parts, Dictionary<Symmetry, Matrix> factors, FrontReadings readings)
    {
        var y = new Modes[readings.Count];
        double energy = 0;
        foreach (var (symmetry, forces) in parts)
        {
            double[] amplitudes = [.. forces];
            factors[symmetry].Solve(amplitudes);
            energy += Vectors.Dot(forces, amplitudes) / 2;
            for (int i = 0; i < y.Length; i++)
                y[i] += readings.Y(amplitudes, symmetry, i);
        }
        return new(y, energy);
    }

    private static Matrix? Factored(Matrix[] blocks, Scratch scratch)
    {
        var stiffness = Blocks.Joined(blocks, scratch);
        for (int i = 0; i < stiffness.Rows; i++)
            stiffness[i, i] *= 1 + Stiffening;
        return stiffness.TryFactor() ? stiffness : null;
    }

    private Matrix[] InEndlessBody(Symmetry symmetry, Scratch scratch)
    {
        var blocks = Blocks.Zero(model.Shapes.Basis.Count, scratch);
        var atCentre = new Ellipse(crack.DepthMm, crack.HalfLengthMm * model.Sweep.Stretch(crack.CentreMm));
        model.Shapes.Endless(model.Sweep.InUnitsOf(crack), symmetry).AddTo(blocks, atCentre, model.Problem.Material, context);
        if (model.Sweep.IsRevolved)
            new PeriodicCopies(model, crack).AddTo(blocks, symmetry, model.Problem.Material);
        return blocks;
    }
}

/// <summary>K/√(πa) at some angles of a front, and the energy in N·mm that the crack has released.</summary>
internal sealed record FrontValues(Modes[] Y, double Energy)
{
    /// <summary>A share of K by which a conical crack may be out, and which falls too slowly to show between two levels.</summary>
    public double CurvatureError { get; init; }
}
