using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;
using AxiFracture.Integrity.Fitting;
using static AxiFracture.Claims.PublishedTable;

namespace AxiFracture.Claims;

/// <summary>The keys of <c>[published]</c> that say what was published.</summary>
internal static class StatementKeys
{
    private static readonly Parameter<IReadOnlyList<double>> Powers = Parameter.ListOf(Number("powers", "The powers of x in a series")).Optional();
    private static readonly Parameter<IReadOnlyList<string>> Terms = Parameter.ListOf(Parameter.Text("terms", "Or its terms, as formulas of x")).Optional();
    private static readonly Parameter<IReadOnlyList<double>> Coefficients = Parameter.ListOf(Number("coefficients", "One for each term")).Optional();
    private static readonly Parameter<double> LigamentPower = Number("ligament_power", "The p of a factor (1 − x)^p on the series").Optional();
    private static readonly Parameter<string> Factor = Parameter.Text("factor", "A formula of x that multiplies the series").Optional();
    private static readonly Parameter<string> Whole = Parameter.Text("formula", "Any formula of x").Optional();
    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Points = Parameter.ListOf(Parameter.ListOf(Number("points", "Rows of x and the published value"))).Optional();
    private static readonly Parameter<DataFile> File = Parameter.File("file", "A table of those rows").Optional();
    private static readonly Parameter<double> Value = Number("value", "One published value").Optional();
    private static readonly Parameter<double> Least = Number("at_least", "A lower bound").Optional(), Most = Number("at_most", "An upper bound").Optional();
    private static readonly Parameter<string> Side = Parameter.Choice("side", ["below", "above"], "Makes the formula a bound that the quantity stays on one side of").Optional();
    private static readonly Parameter<string> Trend = Parameter.Choice("trend", ["rising", "falling"], "Which way it goes with x").Optional();

    private static readonly Parameter[][] Kinds = [[Coefficients, Powers, Terms, LigamentPower, Factor], [Whole, Side], [Points], [File], [Value], [Least, Most], [Trend]];

    public static IEnumerable<Parameter> All => Kinds.SelectMany(kind => kind);

    /// <summary>The statement; and where it brings its own places, those and their key.</summary>
    /// <param name="given">The table.</param>
    /// <param name="places">The names of the numbers that make a place.</param>
    /// <param name="quantity">What was published.</param>
    /// <param name="limits">Those of the run.</param>
    public static (Statement Statement, double[][]? Places, Parameter? PlacesKey) Read(Arguments given, string[] places, string quantity, Limits limits)
    {
        var kinds = Array.FindAll(Kinds, kind => kind.Any(given.Has));
        if (kinds.Length != 1)
        {
            throw new InputException(kinds.Length == 0 ? Name : $"{Name}.{kinds[1].First(given.Has).Name}",
                $"{(kinds.Length == 0 ? "says nothing to check" : $"cannot stand beside {kinds[0].First(given.Has).Name}")}. Give one of: powers and coefficients; formula; points; file; value; at_least or at_most; trend.");
        }
        var key = kinds[0][0];
        if (key != Points && key != File && key != Value)
        {
            return (key == Coefficients ? Series(given, limits)
                : key == Whole ? Formula(given, limits)
                : key == Trend ? new TrendStatement(given[Trend] == "rising")
                : Bounds(given), null, null);
        }
        double[][] rows = key == Value ? [[given[Value]]] : key == File ? Rows((CellTable)given.Get(File).ReadTable(), places, quantity) : [.. given.Get(Points).Select((row, i) => row.Count == places.Length + 1
            ? row.ToArray()
            : throw new InputException($"{Name}.{Points.Name}[{i + 1}]", $"must hold {places.Length + 1} numbers: {(places.Length == 1 ? "x" : "a value for each key of against")}, and then the published value."))];
        return (new TabulatedStatement(Array.ConvertAll(rows, row => row[^1])), Array.ConvertAll(rows, row => row[..^1]), key);
    }

    private static Statement Formula(Arguments given, Limits limits) => new CurveStatement(given[Whole], OfX(limits, given[Whole], $"{Name}.{Whole.Name}")) is var curve && given.Has(Side) ? new SideStatement(curve, given[Side] == "below" ? 1 : -1) : curve;

    private static BoundStatement Bounds(Arguments given) => new BoundStatement(given.Has(Least) ? given[Least] : double.NegativeInfinity, given.Has(Most) ? given[Most] : double.PositiveInfinity) is var bounds && bounds.Least <= bounds.Most
        ? bounds
        : throw given.Refuse(Most, "is below at_least. Swap the two.");

