using AxiFracture.Cases;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;

namespace AxiFracture.Assess;

/// <summary>Static and threshold margins, the critical crack and the allowable load.</summary>
internal sealed class AssessJob : ICurveJob
{
    public string Name => "assess";

    public bool TakesSafetyFactors => true;

    public SweepLayout Layout => new()
    {
        Scalars = ["acceptable", "lr", "kr", "reserve_factor", "allowable_stress_mpa", "governing"],
        OptionalScalars =
        [
            "allowable_force_n", "critical_a_mm",
            "threshold.reserve_factor", "threshold.allowable_range_mpa", "threshold.largest_a_mm",
            SafetyFactors.ListPath,
        ],
        Across = new("lr", "L_r"),
        Up = new("kr", "K_r"),
        Outcomes =
        [
            new("allowable_stress_mpa", "Allowable σ"),
            new("critical_a_mm", "Critical crack"),
            new("threshold.allowable_range_mpa", "Greatest range of σ with no growth"),
        ],
    };

    /// <summary>The reserve factor alone.</summary>
    public static double Sample(Workspace work)
    {
        var posed = new PosedFlaw(work);
        return posed.Flaw.SitesAt(posed.SizeMm).Min(site => Flaw.Reserve(factor => posed.Passes(site, factor)));
    }

    public Result Run(Workspace work)
    {
        var posed = new PosedFlaw(work);
        work.Context.Report("assessing the flaw");
        var margin = new Margin(posed.Flaw, posed.SizeMm, posed.Passes, posed.Severity);
        var threshold = posed.CheckThreshold();
        var findings = new StaticFindings(posed, margin);
        WarnOfUnusedFactors(work, posed, threshold);
        work.Warn(Cautions(posed, margin, threshold));
        var model = posed.Model is { } own ? own with { Shut = findings.Contact?.States[0].Parts ?? [] } : null;
        var portrait = posed.Source.PortraitOf(posed.HasSize ? posed.Source.SizeAt(posed.SizeMm) : new(double.NaN));
        var provenance = work.Provenance(Name, model, portrait);
        var thresholdFindings = threshold is null ? null : new ThresholdFindings(threshold, posed.CyclesHideContact);
        return new AssessmentResult(provenance, posed, findings, thresholdFindings);
    }

    private static void WarnOfUnusedFactors(Workspace work, PosedFlaw posed, ThresholdCheck? threshold)
    {
        SafetyTable.WarnOfUnused(work, SafetyTable.Life, posed.Safety.Life, "assess counts no cycles");
        if (!posed.HasSize)
            SafetyTable.WarnOfUnused(work, SafetyTable.Size, posed.Safety.Size, "the joint is assessed with no crack");
        if (posed.StressMPa == 0 && threshold is null or { RangeMPa: 0 })
            SafetyTable.WarnOfUnused(work, SafetyTable.Load, posed.Safety.Load, "the assessment has no primary load");
    }

    private static bool NeedsRelief(PosedFlaw posed, Site site)
    {
        if (site.ResidualK == default)
            return false;
        var primaryAlone = site.Point with { Steady = default, UnderStress = site.PrimaryKApart ?? site.Point.UnderStress };
        return !posed.Passes(site with { Point = primaryAlone }, 1);
    }

    private static IEnumerable<string> Cautions(PosedFlaw posed, Margin margin, ThresholdCheck? threshold)
    {
        if (margin.IsWithinError)
            yield return "The point lies within the error of K of the curve, so the verdict could go either way.";
        if (threshold is { Margin.IsWithinError: true })
            yield return "The threshold lies within the error of K, so the flaw may or may not grow.";
        if (threshold is { Margin.Holds: true } && posed.StartsAtSharpCorner)
            yield return FrontField.ArrestNotShown;
        if (posed.SizeMm < posed.FactoredSizeMm)
            yield return $"The factored flaw would pass, but one of {Prose.Number(posed.SizeMm, 4)} mm, within the factor on size, does not. The point is that one's.";
        var place = posed.Diagram.Place(margin.Governing, posed.StressMPa);
        if (!margin.Holds && place.IsAcceptable && !posed.Passes(margin.Governing, 1))
            yield return "The point is inside the curve only because the factor on load relieves the crack. The flaw fails under the load as given.";
        if (margin.Holds && posed.Table.MayHavePlateau(margin.Governing.Material)
            && !(posed.Diagram with { HasPlateau = true }).Place(margin.Governing, posed.StressMPa).IsAcceptable)
        {
            yield return "The flaw would not be acceptable in a steel with a yield plateau. Set assessment.yielding to say which yours is.";
        }
        if (margin.Holds && posed.Diagram.IsOption && margin.Reserves.Any(entry => NeedsRelief(posed, entry.Site)))
        {
            yield return "The flaw is acceptable only because a residual or thermal stress relieves it. Such a stress may relax, "
                + "and it is usual to take a negative secondary K as zero. Assess the flaw without it too.";
        }
        if (margin.Governing.Material.ToughnessCaution is { } ofToughness)
            yield return ofToughness;
        double chi = place.Chi;
        if (chi > Diagram.MostChi)
        {
            yield return $"The residual stress is large beside the primary one: χ is {Prose.Number(chi, 3)}, "
                + $"and the plasticity interaction is meant for up to {Diagram.MostChi}.";
        }
        if (!posed.HasSize)
            yield break;

        double criticalMm = margin.LimitMm.Value;
        if (double.IsNaN(criticalMm))
        {
            string way = margin.Holds ? "up" : "down";
            double endMm = margin.Holds ? posed.Flaw.LongestMm : posed.Flaw.ShortestMm;
            string factored = posed.Safety.Size > 1 ? " for the factored flaw" : "";
            yield return $"There is no critical crack {way} to {Prose.Number(endMm / posed.Safety.Size, 4)} mm, where the range of K ends{factored}.";
        }
        double[] depthsMm = double.IsNaN(criticalMm) ? [posed.SizeMm] : [posed.SizeMm, criticalMm];
        if (posed.CyclesHideContact || Array.Exists(depthsMm, posed.HidesContact))
            yield return ContactScreen.Warning;
        foreach (string caution in posed.Source.CautionsAt(depthsMm))
            yield return caution;
    }
}
