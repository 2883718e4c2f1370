namespace AxiFracture.Integrity.Fitting;

/// <summary>A growth rate at a crack length, read from a test's record of length against cycles.</summary>
internal sealed record MeasuredRate(double LengthMm, double MmPerCycle);

/// <summary>The two ways of ASTM E647, appendix X1, to turn one specimen's a-N record into rates. The cycles must rise.</summary>
internal static class RateReduction
{
    /// <summary>The slope between each two readings, at their mean length.</summary>
    public static IEnumerable<MeasuredRate> Secant(double[] cycles, double[] lengthsMm) => Enumerable.Range(1, cycles.Length - 1)
        .Select(i => new MeasuredRate((lengthsMm[i] + lengthsMm[i - 1]) / 2, (lengthsMm[i] - lengthsMm[i - 1]) / (cycles[i] - cycles[i - 1])));

    /// <summary>The slope and the value, at the middle reading, of a parabola fitted to each run of an odd count of readings.</summary>
    public static IEnumerable<MeasuredRate> IncrementalPolynomial(double[] cycles, double[] lengthsMm, int readings)
    {
        double[] ones = [.. Enumerable.Repeat(1.0, readings)];
        for (int first = 0; first + readings <= cycles.Length; first++)
        {
            double middle = cycles[first + readings / 2], span = cycles[first + readings - 1] - cycles[first];
            var t = Array.ConvertAll(cycles[first..(first + readings)], n => (n - middle) / span);
            var parabola = LeastSquares.Solve([ones, t, Array.ConvertAll(t, value => value * value)], lengthsMm[first..(first + readings)], ones);
            yield return new(parabola[0], parabola[1] / span);
        }
    }
}
