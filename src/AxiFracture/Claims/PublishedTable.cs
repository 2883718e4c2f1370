using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity;
using AxiFracture.Integrity.Claims;

namespace AxiFracture.Claims;

/// <summary>The <c>[published]</c> table: a claim, and where it is to be tried.</summary>
internal sealed class PublishedTable
{
    public const string Name = "published";
    private const int CurveSamples = 101, CaseSamples = 6, MostCases = 200, MostUnknowns = 6;

    private static readonly Parameter<string> Citation = Parameter.Text("citation", "Where it was published").Optional();
    private static readonly Parameter<string> Notes = Parameter.Text("notes", "What had to be assumed, and why it differs if it does").Optional();
    private static readonly Parameter<IReadOnlyList<string>> Stated = Texts("given", "The values that the source gives");
    private static readonly Parameter<IReadOnlyList<string>> Inferred = Texts("inferred", "Those that were inferred from it");
    private static readonly Parameter<IReadOnlyList<string>> Fitted = Texts("fitted", "Those that were fitted to its result");
    private static readonly Parameter<IReadOnlyList<string>> Identify = Texts("identify", "Keys to fit now, by least squares");
    private static readonly Parameter<string> Measured = Parameter.Text("quantity", "A field of the command's result, or a formula of those").Default("y1");
    private static readonly Parameter<IReadOnlyList<string>> Axis = Texts("against", "Its x: a field of the result's points, or keys of the case");
    private static readonly Parameter<IReadOnlyList<double>> Range = Parameter.Row("range", [Number("first"), Number("last")], "The x between which it holds").Optional();
    private static readonly Parameter<IReadOnlyList<double>> At = Parameter.ListOf(Number("at", "The x at which to try it, in place of a range")).Optional();
    private static readonly Parameter<double> Tolerance = Number("tolerance", "The deviation allowed").AtLeast(0).Optional();
    private static readonly Parameter<string> Measure = Parameter.Choice("deviation", ["relative", "absolute"], "How deviations are measured").Default("relative");
    private static readonly Parameter<string> Expect = Parameter.Choice("expect", VerdictNames, "The verdict that is expected").Optional();

    private readonly Arguments given;

    /// <param name="reader">The case.</param>
    /// <param name="commands">Those that a claim may run; the first is the usual one.</param>
    public PublishedTable(CaseReader reader, IReadOnlyList<string> commands)
    {
        if (reader.Case.Peek(Name) is null)
            throw new InputException(Name, "is missing. Add a [published] table with the powers, coefficients, range and tolerance of the fit to check, or with its points.");
        var table = reader.Open(Name);
        foreach (var list in new[] { Axis, Stated, Inferred, Fitted, Identify })
        {
            if (table.Peek(list.Name) is TextNode one)
                table = table.With(list.Name, new ListNode("", [one]));
        }
        var run = Parameter.Choice("run", commands, "The command that gives our value").Default(commands[0]);
        given = reader.Read(table, [Citation, Notes, Stated, Inferred, Fitted, Identify, run, Measured, Axis, Range, At, .. StatementKeys.All, Tolerance, Measure, Expect]);
        (Command, Quantity) = (given[run], new(given[Measured], KeyOf(Measured), reader.Context.Limits));

        string[] against = [.. given.Get(Axis).Select(name => name.Trim().ToLowerInvariant())];
        VariedKeys = against.All(CaseLayout.IsKey) ? against : against.Length == 1 ? [] : throw given.Refuse(Axis, "must be one field of the points, or only keys of the case such as \"joint.tube_wall\".");
        (Statement, var places, var placesKey) = StatementKeys.Read(given, against.Length > 0 ? against : ["a_over_l"], Quantity.Text.Trim().ToLowerInvariant(), reader.Context.Limits);
        Across = VariedKeys.Length > 0 || (places is [[]] && against.Length == 0) ? null : new(against.FirstOrDefault("a_over_l"), KeyOf(Axis), reader.Context.Limits);
        if (places is not null && (Array.Find<Parameter>([Range, At], given.Has) ?? (places is [[]] && against.Length > 0 ? Axis : null)) is { } extra)
            throw given.Refuse(extra, $"has no use beside {placesKey!.Name}. Remove it.");
        (Places, PlacesKey) = (places ?? Sampled(), KeyOf(placesKey ?? (given.Has(At) ? At : Range)));
        RefuseWhatCannotBeTried();
    }

    /// <summary>In the order of <see cref="Verdict"/>.</summary>
    public static string[] VerdictNames => ["reproduced", "differs", "undetermined"];

    public string Command { get; }

    public Expression Quantity { get; }

    /// <summary>The x along the result's points; null if the claim is not along them.</summary>
    public Expression? Across { get; }

    /// <summary>The keys of the case that change from one place to the next.</summary>
    public string[] VariedKeys { get; }

