namespace AxiFracture.Contracts;

/// <summary>Cubic Hermite interpolation, with the slopes of the parabola through each three points, limited as by Hyman (1983).</summary>
internal sealed class MonotoneCubic
{
    private readonly double[] x, y, slopes;

    public MonotoneCubic(double[] x, double[] y)
    {
        if (x.Length < 2 || x.Where((value, i) => i > 0 && !(value > x[i - 1])).Any())
            throw new ArgumentException("There must be at least two rows, each longer than the last.", nameof(x));
        (this.x, this.y, slopes) = (x, y, new double[x.Length]);
        for (int i = 0; i < x.Length; i++)
        {
            int middle = Math.Clamp(i, 1, Math.Max(1, x.Length - 2));
            double before = Chord(middle - 1), after = x.Length > 2 ? Chord(middle) : before;
            double slope = x.Length > 2 ? before + (after - before) * (2 * x[i] - x[middle - 1] - x[middle]) / (x[middle + 1] - x[middle - 1]) : before;
            double left = Chord(Math.Max(0, i - 1)), right = Chord(Math.Min(i, x.Length - 2));
            slopes[i] = left * right < 0 ? slope : Math.Sign(right) * Math.Clamp(Math.Sign(right) * slope, 0, 3 * Math.Min(Math.Abs(left), Math.Abs(right)));
        }
    }

    public double At(double at)
    {
        int i = Piece(at);
        double width = x[i + 1] - x[i], t = (at - x[i]) / width, chord = Chord(i);
        return y[i] + width * t * (chord + (1 - t) * ((slopes[i] - chord) * (1 - t) - (slopes[i + 1] - chord) * t));
    }

    public double Straight(double at)
    {
        int i = Piece(at);
        return y[i] + (at - x[i]) * Chord(i);
    }

    private double Chord(int i) => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);

    private int Piece(double at) => Math.Clamp(Array.BinarySearch(x, at) is var found && found >= 0 ? found : ~found - 1, 0, x.Length - 2);
}
