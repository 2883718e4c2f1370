using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Results;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Calibrate;

/// <summary>K against crack length, and its polynomial fit.</summary>
internal sealed class CalibrateJob : ICurveJob
{
    public string Name => "calibrate";

    /// <summary>False where only the points are wanted.</summary>
    public bool WarnsOfFit { get; init; } = true;

    public SweepLayout Layout => new()
    {
        Scalars = ["ligament_mm"],
        PointColumns = ["a_mm", "a_over_l", "y1", "y2", "y3", "error"],
        LeftOutColumns = ["k1_mpa_sqrt_m", "k2_mpa_sqrt_m"],
        Across = new("a_over_l", "a / L"),
        Up = new("y1", "Y1"),
    };

    public string? KeyToSample(string field) => CalibrationTable.KeyToSample(field);

    public Result Run(Workspace work)
    {
        var source = KSources.OfCrack(work);
        var joint = source.Joint;
        var range = source.RangeAtShape;
        double[] lengthsMm = joint.Settings.LengthsMm(range);
        double deepest = lengthsMm.Max() / range.ReferenceLengthMm;
        var request = FitTable.Read(work.Reader, joint.Options.Tolerance, deepest);

        var table = source.Tabulate(lengthsMm);
        var points = table.Computed?.Points ?? Array.ConvertAll(lengthsMm, lengthMm => PointOf(table.Curve, lengthMm));
        var span = table.Curve with { ShortestMm = lengthsMm.Min(), LongestMm = lengthsMm.Max() };
        work.Context.Checkpoint();
        var fitted = new FittedCalibration(span, points, request);
        if (WarnsOfFit && source.HasPrimaryLoad)
            work.Warn(fitted.Warnings);
        var surface = table.Surface is { } fronts ? new SurfaceFindings(fronts, lengthsMm, range.ReferenceLengthMm, request.Tolerance, work) : null;
        var thermal = table.Heat is { } heat ? new ThermalFindings(heat, lengthsMm) : null;
        work.Warn(thermal?.Warnings ?? []);
        var portrait = source.PortraitOf(source.SizeAt(lengthsMm.Max()));
        return new CalibrationResult(work.Provenance(Name, table.Model, portrait), joint.Subject, table, fitted, source.Notes)
        {
            Surface = surface,
            Thermal = thermal,
            HasPrimaryLoad = source.HasPrimaryLoad,
        };
    }

    private static CalibrationPoint PointOf(KCurve curve, double lengthMm) =>
        new(lengthMm, curve.Y(lengthMm), curve.Error?.Invoke(lengthMm) ?? double.NaN);
}
