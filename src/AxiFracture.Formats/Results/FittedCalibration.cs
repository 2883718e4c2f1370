using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Formats.Results;

/// <summary>A calibration and the fit of its main mode.</summary>
internal sealed class FittedCalibration
{
    private const int EvenSamples = 120;

    public FittedCalibration(KCalibration calibration, FitRequest request)
    {
        Calibration = calibration;
        // The curve's own samples follow its features; even ones follow the wiggles of a polynomial.
        List<double> lengths = [.. calibration.DenseLengthsMm()];
        for (int i = 1; i < EvenSamples && calibration.LongestMm > calibration.ShortestMm; i++)
            lengths.Add(double.Lerp(calibration.ShortestMm, calibration.LongestMm, (1 - Math.Cos(Math.PI * i / EvenSamples)) / 2));
        List<CalibrationPoint> samples = [.. lengths.ConvertAll(length => new CalibrationPoint(length, calibration.YAt(length), 0)), .. calibration.Points];
        samples.Sort((a, b) => a.LengthMm.CompareTo(b.LengthMm));
        Curve = samples;

        // Y1 vanishes if it is nowhere clear of the error.
        double noise = 3 * calibration.Points.Max(point => point.Error);
        Mode = samples.TrueForAll(sample => Math.Abs(sample.Y.I) <= Math.Min(noise, 0.1) * sample.Y.Size) && samples.Exists(sample => sample.Y.II != 0) ? 2 : 1;

        bool isOneLength = calibration.LongestMm == calibration.ShortestMm;
        if (isOneLength && request.Powers is { Length: > 1 })
            Warnings.Add("One crack length cannot settle several powers, so the fit is a constant. Give a range of lengths.");
        var fitted = isOneLength ? [calibration.Points[0]] : samples.ToArray();
        Fit = CurveFitter.Fit(
            Array.ConvertAll(fitted, sample => RatioOf(sample.LengthMm)),
            Array.ConvertAll(fitted, sample => MainMode(sample.Y)),
            isOneLength && request.Powers is not { Length: 1 } ? request with { Powers = [0] } : request);
        if (Fit.MaxError > request.Tolerance)
        {
            Warnings.Add($"The fit misses the computed curve by up to {Prose.Percent(Fit.MaxError)}, more than the tolerance of {Prose.Percent(request.Tolerance)}. "
                + (request.Powers is null ? "Narrow the range, or set fit.ligament_power for deep cracks." : "Leave out fit.powers to have them chosen."));
        }
    }

    public KCalibration Calibration { get; }

    /// <summary>The whole curve, densely sampled.</summary>
    public IReadOnlyList<CalibrationPoint> Curve { get; }

    public CurveFit Fit { get; }

    /// <summary>1 if Y1 was fitted, or 2 if Y2 was.</summary>
    public int Mode { get; }

    public List<string> Warnings { get; } = [];

    public double RatioOf(double lengthMm) => lengthMm / Calibration.Body.ReferenceLengthMm;

    public double MainMode(Modes y) => Mode == 1 ? y.I : y.II;
}
