namespace AxiFracture.Fem.Sparse;

/// <summary>
/// All that a factor will be used for, where that is known before it is made. Each panel of L then serves the loads while it is in the
/// cache, and is kept only if a wanted unknown needs it. A factor made so takes no further forward substitution.
/// </summary>
/// <param name="Loads">Each f is overwritten with y = L⁻¹ f.</param>
/// <param name="IsWanted">The block rows that a backward substitution must give; null for all. The trailing ones always are.</param>
internal sealed record KnownUse(double[][] Loads, bool[]? IsWanted)
{
    /// <summary>The fronts that eliminate a wanted row, and their ancestors.</summary>
    public bool[] KeptFronts(AssemblyTree tree)
    {
        var isKept = new bool[tree.Count];
        for (int s = 0; s < tree.Count; s++)
        {
            foreach (int row in tree.Rows[s][..tree.Pivots[s]])
                isKept[s] |= IsWanted is null || IsWanted[row];
            if (isKept[s] && tree.Parents[s] != AssemblyTree.None)
                isKept[tree.Parents[s]] = true;
        }
        isKept[^1] = true;
        return isKept;
    }
}
