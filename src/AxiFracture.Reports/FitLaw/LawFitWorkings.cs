using AxiFracture.FitLaw;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.FitLaw;

/// <summary>What a checker needs of a fitted law.</summary>
internal sealed class LawFitWorkings(LawFitResult result, UnitSystem units) : IWorkings
{
    public string Heading => "The fit";

    public IEnumerable<Block> Method() =>
    [
        "The free constants of the law make this sum over the points least:\n",
        new Equation("Σ (log₁₀ measured rate − log₁₀ rate of the law)²"),
        "The confidence limits treat the points as independent. Those of one specimen are not, so the true limits are wider.\n",
    ];

    public IEnumerable<Step> Steps()
    {
        var point = result.Data[result.Data.Count / 2];
        double fitted = result.Fit.Law.MetresPerCycle(point.Cycle);
        return
        [
            new("ΔK", "of the middle point", point.Cycle.DeltaK, units.K),
            new("R", "likewise", point.Cycle.R),
            new("Measured da/dN", "likewise", point.MetresPerCycle, units.Rate),
            new("Fitted da/dN", "the law, with the constants and the units of the result", fitted, units.Rate),
            new("Residual", "log₁₀ (measured / fitted)", Math.Log10(point.MetresPerCycle / fitted)),
        ];
    }

    public IEnumerable<Check> Checks() =>
    [
        new("Correlation", PlainText.Fixed(result.Fit.Correlation, 4)),
        new("Standard deviation of the residuals", Prose.Number(result.Fit.ResidualDeviation, 3)),
    ];
}
