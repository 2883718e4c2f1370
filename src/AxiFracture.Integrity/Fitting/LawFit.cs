namespace AxiFracture.Integrity.Fitting;

/// <summary>A cycle and the growth that it gave in a test.</summary>
internal sealed record RatePoint(LoadCycle Cycle, double MetresPerCycle);

/// <summary>A constant to be found.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Starts">Values to search from; every mix of the constants' starts is tried.</param>
/// <param name="Range">What it may be. One that may be any positive number is searched by its logarithm.</param>
internal sealed record FreeConstant(string Name, double[] Starts, NumberShape Range);

/// <summary>A constant and its 95 % confidence limits.</summary>
internal sealed record FittedConstant(string Name, double Value, double Lower, double Upper);

/// <summary>A growth law fitted to rates.</summary>
/// <param name="Constants">In the order asked.</param>
/// <param name="Correlation">Between the logarithms of the measured and the fitted rates.</param>
/// <param name="ResidualDeviation">The standard deviation of log₁₀ rate about the law.</param>
/// <param name="Law">The law with those constants.</param>
internal sealed record LawFit(IReadOnlyList<FittedConstant> Constants, double Correlation, double ResidualDeviation, GrowthRate Law);
