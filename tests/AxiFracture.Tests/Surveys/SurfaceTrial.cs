using AxiFracture.Fem.Surface;

namespace AxiFracture.Tests.Surveys;

/// <summary>One random surface crack at default settings, held against a <see cref="FinerFront"/> at every 5°.</summary>
internal static class SurfaceTrial
{
    public static Trial Of(int seed) => Trial.OrDeclined(() =>
    {
        var problem = RandomFronts.ProblemOf(RandomFronts.WithFreeMouth(seed));
        var solver = new SurfaceSolver(problem);
        var crack = RandomFronts.SurfaceCrack(seed, solver.Room);
        SurfaceLoad[] loads = [SurfaceLoad.OfCase(0)];
        var (fronts, levels) = solver.Refine(crack, loads, CrackFront.Degrees, IsAccurate, RunContext.Usual);

        int care = Resolution.CareFor(problem.Body);
        var finer = FinerFront.Beyond(levels, problem.Body, CrackSize.Of(crack));
        var span = FinerFront.SpanOf(CrackSize.Of(crack), solver.Room, new(finer.Section, care));
        double[] ratios = FinerFront.Ratios(fronts[0], () => solver.SolveAt(crack, loads, CrackFront.Degrees, finer, span, RunContext.Usual));
        return new(RandomFronts.About(seed, CrackSize.Of(crack), solver.Room), ratios) { MissesTolerance = !IsAccurate(fronts[0]) };
    });

    private static bool IsAccurate(CrackFront front) => CrackFront.WorstShare(front.Y, front.Error) <= SurfaceSolver.UsualTolerance;
}
