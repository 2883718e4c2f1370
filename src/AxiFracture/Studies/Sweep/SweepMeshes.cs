using AxiFracture.Fem.Calibration;

namespace AxiFracture.Studies.Sweep;

/// <summary>
/// Lends the meshes of a few rows of a large sweep to the rows of like shape. Which row lends to which depends on the whole
/// set of rows alone, so no result depends on their order, on threads or on shards.
/// </summary>
internal sealed class SweepMeshes
{
    // A shard may have to solve a lender that is not its own. That costs about two rows, and saves a third of each that borrows.
    private const int LeastGroup = 10;

    private readonly ShapeGroups? groups;

    // By group; null for one that is too small.
    private readonly Lender?[] lenders = [];

    /// <param name="plan">The sweep.</param>
    /// <param name="solve">Gives the line of a row.</param>
    public SweepMeshes(SweepPlan plan, Func<int, BandLoan, string> solve)
    {
        // In a small sweep each row is just what its own command gives.
        if (plan.RowCount < ShapeGroups.LeastToSplit)
            return;
        groups = new(plan);
        lenders = [.. groups.All.Select(group => group.RowCount < LeastGroup ? null : LenderAt(group.MiddleRow))];

        Lender LenderAt(int row) => new(row, new(() => Solved(row, solve)));
    }

    /// <summary>Null for a row that has its meshes to itself, as a lender does.</summary>
    public BandLoan? LoanTo(int row) =>
        LenderOf(row) is { } lender && lender.Row != row ? new BandLoan.Borrowing(() => lender.Solved.Value.Pairs) : null;

    /// <summary>The line of a row that lends, which is solved only once; null for any other.</summary>
    public string? LineOfLender(int row) => Lends(row) ? LenderOf(row)!.Solved.Value.Line : null;

    /// <summary>The lenders first, so that no thread waits for one. Then group by group, so that a group's meshes stay in the cache.</summary>
    public int[] InBestOrder(int[] rows)
    {
        if (groups is null)
            return rows;
        List<int> ordered = [.. Array.FindAll(rows, Lends)];
        for (int group = 0; group < lenders.Length; group++)
            ordered.AddRange(Array.FindAll(rows, row => groups.GroupOf(row) == group && !Lends(row)));
        return [.. ordered];
    }

    private static Lent Solved(int row, Func<int, BandLoan, string> solve)
    {
        var lending = new BandLoan.Lending([]);
        return new(solve(row, lending), lending.Pairs);
    }

    private bool Lends(int row) => LenderOf(row)?.Row == row;

    private Lender? LenderOf(int row) => groups is null ? null : lenders[groups.GroupOf(row)];

    /// <summary>A row that is solved when it, or one that borrows from it, first is.</summary>
    private sealed record Lender(int Row, Lazy<Lent> Solved);

    private sealed record Lent(string Line, List<BandPair> Pairs);
}
