using AxiFracture.Results;
using AxiFracture.Sources;

namespace AxiFracture.Export;

/// <summary>The result of <c>weight</c>.</summary>
internal sealed class WeightResult(Provenance provenance, Subject subject, WeighedSection section) : Result(provenance)
{
    public Subject Subject => subject;

    public WeightFunction Weight => section.Calibration.Curve.Weight!;

    /// <summary>The stress of the joint's own loads on the crack's line, where it is known.</summary>
    public CrackLineStress? UncrackedStress => section.Uncracked?.Stress;

    public IReadOnlyList<WeighedPoint> Points { get; } = [.. section.Calibration.Points.Select(point => new WeighedPoint(point, section))];

    internal override Fields OwnFields()
    {
        var calibration = section.Calibration;
        var fields = subject.ToFields();
        fields["ligament_mm"] = Uncertain.Exact(calibration.Curve.ReferenceLengthMm);
        fields["reference_stress_mpa"] = Uncertain.Exact(calibration.Body.ReferenceStressMPa);
        fields["reference_force_n"] = Uncertain.Exact(calibration.Body.Section.ReferenceForceNewtons);
        fields[Fields.PointsName] = Points.Select(point => point.ToFields()).ToList();
        fields["curve"] = StoredCurve.Rows(calibration.Curve);
        fields["a_at_mouth_mm"] = Uncertain.Exact(Weight.LengthAtMouthMm);
        fields["weight_function"] = new WrittenItems(Weight.Rows.Select(row => JsonText.Line(FieldsOf(row))));
        return fields;
    }

    private static Fields FieldsOf(WeightRow row) => new()
    {
        ["a_mm"] = Uncertain.Exact(row.LengthMm),
        ["error"] = Uncertain.Exact(row.Error),
        ["k1_normal"] = row.ModeIFromNormal,
        ["k1_shear"] = row.ModeIFromShear,
        ["k2_normal"] = row.ModeIIFromNormal,
        ["k2_shear"] = row.ModeIIFromShear,
    };
}
