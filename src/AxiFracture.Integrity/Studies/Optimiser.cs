namespace AxiFracture.Integrity.Studies;

/// <summary>A design in the unit cube with its cost and its constraints, each of which is met at zero or less. All are of order one.</summary>
internal sealed record Trial(double[] At, double Cost, double[] Constraints)
{
    /// <summary>How far the cost may be out.</summary>
    public double CostError { get; init; }

    /// <summary>False for a design that could not be computed.</summary>
    public bool IsValid => double.IsFinite(Cost);

    public double Violation => IsValid ? Constraints.Sum(value => Math.Max(0, value)) : double.PositiveInfinity;
}

/// <summary>
/// Finds the least cost within constraints: a spread of starting designs, then sequential linear programming in a shrinking
/// box round the best. Slopes are taken across that box, so that the small scatter between meshes does not mislead it.
/// </summary>
/// <param name="dimensions">The count of parameters.</param>
/// <param name="evaluate">Tries some designs, on as many threads as it likes.</param>
internal sealed class Optimiser(int dimensions, Func<double[][], Trial[]> evaluate)
{
    private const double SmallestRadius = 1e-3, Penalty = 20;
    private const int MostSteps = 60, Bisections = 10;

    private readonly List<Trial> tried = [];

    /// <summary>False if the search ran out of steps before its box had shrunk.</summary>
    public bool HasSettled { get; private set; }

    /// <summary>The cheapest design that meets every constraint, or else the one that comes nearest.</summary>
    public Trial Run()
    {
        var spread = LatinHypercube.Sample(dimensions, 2 + 3 * dimensions, seed: 1);
        var here = Try([.. spread[0].Select((_, i) => Array.ConvertAll(spread, axis => axis[i])), .. ((double[])[0, 0.5, 1]).Select(u => Enumerable.Repeat(u, dimensions).ToArray())]).MinBy(Merit)!;
        double radius = 0.25;
        for (int step = 0; here.IsValid && step < MostSteps && radius >= SmallestRadius; step++)
        {
            var probes = Try([.. Enumerable.Range(0, 2 * dimensions).Select(k => Moved(here.At, k / 2, (k % 2 == 0 ? -1 : 1) * Math.Max(radius / 2, 4 * SmallestRadius)))]);
            var proposal = Try([new LinearModel(here, probes).Minimum(radius, Penalty)])[0];
            var best = probes.Append(proposal).MinBy(Merit)!;
            bool isWorthwhile = Merit(best) < Merit(here) - 1e-4 * radius;
            if (!isWorthwhile || best != proposal || Distance(best, here) < 0.99 * radius)
                radius /= isWorthwhile ? 2 : 4;
            here = Merit(best) < Merit(here) ? best : here;
        }
        HasSettled = radius < SmallestRadius;
        CloseOnConstraints();
        return OntoBounds(Best());
    }

    private static double Merit(Trial trial) => trial.IsValid ? trial.Cost + Penalty * trial.Violation : double.PositiveInfinity;

    private static double Distance(Trial a, Trial b) => a.At.Zip(b.At, (x, y) => Math.Abs(x - y)).Max();

    private static double[] Moved(double[] at, int axis, double by) => [.. at.Select((u, i) => i == axis ? Math.Clamp(u + by, 0, 1) : u)];

    private Trial Best() => tried.MinBy(trial => (trial.Violation, trial.Cost))!;

    // The search may end just outside a constraint. Bisect from the best design inside toward the nearest cheaper one outside.
    private void CloseOnConstraints()
    {
        var inside = Best();
        var outside = tried.Where(trial => trial.IsValid && trial.Cost < inside.Cost).MinBy(Merit);
        for (int i = 0; i < Bisections && inside.Violation == 0 && outside is not null && inside.Cost - outside.Cost > 1e-4; i++)
        {
            var middle = Try([[.. inside.At.Zip(outside.At, (a, b) => (a + b) / 2)]])[0];
            (inside, outside) = middle.Violation == 0 ? (middle, outside) : (inside, middle.IsValid ? middle : null);
        }
    }

    // Where the cost levels off toward a bound, only scatter picks a design just short of it. The bound is the honest answer.
    private Trial OntoBounds(Trial best)
    {
        double allowed = best.Cost + best.CostError;
        for (int axis = 0; axis < dimensions && best.Violation == 0; axis++)
        {
            double toBound = Math.Round(best.At[axis]) - best.At[axis];
            if (toBound != 0 && Math.Abs(toBound) < 0.2 && Try([Moved(best.At, axis, Math.Sign(toBound))])[0] is { Violation: 0 } atBound && atBound.Cost <= allowed)
                best = atBound;
        }
        return best;
    }

    private Trial[] Try(double[][] designs)
    {
        Trial? Known(double[] design) => tried.Find(trial => trial.At.SequenceEqual(design));
        tried.AddRange(evaluate([.. designs.Where(design => Known(design) is null)]));
        return Array.ConvertAll(designs, design => Known(design)!);
    }
}
