using AxiFracture.Fem.Contact;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Fem.Buried;

/// <summary>
/// K of any buried crack on one body's crack line: all round an ellipse, or at both tips of a crack right across. The mouth
/// must not be on the axis.
/// </summary>
/// <param name="problem">The body.</param>
/// <param name="ofEllipses">Its models in three dimensions.</param>
internal sealed class BuriedSolver(CrackProblem problem, SectionModels ofEllipses)
{
    // A crack with two tips needs one wavenumber or two, so it can afford more levels. Near an axis it needs them.
    private const int FinestOfEllipse = 3, FinestOfTwoTips = 5;

    // Two tips have this many polynomials at level 0, and then enough for their terms to fall by e^(−Decays), up to the most.
    private const double LeastTerms = 6, Decays = 3.5;
    private const int MostTerms = 300;

    // The polynomials must be able to open a gap under each hat alone.
    private const int HatsAtLevelZero = 12, TermsPerHat = 2;

    // Shares of the line: a crack that starts nearer the mouth than this needs finer first cells.
    private const double UsualNearest = 2e-4;

    // The ends of the lines that are meshed. Each takes more cells than the last.
    private static readonly double[] FarShares = [SurfaceRoom.DeepShare, SurfaceRoom.MostShare, 1 - 1e-5];

    private readonly SectionModels ofTwoTips = new(InItsPlane(problem), ofEllipses.TrueStresses, hasFewWaves: true);

    /// <summary>One front for each load, at the first level that is accurate enough, or else at the finest.</summary>
    public CrackFront[] Solve(
        CrackSize crack, IReadOnlyList<SurfaceLoad> loads, BuriedPoints points, Func<CrackFront, bool> isAccurate, RunContext context) =>
        Refine(crack, loads, points, isAccurate, context).Fronts;

    /// <summary>The same, with the levels that it needed.</summary>
    public RefinedFronts Refine(
        CrackSize crack, IReadOnlyList<SurfaceLoad> loads, BuriedPoints points, Func<CrackFront, bool> isAccurate, RunContext context)
    {
        var rate = ConvergenceRate.Of(problem.Body, crack);
        int finest = crack.RunsRightAcross ? FinestOfTwoTips : FinestOfEllipse;
        var refinement = new FrontRefinement(
            levels => Solve(crack, loads, points, levels, SpanOf(crack), rate, context),
            new BuriedErrors(points, rate.PassesHole),
            (front, load) => !loads[load].MeetsTolerance || isAccurate(front));
        return refinement.Run(new(finest, finest), finest) ?? throw Unresolved(crack);
    }

    /// <summary>At given levels and on a given line, with no error; null if they are too coarse to leave the crack any stiffness.</summary>
    public FrontValues[]? SolveAt(
        CrackSize crack, IReadOnlyList<SurfaceLoad> loads, BuriedPoints points, Levels levels, DepthSpan span, RunContext context) =>
        Solve(crack, loads, points, levels, span, ConvergenceRate.Of(problem.Body, crack), context);

    /// <summary>A crack with two tips whose faces may touch, at level 1 or above.</summary>
    public TouchingFaces Touching(CrackSize crack, ContactLoads loads, int level, RunContext context)
    {
        var model = ofTwoTips.Of(SpanOf(crack), level);
        var stresses = Array.ConvertAll(loads.All, load => SurfaceLoad.Of(load).StressOn(model, crack));
        int hats = (int)(HatsAtLevelZero * model.Resolution.Fineness);
        return new TwoTipSystem(model, crack, TermsPerHat * hats, context).Touching(loads, stresses, hats);
    }

    // Nothing runs on beyond the section, and to a wave, a sheet in plane stress is a body in plane strain with another Poisson's ratio.
    // The uncracked stress keeps the problem's own formulation, and so its true ratio.
    private static CrackProblem InItsPlane(CrackProblem problem)
    {
        var body = problem.Body with { Section = problem.Body.Section with { EndlessEdges = [] } };
        bool isSheet = body.Section.Analysis == Analysis.PlaneStress;
        return problem with { Body = body, Material = isSheet ? problem.Material.AsSheet() : problem.Material, IsSheetToWaves = isSheet };
    }

    private static ComputationException Unresolved(CrackSize crack) => new(
        $"A buried crack from s = {Prose.Number(crack.NearestMm, 4)} to {Prose.Number(crack.FarthestMm, 4)} mm leaves the "
        + "section too little stiffness to resolve. Ask for smaller cracks.");

    private FrontValues[]? Solve(
        CrackSize crack, IReadOnlyList<SurfaceLoad> loads, BuriedPoints points, Levels levels, DepthSpan span, ConvergenceRate rate, RunContext context)
    {
        context.Checkpoint();
        var shapes = new Resolution(levels.Shapes, ofEllipses.Care) { Closeness = rate.Closeness };
        var model = (crack.RunsRightAcross ? ofTwoTips : ofEllipses).Of(span, levels.Section) with { Resolution = shapes, PassesHole = rate.PassesHole };

        // A buried crack may lie within one cell, so an ellipse too takes its stress from the finer line. That is one plane solve.
        var fine = ofTwoTips.Of(span, levels.Section);
        if (!crack.RunsRightAcross)
            return new CrackSystem(model, crack, context).Solve(loads, fine, points.Degrees);

        FaceStressField[] stresses = [.. loads.Select(load => load.StressOn(fine, crack))];
        int terms = (int)(Math.Min(LeastTerms + Decays / rate.Least, MostTerms) * shapes.Fineness);
        return new TwoTipSystem(model, crack, terms, context).Solve(stresses, points);
    }

    private DepthSpan SpanOf(CrackSize crack)
    {
        double lineMm = ofEllipses.Room.LineMm;
        double least = crack.NearestMm >= UsualNearest * lineMm ? SurfaceRoom.ShallowShare : SurfaceRoom.LeastShare;
        double most = FarShares.FirstOrDefault(share => crack.FarthestMm <= share * lineMm, FarShares[^1]);
        return new(least, most);
    }
}
