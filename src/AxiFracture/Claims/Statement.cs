using AxiFracture.Integrity.Claims;

namespace AxiFracture.Claims;

/// <summary>What a publication says of a quantity: a curve, some values, a bound or a trend.</summary>
internal abstract record Statement
{
    /// <summary>In a few words.</summary>
    public abstract string Description { get; }

    /// <summary>True for a bound, which our values may keep by any margin.</summary>
    public bool IsOneSided => this is BoundStatement or TrendStatement or SideStatement;

    /// <summary>Holds our values against it, each at its own place.</summary>
    public abstract Comparison[] Against(Observation[] ours, bool isAbsolute);
}

/// <summary>Values at the places asked for, in their order.</summary>
internal sealed record TabulatedStatement(double[] Values) : Statement
{
    public override string Description => Values.Length == 1 ? $"= {Prose.Number(Values[0])}" : $"has {Values.Length} tabulated values";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute) => Comparison.Equal(ours, Values, isAbsolute);
}

/// <param name="Formula">As text, in x.</param>
/// <param name="At">Its value.</param>
internal sealed record CurveStatement(string Formula, Func<double, double> At) : Statement
{
    /// <summary>The functions that its coefficients multiply; none if it is not a linear fit.</summary>
    public Func<double, double>[] Basis { get; init; } = [];

    public override string Description => $"= {Formula}";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute) => Comparison.Equal(ours, Array.ConvertAll(ours, own => At(own.At)), isAbsolute);
}

internal sealed record BoundStatement(double Least, double Most) : Statement
{
    public override string Description => "is " + string.Join(" and ", new[] { ("at least", Least), ("at most", Most) }.Where(bound => double.IsFinite(bound.Item2)).Select(bound => $"{bound.Item1} {Prose.Number(bound.Item2)}"));

    public override Comparison[] Against(Observation[] ours, bool isAbsolute) =>
        Array.ConvertAll(ours, own => own.Value - Most > Least - own.Value ? Comparison.Bounded(own, Most, 0, sense: 1, isAbsolute) : Comparison.Bounded(own, Least, 0, sense: -1, isAbsolute));
}

/// <summary>Each value is bounded by all those before it.</summary>
internal sealed record TrendStatement(bool IsRising) : Statement
{
    public override string Description => IsRising ? "rises" : "falls";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute)
    {
        var (extreme, comparisons) = (ours[0], new Comparison[ours.Length - 1]);
        foreach (var (i, own) in ours.Skip(1).Index())
        {
            comparisons[i] = Comparison.Bounded(own, extreme.Value, extreme.Error, IsRising ? -1 : 1, isAbsolute);
            extreme = own.Value > extreme.Value == IsRising ? own : extreme;
        }
        return comparisons;
    }
}

/// <summary>A curve that the quantity stays below, for a sense of 1, or above.</summary>
internal sealed record SideStatement(CurveStatement Curve, int Sense) : Statement
{
    public override string Description => $"is {(Sense > 0 ? "below" : "above")} {Curve.Formula}";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute) => Array.ConvertAll(ours, own => Comparison.Bounded(own, Curve.At(own.At), 0, Sense, isAbsolute));
}
