using AxiFracture.Assess;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Reports.Assess;

/// <summary>What a checker needs of an assessment.</summary>
internal sealed class AssessmentWorkings(AssessmentResult result, UnitSystem units) : IWorkings
{
    private readonly StaticFindings findings = result.Findings;
    private readonly Diagram diagram = result.Findings.Diagram;
    private readonly Site site = result.Findings.Margin.Governing;

    public string Heading => "The assessment";

    private bool HasSecondary => site.ResidualK != default;

    public IEnumerable<Block> Method()
    {
        yield return "The flaw is placed on a failure assessment diagram. It is acceptable if K_r is less than f(L_r) at every point of its front.\n";
        foreach (var block in DiagramFormulas.Of(diagram, HasSecondary))
            yield return block;
        yield return Wording.Paragraph(
        [
            "K is the greatest normal stress on any plane at the tip, times √(2πr). In pure opening that is K_I.",
            units.Restate($"The reference stress σ_ref is {result.Basis}."),
            "The reserve factor is the factor on the primary load that brings the flaw to the curve, with any residual or thermal stress held. "
            + "The critical crack is the nearest size that does so.",
        ]);
        if (result.Threshold is null)
            yield break;
        yield return "With r = K_min/K_max, the flaw does not grow under the cyclic loading while\n";
        yield return new Equation("ΔK / (1 − α r) < ΔK_th");
        yield return Literature.Makhnenko;
    }

    public IEnumerable<Step> Steps() => [.. OfK(), .. OfKr(), .. OfLr()];

    public IEnumerable<Check> Checks()
    {
        yield return Check.OfError("Error of K at the point that governs", site.Error);
        if (result.Lr.Error is > 0 and var error)
            yield return Check.OfError("Error of the limit load", error / result.Lr.Value);
        string turn = double.IsNaN(site.Error) ? "not known" : findings.Margin.IsWithinError ? "YES" : "no";
        yield return new("Could those errors turn the verdict?", turn);
    }

    private IEnumerable<Step> OfK()
    {
        var (sizeMm, stressMPa) = (findings.Point.SizeMm, findings.Point.StressMPa);
        string given = result.Safety.HasAny ? "given, with its safety factor" : Step.Given;
        double primaryK = TipCriteria.GreatestNormal((site.PrimaryKApart ?? site.PrimaryK)(stressMPa));
        yield return new("Point", "the one that governs", site.Name);
        yield return new("Primary load, σ", given, stressMPa, units.Stress);
        bool hasY = result.HasSize && stressMPa != 0;
        if (hasY)
        {
            yield return new("Crack size, a", given, sizeMm, units.Length);
            yield return Step.RootOf(sizeMm, units);
            yield return new("Y", "from the solution", Step.YOf(primaryK, stressMPa, sizeMm));
        }
        yield return new("Primary K, K_p", hasY ? "Y σ √(πa)" : "from the solution", primaryK, units.K);
        if (HasSecondary)
            yield return new("Secondary K, K_s", "what residual and thermal stress add, from the solution", findings.K.Value - primaryK, units.K);
    }

    private IEnumerable<Step> OfKr()
    {
        if (!double.IsFinite(findings.Toughness))
            yield break;
        string toughness = findings.Eta == 1 ? "K_mat" : "(η K_mat)";
        yield return new("Toughness, K_mat", "of the material at that point, with any safety factor", findings.Toughness, units.K);
        if (findings.Eta != 1)
            yield return new("η", "for a cavity that is blunt or thin", findings.Eta);
        bool hasInteraction = findings.Terms.Plasticity != 0;
        if (hasInteraction)
        {
            yield return new("χ", "K_s L_r / K_p", diagram.Place(site, findings.Point.StressMPa).Chi);
            yield return new("Plasticity term", diagram.UsesV ? "(V − 1) K_s / K_mat" : "ρ", findings.Terms.Plasticity);
        }
        string k = HasSecondary ? "(K_p + K_s)" : "K_p";
        yield return new("K_r", $"{k} / {toughness}{(hasInteraction ? " + the plasticity term" : "")}", result.Kr.Value);
    }

    private IEnumerable<Step> OfLr()
    {
        var material = site.Material;
        yield return new("Reference stress, σ_ref", "see the method", findings.ReferenceStressMPa.Value, units.Stress);
        if (double.IsFinite(material.YieldMPa))
            yield return new("Yield strength, σ_y", Step.Given, material.YieldMPa, units.Stress);
        if (double.IsFinite(material.TensileMPa))
            yield return new("Tensile strength, σ_u", Step.Given, material.TensileMPa, units.Stress);
        if (diagram.Criterion is Criterion.Option1 or Criterion.Option2)
            yield return new("Young's modulus, E", Step.Given, material.ModulusMPa, units.Stress);
        if (!diagram.IsOption)
            yield return new("Limit strength, σ_p", "see the method", findings.UnitMPa, units.Stress);
        yield return new("L_r", diagram.IsOption ? "σ_ref / σ_y" : "σ_ref / σ_p", result.Lr.Value);
        yield return new("Cut-off, L_r,max", diagram.IsOption ? "(σ_y + σ_u) / (2 σ_y)" : "fixed", findings.MostLr);
        yield return new("f(L_r)", "the curve; zero beyond the cut-off", findings.Point.KrLimit.Value);
        yield return new("Is K_r < f(L_r)?", "", result.Kr.Value < findings.Point.KrLimit.Value ? "yes" : "no");
    }
}
