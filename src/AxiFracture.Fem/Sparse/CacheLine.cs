namespace AxiFracture.Fem.Sparse;

/// <summary>A wide load that straddles two lines of the cache costs twice as much, and .NET aligns an array to only 8 bytes.</summary>
internal static unsafe class CacheLine
{
    public const int Bytes = 64, Doubles = Bytes / sizeof(double);

    /// <summary>The count of items before the first that starts a line. If the array moves later, only speed is lost.</summary>
    public static int GapBefore(ReadOnlySpan<double> items)
    {
        fixed (double* first = items)
            return (int)(-((nint)first / sizeof(double)) & (Doubles - 1));
    }
}