    /// <summary>For each place its x, or a value for each varied key; null for the result's own points.</summary>
    public double[][]? Places { get; }

    public string PlacesKey { get; }

    public Statement Statement { get; }

    public List<string> Warnings { get; } = [];

    public double Allowed => given.Has(Tolerance) ? given[Tolerance] : 0;

    public bool IsAbsolute => given[Measure] == "absolute";

    public Verdict? Expected => given.Has(Expect) ? (Verdict)Array.IndexOf(VerdictNames, given[Expect]) : null;

    public IReadOnlyList<string> Unknowns => [.. given.Get(Identify).Select(key => key.Trim().ToLowerInvariant()).Distinct()];

    public string UnknownsKey => given.Refuse(Identify, "").Key;

    public string? Source => given.Has(Citation) ? given[Citation] : null;

    public string? Remarks => given.Has(Notes) ? given[Notes] : null;

    /// <summary>Which values are given, inferred and fitted.</summary>
    public (string Kind, IReadOnlyList<string> Values)[] Origins => [(Stated.Name, given.Get(Stated)), (Inferred.Name, given.Get(Inferred)), (Fitted.Name, [.. given.Get(Fitted).Union(Unknowns)])];

    public bool HasFittedValues => Origins[^1].Values.Count > 0;

    /// <summary>What to call x; null if there is none.</summary>
    public string? AcrossName => Across?.Text ?? (VariedKeys is [var only] ? only : VariedKeys.Length > 1 ? "row" : null);

    /// <summary>The places that stand for a range.</summary>
    public double[] Spread(double first, double last)
    {
        int count = VariedKeys.Length > 0 || Statement is TrendStatement ? CaseSamples : CurveSamples;
        return last == first && Statement is TrendStatement
            ? throw given.Refuse(Range, "is missing, and one crack length shows no trend. Add it.")
            : [.. Enumerable.Range(0, count).Select(i => Digits.Round(double.Lerp(first, last, i / (count - 1.0)), 12)).Distinct()];
    }

    internal static Parameter<double> Number(string name, string meaning = "") => Parameter.Number(name, Contracts.Quantity.Ratio, meaning);

    private static Parameter<IReadOnlyList<string>> Texts(string name, string meaning) => Parameter.ListOf(Parameter.Text(name, meaning)).Default([]);

    private static string KeyOf(Parameter key) => $"{Name}.{key.Name}";

    private double[][]? Sampled()
    {
        if (VariedKeys.Length > 1 || (given.Has(At) && given.Has(Range)))
            throw VariedKeys.Length > 1 ? given.Refuse(Axis, "has several keys, which only points can give values to. Keep one.") : given.Refuse(At, "cannot stand beside range. Remove one of them.");
        if (given.Has(At))
            return [.. given.Get(At).Distinct().Order().Select(x => new[] { x })];
        if (!given.Has(Range))
            return VariedKeys.Length == 0 ? null : throw given.Refuse(At, $"is missing. List the values of {VariedKeys[0]} at which to try the claim.");
        var (first, last) = (given.Get(Range)[0], given.Get(Range)[1]);
        if (last <= first)
            throw given.Refuse(Range, "must rise. Put the smaller value first.");
        if (first == 0 && Across?.Text is "a_over_l" or "a_mm")
            Warnings.Add($"A crack of no length cannot be solved, so the range starts at {Prose.Number(first = last / 1000)}.");
        return Array.ConvertAll(Spread(first, last), x => new[] { x });
    }

    private void RefuseWhatCannotBeTried()
    {
        bool hasValues = Statement is TabulatedStatement or CurveStatement;
        if (hasValues && !given.Has(Tolerance))
            throw given.Refuse(Tolerance, "is missing. Add the deviation that the source allows, such as 0.01 for 1 %.");
        if (!IsAbsolute && Allowed >= 1)
            throw given.Refuse(Tolerance, $"allows 100 % or more. Write it as a share, such as 0.05, or as \"{Prose.Number(Allowed)} %\"; or add deviation = \"absolute\".");
        if (Places?.Length < (Statement is TrendStatement ? 2 : 1) || (VariedKeys.Length > 0 && Places?.Length > MostCases))
            throw new InputException(PlacesKey, $"has {Places?.Length} places. Give at least one, or two for a trend, and at most {MostCases} where each is a case of its own.");
        if (Unknowns.Count > 0 && (!hasValues || Unknowns.Count > Math.Min(MostUnknowns, Places?.Length ?? MostUnknowns) || Unknowns.Any(key => !CaseLayout.IsKey(key) || VariedKeys.Contains(key))))
            throw given.Refuse(Identify, $"must list up to {MostUnknowns} keys of the case, such as \"joint.tube_wall\", and needs a curve or at least as many published values.");
    }
}
