using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Cases;
using AxiFracture.Formats.Results;

namespace AxiFracture.Cli.Commands;

internal sealed class CalibrateCommand() : CaseCommand("calibrate", "K against crack length, and its polynomial fit", "calibration")
{
    public override IResult Solve(CaseFile file, Session session)
    {
        var joint = new JointCase(file, session);
        var lengths = joint.Settings.LengthsMm(joint.Range);
        var request = FitTable.Read(file, joint.Options.Tolerance, lengths.Max() / joint.Range.ReferenceLengthMm);

        var computed = joint.Known is null ? joint.Calibrate(lengths) : null;
        var curve = computed?.Curve ?? joint.Known! with { ShortestMm = lengths.Min(), LongestMm = lengths.Max() };
        var points = computed?.Points ?? Array.ConvertAll(lengths, length => new CalibrationPoint(length, curve.Y(length), curve.Error?.Invoke(length) ?? double.NaN));
        var fitted = new FittedCalibration(curve, points, request);

        session.Warn(fitted.Warnings);
        return new CalibrationResult(joint.Subject, fitted, computed, joint.Settings.MethodName);
    }
}
