using AxiFracture.Export;

namespace AxiFracture.Reports.Export;

/// <summary>What a checker needs of a weight function.</summary>
internal sealed class WeightWorkings(WeightResult result, UnitSystem units) : IWorkings
{
    public string Heading => "The weight function";

    public IEnumerable<Block> Method() =>
    [
        "A stress σ on the crack's line in the body with no crack, at a distance ρ behind the tip, gives\n",
        new Equation("K = ∫ g σ √(2/πρ) dρ"),
    ];

    public IEnumerable<Step> Steps()
    {
        var point = result.Points[result.Points.Count / 2];
        double y = point.Influences[0].Value;
        return
        [
            new("Crack size, a", "one of the table", point.LengthMm, units.Length),
            Step.RootOf(point.LengthMm, units),
            new("Y1", "of a uniform stress, n = 0", y),
            new($"K_I under {units.Stress.After("1")}", "Y1 σ √(πa)", Step.KOf(y, units.Stress.Size, point.LengthMm), units.K),
        ];
    }

    public IEnumerable<Check> Checks()
    {
        yield return Check.OfError("Error of the weight function", result.Points.Max(point => point.WeightError));
        if (result.Points.Max(point => point.Difference) is { } difference)
            yield return Check.OfError("Difference from the direct K, under the joint's own loads", difference);
    }
}
