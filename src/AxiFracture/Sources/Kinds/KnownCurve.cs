using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Sources.Kinds;

/// <summary>A crack of one size whose K is known already, from a formula or a table.</summary>
internal sealed class KnownCurve(KCurve curve, Joint joint, CrackStresses stresses, Workspace work)
    : ThroughCrack(joint, stresses, work)
{
    public override CrackRange Range { get; } = CrackRange.Of(curve);

    protected override double? OwnStressMPaPerNewton => curve.StressMPaPerNewton;

    protected override double MouthMm => curve.Weight?.LengthAtMouthMm ?? curve.ShortestMm;

    protected override Collapse? OwnCollapse => curve.Collapse;

    protected override OwnCurve Calibrate(double[] lengthsMm, Extras extras, bool isProvisional) => new(curve);
}
