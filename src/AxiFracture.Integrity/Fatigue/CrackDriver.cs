using System.Runtime.CompilerServices;
using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>How a cycle of stress loads the tip, and what that does to the crack.</summary>
/// <param name="Curve">The source of K.</param>
/// <param name="Criteria">For mixed mode.</param>
internal sealed record CrackDriver(KCurve Curve, TipCriteria Criteria)
{
    public DrivingParameter Parameter { get; init; }

    /// <summary>True to clip K_min at zero; otherwise ΔK is the full range.</summary>
    public bool IgnoresCompression { get; init; }

    /// <summary>K is moved by this many of its errors, to see what they do.</summary>
    public double ErrorShift { get; init; }

    /// <summary>K in MPa√m for σ = 1 MPa.</summary>
    public Modes UnitK(double lengthMm)
    {
        double scale = ErrorShift == 0 ? 1 : 1 + ErrorShift * Math.Min(1, Curve.Error!(lengthMm));
        return scale * (Parameter == DrivingParameter.ModeI ? new(Math.Sqrt(Math.PI * lengthMm / 1000) * Curve.Y1(lengthMm), 0) : Curve.UnitK(lengthMm));
    }

    /// <summary>The cycle at the tip. A crack that never opens has no range in mode I; mode II always has its full range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LoadCycle At(Modes unitK, in StressCycle cycle, double lengthMm)
    {
        var (open, shut) = unitK.I >= 0 ? (cycle.MaxMPa, cycle.MinMPa) : (cycle.MinMPa, cycle.MaxMPa);
        double most = open * unitK.I, least = shut * unitK.I;
        (most, least) = most > 0 ? (most, IgnoresCompression && least < 0 ? 0 : least) : (0, 0);
        return unitK.II == 0 ? new(most, least, lengthMm) : Mixed(most, least, open * unitK.II, shut * unitK.II, lengthMm);
    }

    private LoadCycle Mixed(double most, double least, double shearWhenOpen, double shearWhenShut, double lengthMm)
    {
        double peak = Math.Max(Criteria.Equivalent(Parameter, new(most, shearWhenOpen)), Criteria.Equivalent(Parameter, new(Math.Max(0, least), shearWhenShut)));
        return new(peak, peak - Criteria.Equivalent(Parameter, new(most - least, shearWhenOpen - shearWhenShut)), lengthMm);
    }
}
