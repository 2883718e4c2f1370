using AxiFracture.Fem.Buried;
using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// K along the front of any semi-elliptical crack in one body, in three dimensions, from solves of its section alone.
/// The meshes and wavenumbers are fixed by the body, so a crack's K does not depend on what else was asked.
/// </summary>
/// <param name="problem">The body. Its crack line must cross no border.</param>
/// <param name="trueStresses">See <see cref="SectionModel.TrueStresses"/>.</param>
internal sealed class SurfaceSolver(CrackProblem problem, Lazy<Ligament[]>? trueStresses = null)
{
    public const double UsualTolerance = 5e-3;

    // A further level would take a gigabyte.
    private const int FinestLevel = 3;

    // Beyond this share of the line, and under a very thin flap, the meshes stop sooner. A larger error is then stated, rather than paid for.
    private const double DeepestRefined = 0.92;
    private const int MostCareRefined = 2, FinestLevelBeyond = 2;

    private readonly SectionModels models = new(problem, trueStresses);
    private BuriedSolver? buried;

    public SurfaceRoom Room => models.Room;

    /// <summary>For buried cracks in the same body. An ellipse shares the factorisations of the surface cracks.</summary>
    public BuriedSolver Buried => LazyInitializer.EnsureInitialized(ref buried, () => new(problem, models));

    /// <summary>One front for each load, at the first level that is accurate enough, or else at the finest.</summary>
    /// <param name="crack">Its depth is from the mouth. It must fit the <see cref="Room"/>.</param>
    /// <param name="loads">The loads.</param>
    /// <param name="degrees">The angles of <see cref="CrackFront.Degrees"/>, and then any others.</param>
    /// <param name="isAccurate">Says whether a front is accurate enough.</param>
    /// <param name="context">For its threads.</param>
    public CrackFront[] Solve(
        Ellipse crack, IReadOnlyList<SurfaceLoad> loads, IReadOnlyList<double> degrees, Func<CrackFront, bool> isAccurate, RunContext context)
    {
        if (!Room.IsTiny(crack.DepthMm))
            return Refine(crack, loads, degrees, isAccurate, context).Fronts;
        var (smaller, larger) = (Enlarged(Room.ShallowestMm), Enlarged(TinyCrack.LargerOverSmaller * Room.ShallowestMm));
        return [.. smaller.Zip(larger, (one, other) => TinyCrack.Scaled(one, other, crack.DepthMm / Room.ShallowestMm))];

        // So shallow a crack that reaches nearly all round is as good as endless.
        CrackFront[] Enlarged(double depthMm) =>
            Solve(new(depthMm, Math.Min(depthMm / crack.AspectRatio, Room.LongestHalfLengthMm)), loads, degrees, isAccurate, context);
    }

    /// <summary>The same for a crack that is not tiny, with the levels that it needed.</summary>
    public RefinedFronts Refine(
        Ellipse crack, IReadOnlyList<SurfaceLoad> loads, IReadOnlyList<double> degrees, Func<CrackFront, bool> isAccurate, RunContext context)
    {
        int finest = crack.DepthMm > DeepestRefined * Room.LineMm || models.Care > MostCareRefined ? FinestLevelBeyond : FinestLevel;
        double sizeOverRadius = Math.Max(crack.DepthMm, crack.HalfLengthMm) / Sweep.Of(problem.Body).RadiusMm;
        var refinement = new FrontRefinement(
            levels => SolveAt(crack, loads, degrees, levels, SpanOf(crack.DepthMm), context),
            new FrontErrors(degrees, sizeOverRadius, ConvergenceRate.IsSlow(problem.Body, crack), models.Care),
            (front, load) => !loads[load].MeetsTolerance || isAccurate(front));
        return refinement.Run(new(finest, FinestLevel), FinestLevel) ?? throw Unresolved(crack);
    }

    /// <summary>At given levels and on a given line, with no error; null if they are too coarse to leave the crack any stiffness.</summary>
    public FrontValues[]? SolveAt(
        Ellipse crack, IReadOnlyList<SurfaceLoad> loads, IReadOnlyList<double> degrees, Levels levels, DepthSpan span, RunContext context)
    {
        context.Checkpoint();
        var model = models.Of(span, levels.Section) with { Resolution = new(levels.Shapes, models.Care) };
        return new CrackSystem(model, CrackSize.Of(crack), context).Solve(loads, model, degrees);
    }

    /// <summary>The normal stress that a load puts on a surface or buried crack, on the reference meridian.</summary>
    public Func<double, double> NormalStressOf(SurfaceLoad load, CrackSize crack)
    {
        var model = models.Of(SpanOf(crack.FarthestMm), level: 1);
        var stress = load.StressOn(model, crack);
        return s => stress.At(Math.Min(s, model.Line.Stations[^2])).At(degrees: 0).I;
    }

    /// <summary>The linear part of a load case's stress in the uncracked wall, on the reference meridian.</summary>
    public WallStress WallStressOf(int loadCase)
    {
        var body = problem.Body;
        var model = models.Of(SpanOf(body.ExitMm / 2), level: 1);
        var stress = SurfaceLoad.OfCase(loadCase).StressOn(model, new(body.ExitMm, body.ExitMm));
        var alongLine = new CrackLineStress(At, stress.KnotsMm, body.ExitMm);
        return Ligament.Linearised(alongLine, body.ExitMm, model.Sweep.Stretch).InWall(body.ExitMm);

        // The cells end within a hundredth of the far side, and the last stress holds from there on.
        Modes At(double s) => stress.At(Math.Min(s, model.Line.Stations[^2])).At(degrees: 0);
    }

    private static ComputationException Unresolved(Ellipse crack) => new(
        $"A surface crack {Prose.Number(crack.DepthMm, 4)} mm deep with c = {Prose.Number(crack.HalfLengthMm, 4)} mm leaves the "
        + "section too little stiffness to resolve. Ask for shallower or shorter cracks.");

    private DepthSpan SpanOf(double depthMm)
    {
        const double RoundOff = 1e-9;
        double[] shares = [SurfaceRoom.LeastShare, SurfaceRoom.ShallowShare, SurfaceRoom.DeepShare, SurfaceRoom.MostShare];
        double share = depthMm / Room.LineMm;
        int span = share < shares[1] - RoundOff ? 0 : share <= shares[2] + RoundOff ? 1 : 2;
        return new(shares[span], shares[span + 1]);
    }
}
