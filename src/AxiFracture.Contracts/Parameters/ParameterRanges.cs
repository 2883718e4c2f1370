namespace AxiFracture.Contracts;

/// <summary>Limits on a number, in its base unit. The host refuses a value outside them.</summary>
public static class ParameterRanges
{
    /// <summary>Above zero.</summary>
    public static Parameter<double> Positive(this Parameter<double> number) => number.Above(0);

    /// <summary>Above the limit.</summary>
    public static Parameter<double> Above(this Parameter<double> number, double limit) => With(number, range => range with { Lower = new(limit, false) });

    /// <summary>The limit or more.</summary>
    public static Parameter<double> AtLeast(this Parameter<double> number, double limit) => With(number, range => range with { Lower = new(limit, true) });

    /// <summary>Below the limit.</summary>
    public static Parameter<double> Below(this Parameter<double> number, double limit) => With(number, range => range with { Upper = new(limit, false) });

    /// <summary>The limit or less.</summary>
    public static Parameter<double> AtMost(this Parameter<double> number, double limit) => With(number, range => range with { Upper = new(limit, true) });

    private static Parameter<double> With(Parameter<double> number, Func<NumberShape, NumberShape> change) =>
        new(number.Declared with { Shape = change((NumberShape)number.Declared.Shape) });
}
