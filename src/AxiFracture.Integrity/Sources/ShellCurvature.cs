namespace AxiFracture.Integrity.Sources;

/// <summary>How curved a cylindrical shell is, on the scale of its crack.</summary>
internal static class ShellCurvature
{
    /// <summary>β = a [12 (1 − ν²)]^¼ / √(8 R t), from a/√(R t).</summary>
    public static double Beta(double lengthOverRootRt, double poissonsRatio) =>
        lengthOverRootRt * Math.Pow(12 * (1 - poissonsRatio * poissonsRatio), 0.25) / Math.Sqrt(8);
}