    // Columns are found by their names, or else taken in order. A unit in a header is turned into the base unit of whatever it measures.
    private static double[][] Rows(CellTable table, string[] places, string quantity)
    {
        table.RefuseWideRows();
        int[] numbers = [.. Enumerable.Range(0, table.Width(0)).Where(column => !table.IsRemark(column))];
        int[] named = [.. places.Select(place => Find(place, places.Length > 1 ? [] : place == "a_over_l" ? ["x", "a/l", "a/w", "a/t", "a/b"] : ["x"])), Find(quantity, quantity == "y1" ? ["y", "beta", "β", "f", "value"] : ["value"])];
        var unnamed = new Queue<int>(numbers.Except(named));
        if (named.Contains(-1) && unnamed.Count != named.Count(column => column < 0))
            throw table.Refuse(0, $"it has {numbers.Length} columns of numbers, and should have {named.Length}. Remove the others, or head those {string.Join(", ", places)} and {quantity}.");
        int[] columns = Array.ConvertAll(named, column => column >= 0 ? column : unnamed.Dequeue());
        double[] units = Array.ConvertAll(columns, column => table.Headers.ElementAtOrDefault(column)?.Unit is { } unit ? table.UnitOf(column, UnitParser.QuantityOf($"1 {unit}") ?? Quantity.Ratio)!.Value : 1);
        if (places is ["a_over_l"] && table.Headers.ElementAtOrDefault(columns[0]) is { } header && (header.Name == "a" || UnitParser.QuantityOf($"1 {header.Unit}") == Quantity.Length))
            throw new InputException($"{Name}.against", "is needed, since the file gives crack lengths and not a/L. Add against = \"a_mm\".");
        return [.. Enumerable.Range(0, table.RowCount).Select(row => columns.Select((column, k) => units[k] * table[row, column]).ToArray())];

        int Find(string name, string[] others) => table.Find([ColumnHeader.Of(name).Name, ColumnHeader.Of(name.Split('.')[^1]).Name, .. others]);
    }

    private static CurveStatement Series(Arguments given, Limits limits)
    {
        if (given.Has(Powers) == given.Has(Terms))
            throw given.Refuse(Powers, given.Has(Terms) ? "cannot stand beside terms. Remove one of them." : "is missing. Add the power of x that each coefficient multiplies.");
        string[] terms = given.Has(Terms) ? [.. given.Get(Terms)] : [.. given.Get(Powers).Select(power => power == 0 ? "1" : power == 1 ? "x" : $"x^{Toml.Number(power)}")];
        double[] coefficients = [.. given.Get(Coefficients)];
        if (terms.Length is 0 or > CurveFitter.MostTerms || coefficients.Length != terms.Length)
            throw given.Refuse(Coefficients, $"has {coefficients.Length} numbers for {terms.Length} terms. Give one for each, and from 1 to {CurveFitter.MostTerms}.");
        string[] factors = [.. given.Has(LigamentPower) && given[LigamentPower] != 0 ? [$"(1 - x)^{Toml.Number(given[LigamentPower])}"] : Array.Empty<string>(), .. given.Has(Factor) ? [given[Factor]] : Array.Empty<string>()];
        var scales = Array.ConvertAll(factors, factor => OfX(limits, factor, $"{Name}.{(given.Has(Factor) ? Factor.Name : LigamentPower.Name)}"));
        Func<double, double>[] basis = [.. terms.Select((term, i) => OfX(limits, term, $"{Name}.{(given.Has(Terms) ? Terms.Name : Powers.Name)}[{i + 1}]"))
            .Select(Func<double, double> (term) => x => scales.Aggregate(term(x), (product, scale) => product * scale(x)))];
        string sum = string.Join(" + ", coefficients.Zip(terms, (c, term) => term == "1" ? Toml.Number(c) : $"{Toml.Number(c)} {term}")).Replace("+ -", "- ");
        return new(factors.Length == 0 ? sum : $"{string.Join(" × ", factors)} × ({sum})", x => basis.Select((term, i) => coefficients[i] * term(x)).Sum()) { Basis = basis };
    }

    private static Func<double, double> OfX(Limits limits, string text, string key)
    {
        var formula = new Expression(text, key, limits);
        return formula.Names.FirstOrDefault(name => name != "x") is { } unknown
            ? throw new InputException(key, $"has \"{unknown}\", but its only variable is x. Write the others as numbers.")
            : x => formula.At(_ => x) is var value && Math.Abs(value) < 1e100 ? value : throw new InputException(key, $"has no finite value at x = {Prose.Number(x)}. Correct it, or narrow the range.");
    }
}
