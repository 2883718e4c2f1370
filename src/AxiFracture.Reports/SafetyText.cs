using AxiFracture.Assess;
using AxiFracture.Life;
using AxiFracture.Results;
using AxiFracture.Tolerable;

namespace AxiFracture.Reports;

/// <summary>What each report says of its safety factors.</summary>
internal static class SafetyText
{
    public static IEnumerable<string> Of(AssessmentResult result, UnitSystem units)
    {
        var (safety, findings) = (result.Safety, result.Findings);
        if (!safety.HasAny)
            return ["There is no safety factor in these figures."];
        string size = result.HasSize ? $"a = {units.Length.Text(findings.Point.SizeMm, 5)} and " : "";
        string toughness = double.IsFinite(findings.Toughness) ? $", with a toughness of {units.K.Text(findings.Toughness, 4)}" : "";
        return
        [
            List(safety),
            $"The point is that of {size}σ = {units.Stress.Text(findings.Point.StressMPa, 4)}{toughness}.",
            "Each reserve is what is left beyond the factors. The limits on load and size allow for them, so compare those with unfactored values.",
        ];
    }

    public static IEnumerable<string> Of(LifeResult result)
    {
        var safety = result.Safety;
        if (!safety.HasAny)
            yield break;
        yield return List(safety);
        if ((safety with { Life = 1 }).HasAny)
            yield return "The loads, the crack's sizes and the toughness in this result are the factored ones.";
        if (safety.Life > 1 && result.FactoredCycles is { } cycles)
            yield return $"Factored life: {DisplayUnit.None.Text(cycles)} cycles. No other count is divided by the factor on life.";
    }

    public static string Of(TolerableResult result) => result.Safety.HasAny
        ? $"{List(result.Safety)} The chart allows for them, so enter it with a flaw as measured, and with the cycles of service."
        : "No safety factor is applied, and nothing is allowed for the error in sizing a flaw.";

    private static string List(SafetyFactors safety) => $"Safety factors: {safety.InWords}.";
}
