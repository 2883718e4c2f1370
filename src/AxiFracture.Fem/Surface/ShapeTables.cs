using System.Collections.Concurrent;

namespace AxiFracture.Fem.Surface;

/// <summary>What one level of resolution needs of its shapes, whatever the body. It is kept for the whole process.</summary>
internal sealed class ShapeTables
{
    // A revolved body has a table for each depth. Those of a sweep's row are worth keeping; the fine ones hold little.
    private static readonly int[] KeptAtLevel = [24, 24, 4, 4, 1];

    private static readonly ConcurrentDictionary<Resolution, Lazy<ShapeTables>> Known = [];

    private readonly Resolution resolution;
    private readonly RecentResults<(double Taper, Symmetry Symmetry), EndlessStiffness> endless;

    private ShapeTables(Resolution resolution)
    {
        this.resolution = resolution;
        endless = new(KeptAtLevel[resolution.Level]);
        Basis = new(resolution);
        Bessel = new(Basis.LengthTerms, Wavenumbers.GreatestPhase(resolution.Thoroughness));
    }

    public JumpBasis Basis { get; }

    public BesselTable Bessel { get; }

    public static ShapeTables Of(Resolution resolution) => Known.GetOrAdd(resolution, _ => new(() => new(resolution))).Value;

    /// <param name="sweep">With the crack's depth as its unit.</param>
    /// <param name="symmetry">Of the jump.</param>
    public EndlessStiffness Endless(Sweep sweep, Symmetry symmetry) =>
        endless.Get((sweep.Taper, symmetry), () => new(Basis, sweep, symmetry, resolution));
}
