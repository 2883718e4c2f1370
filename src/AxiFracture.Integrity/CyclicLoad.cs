using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Integrity;

/// <summary>A constant amplitude of a joint's reference stress, whose whole range counts.</summary>
/// <param name="MaxMPa">The greatest σ of each cycle.</param>
/// <param name="MinMPa">The least.</param>
public sealed record CyclicLoad(double MaxMPa, double MinMPa)
{
    // For a curve of the caller's own, which K_I drives; so the ratio has no effect.
    private static readonly TipConditions UsualTip = new(PoissonsRatio: 0.3);

    /// <summary>
    /// Grows a crack by the code that <c>life</c> runs, with its defaults: by K_I, or by the energy release rate under torque
    /// or shear, at the worst point of the front.
    /// </summary>
    /// <exception cref="InputException">There is no cycle, or the initial crack is outside the curve's range or not the shorter.</exception>
    /// <exception cref="ComputationException">The law gave NaN or a negative rate.</exception>
    public LifeEstimate Grow(KCurve curve, GrowthRate law, double initialMm, double finalMm)
    {
        if (!(MaxMPa > MinMPa && double.IsFinite(MaxMPa - MinMPa)))
            throw new InputException(nameof(MaxMPa), "must be finite and above the least stress.");
        if (!(initialMm > 0 && initialMm >= curve.ShortestMm && initialMm < Math.Min(finalMm, curve.LongestMm)))
            throw new InputException(nameof(initialMm), "must be positive, within the curve's range, and shorter than the final crack.");

        curve = AsTheCallerSeesIt(curve, initialMm, Math.Min(finalMm, curve.LongestMm));
        var tip = curve.Tip ?? UsualTip;
        var driver = CrackDriver.Of(tip, CrackDriver.UsualParameter(tip));
        var cycle = new StressCycle(MaxMPa, MinMPa, Count: 1);
        var problem = new LifeProblem(driver, Checked(law), [cycle], new CrackSize(initialMm)) { FinalMm = finalMm };
        var life = new FatigueLife(new OneTipField(curve).Growing(problem));
        return new(life.Cycles, life.Bounds?.Least, life.Bounds?.Most, life.Final.LengthMm, life.Warnings);
    }

    // A computed curve carries its whole front unseen. A caller who has replaced its Y must not get the life of the old one.
    private static KCurve AsTheCallerSeesIt(KCurve curve, double firstMm, double lastMm)
    {
        const int Probes = 8;
        var visible = curve with { AllModes = null, Front = null };
        var lengthsMm = Enumerable.Range(0, Probes + 1).Select(i => double.Lerp(firstMm, lastMm, (double)i / Probes));
        return curve.AllModes is null || lengthsMm.All(a => visible.Y(a) == curve.Y(a)) ? curve : visible;
    }

    private static GrowthRate Checked(GrowthRate law) => law with
    {
        MetresPerCycle = cycle =>
        {
            double rate = law.MetresPerCycle(cycle);
            if (rate >= 0)
                return rate;
            throw new ComputationException($"The law gave no possible rate for ΔK = {Prose.Number(cycle.DeltaK)} MPa√m.");
        },
    };
}

/// <summary>A fatigue life.</summary>
/// <param name="Cycles">Null if the crack arrests.</param>
/// <param name="LeastCycles">The shortest life within the error of K; null if that error is unknown, or the crack arrests even then.</param>
/// <param name="MostCycles">The longest, likewise.</param>
/// <param name="FinalMm">Where growth stopped: short of the final crack if it broke, arrested or left the curve's range.</param>
/// <param name="Warnings">What the user should know about it.</param>
public sealed record LifeEstimate(double? Cycles, double? LeastCycles, double? MostCycles, double FinalMm, IReadOnlyList<string> Warnings);
