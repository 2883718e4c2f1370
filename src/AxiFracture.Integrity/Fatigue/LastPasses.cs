namespace AxiFracture.Integrity.Fatigue;

/// <summary>
/// Over many passes of a loading only its mean rate matters. The last ones are taken in order again, to find the cycle
/// that ends the life.
/// </summary>
internal static class LastPasses
{
    /// <summary>With no more whole passes than this left, none is averaged.</summary>
    public const int MostUnaveraged = 2;

    /// <summary>How many are then taken in order: those, the part of one that follows, and one to spare.</summary>
    public const int InOrder = 4;

    /// <summary>A crack has arrested after this many in a row that do not move it.</summary>
    /// <remarks>One is no proof, since the memory of overloads may change within it.</remarks>
    public const int IdleAtArrest = 2;

    // Among more passes than this, the last one cannot matter.
    private const double Countless = 1e7;

    /// <summary>The cycles to average: all but one of the whole passes that are left, or all that there are.</summary>
    public static double CyclesBefore(double wholePasses, double cyclesPerPass) =>
        wholePasses > Countless ? double.PositiveInfinity : (wholePasses - 1) * cyclesPerPass;
}
