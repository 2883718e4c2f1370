using AxiFracture.Cases;
using AxiFracture.Integrity;
using static AxiFracture.Claims.PublishedTable;

namespace AxiFracture.Claims;

/// <summary>The keys of <c>[published]</c> that say where a claim is to be tried.</summary>
internal sealed class ClaimPlaces
{
    // Points of one result are cheap. A place that is a case of its own is not, and a trend needs steps above its errors.
    private const int CurveSamples = 101, CaseSamples = 6, MostCases = 200;

    // Drops the round-off of interpolation, so that a place prints as a person would write it.
    private const int PlaceDigits = 12;

    // A range from no crack at all starts at its end over this.
    private const double LongestOverShortest = 1000;

    public static readonly Parameter<IReadOnlyList<string>> Axis =
        Texts("against", "Variable x of the published result: a field of the points, or keys of the case; default: a_over_l");

    private static readonly Parameter<IReadOnlyList<double>> Range = Parameter
        .Row("range", [Number("first"), Number("last")], "First and last x at which the published result holds; default: the range of the computed points")
        .Optional();

    private static readonly Parameter<IReadOnlyList<double>> At =
        Parameter.ListOf(Number("at", "Values of x at which to check the published result, instead of range")).Optional();

    private readonly Arguments given;
    private readonly bool isTrend;
    private readonly List<string> warnings = [];

    /// <param name="given">The table.</param>
    /// <param name="statement">What was published.</param>
    /// <param name="own">The places that it brings, if any.</param>
    /// <param name="limits">Those of the run.</param>
    public ClaimPlaces(Arguments given, Statement statement, OwnPlaces? own, Limits limits)
    {
        this.given = given;
        isTrend = statement is TrendStatement;
        string[] against = Against(given);
        VariedKeys = against.All(CaseLayout.IsKey) ? against : [];
        bool hasNoX = own is { IsLoneValue: true } && against.Length == 0;
        if (VariedKeys.Count == 0 && !hasNoX)
            Across = new(against.FirstOrDefault(UsualAxis), KeyOf(Axis), limits);

        if (own is not null && Needless(own, against) is { } extra)
            throw given.Refuse(extra, $"has no use beside {own.Key.Name}. Remove it.");
        Rows = own?.Rows ?? Sampled()?.Select(x => new[] { x }).ToArray();
        Key = KeyOf(own?.Key ?? (given.Has(At) ? At : Range));
    }

    public static IEnumerable<Parameter> All => [Axis, Range, At];

    /// <summary>The x along the result's points; null if the claim is not along them.</summary>
    public Expression? Across { get; }

    /// <summary>The keys of the case that change from one place to the next.</summary>
    public IReadOnlyList<string> VariedKeys { get; }

    /// <summary>For each place its x, or a value for each varied key; null for the result's own points.</summary>
    public IReadOnlyList<double[]>? Rows { get; }

    /// <summary>The key that gave them.</summary>
    public string Key { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>What to call x; null if there is none.</summary>
    public string? AcrossName => VariedKeys switch
    {
        [] => Across?.Text,
        [var only] => only,
        _ => "row",
    };

    /// <summary>The names of the numbers that make a place.</summary>
    public static string[] NamesIn(Arguments given)
    {
        string[] against = Against(given);
        if (against.Length > 1 && !against.All(CaseLayout.IsKey))
            throw given.Refuse(Axis, "must be one field of the points, or only keys of the case such as \"joint.tube_wall\".");
        return against.Length > 0 ? against : [UsualAxis];
    }

    /// <summary>The places that stand for a range.</summary>
    public double[] Spread(double first, double last)
    {
        if (last == first && isTrend)
            throw given.Refuse(Range, "is missing, and one crack length shows no trend. Add it.");
        int count = VariedKeys.Count > 0 || isTrend ? CaseSamples : CurveSamples;
        var even = Enumerable.Range(0, count).Select(i => double.Lerp(first, last, i / (count - 1.0)));
        return [.. even.Select(x => Digits.Round(x, PlaceDigits)).Distinct()];
    }

    public void RefuseTooFewOrTooMany()
    {
        if (Rows is null)
            return;
        bool areTooFew = Rows.Count < (isTrend ? 2 : 1);
        bool areTooMany = VariedKeys.Count > 0 && Rows.Count > MostCases;
        if (areTooFew || areTooMany)
        {
            throw new InputException(
                Key,
                $"has {Rows.Count} places. Give at least one, or two for a trend, and at most {MostCases} where each is a case of its own.");
        }
    }

    private static string[] Against(Arguments given) => [.. given.Get(Axis).Select(Normalised)];

    // A key that is given, though the statement's own places leave it nothing to do.
    private Parameter? Needless(OwnPlaces own, string[] against)
    {
        if (given.Has(Range))
            return Range;
        if (given.Has(At))
            return At;
        return own.IsLoneValue && against.Length > 0 ? Axis : null;
    }

    // Null for the result's own points.
    private double[]? Sampled()
    {
        if (VariedKeys.Count > 1)
            throw given.Refuse(Axis, "has several keys, which only points can give values to. Keep one.");
        if (given.Has(At) && given.Has(Range))
            throw given.Refuse(At, "cannot stand beside range. Remove one of them.");
        if (given.Has(At))
            return [.. given.Get(At).Distinct().Order()];
        if (given.Has(Range))
            return OverRange();
        if (VariedKeys.Count > 0)
            throw given.Refuse(At, $"is missing. List the values of {VariedKeys[0]} at which to try the claim.");
        return null;
    }

    private double[] OverRange()
    {
        double first = given.Get(Range)[0];
        double last = given.Get(Range)[1];
        if (last <= first)
            throw given.Refuse(Range, "must rise. Put the smaller value first.");
        bool isAlongCrack = Across?.Text is UsualAxis or "a_mm";
        if (first == 0 && isAlongCrack)
        {
            first = last / LongestOverShortest;
            warnings.Add($"A crack of no length cannot be solved, so the range starts at {Prose.Number(first)}.");
        }
        return Spread(first, last);
    }
}
