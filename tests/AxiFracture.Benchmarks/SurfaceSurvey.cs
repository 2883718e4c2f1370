using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Benchmarks;

/// <summary>The <see cref="FrontSurvey"/> of surface cracks.</summary>
internal static class SurfaceSurvey
{
    public static int Run(int firstSeed, int count) =>
        FrontSurvey.Run(Enumerable.Range(firstSeed, int.MaxValue - firstSeed).Where(HasFreeMouth).Take(count), SurfaceSolver.UsualTolerance, Try);

    // The tool refuses a surface crack that starts on a support.
    private static bool HasFreeMouth(int seed)
    {
        var body = RandomSections.Body(seed);
        return body.Boundary.Edges[body.Boundary.Leaving(body.Mouth)].Fix == Fix.None;
    }

    private static FrontTrial Try(CrackProblem problem, Random random)
    {
        var solver = new SurfaceSolver(problem);
        var crack = RandomCrack(random, solver.Room);
        var load = SurfaceLoad.OfCase(0);
        var front = solver.Solve(crack, [load], CrackFront.Degrees, one => StatedShare(one) <= SurfaceSolver.UsualTolerance, RunContext.Usual)[0];

        // Under a very thin flap the tool stops a level sooner.
        int care = Resolution.CareFor(problem.Body);
        var finer = new SectionModel(problem, solver.Room, SurfaceRoom.ShallowShare, SurfaceRoom.DeepShare, new(care <= 2 ? 4 : 3, care));
        using var scratch = new Scratch();
        var size = CrackSize.Of(crack);
        var truth = new CrackSystem(finer, size, scratch, RunContext.Usual).Solve([load.StressOn(finer, size)], CrackFront.Degrees);
        return new($"a/L {crack.DepthMm / solver.Room.LineMm:F3}, a/c {crack.AspectRatio:F2}", StatedShare(front), front, truth?[0]);
    }

    private static double StatedShare(CrackFront front) => CrackFront.WorstShare(front.Y, front.Error);

    // Over the promised range, with a/L evenly in its root.
    private static Ellipse RandomCrack(Random random, SurfaceRoom room)
    {
        double depthMm = room.LineMm * Math.Pow(double.Lerp(Math.Sqrt(0.005), Math.Sqrt(0.9), random.NextDouble()), 2);
        double aspectRatio = FrontSurvey.RandomAspectRatio(random);
        double halfLengthMm = Math.Min(depthMm / aspectRatio, room.LongestHalfLengthMm);
        return new(Math.Min(depthMm, 2 * halfLengthMm), halfLengthMm);
    }
}
