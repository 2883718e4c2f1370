namespace AxiFracture.Contracts;

/// <summary>What a parameter's value looks like in a case file.</summary>
internal abstract record Shape;

internal sealed record NumberShape(Quantity Quantity, bool IsWhole = false) : Shape
{
    public Bound? Lower { get; init; }

    public Bound? Upper { get; init; }

    public bool Allows(double value) =>
        (Lower is null || value > Lower.Value || (Lower.IsAllowed && value == Lower.Value))
        && (Upper is null || value < Upper.Value || (Upper.IsAllowed && value == Upper.Value));

    /// <summary>Such as "above 0 and at most 1"; empty when any value will do.</summary>
    public string Range => string.Join(" and ", new[] { Lower?.Describe("at least", "above"), Upper?.Describe("at most", "below") }.OfType<string>());
}

internal sealed record Bound(double Value, bool IsAllowed)
{
    public string Describe(string ifAllowed, string otherwise) => $"{(IsAllowed ? ifAllowed : otherwise)} {Prose.Number(Value)}";
}

/// <summary>Any text when there are no options.</summary>
internal sealed record TextShape(IReadOnlyList<string> Options) : Shape;

/// <summary>A few numbers in brackets, of which the first <paramref name="Required"/> must be there.</summary>
internal sealed record RowShape(IReadOnlyList<Parameter> Columns, int Required, Func<object[], object> Build) : Shape;

internal sealed record ListShape(Shape Item, Func<object[], object> Build) : Shape;

internal sealed record TableShape(IReadOnlyList<Parameter> Fields) : Shape;

internal sealed record FileShape : Shape;

internal sealed record GrowthUnitsShape : Shape;

internal sealed record MapShape(Shape Item) : Shape;
