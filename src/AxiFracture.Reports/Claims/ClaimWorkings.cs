using AxiFracture.Claims;

namespace AxiFracture.Reports.Claims;

/// <summary>What a checker needs of one claim's verdict.</summary>
internal sealed class ClaimWorkings(ClaimOutcome outcome) : IWorkings
{
    private readonly ClaimText text = new(outcome);

    public string Heading => "The comparison";

    private string Deviation => outcome.Claim switch
    {
        { Statement.IsOneSided: true } => "how far the computed value breaks the bound or the trend",
        { IsAbsolute: true } => "published − computed",
        _ => "(published − computed) / |computed|, or over its greatest size if it passes through zero",
    };

    public IEnumerable<Block> Method()
    {
        yield return $"At each place, the deviation is {Deviation}.\n";
        yield return "The worst is set against the tolerance. If the computed value's own error could change the verdict, it is undetermined.\n";
        if (outcome.Claim.Source is { } source)
            yield return new Source(source);
    }

    public IEnumerable<Step> Steps() =>
    [
        new("Place", "that of the worst deviation", text.WorstPlace.Length > 0 ? text.WorstPlace : "the only one"),
        new("Compared value", "from the claim", outcome.Worst.Published),
        new("Computed value", "from the solution", outcome.Worst.Ours.Value),
        new("Deviation", Deviation, text.Size(outcome.Worst.Deviation)),
        new("Tolerance", Step.Given, text.Size(outcome.Claim.Allowed)),
    ];

    public IEnumerable<Check> Checks() => [new("Error of the computed value at that place", text.Size(outcome.Worst.Error))];
}
