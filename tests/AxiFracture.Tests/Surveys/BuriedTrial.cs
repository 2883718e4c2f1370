using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Tests.Surveys;

/// <summary>One random buried flaw at default settings, held against a <see cref="FinerFront"/> at every point of its front.</summary>
internal sealed class BuriedTrial(Func<int, SurfaceRoom, CrackSize> draw, BuriedPoints points, double tolerance)
{
    public static BuriedTrial Ellipses { get; } = new(RandomFronts.BuriedEllipse, BuriedPoints.OfEllipse, SurfaceSolver.UsualTolerance);

    public static BuriedTrial TwoTips { get; } = new(RandomFronts.TwoTips, BuriedPoints.OfTwoTips, ErrorBudget.UsualTolerance);

    public Trial Of(int seed) => Trial.OrDeclined(() =>
    {
        var problem = RandomFronts.ProblemOf(RandomSections.Body(seed));
        var solver = new SurfaceSolver(problem);
        var crack = draw(seed, solver.Room);
        SurfaceLoad[] loads = [SurfaceLoad.OfCase(0)];
        var (fronts, levels) = solver.Buried.Refine(crack, loads, points, IsAccurate, RunContext.Usual);

        int care = Resolution.CareFor(problem.Body);
        var finer = FinerFront.Beyond(levels, problem.Body, crack);
        var span = FinerFront.SpanOf(crack, solver.Room, new(finer.Section, care));
        double[] ratios = FinerFront.Ratios(fronts[0], () => solver.Buried.SolveAt(crack, loads, points, finer, span, RunContext.Usual));
        return new(RandomFronts.About(seed, crack, solver.Room), ratios) { MissesTolerance = !IsAccurate(fronts[0]) };
    });

    private bool IsAccurate(CrackFront front) => BuriedPoints.WorstShare(front.Y, front.Error) <= tolerance;
}
