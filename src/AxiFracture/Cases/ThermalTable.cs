using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Documents;

namespace AxiFracture.Cases;

/// <summary>The <c>[thermal]</c> table.</summary>
internal sealed class ThermalTable
{
    public const string Name = HeatChecks.Key;

    private static readonly Parameter<double> Initial = Temperatures.Key("initial", "Uniform temperature of the body at time zero").Optional();
    private static readonly Parameter<double> StressFree =
        Temperatures.Key("stress_free", "Temperature at which the body has no thermal stress; default: the initial temperature").Optional();
    private static readonly Parameter<string> Edge = Parameter.Text("edge", "Name of the edges that are heated or cooled");
    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Fluid =
        History("fluid", "Temperature of the fluid at the edge: one value, or rows of [time, temperature]; needs film");
    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Held =
        History("temperature", "Temperature of the edge, instead of fluid and film: one value, or rows of [time, temperature]");

    private static readonly Parameter<double> Film = Parameter
        .Number("film", Quantity.Film, "Heat transfer coefficient between the edge and the fluid").Positive().Optional();

    private static readonly Parameter<IReadOnlyList<Arguments>> Edges = Parameter
        .ListOf(Parameter.Table("edges", [Edge, Fluid, Film, Held], "Edges that are heated or cooled; all others are insulated")).Default([]);

    private static readonly Parameter<IReadOnlyList<double>> Times = Parameter
        .ListOf(Time("times", "Times of the thermal transient at which to give K; default: no transient, only the steady state")).Optional();

    private static readonly Parameter<double> Until = Parameter
        .Number("until", Quantity.Time, "Last time of the transient that `life` and `assess` use; default: until the steady state").Positive().Optional();

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> LoadShare = Parameter
        .ListOf(Parameter.Row("load", [Time("time", ""), Parameter.Number("share", Quantity.Ratio, "")],
            "Rows of [time, fraction of the primary load that acts]; default: the full load may act at any time"))
        .Optional();

    private readonly Arguments given;

    private ThermalTable(CaseReader reader)
    {
        given = reader.Read(WithRows(reader), [Initial, StressFree, Edges, Times, Until, LoadShare]);
        if (given.Has(Times) && given.Get(Times).Count == 0)
            throw given.Refuse(Times, "is empty. Give some times, or leave it out for the steady state.");
        if (!given.Has(Times) && Array.Find<Parameter>([Until, LoadShare], given.Has) is { } unused)
            throw given.Refuse(unused, "belongs to a transient. Add times, or remove this.");
        if (given.Has(Times) && given.Get(Times).Count > reader.Context.Limits[Limit.CrackLengths])
            throw given.Refuse(Times, $"asks for too many times. {reader.Context.Limits.Mend(Limit.CrackLengths)}");

        // The steady state does not depend on where it came from.
        double initialCelsius = given.Has(Times) || given.Has(Initial) || !given.Has(StressFree) ? given[Initial] : given[StressFree];
        Heat = new(initialCelsius, [.. given.Get(Edges).Select(EdgeOf)])
        {
            StressFreeCelsius = given.Has(StressFree) ? given[StressFree] : null,
            TimesSeconds = given.Has(Times) ? given.Get(Times) : [],
        };
        LoadShares = given.Has(LoadShare) ? CheckedShares() : null;
    }

    public static string LoadKey => $"{Name}.{LoadShare.Name}";

    public Arguments Given => given;

    public Heat Heat { get; }

    public double UntilSeconds => given.Has(Until) ? given[Until] : double.PositiveInfinity;

    /// <summary>Rows of time and the share of the primary load; null if that may act at any time.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? LoadShares { get; }

    /// <summary>Null if the case has none.</summary>
    public static ThermalTable? Read(CaseReader reader) => reader.Case.Has(Name) ? new(reader) : null;

    private static Parameter<double> Time(string name, string meaning) => Parameter.Number(name, Quantity.Time, meaning).AtLeast(0);

    private static Parameter<IReadOnlyList<IReadOnlyList<double>>> History(string name, string meaning) =>
        Parameter.ListOf(Parameter.Row(name, [Time("time", ""), Temperatures.Key("temperature", "")], meaning)).Optional();

    // One temperature is a history of one row. It is read first as it stands, so that a fault is laid at the key that the user wrote.
    private static CaseTable WithRows(CaseReader reader)
    {
        var table = reader.Open(Name);
        int count = table.Peek(Edges.Name) is ListNode list ? list.Items.Count : 0;
        for (int i = 1; i <= count; i++)
        {
            string edge = $"{Edges.Name}[{i}]";
            foreach (var key in (Parameter[])[Fluid, Held])
            {
                if (table.Peek($"{edge}.{key.Name}") is not ((NumberNode or TextNode) and var value))
                    continue;
                reader.Value(table, Temperatures.Key(key.Name, key.Meaning), edge);
                table = table.With($"{edge}.{key.Name}", new ListNode("", [new ListNode(value.Place, [new NumberNode(value.Place, 0), value])]));
            }
        }
        return table;
    }

    private static HeatedEdge EdgeOf(Arguments edge)
    {
        if (edge.Has(Fluid) == edge.Has(Held) || edge.Has(Film) != edge.Has(Fluid))
            throw new InputException(edge.Key, "must be either { edge, temperature } or { edge, fluid, film }.");
        var rows = edge.Get(edge.Has(Fluid) ? Fluid : Held);
        return new(edge[Edge], [.. rows.Select(row => new TimedTemperature(row[0], row[1]))])
        {
            FilmWattsPerSquareMetreKelvin = edge.Has(Film) ? edge[Film] : null,
        };
    }

    private IReadOnlyList<IReadOnlyList<double>> CheckedShares()
    {
        var rows = given.Get(LoadShare);
        if (rows.Count == 0 || rows.Zip(rows.Skip(1)).Any(pair => pair.Second[0] <= pair.First[0]))
            throw given.Refuse(LoadShare, "must have rows in order of rising time, such as [[0, 1], [600, 0.2]].");
        return rows;
    }
}
