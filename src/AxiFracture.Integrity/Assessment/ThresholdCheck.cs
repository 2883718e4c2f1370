using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;

namespace AxiFracture.Integrity.Assessment;

/// <summary>Whether a flaw grows at all under a loading.</summary>
internal sealed class ThresholdCheck
{
    // Of a long loading only so many cycles are tried: half with the greatest range, and half that drive the first site hardest.
    private const int MostCycles = 12;

    private readonly StressCycle[] cycles;

    /// <param name="flaw">The flaw.</param>
    /// <param name="sizeMm">Its size; NaN for a connection, which has none.</param>
    /// <param name="candidates">From <see cref="Candidates"/>.</param>
    public ThresholdCheck(Flaw flaw, double sizeMm, StressCycle[] candidates)
    {
        var first = flaw.SitesAt(sizeMm)[0];
        var widest = candidates.OrderByDescending(cycle => cycle.MaxMPa - cycle.MinMPa).Take(MostCycles / 2);
        var hardest = candidates.OrderByDescending(cycle => ThresholdCriterion.Driving(first, [cycle], 1)).Take(MostCycles / 2);
        cycles = [.. widest.Union(hardest)];
        Margin = new(flaw, sizeMm, (site, factor) => ThresholdCriterion.Driving(site, cycles, factor) < site.Material.Threshold);
    }

    /// <summary>Its reserve is a factor on the whole loading.</summary>
    public Margin Margin { get; }

    public double RangeMPa => cycles.Max(cycle => cycle.MaxMPa - cycle.MinMPa);

    /// <summary>The cycles of a loading that could govern.</summary>
    public static StressCycle[] Candidates(StressCycle[] loading) => loading.Length > MostCycles ? CycleBins.Gather(loading) : loading;

    /// <summary>ΔK/(1 − αr) at a site, in MPa√m.</summary>
    public double Driving(Site site) => ThresholdCriterion.Driving(site, cycles, 1);
}
