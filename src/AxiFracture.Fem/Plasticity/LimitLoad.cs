using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Plasticity;

/// <summary>The limit load of a rigid, perfectly plastic von Mises body.</summary>
/// <param name="Factor">On the loads; infinite if they can never make it collapse.</param>
/// <param name="Error">Relative.</param>
/// <param name="Mechanism">That of the finest mesh; null if there is none.</param>
/// <param name="Spread">Where point forces were spread.</param>
internal sealed record LimitLoad(double Factor, double Error, Mechanism? Mechanism, IReadOnlyList<LoadPatch> Spread)
{
    /// <summary>That of a limit load, unless the case gives another.</summary>
    public const double UsualTolerance = 0.01;

    /// <summary>The point of the surface that gives way alone, under its own traction; null if a part of the body gives way.</summary>
    public Point? GivesWayAt { get; init; }

    /// <param name="problem">The body, with its yield strengths.</param>
    /// <param name="loads">What acts on it.</param>
    /// <param name="crack">One of no length stands for no crack.</param>
    /// <param name="tolerance">Relative.</param>
    /// <exception cref="ComputationException">That could not be met.</exception>
    public static LimitLoad Of(CrackProblem problem, SpreadLoads loads, CrackShape crack, double tolerance) =>
        new LimitSearch(problem, loads, crack, tolerance).Run();
}
