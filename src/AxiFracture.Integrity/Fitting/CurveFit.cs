namespace AxiFracture.Integrity.Fitting;

/// <summary>What is asked of a fit.</summary>
/// <param name="Powers">The powers of a/L; null for the fewest terms that meet the tolerance.</param>
/// <param name="LigamentPower">The power of the factor (1 − a/L).</param>
/// <param name="Tolerance">The worst relative error wanted.</param>
internal sealed record FitRequest(double[]? Powers, double LigamentPower, double Tolerance);

/// <summary>A series fitted to a curve. Its coefficients are short decimals, and its error is theirs.</summary>
/// <param name="Series">The formula.</param>
/// <param name="MaxError">The worst error over the curve, rounded up.</param>
/// <param name="IsRelativeToPeak">True if the curve passes through zero, so that errors are relative to its greatest size.</param>
internal sealed record CurveFit(PowerSeries Series, double MaxError, bool IsRelativeToPeak);
