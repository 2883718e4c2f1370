using System.Runtime.CompilerServices;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>How a cycle of stress loads a point of a crack's front.</summary>
/// <param name="Criteria">For mixed mode.</param>
/// <param name="Parameter">What drives growth.</param>
internal sealed record CrackDriver(TipCriteria Criteria, DrivingParameter Parameter)
{
    private static readonly StressCycle TroughToPeak = new(MaxMPa: 1, MinMPa: 0, Count: 1);

    /// <summary>True to clip K_min at zero; otherwise ΔK is the full range.</summary>
    public bool IgnoresCompression { get; init; }

    /// <summary>What drives growth unless the user says otherwise.</summary>
    public static DrivingParameter UsualParameter(TipConditions tip) => tip.IsSheared ? DrivingParameter.Energy : DrivingParameter.ModeI;

    public static CrackDriver Of(TipConditions tip, DrivingParameter parameter) =>
        new(new TipCriteria(tip.PoissonsRatio, tip.IsPlaneStress), parameter);

    /// <summary>The cycle at a point whose K need not be in proportion to σ: K is found at the peak and at the trough.</summary>
    public LoadCycle At(PointK point, StressCycle cycle, double lengthMm)
    {
        var peak = point.UnderStress(cycle.MaxMPa);
        var trough = point.UnderStress(cycle.MinMPa);
        var line = new TipK(Unit: peak - trough, Steady: trough + point.Steady);
        return At(line, TroughToPeak, lengthMm);
    }

    /// <summary>The cycle at a tip. A crack that never opens has no range in mode I; mode II always has its full range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LoadCycle At(in TipK k, in StressCycle cycle, double lengthMm)
    {
        bool opensInTension = k.Unit.I >= 0;
        double openingMPa = opensInTension ? cycle.MaxMPa : cycle.MinMPa;
        double shuttingMPa = opensInTension ? cycle.MinMPa : cycle.MaxMPa;
        double most = openingMPa * k.Unit.I + k.Steady.I;
        double least = shuttingMPa * k.Unit.I + k.Steady.I;
        if (!(most > 0))
            most = least = 0;
        else if (IgnoresCompression && least < 0)
            least = 0;
        if (Parameter == DrivingParameter.ModeI)
            return new(most, least, lengthMm);
        var open = openingMPa * k.Unit + k.Steady;
        var shut = shuttingMPa * k.Unit + k.Steady;
        return Mixed(open, shut, most, least, lengthMm);
    }

    // The cycle in mode I alone that the parameter cannot tell from this one.
    private LoadCycle Mixed(Modes open, Modes shut, double most, double least, double lengthMm)
    {
        bool isModeIAlone = open with { I = 0 } == default && shut with { I = 0 } == default;
        if (isModeIAlone)
            return new(most, least, lengthMm);
        double whenOpen = Criteria.Equivalent(Parameter, open with { I = most });
        double whenShut = Criteria.Equivalent(Parameter, shut with { I = Math.Max(0, least) });
        double peak = Math.Max(whenOpen, whenShut);
        double range = Criteria.Equivalent(Parameter, (open - shut) with { I = most - least });
        return new(peak, peak - range, lengthMm);
    }
}

/// <summary>K at a tip in MPa√m, as a straight line in σ: its slope for each MPa, and the part that does not cycle.</summary>
internal readonly record struct TipK(Modes Unit, Modes Steady)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TipK Plus(double scale, in TipK other) => new(Unit + scale * other.Unit, Steady + scale * other.Steady);
}
