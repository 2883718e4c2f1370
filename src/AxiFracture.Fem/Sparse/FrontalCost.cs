namespace AxiFracture.Fem.Sparse;

/// <summary>The time that a front takes, in multiply-adds.</summary>
/// <param name="BlockSize">The unknowns in each of its block rows.</param>
/// <param name="OfEntry">Clearing one entry of its remainder, and adding that to its parent.</param>
/// <param name="OfPanelEntry">Clearing, storing and substituting one entry of the factor.</param>
/// <param name="OfFront">Starting on any front.</param>
internal sealed record FrontalCost(int BlockSize, double OfEntry, double OfPanelEntry, double OfFront)
{
    /// <summary>True if the last group is not to be eliminated, and so may take in no other.</summary>
    public bool KeepsRootApart { get; init; }

    /// <summary>Of <see cref="FrontalKernel"/>. Halving or doubling any of these changes the time by under 2 %.</summary>
    public static FrontalCost InTiles(int blockSize) => new(blockSize, OfEntry: 20, OfPanelEntry: 10, OfFront: 4000);

    /// <param name="pivots">The block rows that it eliminates.</param>
    /// <param name="remainder">Those that it leaves.</param>
    public double Of(int pivots, int remainder)
    {
        double w = BlockSize * pivots, r = BlockSize * remainder;
        double arithmetic = w * (w * w / 3 + w * r + r * r) / 2;
        return arithmetic + OfEntry * r * r / 2 + OfPanelEntry * w * (w + r) + OfFront;
    }
}
