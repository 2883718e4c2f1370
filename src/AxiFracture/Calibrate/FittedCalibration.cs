using AxiFracture.Fem.Calibration;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Calibrate;

/// <summary>A calibration and the fit of its main mode.</summary>
internal sealed class FittedCalibration
{
    private const int EvenSamples = 120, SamplesPerKnot = 8;

    /// <param name="curve">Y over just the range to be fitted.</param>
    /// <param name="points">The asked points.</param>
    /// <param name="request">What is asked of the fit.</param>
    public FittedCalibration(KCurve curve, IReadOnlyList<CalibrationPoint> points, FitRequest request)
    {
        (Source, Points) = (curve, points);
        List<CalibrationPoint> samples = [.. DenseLengths(curve).ConvertAll(length => new CalibrationPoint(length, curve.Y(length), 0)), .. points];
        samples.Sort((a, b) => a.LengthMm.CompareTo(b.LengthMm));
        Curve = samples;

        // Y1 vanishes if it is nowhere clear of the error.
        double noise = 3 * points.Max(point => double.IsNaN(point.Error) ? 0 : point.Error);
        Mode = !samples.TrueForAll(sample => Math.Abs(sample.Y.I) <= Math.Min(noise, 0.1) * sample.Y.Size) || samples.TrueForAll(sample => sample.Y is { II: 0, III: 0 }) ? 1
            : samples.Max(sample => Math.Abs(sample.Y.II)) >= samples.Max(sample => Math.Abs(sample.Y.III)) ? 2 : 3;

        bool isOneLength = curve.LongestMm == curve.ShortestMm;
        if (isOneLength && request.Powers is { Length: > 1 })
            Warnings.Add("One crack length cannot settle several powers, so the fit is a constant. Give a range of lengths.");
        var fitted = isOneLength ? [points[0]] : samples.ToArray();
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

    public KCurve Source { get; }

    /// <summary>An error is NaN where the source states none.</summary>
    public IReadOnlyList<CalibrationPoint> Points { get; }

    /// <summary>The whole curve, densely sampled.</summary>
    public IReadOnlyList<CalibrationPoint> Curve { get; }

    public CurveFit Fit { get; }

    /// <summary>Which Y was fitted, from 1 to 3.</summary>
    public int Mode { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>Those that are worth showing.</summary>
    public Mode[] ShownModes => Points.Any(point => point.Y.III != 0) ? [Contracts.Mode.I, Contracts.Mode.II, Contracts.Mode.III] : [Contracts.Mode.I, Contracts.Mode.II];

    public static double Shown(Modes y, Mode mode) => mode == Contracts.Mode.III ? Math.Abs(y.III) : y[mode];

    public double RatioOf(double lengthMm) => lengthMm / Source.ReferenceLengthMm;

    public double MainMode(Modes y) => Mode == 1 ? y.I : Mode == 2 ? y.II : Math.Abs(y.III);

    // Samples between the knots follow the curve's features; those at Chebyshev's points follow the wiggles of a polynomial.
    private static List<double> DenseLengths(KCurve curve)
    {
        List<double> lengths = [];
        int perKnot = curve.KnotsMm.Count > 500 ? 1 : SamplesPerKnot;
        for (int i = perKnot; i < perKnot * curve.KnotsMm.Count; i++)
            lengths.Add(double.Lerp(curve.KnotsMm[i / perKnot - 1], curve.KnotsMm[i / perKnot], (double)(i % perKnot) / perKnot));
        for (int i = 1; i < EvenSamples; i++)
            lengths.Add(double.Lerp(curve.ShortestMm, curve.LongestMm, (1 - Math.Cos(Math.PI * i / EvenSamples)) / 2));
        return lengths.FindAll(length => length > curve.ShortestMm && length < curve.LongestMm);
    }
}
