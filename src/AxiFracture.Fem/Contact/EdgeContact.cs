using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Contact;

/// <summary>Contact of the faces of a crack that starts at the mouth and runs right across, over a span of its lengths.</summary>
internal sealed class EdgeContact
{
    /// <summary>A lift is refined until it is within this many tolerances of K.</summary>
    public const double SlackOnTolerance = 3;

    // Each level is a band of this density. The first also says whether the faces may touch at all.
    private static readonly double[] Densities = [2, 3, 4.5, 6.75];

    // A lift is held against that at about this many of its cracks.
    private const int Probes = 6;

    // Where a large lift leaves a small K, the error is held against this share of the lift.
    private const double LeastShareOfLift = 0.2;

    private const int Cubic = 4;

    private readonly Body body;
    private readonly Stretches stretches;

    // By stretch; null where the span does not reach it, or the faces never touch.
    private readonly LevelPair?[] levels;

    private EdgeContact(Body body, Stretches stretches, LevelPair?[] levels)
    {
        this.body = body;
        this.stretches = stretches;
        this.levels = levels;
    }

    /// <summary>Gives the band of a stretch between two distances at a density, perhaps from a store.</summary>
    public delegate ContactBand BandMaker(Stretch stretch, double firstMm, double lastMm, double density);

    /// <summary>Null if the faces stay apart in all of some states.</summary>
    /// <param name="problem">The body.</param>
    /// <param name="bandOf">Makes its bands.</param>
    /// <param name="loads">What acts on it.</param>
    /// <param name="states">The extremes of those loads.</param>
    /// <param name="span">The distances of the shortest and the longest crack's tip.</param>
    /// <param name="tolerance">That of K.</param>
    public static EdgeContact? Of(CrackProblem problem, BandMaker bandOf, ContactLoads loads, LoadState[] states, LineSpan span, double tolerance)
    {
        var stretches = new Stretches(problem.Body);
        var levels = new LevelPair?[stretches.All.Length];
        for (int i = stretches.IndexAt(span.FromMm); i <= stretches.IndexAt(span.ToMm); i++)
        {
            var stretch = stretches.All[i];
            levels[i] = Refined(level => new(bandOf(stretch, stretch.Clamp(span.FromMm), stretch.Clamp(span.ToMm), Densities[level]), loads), states, tolerance);
            problem.Context.Checkpoint();
        }
        return Array.Exists(levels, pair => pair is not null) ? new(problem.Body, stretches, levels) : null;
    }

    /// <summary>At the joint's a; null where the faces stay apart.</summary>
    public ITouchingTip? At(double lengthMm)
    {
        double distanceMm = body.DistanceFromMouth(lengthMm);
        return levels[stretches.IndexAt(distanceMm)]?.At(stretches.Clamp(distanceMm));
    }

    private static LevelPair? Refined(Func<int, Level> levelOf, LoadState[] states, double tolerance)
    {
        var coarse = levelOf(0);
        if (!Array.Exists(coarse.Cracks, crack => Array.Exists(states, crack.Value.MayTouch)))
            return null;
        for (int level = 1; ; level++)
        {
            var pair = new LevelPair(coarse, levelOf(level));
            if (level == Densities.Length - 1 || pair.IsWithin(SlackOnTolerance * tolerance, states))
                return pair;
            coarse = pair.Fine;
        }
    }

    private sealed class Level(ContactBand band, ContactLoads loads)
    {
        public double[] TipsMm => band.TipsMm;

        public Lazy<TouchingFaces>[] Cracks { get; } = band.Under(loads);

        public ContactNode[] Around(double distanceMm)
        {
            int first = FirstAround(distanceMm);
            var nodes = new ContactNode[Cubic];
            for (int i = 0; i < Cubic; i++)
                nodes[i] = new(Cracks[first + i].Value, Lagrange.Weight(TipsMm.AsSpan(first, Cubic), i, distanceMm));
            return nodes;
        }

        public double[] StationsBeside(double distanceMm) => TipsMm.AsSpan(FirstAround(distanceMm) + 1, Cubic - 2).ToArray();

        private int FirstAround(double distanceMm)
        {
            int after = Array.BinarySearch(TipsMm, distanceMm) is var found && found >= 0 ? found : ~found;
            return Math.Clamp(after - Cubic / 2, 0, TipsMm.Length - Cubic);
        }
    }

    private sealed record LevelPair(Level Coarse, Level Fine)
    {
        public TouchingTip At(double distanceMm)
        {
            return TipAt(distanceMm, Neighbours);

            TouchingTip[] Neighbours() => Array.ConvertAll(Fine.StationsBeside(distanceMm), besideMm => TipAt(besideMm, neighbours: () => []));
        }

        // Only an open tip's K matters, and it is held against the greatest that the crack sees.
        public bool IsWithin(double tolerance, LoadState[] states)
        {
            for (int station = 1; station < Fine.TipsMm.Length - 1; station += Math.Max(1, Fine.TipsMm.Length / Probes))
            {
                var (faces, tip) = (Fine.Cracks[station].Value, At(Fine.TipsMm[station]));
                var open = Array.FindAll(states, state => faces.MayTouch(state) && faces.K(0, state).I > 0);
                double scale = open.Length == 0 ? 0 : states.Max(state => faces.K(0, state).Size);
                if (Array.Exists(open, state => tip.ErrorOf(state) > tolerance * Math.Max(scale, LeastShareOfLift * tip.Lift(state).Size)))
                    return false;
            }
            return true;
        }

        private TouchingTip TipAt(double distanceMm, Func<TouchingTip[]> neighbours) =>
            new(tip: 0, Fine.Around(distanceMm), () => Coarse.Around(distanceMm), new(distanceMm)) { Neighbours = neighbours };
    }
}
