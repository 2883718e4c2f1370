using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Reports;
using AxiFracture.Reports.Export;

namespace AxiFracture.Cli.Commands;

internal sealed class WeightCommand() : CaseCommand("weight", "The weight function, to export and reuse", "weight")
{
    public override IResult Solve(CaseReader file, Workspace work)
    {
        var joint = new JointCase(file, work);
        joint.RefuseRingLoads("give a weight function");
        var calibration = joint.Calibrate(joint.Settings.LengthsMm(CrackRange.Of(joint.Body)), Extras.WeightFunction);
        bool isKnown = calibration.Body.Faces.ReachMm >= calibration.Body.ExitMm;
        work.Warn(isKnown ? [] : ["A load on the faces stops short of the far side, so the uncracked stress is not given."]);
        return new WeightResult(joint.Subject, calibration, isKnown ? joint.Uncracked(withCases: false, density: 6).Ligaments[0] : null);
    }
}
