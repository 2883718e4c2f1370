using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Life;
using AxiFracture.Tolerable;

namespace AxiFracture.Reports.Tolerable;

/// <summary>What a checker needs of a chart of tolerable flaws.</summary>
internal sealed class TolerableWorkings(TolerableResult result, UnitSystem units) : IWorkings
{
    public string Heading => "The tolerable flaws";

    public IEnumerable<Block> Method() =>
    [
        "At each length, the depth is sought at which the flaw reaches the curve of the failure assessment diagram.\n",
        .. DiagramFormulas.Of(result.Diagram, result.HasSecondary),
        .. LawText.Of(result.Provenance, units)?.Blocks().Prepend("For a count of cycles, the flaw is first grown in depth and length.\n") ?? [],
    ];

    public IEnumerable<Step> Steps()
    {
        if (result.Example is not { } view || result.Provenance.Portrait is not { } portrait)
            return [];
        return
        [
            new("Crack size, a", "the flaw of the drawing and the diagram", portrait.Crack.DepthMm, units.Length),
            new("Half length, c", "likewise", portrait.Crack.HalfLengthMm, units.Length),
            new("Reference stress, σ_ref", "from the joint", view.Flaw.X * view.UnitMPa, units.Stress),
            new("L_r", $"σ_ref / {units.Stress.Text(view.UnitMPa, Step.Digits)}", view.Flaw.X),
            new("K_r", "K over the toughness. A critical flaw has K_r = f(L_r), or lies at the cut-off", view.Flaw.Y),
        ];
    }

    public IEnumerable<Check> Checks()
    {
        var depths = result.Curves.SelectMany(curve => curve.Flaws).Where(flaw => flaw.Limit != FlawLimit.None).Select(flaw => flaw.DepthMm).ToList();
        if (depths.Count > 0)
            yield return Check.OfError("Error of any depth", depths.Exists(depth => depth.Error is null) ? double.NaN : depths.Max(depth => depth.ErrorOrNaN / depth.Value));
    }
}
