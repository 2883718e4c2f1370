using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>The error of a double-node curve, from its difference to the curve of a coarser mesh.</summary>
internal sealed class CurveComparison
{
    // The error falls at least as h², so it is at most the difference over (1.5² − 1), or 0.8 of it.
    // The rest allows for the scatter between one unstructured mesh and the next.
    private const double ErrorOverDifference = 1;

    // Band and far mesh err in opposite senses, and can cancel in the difference. This much, at density 1, is always added.
    private const double Hidden = 7e-4;

    private readonly SampledCurve fine;
    private readonly double[] differences;
    private readonly double hidden;
    private readonly int window;

    public CurveComparison(SampledCurve coarse, SampledCurve fine, double density, double firstMm, double lastMm)
    {
        (this.fine, hidden, window) = (fine, Hidden / (density * density), (int)Math.Ceiling(2 * density));
        differences = new double[fine.Values.Length];
        for (int i = 0; i < differences.Length; i++)
        {
            double at = Math.Clamp(fine.DistancesMm[i], firstMm, lastMm), scale = fine.ScaleAt(at, window);
            differences[i] = scale > 0 ? (fine.At(at) - coarse.At(at)).Size / scale : 0;
        }
    }

    /// <summary>The size of K, or near a zero of K a share of its size close by.</summary>
    public double ScaleAt(double distanceMm) => fine.ScaleAt(distanceMm, window);

    // The two curves cross here and there, so the worst difference nearby stands for each place.
    public Estimate At(double distanceMm)
    {
        double worst = 0;
        foreach (double difference in differences.AsSpan(fine.Near(distanceMm, window)))
            worst = Math.Max(worst, difference);
        return new(distanceMm, fine.At(distanceMm), (ErrorOverDifference * worst + hidden) * ScaleAt(distanceMm));
    }
}
