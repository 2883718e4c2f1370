using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Sources;
using AxiFracture.Reports;
using AxiFracture.Reports.Calibrate;
using AxiFracture.Sources;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

/// <param name="warnsOfFit">False where only the points are wanted.</param>
internal sealed class CalibrateCommand(bool warnsOfFit = true) : CurveCommand("calibrate", "K against crack length, and its polynomial fit", "calibration")
{
    public override RowLayout Layout => new(["ligament_mm"], ["a_mm", "a_over_l", "y1", "y2", "y3", "error"], new("a_over_l", "a / L"), new("y1", "Y1"))
    {
        UsualPointFields = ["k1_mpa_sqrt_m", "k2_mpa_sqrt_m"],
    };

    public override string? KeyToSample(string field) => CalibrationTable.KeyToSample(field);

    public override IResult Solve(CaseReader file, Workspace work)
    {
        var crack = new CrackCase(file, work);
        var joint = crack.Joint;
        var range = joint.Formula is { } formula ? CrackRange.Of(crack.Shape!.Curve(formula)) : joint.Range;
        var lengths = joint.Settings.LengthsMm(range);
        var request = FitTable.Read(file, joint.Options.Tolerance, lengths.Max() / range.ReferenceLengthMm);

        var (curve, columns, computed) = crack.Shape is null ? Through(crack, lengths) : Surface(crack, crack.Shape, lengths, work);
        var points = computed?.Points ?? Array.ConvertAll(lengths, length => new CalibrationPoint(length, curve.Y(length), curve.Error?.Invoke(length) ?? double.NaN));
        var fitted = new FittedCalibration(curve with { ShortestMm = lengths.Min(), LongestMm = lengths.Max() }, points, request);
        work.Warn(warnsOfFit ? fitted.Warnings : []);
        return new CalibrationResult(joint.Subject, fitted, computed) { Further = columns, Notes = crack.Notes, StressMPa = computed?.Body.ReferenceStressMPa ?? crack.ReferenceMPa };
    }

    private static (KCurve, PointColumn[], KCalibration?) Through(CrackCase crack, double[] lengths)
    {
        var (curve, residual, computed) = crack.Through(lengths, Extras.LoadCases | Extras.Magnification);
        return (curve, [.. PointColumn.Of(curve), .. crack.Joint.Shell is null ? [] : PointColumn.OfShell(curve, crack.Joint.Material.PoissonsRatio), .. residual is null ? [] : PointColumn.Of(residual)], computed);
    }

    private static (KCurve, PointColumn[], KCalibration?) Surface(CrackCase crack, SurfaceTable shape, double[] lengths, Workspace work)
    {
        var (solution, residual) = crack.Surface(lengths.Min(), lengths.Max());
        var curve = shape.Curve(solution);
        Array.ForEach(lengths, length => CrackRange.Of(curve).Check(length, CalibrationTable.Name));
        work.Warn(from range in solution.FitRanges
                  let outside = Array.FindAll(lengths, a => !range.Holds(new(a, shape.HalfLengthMm(a))))
                  where outside.Length > 0
                  select $"{outside.Length} of the depths, from {Prose.Number(outside.Min(), 4)} to {Prose.Number(outside.Max(), 4)} mm, are outside the range of {range.Name}.");
        SteadyK steady = a => (new(crack.ConstantResidualK + Math.Sqrt(Math.PI * a / 1000) * (residual?.Invoke(new(a, shape.HalfLengthMm(a)), shape.Degrees) ?? 0), 0), double.NaN);
        return (curve, [.. PointColumn.Of(curve), .. PointColumn.Of(solution, shape.HalfLengthMm), .. residual is null && crack.ConstantResidualK == 0 ? [] : PointColumn.Of(steady)], null);
    }
}
