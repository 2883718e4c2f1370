namespace AxiFracture.Joints.Drawn;

/// <summary>The <c>supports</c> key.</summary>
internal static class Supports
{
    private static readonly Parameter<string> Edge = Parameter.Text("edge", "Name of the edges to support").Optional();
    private static readonly Parameter<Point> At = Parameter.Pair("at", Quantity.Length, "Point [x, y] to support, instead of edge").Optional();
    private static readonly Parameter<string> Directions = Parameter.Choice("fix", ["x", "y", "xy"], "Directions in which the support prevents displacement");

    public static Parameter<IReadOnlyList<Arguments>> List { get; } = Parameter
        .ListOf(Parameter.Table("supports", [Edge, At, Directions], "Supports that prevent rigid-body motion; points on the axis of revolution need none"))
        .Default([]).Example("""[{ edge = "base", fix = "y" }]""");

    public static IReadOnlyList<Support> Read(Arguments given) => [.. given.Get(List).Select(support =>
    {
        var fix = support[Directions] switch { "x" => Fix.X, "y" => Fix.Y, _ => Fix.XY };
        return support.Has(Edge) == support.Has(At) ? throw new InputException(support.Key, "needs either edge = \"name\" or at = [x, y], and not both.")
            : support.Has(Edge) ? Support.Along(support[Edge], fix)
            : Support.At(support.Get(At), fix);
    })];
}
