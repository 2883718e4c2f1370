using AxiFracture.Integrity.Claims;
using AxiFracture.Results;

namespace AxiFracture.Claims;

/// <summary>The result of <c>validate</c>.</summary>
/// <param name="provenance">The run.</param>
/// <param name="outcomes">The claims.</param>
/// <param name="areShipped">True if they are all that the plugins ship, which are held to their recorded verdicts.</param>
internal sealed class ValidationResult(Provenance provenance, IReadOnlyList<ClaimOutcome> outcomes, bool areShipped)
    : Result(provenance)
{
    public IReadOnlyList<ClaimOutcome> Outcomes => outcomes;

    public bool AreShipped => areShipped;

    public override bool Passed => outcomes.All(IsAsWanted);

    public Verdict Wanted(ClaimOutcome outcome) =>
        areShipped ? outcome.Claim.Expected ?? Verdict.Reproduced : Verdict.Reproduced;

    public bool IsAsWanted(ClaimOutcome outcome) => outcome.Verdict == Wanted(outcome);

    internal override Fields OwnFields() => new()
    {
        ["passed"] = Passed,
        ["claims"] = outcomes.Select(outcome => outcome.ToFields()),
    };
}
