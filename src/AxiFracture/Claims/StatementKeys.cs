using AxiFracture.Formats.Tables;
using static AxiFracture.Claims.PublishedTable;

namespace AxiFracture.Claims;

/// <summary>The places that a statement brings with it, and the key that gave them.</summary>
internal sealed record OwnPlaces(double[][] Rows, Parameter Key)
{
    /// <summary>True for one published value, which has no x.</summary>
    public bool IsLoneValue => Rows is [[]];
}

/// <summary>The keys of <c>[published]</c> that say what was published.</summary>
internal static class StatementKeys
{
    private const string Choices =
        "Give one of: powers and coefficients; formula; points; file; value; at_least or at_most; trend.";

    private static readonly Parameter<string> Formula = Parameter.Text("formula", "Published formula for the quantity, as a function of x").Optional();

    private static readonly Parameter<string> Side = Parameter
        .Choice("side", ["below", "above"], "Makes the published formula a bound: the computed quantity must stay below it, or above it")
        .Optional();

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Points =
        Parameter.ListOf(Parameter.ListOf(Number("points", "Published values, as rows of [x, value]"))).Optional();

    private static readonly Parameter<DataFile> File = Parameter.File("file", "File with columns of x and the published value, instead of points").Optional();
    private static readonly Parameter<double> Value = Number("value", "Single published value of the quantity").Optional();
    private static readonly Parameter<double> Least = Number("at_least", "Published lower bound of the quantity").Optional();
    private static readonly Parameter<double> Most = Number("at_most", "Published upper bound of the quantity").Optional();

    private static readonly Parameter<string> Trend =
        Parameter.Choice("trend", ["rising", "falling"], "Published trend of the quantity as x increases").Optional();

    // The keys of each kind of statement. A claim may use those of only one.
    private static readonly Parameter[][] Kinds =
        [[.. SeriesKeys.All], [Formula, Side], [Points], [File], [Value], [Least, Most], [Trend]];

    public static IEnumerable<Parameter> All => Kinds.SelectMany(kind => kind);

    /// <summary>The statement, and its own places if it brings any.</summary>
    /// <param name="given">The table.</param>
    /// <param name="placeNames">The names of the numbers that make a place.</param>
    /// <param name="quantity">What was published.</param>
    /// <param name="limits">Those of the run.</param>
    public static (Statement Statement, OwnPlaces? Places) Read(
        Arguments given, string[] placeNames, string quantity, Limits limits)
    {
        RefuseAllButOneKind(given);
        if (given.Has(Value))
            return Tabulated([[given[Value]]], Value);
        if (given.Has(Points))
            return Tabulated(PointRows(given, placeNames.Length), Points);
        if (given.Has(File))
            return Tabulated(PublishedFile.Rows((CellTable)given.Get(File).ReadTable(), placeNames, quantity), File);
        return (Untabulated(given, limits), null);
    }

    private static void RefuseAllButOneKind(Arguments given)
    {
        // The first key that is given of each kind.
        Parameter[] leads = [.. Kinds.Select(kind => Array.Find(kind, given.Has)).OfType<Parameter>()];
        if (leads.Length == 0)
            throw new InputException(Name, $"says nothing to check. {Choices}");
        if (leads.Length > 1)
            throw new InputException(KeyOf(leads[1]), $"cannot stand beside {leads[0].Name}. {Choices}");
    }

    // Each row is a place, and then the value that was published for it.
    private static (Statement, OwnPlaces) Tabulated(double[][] rows, Parameter key)
    {
        double[] values = Array.ConvertAll(rows, row => row[^1]);
        double[][] places = Array.ConvertAll(rows, row => row[..^1]);
        return (new TabulatedStatement(values), new OwnPlaces(places, key));
    }

    private static double[][] PointRows(Arguments given, int numbersInPlace)
    {
        var points = given.Get(Points);
        int width = numbersInPlace + 1;
        foreach (var (i, row) in points.Index())
        {
            if (row.Count == width)
                continue;
            string place = numbersInPlace == 1 ? "x" : "a value for each key of against";
            throw new InputException(
                $"{KeyOf(Points)}[{i + 1}]", $"must hold {width} numbers: {place}, and then the published value.");
        }
        return [.. points.Select(row => row.ToArray())];
    }

    private static Statement Untabulated(Arguments given, Limits limits)
    {
        if (given.Has(Trend))
            return new TrendStatement(IsRising: given[Trend] == "rising");
        if (given.Has(Least) || given.Has(Most))
            return Bounds(given);
        if (SeriesKeys.All.Any(given.Has))
            return SeriesKeys.Read(given, limits);
        var curve = new CurveStatement(given[Formula], Expression.OfX(given[Formula], KeyOf(Formula), limits));
        return given.Has(Side) ? new SideStatement(curve, IsBelow: given[Side] == "below") : curve;
    }

    private static BoundStatement Bounds(Arguments given)
    {
        double least = given.Has(Least) ? given[Least] : double.NegativeInfinity;
        double most = given.Has(Most) ? given[Most] : double.PositiveInfinity;
        if (!(least <= most))
            throw given.Refuse(Most, "is below at_least. Swap the two.");
        return new(least, most);
    }
}
