using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Integrity.Assessment;

/// <summary>Makhnenko's eq. 7: a flaw does not grow while ΔK_ωθ / (1 − α r) is below ΔK_th on every plane, where r = K_min / K_max with residual stress.</summary>
internal static class ThresholdCriterion
{
    /// <summary>The greatest left side, in MPa√m, over some cycles that are all scaled by a factor.</summary>
    public static double Driving(Site site, StressCycle[] cycles, double factor) =>
        cycles.Max(cycle => Driving(site.PrimaryK(factor * cycle.MaxMPa) + site.ResidualK, site.PrimaryK(factor * cycle.MinMPa) + site.ResidualK, site.Material.Alpha));

    public static double Driving(Modes one, Modes other, double alpha)
    {
        if (one is { II: 0, III: 0 } && other is { II: 0, III: 0 })
            return OnPlane(0, 0);
        const double Stride = Math.PI / 12;
        var (omega, theta) = (from i in Enumerable.Range(-11, 23) from j in one.III == 0 && other.III == 0 ? [0] : Enumerable.Range(-5, 11) select (i * Stride, j * Stride)).MaxBy(at => OnPlane(at.Item1, at.Item2));
        return OverTwist(Search.Maximum(OverTwist, omega - Stride, omega + Stride, 1e-6));

        double OverTwist(double turn) => OnPlane(turn, one.III == 0 && other.III == 0 ? 0 : Search.Maximum(twist => OnPlane(turn, twist), theta - Stride, theta + Stride, 1e-6));

        double OnPlane(double turn, double twist)
        {
            var (first, second) = (TipCriteria.Normal(one, turn, twist), TipCriteria.Normal(other, turn, twist));
            return Math.Max(first, second) is var most and > 0 ? Math.Abs(first - second) / (1 - alpha * Math.Min(first, second) / most) : 0;
        }
    }
}
