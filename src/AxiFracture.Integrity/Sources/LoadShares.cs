using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Sources;

/// <summary>A load, as a sum of a joint's named load cases.</summary>
/// <param name="Mix">The σ of each case for each MPa of the load; null for the joint's own load.</param>
/// <param name="Steady">The σ in MPa of each case that does not change with the load; null if none is steady.</param>
internal sealed record LoadShares(IReadOnlyDictionary<string, double>? Mix, IReadOnlyDictionary<string, double>? Steady = null)
{
    /// <summary>The joint's own load alone.</summary>
    public static LoadShares Own { get; } = new(Mix: null);

    /// <summary>
    /// A wall stress that is not in proportion to σ, as the straight line that is exact at both ends of a constant cycle.
    /// Unlike cycles have no such line, and take the unloaded joint, whose bending is the greatest.
    /// </summary>
    public static LoadShares Secant(Func<double, WallStress> wallStress, IReadOnlyList<StressCycle> loading)
    {
        if (loading is not [var cycle])
            return Own;
        var peak = wallStress(cycle.MaxMPa);
        var trough = wallStress(cycle.MinMPa);
        double rangeMPa = cycle.MaxMPa - cycle.MinMPa;
        var slope = new WallStress((peak.Membrane - trough.Membrane) / rangeMPa, (peak.Bending - trough.Bending) / rangeMPa);
        var offset = new WallStress(trough.Membrane - slope.Membrane * cycle.MinMPa, trough.Bending - slope.Bending * cycle.MinMPa);
        return new(AsCases(slope), cycle.MinMPa == 0 ? null : AsCases(offset));
    }

    private static Dictionary<string, double> AsCases(WallStress wall) =>
        new() { [LoadCase.Membrane] = wall.Membrane, [LoadCase.Bending] = wall.Bending };
}
