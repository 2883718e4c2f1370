using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Calibration;

/// <summary>Y at one crack length, and the estimate of its error relative to the size of Y.</summary>
internal sealed record CalibrationPoint(double LengthMm, Modes Y, double Error);

/// <summary>Y at one crack length by virtual extension, and its relative distance from the double-node curve.</summary>
internal sealed record CalibrationCheck(double LengthMm, Modes Y, double Difference);

/// <summary>A joint's K-calibration, Y = K / (σ √(πa)), over a range of crack lengths a.</summary>
internal sealed class KCalibration(Body body, Solution solution, double[] lengthsMm)
{
    public Body Body => body;

    public IReadOnlyList<CalibrationPoint> Points { get; } =
        [.. solution.Points.Select((point, i) => new CalibrationPoint(lengthsMm[i], YOf(body, point.K, lengthsMm[i]), point.RelativeError))];

    public IReadOnlyList<CalibrationCheck> Checks { get; } =
        [.. solution.Checks.Select(check => new CalibrationCheck(body.LengthAt(check.DistanceMm), YOf(body, check.K, body.LengthAt(check.DistanceMm)), check.RelativeError))];

    public double ShortestMm { get; } = lengthsMm.Min();

    public double LongestMm { get; } = lengthsMm.Max();

    /// <summary>The count of unknowns in the finest mesh.</summary>
    public int Unknowns => solution.Unknowns;

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Y anywhere between the shortest and the longest crack.</summary>
    public Modes YAt(double lengthMm)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(lengthMm, ShortestMm * (1 - 1e-9));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(lengthMm, LongestMm * (1 + 1e-9));
        return YOf(body, solution.Curve.At(body.DistanceFromMouth(lengthMm)), lengthMm);
    }

    /// <summary>Lengths from the shortest to the longest, so close that the curve hides nothing between them.</summary>
    public double[] DenseLengthsMm()
    {
        const int PerSample = 8;
        List<double> lengths = [ShortestMm];
        var samples = solution.Curve.DistancesMm;
        for (int i = PerSample; i < PerSample * samples.Length; i++)
        {
            double length = body.LengthAt(double.Lerp(samples[i / PerSample - 1], samples[i / PerSample], (double)(i % PerSample) / PerSample));
            if (length > ShortestMm && length < LongestMm)
                lengths.Add(length);
        }
        return LongestMm > ShortestMm ? [.. lengths, LongestMm] : [ShortestMm];
    }

    /// <summary>The loaded body with about the longest crack.</summary>
    public Deformation Deform() => solution.Deform();

    private static Modes YOf(Body body, Modes k, double lengthMm) => 1 / (body.Section.ReferenceStressMPa * Math.Sqrt(Math.PI * lengthMm)) * k;
}
