namespace AxiFracture.Fem.Sparse;

/// <summary>Fronts that one thread eliminates in turn: whole subtrees, or a single front.</summary>
internal sealed record FrontalRun(int First, int Last);

/// <summary>Shares the fronts of a large factorisation out among threads.</summary>
internal static class FrontalStages
{
    // In multiply-adds: about 4 ms, below which starting threads costs more than it saves.
    private const double LeastSharedCost = 1.5e8;

    // Subtrees differ in cost, so each thread needs several to end with the others.
    private const int SubtreesOfThread = 4;

    /// <summary>Stages, each of runs that need only those of earlier stages. The costliest run comes first in each.</summary>
    public static List<List<FrontalRun>> Of(AssemblyTree tree, int blockSize, int threads)
    {
        List<List<FrontalRun>> whole = [[new(0, tree.Count - 1)]];
        if (threads == 1)
            return whole;
        var (costs, firsts) = Subtrees(tree, FrontalCost.InTiles(blockSize));
        if (costs[^1] < LeastSharedCost)
            return whole;

        double largest = costs[^1] / (SubtreesOfThread * threads);
        List<List<FrontalRun>> stages = [[]];
        var stageOf = new int[tree.Count];
        for (int s = 0; s < tree.Count; s++)
        {
            if (costs[s] <= largest)
            {
                if (tree.Parents[s] == AssemblyTree.None || costs[tree.Parents[s]] > largest)
                    stages[0].Add(new(firsts[s], s));
                continue;
            }
            foreach (int child in tree.Children[s])
                stageOf[s] = Math.Max(stageOf[s], stageOf[child] + 1);
            if (stageOf[s] == stages.Count)
                stages.Add([]);
            stages[stageOf[s]].Add(new(s, s));
        }
        foreach (var stage in stages)
            stage.Sort((a, b) => costs[b.Last].CompareTo(costs[a.Last]));
        return stages;
    }

    // The cost of each front with its descendants, and the first of those.
    private static (double[] Costs, int[] Firsts) Subtrees(AssemblyTree tree, FrontalCost cost)
    {
        var costs = new double[tree.Count];
        var firsts = new int[tree.Count];
        for (int s = 0; s < tree.Count; s++)
        {
            costs[s] += cost.Of(tree.Pivots[s], tree.Remainder(s).Length);
            firsts[s] = tree.Children[s] is [var child, ..] ? firsts[child] : s;
            if (tree.Parents[s] != AssemblyTree.None)
                costs[tree.Parents[s]] += costs[s];
        }
        return (costs, firsts);
    }
}
