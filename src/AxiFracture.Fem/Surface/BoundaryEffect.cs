using System.Collections.Concurrent;
using AxiFracture.Fem.Condensing;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// What a body's boundaries do to the stiffness of a jump: R(k) = S_body(k) − S_endless(k). It is smooth in ln k, so it is solved
/// on a fixed ladder of wavenumbers, each when it is first needed. Its blocks are by the crack line's splines.
/// </summary>
internal sealed class BoundaryEffect
{
    // The harmonics of a body of revolution below this one are each solved, since R is not smooth among them.
    private const int FirstSmoothHarmonic = 5;

    // A wave that is this much longer than the section no longer differs from an endless one.
    private const double LongestWaveOverSpan = 300;

    // The ladder of a body of revolution starts here, clear of the rigid motions of harmonic 1.
    private const double LowestHarmonicOfLadder = 2;

    // The body, and the endless body under each component of the jump.
    private const int JobsInBatch = 1 + Blocks.Components;

    private readonly CrackProblem problem;
    private readonly CrackLine line;
    private readonly Sweep sweep;
    private readonly double rungStep, lowestK;
    private readonly SharedJob<HarmonicMesh> body;
    private readonly SharedJob<EndlessReference> reference;
    private readonly Lazy<MirrorImage> image;
    private readonly SharedBatches<double, Matrix[]?> solved;
    private readonly ConcurrentDictionary<double, SharedJob<Matrix[]>> unmirrored = [];

    public BoundaryEffect(CrackProblem problem, CrackLine line, Resolution resolution)
    {
        this.problem = problem;
        this.line = line;
        sweep = Sweep.Of(problem.Body);
        rungStep = resolution.RungStep;
        body = new(() => new(MeshWithArms(resolution.Density), line, line.Splines.AtNodes, problem.Material, sweep.RadiusMm));
        reference = new(() => new EndlessReference(problem, line, sweep, resolution.ReferenceDensity));
        image = new(() => new(line, sweep, problem.Material));
        solved = new(Solve, LaneCondenser.Width, RungsBeside);
        bool hasArms = problem.Body.Section.EndlessEdges.Count > 0;
        double spanMm = problem.Body.Boundary.Box.Diagonal * (hasArms ? 100 : 1);
        lowestK = sweep.IsRevolved ? LowestHarmonicOfLadder / sweep.RadiusMm : 1 / (LongestWaveOverSpan * spanMm);
    }

    /// <summary>For each of some rising wavenumbers, the solved ones from which R is interpolated there, with their weights.</summary>
    public Node[][] Stencils(List<Node> wavenumbers)
    {
        // The stencils keep within the rungs that the wavenumbers span. Those at both ends weigh little, and may be one-sided.
        int lowest = (int)RungOf(wavenumbers[0].At);
        int rungs = Math.Max(Lagrange.Points, (int)Math.Ceiling(RungOf(wavenumbers[^1].At)) - lowest + 1);
        return [.. wavenumbers.Select(node => Stencil(node.At, lowest, rungs))];
    }

    /// <summary>The blocks of R at each of some wavenumbers of stencils.</summary>
    /// <param name="wavenumbers">The wavenumbers.</param>
    /// <param name="isBuried">True to have it against an endless body in which the jump has no mirror image.</param>
    /// <param name="context">For its threads.</param>
    public Matrix[][] At(double[] wavenumbers, bool isBuried, RunContext context)
    {
        if (!body.IsDone)
            context.RunEach(body.RunUnlessTaken, reference.RunUnlessTaken);

        // A crack has only two or three batches, which would not share out evenly. So the threads go to a batch's own jobs first.
        var ofBatches = context.SharedAmong(JobsInBatch);
        var mirrored = Array.ConvertAll(solved.Results(wavenumbers, ofBatches), blocks => blocks ?? throw ICholesky.LostPrecision());
        return isBuried ? SharedJob.Results([.. wavenumbers.Zip(mirrored, Unmirrored)], context) : mirrored;
    }

