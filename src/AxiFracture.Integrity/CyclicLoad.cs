using AxiFracture.Integrity.Fatigue;

namespace AxiFracture.Integrity;

/// <summary>The way in for a program of your own: a constant amplitude of the joint's reference stress, whose whole range counts.</summary>
/// <param name="MaxMPa">The greatest σ of each cycle.</param>
/// <param name="MinMPa">The least.</param>
public sealed record CyclicLoad(double MaxMPa, double MinMPa)
{
    /// <summary>Grows a crack by K_I, as <c>life</c> does.</summary>
    /// <exception cref="InputException">There is no cycle, or the initial crack is outside the curve's range or not the shorter.</exception>
    /// <exception cref="ComputationException">The law gave NaN or a negative rate.</exception>
    public LifeEstimate Grow(KCurve curve, GrowthRate law, double initialMm, double finalMm)
    {
        if (!(MaxMPa > MinMPa && double.IsFinite(MaxMPa - MinMPa)))
            throw new InputException(nameof(MaxMPa), "must be finite and above the least stress.");
        if (!(initialMm > 0 && initialMm >= curve.ShortestMm && initialMm < Math.Min(finalMm, curve.LongestMm)))
            throw new InputException(nameof(initialMm), "must be positive, within the curve's range, and shorter than the final crack.");
        var checkedLaw = law with { MetresPerCycle = cycle => law.MetresPerCycle(cycle) is var rate and >= 0 ? rate : throw new ComputationException($"The law gave no possible rate for ΔK = {Prose.Number(cycle.DeltaK)} MPa√m.") };
        var life = new FatigueLife(new(new(curve, new(0.3, isPlaneStress: false)), checkedLaw, [new(MaxMPa, MinMPa, 1)], initialMm) { FinalMm = finalMm }, (jobs, job) => Enumerable.Range(0, jobs).ToList().ForEach(job));
        return new(life.Cycles, life.Bounds?.Least, life.Bounds?.Most, life.FinalMm, life.Warnings);
    }
}

/// <summary>A fatigue life.</summary>
/// <param name="Cycles">Null if the crack arrests.</param>
/// <param name="LeastCycles">The shortest life within the error of K; null if that error is unknown, or the crack arrests even then.</param>
/// <param name="MostCycles">The longest, likewise.</param>
/// <param name="FinalMm">Where growth stopped: short of the final crack if it broke, arrested or left the curve's range.</param>
/// <param name="Warnings">What the user should know about it.</param>
public sealed record LifeEstimate(double? Cycles, double? LeastCycles, double? MostCycles, double FinalMm, IReadOnlyList<string> Warnings);
