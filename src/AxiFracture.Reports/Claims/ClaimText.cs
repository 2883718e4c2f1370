using AxiFracture.Claims;
using AxiFracture.Integrity.Claims;

namespace AxiFracture.Reports.Claims;

/// <summary>One claim's outcome in words.</summary>
internal sealed class ClaimText(ClaimOutcome outcome)
{
    private readonly PublishedTable claim = outcome.Claim;
    private readonly Comparison worst = outcome.Worst;

    /// <summary>Empty if the claim has only one value, and no x.</summary>
    public string WorstPlace => claim.AcrossName is { } x ? $"{x} = {Prose.Number(worst.Ours.At, 4)}" : "";

    /// <summary>A deviation, in the claim's own measure.</summary>
    public string Size(double deviation)
    {
        if (claim.IsAbsolute)
            return Prose.Number(deviation, 3);

        // Thousands of percent need more digits to be written out.
        return $"{Prose.Number(100 * deviation, Math.Abs(deviation) < 10 ? 3 : 6)} %";
    }

    public string Paragraph() => Wording.Paragraph(Sentences());

    public string VerdictSentence()
    {
        string found = claim.Statement.IsOneSided
            ? $"{(worst.Excess > 0 ? "It is broken by up to" : "Its least margin is")} {Size(Math.Abs(worst.Excess))}"
            : $"The worst deviation from our value is {(worst.Deviation > 0 ? "+" : "")}{Size(worst.Deviation)}";
        string where = WorstPlace.Length > 0 ? $", at {WorstPlace}" : "";

        // A trend compares our values with each other, and publishes none.
        string values = claim.Statement is TrendStatement ? "" : $": {Prose.Number(worst.Published, 5)} against our {Prose.Number(worst.Ours.Value, 5)}";
        return $"Verdict: {outcome.VerdictName}. {found}{where}{values}. Our own error there is {Size(worst.Error)}.";
    }

    private IEnumerable<string> Sentences()
    {
        yield return $"Claim: {claim.Quantity.Text} {claim.Statement.Description}{Span()}, within {Size(claim.Allowed)}.";
        if (claim.Source is { } source)
            yield return $"Source: {source}";
        yield return VerdictSentence();
        if (outcome.Verdict == Verdict.Undetermined)
            yield return "Our error straddles the tolerance. For a drawn joint, a smaller calibration.tolerance may settle it.";
        if (outcome.Refit is { } refit)
        {
            string coefficients = string.Join(", ", refit.Coefficients.Select(coefficient => Prose.Number(coefficient, 6)));
            yield return $"Refitted in the same basis by least squares, our curve has the coefficients {coefficients}. "
                + $"That misses our curve by {Prose.Percent(refit.BasisError)}, "
                + $"and no coefficients come within about {Prose.Percent(refit.LeastBasisError)}. "
                + $"The published fit is within {Prose.Percent(refit.Deviation)} of the refit.";
        }
        foreach (var (kind, values) in claim.Origins)
        {
            if (values.Count > 0)
                yield return $"{Wording.Capitalised(kind)}: {string.Join(", ", values)}.";
        }
        foreach (var (key, found) in outcome.Identified)
            yield return $"{key} = {Prose.Number(found.Value, 5)} ± {Prose.Number(found.ErrorOrNaN, 2)} was fitted to this claim by least squares.";
        if (outcome.Identified.Count > 0)
            yield return "Agreement that was fitted is not independent evidence.";
        if (claim.Remarks is { } remarks)
            yield return remarks.ReplaceLineEndings(" ").Trim();
    }

    private string Span()
    {
        if (claim.AcrossName is not { } x || outcome.Ours.Count <= 1)
            return "";
        double first = outcome.Ours.Min(own => own.At);
        double last = outcome.Ours.Max(own => own.At);
        return $", at {outcome.Ours.Count} places x = {x} from {Prose.Number(first, 4)} to {Prose.Number(last, 4)}";
    }
}
