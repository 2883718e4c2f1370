using AxiFracture.Collapsing;

namespace AxiFracture.Reports.Collapsing;

/// <summary>What a checker needs of a limit load.</summary>
internal sealed class CollapseWorkings(CollapseResult result, UnitSystem units) : IWorkings
{
    public string Heading => "The limit load";

    public IEnumerable<Block> Method() =>
    [
        "The body is rigid and perfectly plastic. Its limit load is the least dissipation of any mechanism in which the loads do unit work.\n",
        "At least four meshes are solved, each refined where the last one flows. With d₁ the last fall of the load, and d₂ the fall before it,\n",
        new Equation("limit load = last value − max(d₁, (d₁ + d₂)/3),    error = max(0.8 d₁, 0.3 d₂)"),
        Literature.ChanGolubAndMulet,
    ];

    public IEnumerable<Step> Steps()
    {
        var (lengthMm, limit) = result.LengthsMm.Zip(result.Limits).MinBy(point => point.Second.Factor);
        yield return new("Crack size, a", "that of the weakest section", lengthMm, units.Length);
        yield return new("a/L", $"with L = {units.Length.Text(result.Body.ReferenceLengthMm, Step.Digits)}", lengthMm / result.Body.ReferenceLengthMm);
        yield return new("σ at collapse", "from the solution", limit.Factor, units.Stress);
        if (result.Body.StressMPaPerNewton is not { } perNewton)
            yield break;
        yield return new("Area of σ, A", "the force for a unit σ", 1 / perNewton, units.Area);
        yield return new("Force at collapse", "σ A", limit.Factor / perNewton, units.Force);
    }

    public IEnumerable<Check> Checks() => [Check.OfError("Error of any limit load", result.Limits.Max(limit => limit.Error))];
}
