using AxiFracture.Integrity.Fatigue;
using AxiFracture.Results;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Life;

/// <summary>One point of the curve of crack length against cycles.</summary>
public sealed class GrowthPoint
{
    internal GrowthPoint(LifePoint point, LifeStage stage)
    {
        var life = stage.Life;
        double? kError = life.KError;
        Stage = stage;
        Largest = point.Largest;
        Size = new(point.LengthMm, point.Surface?.CrackLengthMm ?? double.PositiveInfinity, point.CentreMm);
        LengthMm = stage.Frame.ReachMm(Size);
        Cycles = new(stage.Before.Value + point.Cycles, stage.Before.ErrorOrNaN + life.CyclesError(point));
        MetresPerCycle = new(point.MetresPerCycle, point.RateError);
        DeltaK = Uncertain.Relative(point.Largest.DeltaK, kError);
        KMax = Uncertain.Relative(point.Largest.KMax, kError);
        if (point.Nearest is { } nearest)
        {
            NearDeltaK = Uncertain.Relative(nearest.DeltaK, kError);
            NearKMax = Uncertain.Relative(nearest.KMax, kError);
        }
        if (stage.Frame.Kind == CrackKind.BrokenThrough)
            HalfLengthMm = Uncertain.Exact(point.LengthMm);
        if (point.Surface is not { } ends)
            return;
        HalfLengthMm = new(point.HalfLengthMm, life.HalfLengthErrorMm(point));
        SurfaceDeltaK = Uncertain.Relative(ends.DeltaK, kError);
        SurfaceKMax = Uncertain.Relative(ends.KMax, kError);
    }

    /// <summary>The crack length a, as <see cref="LifeResult.FinalLengthMm"/> takes it.</summary>
    public double LengthMm { get; }

    /// <summary>The count at which the crack reaches that length.</summary>
    public Uncertain Cycles { get; }

    /// <summary>The c of an ellipse, or of a crack that broke through; otherwise null.</summary>
    public Uncertain? HalfLengthMm { get; }

    /// <summary>Of the loading's largest cycle, in MPa√m.</summary>
    public Uncertain DeltaK { get; }

    /// <summary>Of that cycle, in MPa√m.</summary>
    public Uncertain KMax { get; }

    /// <summary>The mean rate over the loading, without retardation; infinite where the crack breaks.</summary>
    public Uncertain MetresPerCycle { get; }

    internal Uncertain? SurfaceDeltaK { get; }

    internal Uncertain? SurfaceKMax { get; }

    internal Uncertain? NearDeltaK { get; }

    internal Uncertain? NearKMax { get; }

    /// <summary>The loading's largest cycle, as the law gets it.</summary>
    internal LoadCycle Largest { get; }

    internal LifeStage Stage { get; }

    /// <summary>In its stage's own terms.</summary>
    internal CrackSize Size { get; }

    internal (double FromMm, double ToMm) Span => Stage.Frame.Span(Size);

    /// <summary>All the points of a life have the same fields.</summary>
    internal Fields ToFields(bool withEnds, bool withStage)
    {
        var row = new Fields
        {
            ["cycles"] = Cycles,
            ["a_mm"] = Uncertain.Exact(LengthMm),
            ["delta_k_mpa_sqrt_m"] = DeltaK,
            ["k_max_mpa_sqrt_m"] = KMax,
            ["rate_m_per_cycle"] = MetresPerCycle,
        };
        if (withEnds)
        {
            row["c_mm"] = HalfLengthMm;
            row["surface_delta_k_mpa_sqrt_m"] = SurfaceDeltaK;
            row["surface_k_max_mpa_sqrt_m"] = SurfaceKMax;
        }
        if (withStage)
        {
            row["stage"] = Stage.Number;
            row["from_mm"] = Uncertain.Exact(Span.FromMm);
            row["to_mm"] = Uncertain.Exact(Span.ToMm);
            row["near_delta_k_mpa_sqrt_m"] = NearDeltaK;
            row["near_k_max_mpa_sqrt_m"] = NearKMax;
        }
        return row;
    }
}
