using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>K at a parametric angle of an elliptical front, moved by a count of its errors.</summary>
internal delegate TipK FrontK(Ellipse crack, double degrees, double errorShift);

/// <summary>A semi-elliptical crack, whose deepest point drives its depth and whose ends drive its length.</summary>
/// <param name="Problem">Its life.</param>
/// <param name="Solution">For its wall, its error and the ranges in which K holds.</param>
/// <param name="K">Its K.</param>
internal sealed record TwoPointCrack(LifeProblem Problem, SurfaceSolution Solution, FrontK K) : IGrowingCrack
{
    // The errors of this many steps may add up.
    private const double UsualSteps = 1000;

    public double ReferenceLengthMm => Solution.ThicknessMm;

    public Func<double, double>? Error => Solution.Error is { } error ? _ => error : null;

    public double HarmlessIntegrationError => Math.Max(FatigueLife.PromisedIntegrationError, UsualSteps * Problem.Tolerance);

    public (TipK Deepest, TipK Surface) Tips(Ellipse crack)
    {
        Problem.Context.Checkpoint();
        return (K(crack, Ellipse.Deepest, Problem.ErrorShift), K(crack, Ellipse.Surface, Problem.ErrorShift));
    }

    public LoadCycle CycleAt(CrackSize size, StressCycle cycle) => Problem.Driver.At(Tips(size.Ellipse).Deepest, cycle, size.DepthMm);

    public ICrackGrower Grower(LifeProblem run) => new TwoPointGrowth(this with { Problem = run });

    public IEnumerable<string> Cautions(IReadOnlyList<double> depthsMm) => [];
}
