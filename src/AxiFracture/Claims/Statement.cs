using AxiFracture.Integrity.Claims;

namespace AxiFracture.Claims;

/// <summary>What a publication says of a quantity: a curve, some values, a bound or a trend.</summary>
internal abstract record Statement
{
    /// <summary>The senses of a bound, as <see cref="Comparison.Bounded"/> takes them.</summary>
    protected const int Upper = 1, Lower = -1;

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
    public override string Description =>
        Values.Length == 1 ? $"= {Prose.Number(Values[0])}" : $"has {Values.Length} tabulated values";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute) =>
        Comparison.Equal(ours, Values, isAbsolute);
}

/// <param name="Formula">As text, in x.</param>
/// <param name="At">Its value.</param>
internal sealed record CurveStatement(string Formula, Func<double, double> At) : Statement
{
    /// <summary>The functions that its coefficients multiply; none if it is not a linear fit.</summary>
    public Func<double, double>[] Basis { get; init; } = [];

    public override string Description => $"= {Formula}";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute)
    {
        double[] published = Array.ConvertAll(ours, own => At(own.At));
        return Comparison.Equal(ours, published, isAbsolute);
    }
}

/// <summary>Two constant bounds, either of which may be infinite.</summary>
internal sealed record BoundStatement(double Least, double Most) : Statement
{
    public override string Description
    {
        get
        {
            List<string> bounds = [];
            if (double.IsFinite(Least))
                bounds.Add($"at least {Prose.Number(Least)}");
            if (double.IsFinite(Most))
                bounds.Add($"at most {Prose.Number(Most)}");
            return "is " + string.Join(" and ", bounds);
        }
    }

    public override Comparison[] Against(Observation[] ours, bool isAbsolute) =>
        Array.ConvertAll(ours, own => AgainstNearer(own, isAbsolute));

    private Comparison AgainstNearer(Observation own, bool isAbsolute)
    {
        bool isNearerMost = own.Value - Most > Least - own.Value;
        return isNearerMost
            ? Comparison.Bounded(own, Most, boundError: 0, Upper, isAbsolute)
            : Comparison.Bounded(own, Least, boundError: 0, Lower, isAbsolute);
    }
}

/// <summary>Each value is bounded by all those before it.</summary>
internal sealed record TrendStatement(bool IsRising) : Statement
{
    public override string Description => IsRising ? "rises" : "falls";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute)
    {
        int sense = IsRising ? Lower : Upper;
        var extreme = ours[0];
        var comparisons = new Comparison[ours.Length - 1];
        foreach (var (i, own) in ours.Skip(1).Index())
        {
            comparisons[i] = Comparison.Bounded(own, extreme.Value, extreme.Error, sense, isAbsolute);
            bool hasRisen = own.Value > extreme.Value;
            if (hasRisen == IsRising)
                extreme = own;
        }
        return comparisons;
    }
}

/// <summary>A curve that the quantity stays below, or else above.</summary>
internal sealed record SideStatement(CurveStatement Curve, bool IsBelow) : Statement
{
    public override string Description => $"is {(IsBelow ? "below" : "above")} {Curve.Formula}";

    public override Comparison[] Against(Observation[] ours, bool isAbsolute)
    {
        int sense = IsBelow ? Upper : Lower;
        return Array.ConvertAll(ours, own => Comparison.Bounded(own, Curve.At(own.At), boundError: 0, sense, isAbsolute));
    }
}
