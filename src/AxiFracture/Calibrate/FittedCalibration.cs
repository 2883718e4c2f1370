using AxiFracture.Fem.Calibration;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Calibrate;

/// <summary>A calibration and the fit of its main mode.</summary>
internal sealed class FittedCalibration
{
    // Several samples to each wiggle of the longest series.
    private const int ChebyshevIntervals = 120;

    // A curve with more knots than this is sampled closely enough by its knots alone.
    private const int MostKnotsToDivide = 500;
    private const int SamplesPerKnot = 8;

    // Y1 is told from zero once it passes this multiple of the error, or this share of the size of Y.
    private const double NoisePerError = 3;
    private const double MostNoise = 0.1;

    private readonly List<string> warnings = [];

    /// <param name="curve">Y over just the range to be fitted.</param>
    /// <param name="points">The asked points.</param>
    /// <param name="request">What is asked of the fit.</param>
    public FittedCalibration(KCurve curve, IReadOnlyList<CalibrationPoint> points, FitRequest request)
    {
        Source = curve;
        Points = points;
        Curve = DenseSamples(curve, points);
        Mode = ModeToFit(Curve, points);
        Fit = curve.LongestMm == curve.ShortestMm ? FitOneLength(request) : FitTo(Curve, request);
        if (Fit.MaxError > request.Tolerance)
            WarnOfMiss(request);
    }

    public KCurve Source { get; }

    /// <summary>An error is NaN where the source states none.</summary>
    public IReadOnlyList<CalibrationPoint> Points { get; }

    /// <summary>The whole curve, densely sampled.</summary>
    public IReadOnlyList<CalibrationPoint> Curve { get; }

    public CurveFit Fit { get; }

    /// <summary>Which Y was fitted, from 1 to 3.</summary>
    public int Mode { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Those that are worth showing.</summary>
    public Mode[] ShownModes => Points.Any(point => point.Y.III != 0)
        ? [Contracts.Mode.I, Contracts.Mode.II, Contracts.Mode.III]
        : [Contracts.Mode.I, Contracts.Mode.II];

    public static double Shown(Modes y, Mode mode) => mode == Contracts.Mode.III ? Math.Abs(y.III) : y[mode];

    public double RatioOf(double lengthMm) => lengthMm / Source.ReferenceLengthMm;

    public double MainMode(Modes y) => Mode switch
    {
        1 => y.I,
        2 => y.II,
        _ => Math.Abs(y.III),
    };

    private static List<CalibrationPoint> DenseSamples(KCurve curve, IReadOnlyList<CalibrationPoint> points)
    {
        List<CalibrationPoint> samples = [];
        AddWithin(BetweenKnots(curve));
        AddWithin(ChebyshevPoints(curve));
        samples.AddRange(points);
        samples.Sort((a, b) => a.LengthMm.CompareTo(b.LengthMm));
        return samples;

        void AddWithin(IEnumerable<double> lengthsMm)
        {
            foreach (double lengthMm in lengthsMm)
            {
                if (lengthMm > curve.ShortestMm && lengthMm < curve.LongestMm)
                    samples.Add(new(lengthMm, curve.Y(lengthMm), Error: 0));
            }
        }
    }

    // These follow the curve's features.
    private static IEnumerable<double> BetweenKnots(KCurve curve)
    {
        var knots = curve.KnotsMm;
        int perKnot = knots.Count > MostKnotsToDivide ? 1 : SamplesPerKnot;
        for (int knot = 1; knot < knots.Count; knot++)
        {
            for (int step = 0; step < perKnot; step++)
                yield return double.Lerp(knots[knot - 1], knots[knot], (double)step / perKnot);
        }
    }

    // These follow the wiggles of a polynomial, which crowd toward the ends.
    private static IEnumerable<double> ChebyshevPoints(KCurve curve)
    {
        for (int i = 1; i < ChebyshevIntervals; i++)
        {
            double share = (1 - Math.Cos(Math.PI * i / ChebyshevIntervals)) / 2;
            yield return double.Lerp(curve.ShortestMm, curve.LongestMm, share);
        }
    }

    // Y1, unless it is nowhere clear of the error; then the greater of the two shears.
    private static int ModeToFit(IReadOnlyList<CalibrationPoint> samples, IReadOnlyList<CalibrationPoint> points)
    {
        double worstError = points.Max(point => double.IsNaN(point.Error) ? 0 : point.Error);
        double noise = Math.Min(NoisePerError * worstError, MostNoise);
        bool lacksOpening = samples.All(sample => Math.Abs(sample.Y.I) <= noise * sample.Y.Size);
        bool lacksShear = samples.All(sample => sample.Y is { II: 0, III: 0 });
        if (!lacksOpening || lacksShear)
            return 1;

        double sliding = samples.Max(sample => Math.Abs(sample.Y.II));
        double tearing = samples.Max(sample => Math.Abs(sample.Y.III));
        return sliding >= tearing ? 2 : 3;
    }

    private CurveFit FitOneLength(FitRequest request)
    {
        if (request.Powers is { Length: > 1 })
            warnings.Add("One crack length cannot settle several powers, so the fit is a constant. Give a range of lengths.");
        var oneTerm = request.Powers is { Length: 1 } ? request : request with { Powers = [0] };
        return FitTo([Points[0]], oneTerm);
    }

    private CurveFit FitTo(IReadOnlyList<CalibrationPoint> samples, FitRequest request)
    {
        double[] ratios = [.. samples.Select(sample => RatioOf(sample.LengthMm))];
        double[] values = [.. samples.Select(sample => MainMode(sample.Y))];
        return CurveFitter.Fit(ratios, values, request);
    }

    private void WarnOfMiss(FitRequest request)
    {
        string mend = request.Powers is null
            ? "Narrow the range, or set fit.ligament_power for deep cracks."
            : "Leave out fit.powers to have them chosen.";
        warnings.Add($"The fit misses the computed curve by up to {Prose.Percent(Fit.MaxError)}, "
            + $"more than the tolerance of {Prose.Percent(request.Tolerance)}. {mend}");
    }
}
