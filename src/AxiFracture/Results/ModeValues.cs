namespace AxiFracture.Results;

/// <summary>Y or K in each mode. Their error is one share of the size of them all.</summary>
/// <param name="Values">The modes.</param>
/// <param name="RelativeError">NaN if it is unknown.</param>
internal sealed record ModeValues(Modes Values, double RelativeError)
{
    private readonly double error = RelativeError * SizeOf(Values);

    public Uncertain I => new(Values.I, error);

    public Uncertain II => new(Values.II, error);

    /// <summary>Its size, since its sign changes round a front.</summary>
    public Uncertain III => new(Math.Abs(Values.III), error);

    public Uncertain BendingI => new(Values.BendingI, error);

    public Uncertain BendingII => new(Values.BendingII, error);

    public static ModeValues Of(KCurve curve, double lengthMm) => new(curve.Y(lengthMm), curve.Error?.Invoke(lengthMm) ?? double.NaN);

    /// <summary>Adds <c>y1</c>, <c>y2</c> and <c>y3</c>.</summary>
    public void AddTo(Fields fields)
    {
        fields.Add("y1", I);
        fields.Add("y2", II);
        fields.Add("y3", III);
    }

    private static double SizeOf(Modes modes)
    {
        double membrane = double.Hypot(double.Hypot(modes.I, modes.II), modes.III);
        return double.Hypot(membrane, double.Hypot(modes.BendingI, modes.BendingII));
    }
}
