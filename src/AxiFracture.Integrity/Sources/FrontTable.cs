using System.Collections.Concurrent;

namespace AxiFracture.Integrity.Sources;

/// <summary>
/// The fronts of some loads at every size, by cubics through cracks that are solved on a fixed grid as they are needed.
/// A fifth crack in each direction shows the error of the cubics, and the grid is halved where that is large.
/// </summary>
/// <param name="grid">The grid.</param>
/// <param name="solve">Gives a front for each load.</param>
/// <param name="tolerance">That of the solved fronts.</param>
internal sealed class FrontTable(IFrontGrid grid, Func<CrackSize, RunContext, CrackFront[]> solve, double tolerance) : IFronts
{
    // The share of the tolerance that interpolation may add.
    private const double AllowedShare = 0.5;

    // A cubic is out by this share of the fourth difference: in its middle step, and in one at its end.
    private const double InMiddleStep = 3.0 / 128, InEndStep = 1.0 / 24;

    private static readonly double[] FourthDifference = [1, -4, 6, -4, 1];

    private readonly ConcurrentDictionary<GridPlace, SharedJob<CrackFront[]>> nodes = [];
    private readonly ConcurrentDictionary<(int Halvings, GridPlace Steps), FrontCell> cells = [];

    /// <summary>False for a load whose error is only stated, and calls for no finer grid.</summary>
    public Func<int, bool> MeetsTolerance { get; init; } = _ => true;

    /// <summary>The crack's fronts. Its distances are from the mouth.</summary>
    public FrontReading At(CrackSize crack, RunContext context)
    {
        var place = grid.PlaceOf(crack);
        for (int halvings = 0; ; halvings++, place = 2 * place)
        {
            var steps = new GridPlace(Math.Floor(place.X), Math.Floor(place.Y), Math.Floor(place.Z));
            if (!cells.TryGetValue((halvings, steps), out var cell))
                cell = cells.GetOrAdd((halvings, steps), CellAt(halvings, steps, context));
            if (cell.IsFineEnough || halvings == grid.MostHalvings)
                return new(cell, place, grid.Axes);
        }
    }

    private static double Difference(CrackFront[][] line, int load, int angle)
    {
        Modes sum = default;
        for (int i = 0; i < FourthDifference.Length; i++)
            sum += FourthDifference[i] * line[i][load].Y[angle];
        return sum.Size;
    }

    private FrontCell CellAt(int halvings, GridPlace steps, RunContext context)
    {
        double step = Math.ScaleB(1, -halvings);
        var windows = new Window[grid.Axes];
        GridPlace nearest = default;
        GridPlace[] block = [default];
        for (int axis = 0; axis < windows.Length; axis++)
        {
            var (least, most) = grid.Serving(axis, (steps[axis] + 0.5) * step);
            windows[axis] = new((int)steps[axis], (int)Math.Ceiling(least / step), (int)Math.Min(Math.Floor(most / step), int.MaxValue));
            nearest = nearest.With(axis, windows[axis].Nearest);
            block = [.. block.SelectMany(place => windows[axis].Four.Select(i => place.With(axis, i)))];
        }
        GridPlace[] onLines = [.. windows.SelectMany((window, axis) => window.Five.Select(i => nearest.With(axis, i)))];
        var solved = SharedJob.Results([.. block.Concat(onLines).Select(place => Node(step * place, context))], context);
        CrackFront[][][] lines = [.. solved[block.Length..].Chunk(FourthDifference.Length)];

        var ofNearest = Node(step * nearest, context).Result;
        var errors = new double[ofNearest.Length][];
        bool isFineEnough = true;
        foreach (var (load, front) in ofNearest.Index())
        {
            errors[load] = new double[front.Y.Length];
            for (int angle = 0; angle < front.Y.Length; angle++)
            {
                for (int axis = 0; axis < windows.Length; axis++)
                    errors[load][angle] += windows[axis].Share * Difference(lines[axis], load, angle);
            }

            // No finer grid can do better than the cracks that it is made of.
            double allowed = AllowedShare * Math.Max(tolerance, grid.WorstShare(front.Y, front.Error));
            isFineEnough &= !MeetsTolerance(load) || grid.WorstShare(front.Y, errors[load]) <= allowed;
        }
        return new(block[0], solved[..block.Length], errors, isFineEnough);
    }

    // The nodes of a cell are solved side by side.
    private SharedJob<CrackFront[]> Node(GridPlace place, RunContext context) =>
        nodes.GetOrAdd(place, _ => new(() => solve(grid.CrackAt(place), context.SharedAmong(FrontCell.Cubic * FrontCell.Cubic))));

    // The points of one direction that serve a step, as far as its ends allow.
    private sealed class Window(int step, int least, int most)
    {
        public int[] Four { get; } = Run(Math.Clamp(step - 1, least, most - 3), FrontCell.Cubic);

        public int[] Five { get; } = Run(Math.Clamp(step - 2, least, most - 4), FrontCell.Cubic + 1);

        public int Nearest { get; } = Math.Clamp(step, least, most);

        public double Share => Four[1] == step ? InMiddleStep : step >= least && step < most ? InEndStep : 1;

        private static int[] Run(int first, int count) => [.. Enumerable.Range(first, count)];
    }
}
