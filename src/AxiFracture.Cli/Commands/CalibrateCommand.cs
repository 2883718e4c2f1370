using System.CommandLine;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Cases;
using AxiFracture.Formats.Results;
using AxiFracture.Hosting;

namespace AxiFracture.Cli.Commands;

internal sealed class CalibrateCommand : ICommand
{
    private readonly Argument<string> casePath = new("CASE") { Description = "The case file; `axifracture new ID` writes one" };

    public CalibrateCommand() => Syntax = new("calibrate", "K against crack length, and its polynomial fit") { casePath };

    public Command Syntax { get; }

    public int Run(Session session) => session.Solve(session.Parsed.GetRequiredValue(casePath), "calibration", file =>
    {
        var joint = DrawnJoint.Read(file, session);
        var material = MaterialTable.Read(file);
        var settings = new CalibrationTable(file);
        var lengths = settings.LengthsMm(joint.Body);
        var options = settings.Options with { Threads = session.Threads, Mesher = new GuardedMesher(session.Use<IMesher>(settings.MesherId, "calibration.mesher")) };
        var request = FitTable.Read(file, options.Tolerance, lengths.Max() / joint.Body.ReferenceLengthMm);

        var calibration = joint.Blaming(() => Calibrator.Calibrate(joint.Body, material, lengths, options));
        var fitted = new FittedCalibration(calibration, request);

        session.Warn([.. calibration.Warnings, .. fitted.Warnings]);
        return new CalibrationResult(fitted, file.Title ?? $"{file.Name} ({joint.Id})", settings.MethodName);
    });
}
