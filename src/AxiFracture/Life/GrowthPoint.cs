using AxiFracture.Integrity.Fatigue;
using AxiFracture.Results;

namespace AxiFracture.Life;

/// <summary>One point of the curve of crack length against cycles.</summary>
public sealed class GrowthPoint
{
    internal GrowthPoint(LifePoint point, FatigueLife life)
    {
        double? kError = life.KError;
        LengthMm = point.LengthMm;
        Cycles = new(point.Cycles, life.CyclesError(point));
        MetresPerCycle = new(point.MetresPerCycle, point.RateError);
        DeltaK = Uncertain.Relative(point.Largest.DeltaK, kError);
        KMax = Uncertain.Relative(point.Largest.KMax, kError);
        if (point.Surface is not { } ends)
            return;
        HalfLengthMm = new(point.HalfLengthMm, life.HalfLengthErrorMm(point));
        SurfaceDeltaK = Uncertain.Relative(ends.DeltaK, kError);
        SurfaceKMax = Uncertain.Relative(ends.KMax, kError);
    }

    /// <summary>The crack length a.</summary>
    public double LengthMm { get; }

    /// <summary>The count at which the crack reaches that length.</summary>
    public Uncertain Cycles { get; }

    /// <summary>The c of a surface crack; otherwise null.</summary>
    public Uncertain? HalfLengthMm { get; }

    /// <summary>Of the loading's largest cycle, in MPa√m.</summary>
    public Uncertain DeltaK { get; }

    /// <summary>Of that cycle, in MPa√m.</summary>
    public Uncertain KMax { get; }

    /// <summary>The mean rate over the loading, without retardation; infinite where the crack breaks.</summary>
    public Uncertain MetresPerCycle { get; }

    internal Uncertain? SurfaceDeltaK { get; }

    internal Uncertain? SurfaceKMax { get; }

    internal Fields ToFields()
    {
        var row = new Fields
        {
            ["cycles"] = Cycles,
            ["a_mm"] = Uncertain.Exact(LengthMm),
            ["delta_k_mpa_sqrt_m"] = DeltaK,
            ["k_max_mpa_sqrt_m"] = KMax,
            ["rate_m_per_cycle"] = MetresPerCycle,
        };
        if (HalfLengthMm is null)
            return row;
        row["c_mm"] = HalfLengthMm;
        row["surface_delta_k_mpa_sqrt_m"] = SurfaceDeltaK;
        row["surface_k_max_mpa_sqrt_m"] = SurfaceKMax;
        return row;
    }
}
