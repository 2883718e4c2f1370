using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;

namespace AxiFracture.Studies.Sweep;

/// <summary>
/// Lends the meshes of a few rows of a large sweep to the rows of like shape. Which row lends to which depends on the whole
/// set of rows alone, so no result depends on their order, on threads or on shards.
/// </summary>
/// <param name="plan">The sweep.</param>
/// <param name="solve">Gives the line of a row.</param>
internal sealed class SweepMeshes(SweepPlan plan, Func<int, BandLoan, string> solve)
{
    // A shard may have to solve a lender that is not its own. That costs about two rows, and saves a third of each that borrows.
    private const int LeastGroup = 10;

    // The rows are sorted only once one of them asks for a mesh, as those of a closed form never do.
    private readonly Lazy<Lenders> lenders = new(() => new(new ShapeGroups(plan), solve));

    // In a small sweep each row is just what its own command gives. One that compares meshers must use each of them.
    private readonly bool shares = plan.RowCount >= ShapeGroups.LeastToSplit
        && !plan.Keys.Contains($"{CalibrationTable.Name}.mesher", StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if each row has meshes of its own.</summary>
    public BandLoan? LoanTo(int row) => shares ? new BandLoan.Borrowing(() => PairsFor(row)) : null;

    /// <summary>The line of a row that is known to lend, which then need be solved only once; otherwise null.</summary>
    public string? LineOfLender(int row) => lenders.IsValueCreated && lenders.Value.Lends(row) ? lenders.Value.To(row)!.Value.Line : null;

    /// <summary>The lenders first, so that no thread waits for one. Then group by group, so that a group's meshes stay in the cache.</summary>
    public int[] InBestOrder(int[] rows)
    {
        if (!lenders.IsValueCreated)
            return rows;
        var known = lenders.Value;
        List<int> ordered = [.. Array.FindAll(rows, known.Lends)];
        for (int group = 0; group < known.Groups.All.Count; group++)
            ordered.AddRange(Array.FindAll(rows, row => known.Groups.GroupOf(row) == group && !known.Lends(row)));
        return [.. ordered];
    }

    // A lender has meshes of its own.
    private List<BandPair> PairsFor(int row) => lenders.Value.Lends(row) ? [] : lenders.Value.To(row)?.Value.Pairs ?? [];

    /// <summary>What a lender's run leaves.</summary>
    private sealed record Lent(string Line, List<BandPair> Pairs);

    /// <summary>The middle row of each group that is large enough. Each is solved when it is first needed.</summary>
    private sealed class Lenders(ShapeGroups groups, Func<int, BandLoan, string> solve)
    {
        private readonly List<Lazy<Lent>?> ofGroups =
            groups.All.ConvertAll(group => group.RowCount < LeastGroup ? null : new Lazy<Lent>(() => Solved(group.MiddleRow, solve)));

        public ShapeGroups Groups { get; } = groups;

        public Lazy<Lent>? To(int row) => ofGroups[Groups.GroupOf(row)];

        public bool Lends(int row) => To(row) is not null && Groups.All[Groups.GroupOf(row)].MiddleRow == row;

        private static Lent Solved(int row, Func<int, BandLoan, string> solve)
        {
            var lending = new BandLoan.Lending([]);
            return new(solve(row, lending), lending.Pairs);
        }
    }
}
