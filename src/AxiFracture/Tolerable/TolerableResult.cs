using AxiFracture.Assess;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Results;

namespace AxiFracture.Tolerable;

/// <summary>The result of <c>tolerable</c>.</summary>
internal sealed class TolerableResult(Provenance provenance, Subject subject, FlawMeasures measures, IReadOnlyList<TolerableCurve> curves)
    : Result(provenance)
{
    public Subject Subject => subject;

    public FlawMeasures Measures => measures;

    /// <summary>The one for now, and then the others by rising cycles.</summary>
    public IReadOnlyList<TolerableCurve> Curves => curves;

    /// <summary>The σ under which a flaw is critical, without its safety factor.</summary>
    public required double StressMPa { get; init; }

    /// <summary>The flaw of its portrait on the assessment diagram; null if no flaw is tolerable.</summary>
    public required DiagramView? Example { get; init; }

    public required Diagram Diagram { get; init; }

    /// <summary>True if there is a residual or a thermal stress.</summary>
    public required bool HasSecondary { get; init; }

    /// <summary>The sizes and counts here allow for them.</summary>
    public required SafetyFactors Safety { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>A point, under the names that JSON and CSV share.</summary>
    public static Fields FieldsOf(TolerableFlaw flaw)
    {
        var fields = new Fields { ["length_mm"] = Uncertain.Exact(flaw.LengthMm) };
        fields.AddWithError("depth_mm", flaw.DepthMm);
        fields["a_mm"] = Uncertain.Exact(flaw.Size.DepthMm);
        fields["c_mm"] = Uncertain.Exact(flaw.Size.HalfLengthMm);
        fields["limit"] = flaw.Limit switch
        {
            FlawLimit.Critical => "critical",
            FlawLimit.Range => "range",
            _ => "none",
        };
        return fields;
    }

    internal override Fields OwnFields()
    {
        var fields = subject.ToFields();
        fields["stress_mpa"] = Uncertain.Exact(StressMPa);
        Safety.AddTo(fields, new() { ["stress_mpa"] = Uncertain.Exact(Safety.Load * StressMPa) });
        fields["curves"] = curves.Select(FieldsOf).ToList();
        fields["notes"] = Notes;
        return fields;
    }

    private static Fields FieldsOf(TolerableCurve curve) => new()
    {
        ["cycles"] = Uncertain.Exact(curve.Cycles),
        [Fields.PointsName] = curve.Flaws.Select(FieldsOf).ToList(),
    };
}
