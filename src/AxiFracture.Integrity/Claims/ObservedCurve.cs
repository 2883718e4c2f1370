namespace AxiFracture.Integrity.Claims;

/// <summary>Our values between the places at which they were found, with the error that interpolation adds.</summary>
internal sealed class ObservedCurve
{
    // A place that misses the span by no more than this share of it is round-off.
    private const double Slack = 1e-9;

    // The cubic's error is taken as this share of its distance from the straight line, as in a table of Y.
    private const double CubicOverStraight = 0.25;

    private readonly double[] x;
    private readonly MonotoneCubic values;

    // Null if any error is unknown or endless. Their sum then says which, and stands for them all.
    private readonly MonotoneCubic? errors;
    private readonly double sumOfErrors;

    /// <param name="along">At least two, at rising places.</param>
    /// <param name="errorsInX">How far each place may be out.</param>
    public ObservedCurve(Observation[] along, double[] errorsInX)
    {
        x = Array.ConvertAll(along, own => own.At);
        values = new(x, Array.ConvertAll(along, own => own.Value));
        sumOfErrors = along.Sum(own => own.Error) + errorsInX.Sum();
        if (double.IsFinite(sumOfErrors))
            errors = new(x, [.. along.Select(WithErrorOfPlace)]);

        double WithErrorOfPlace(Observation own, int index)
        {
            int after = Math.Max(index, 1);
            double rise = Math.Abs(along[after].Value - along[after - 1].Value);
            return own.Error + errorsInX[index] * rise / (x[after] - x[after - 1]);
        }
    }

    public static bool Rises(Observation[] along) => along.Length >= 2 && along.Zip(along.Skip(1)).All(pair => pair.Second.At > pair.First.At);

    /// <summary>Null beyond the first or the last place.</summary>
    public Observation? At(double place)
    {
        double slack = Slack * (x[^1] - x[0]);
        if (!(place >= x[0] - slack && place <= x[^1] + slack))
            return null;
        double value = values.At(place);
        double ofInterpolation = CubicOverStraight * Math.Abs(value - values.Straight(place));
        return new(place, value, errors is null ? sumOfErrors : errors.Straight(place) + ofInterpolation);
    }
}