    private SharedJob<Matrix[]> Unmirrored(double k, Matrix[] mirrored) =>
        unmirrored.GetOrAdd(k, _ => new(() => image.Value.AddedTo(mirrored, k)));

    private double RungOf(double k) => Math.Max(0, Math.Log(k / lowestK) / rungStep);

    private double WavenumberOf(int rung) => lowestK * Math.Exp(rung * rungStep);

    // The nearest first. The next crack is likely to need them, and a spare lane solves them for little.
    private double[] RungsBeside(double k)
    {
        int rung = (int)Math.Round(RungOf(k));
        List<double> beside = [];
        for (int step = 1; rung > 0 && step < LaneCondenser.Width; step++)
            beside.AddRange([WavenumberOf(rung + step), WavenumberOf(Math.Max(0, rung - step))]);
        return [.. beside];
    }

    private Node[] Stencil(double k, int lowest, int rungs)
    {
        if (sweep.IsRevolved && k * sweep.RadiusMm < FirstSmoothHarmonic - 0.5)
            return [new(Math.Round(k * sweep.RadiusMm) / sweep.RadiusMm, 1)];

        Span<double> weights = stackalloc double[Lagrange.Points];
        int first = lowest + Lagrange.Weights(rungs, RungOf(k) - lowest, weights);
        var stencil = new Node[weights.Length];
        for (int i = 0; i < stencil.Length; i++)
            stencil[i] = new(WavenumberOf(first + i), weights[i]);
        return stencil;
    }

    private Mesh MeshWithArms(double density)
    {
        var mesher = new BodyMesher(problem.Body, problem.Triangles, problem.Context) { AddsArms = true };
        var mesh = mesher.Build(line.Band(problem.Body), [], density);
        if (!problem.IsSheetToWaves || mesh.Materials is null)
            return mesh;
        var asSheets = mesh.Materials.Distinct().ToDictionary(material => material, material => material.AsSheet());
        return mesh with { Materials = Array.ConvertAll(mesh.Materials, material => asSheets[material]) };
    }

    // Each job fills the lanes once.
    private Matrix[]?[] Solve(double[] wavenumbers)
    {
        PencilMember[][] waves = [Array.ConvertAll(wavenumbers, WaveOf), .. reference.Result.Waves(wavenumbers).Chunk(LaneCondenser.Width)];
        using var scratches = new Scratches(waves.Length);
        var found = new Matrix[,]?[waves.Length][];
        problem.Context.RunAll(waves.Length, job =>
        {
            var mesh = job == 0 ? body.Result : reference.Result.Harmonic;
            found[job] = mesh.Stiffness(waves[job], problem.Solver, scratches[job], problem.Context.Cancellation);
        });
        var endless = EndlessReference.Joined(found.Skip(1).SelectMany(ofJob => ofJob), scratches[0]);
        return [.. found[0].Zip(endless, (own, other) => own is null || other is null ? null : Difference(own, other))];
    }

    private PencilMember WaveOf(double k)
    {
        double harmonic = sweep.IsRevolved ? Math.Round(k * sweep.RadiusMm, digits: 9) : 1;
        var formulation = new HarmonicTerm(problem.Material, sweep.RadiusMm, power: 0);
        return new(k, body.Result.Held(HarmonicSupports.Of(problem.Body, body.Result.Mesh, formulation, harmonic)));
    }

    // In the crack's own axes.
    private Matrix[] Difference(Matrix[,] xyz, Matrix[] endless)
    {
        var (along, normal) = (problem.Body.Direction, problem.Body.Direction.Left);
        double[][] axes = [[along.X, along.Y, 0], [normal.X, normal.Y, 0], [0, 0, 1]];
        var blocks = Blocks.Zero(line.Splines.Count, scratch: null);
        foreach (var (block, (row, column)) in Blocks.Lower.Index())
        {
            blocks[block].Add(-1, endless[block]);
            for (int i = 0; i < Blocks.Components; i++)
            {
                for (int j = 0; j < Blocks.Components; j++)
                    blocks[block].Add(axes[row][i] * axes[column][j], xyz[i, j]);
            }
        }
        return blocks;
    }
}
