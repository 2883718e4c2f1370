using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Claims;

namespace AxiFracture.Claims;

/// <summary>The <c>[published]</c> table: a claim, and where it is to be tried.</summary>
internal sealed class PublishedTable
{
    public const string Name = "published";

    /// <summary>The x of a claim that names none.</summary>
    public const string UsualAxis = "a_over_l";

    // Each unknown costs one more run of the claim at every step of the search.
    private const int MostUnknowns = 6;

    private static readonly Parameter<string> Citation = Parameter.Text("citation", "Source of the published result").Optional();

    private static readonly Parameter<string> Notes =
        Parameter.Text("notes", "Notes on what was assumed, and on why the computed result differs from the published one").Optional();

    private static readonly Parameter<IReadOnlyList<string>>
        Stated = Texts("given", "Input values that the publication states, in words"),
        Inferred = Texts("inferred", "Input values that were inferred from the publication, in words"),
        Fitted = Texts("fitted", "Input values that were fitted to the published result, in words"),
        Identify = Texts("identify", "Keys of the case to fit to the published values by least squares");

    // Its choices are added as it is read.
    private static readonly Parameter<string> Run =
        Parameter.Text("run", "Command that computes the value to compare with the published one; default: calibrate").Optional();

    private static readonly Parameter<string> Measured =
        Parameter.Text("quantity", "Quantity to compare: a field of the command's result, or a formula of such fields").Default("y1");

    private static readonly Parameter<double> Tolerance =
        Number("tolerance", "Deviation allowed between published and computed values; default: 0 for a bound or a trend").AtLeast(0).Optional();

    private static readonly Parameter<string> Measure =
        Parameter.Choice("deviation", ["relative", "absolute"], "Whether the deviation, published − computed, is relative or absolute").Default("relative");

    private static readonly Parameter<string> Expect =
        Parameter.Choice("expect", VerdictNames, "Verdict expected when `validate` runs all the claims that plugins ship; default: reproduced").Optional();

    private readonly Arguments given;

    /// <param name="reader">The case.</param>
    /// <param name="commands">Those that a claim may run; the first is the usual one.</param>
    public PublishedTable(CaseReader reader, IReadOnlyList<string> commands)
    {
        var run = Parameter.Choice(Run.Name, commands, Run.Meaning).Default(commands[0]);
        Parameter[] keys =
        [
            Citation, Notes, Stated, Inferred, Fitted, Identify, run, Measured,
            .. ClaimPlaces.All, .. StatementKeys.All, Tolerance, Measure, Expect,
        ];
        given = reader.Read(Open(reader), keys);

        var limits = reader.Context.Limits;
        Command = given[run];
        Quantity = new(given[Measured], KeyOf(Measured), limits);
        string[] placeNames = ClaimPlaces.NamesIn(given);
        var (statement, ownPlaces) = StatementKeys.Read(given, placeNames, Normalised(Quantity.Text), limits);
        Statement = statement;
        Places = new(given, statement, ownPlaces, limits);

        CheckTolerance();
        Places.RefuseTooFewOrTooMany();
        CheckUnknowns();
    }

    /// <summary>In the order of <see cref="Verdict"/>.</summary>
    public static string[] VerdictNames => ["reproduced", "differs", "undetermined"];

    public string Command { get; }

    public Expression Quantity { get; }

    public Statement Statement { get; }

    public ClaimPlaces Places { get; }

    /// <inheritdoc cref="ClaimPlaces.AcrossName"/>
    public string? AcrossName => Places.AcrossName;

    public double Allowed => given.Has(Tolerance) ? given[Tolerance] : 0;

    public bool IsAbsolute => given[Measure] == "absolute";

    public Verdict? Expected => given.Has(Expect) ? (Verdict)Array.IndexOf(VerdictNames, given[Expect]) : null;

    public IReadOnlyList<string> Unknowns => [.. given.Get(Identify).Select(Normalised).Distinct()];

    public string UnknownsKey => given.Refuse(Identify, "").Key;

    public string? Source => given.Has(Citation) ? given[Citation] : null;

    public string? Remarks => given.Has(Notes) ? given[Notes] : null;

    /// <summary>Which values are given, inferred and fitted.</summary>
    public IReadOnlyList<(string Kind, IReadOnlyList<string> Values)> Origins =>
    [
        (Stated.Name, given.Get(Stated)),
        (Inferred.Name, given.Get(Inferred)),
        (Fitted.Name, FittedValues),
    ];

    public bool HasFittedValues => FittedValues.Count > 0;

    private IReadOnlyList<string> FittedValues => [.. given.Get(Fitted).Union(Unknowns)];

    private bool StatesValues => Statement is TabulatedStatement or CurveStatement;

    internal static Parameter<double> Number(string name, string meaning = "") =>
        Parameter.Number(name, Contracts.Quantity.Ratio, meaning);

    internal static Parameter<IReadOnlyList<string>> Texts(string name, string meaning) =>
        Parameter.ListOf(Parameter.Text(name, meaning)).Default([]);

    internal static string KeyOf(Parameter key) => $"{Name}.{key.Name}";

    /// <summary>A name as keys and fields are spelt.</summary>
    internal static string Normalised(string name) => name.Trim().ToLowerInvariant();

    // One text may stand for a list of one.
    private static CaseTable Open(CaseReader reader)
    {
        if (reader.Case.Peek(Name) is null)
        {
            throw new InputException(
                Name,
                "is missing. Add a [published] table with the powers, coefficients, range and tolerance of the fit to check, or with its points.");
        }
        var table = reader.Open(Name);
        foreach (var list in new[] { ClaimPlaces.Axis, Stated, Inferred, Fitted, Identify })
        {
            if (table.Peek(list.Name) is TextNode one)
                table = table.With(list.Name, new ListNode("", [one]));
        }
        return table;
    }

    private void CheckTolerance()
    {
        if (StatesValues && !given.Has(Tolerance))
            throw given.Refuse(Tolerance, "is missing. Add the deviation that the source allows, such as 0.01 for 1 %.");
        if (!IsAbsolute && Allowed >= 1)
        {
            throw given.Refuse(
                Tolerance,
                $"allows 100 % or more. Write it as a share, such as 0.05, or as \"{Prose.Number(Allowed)} %\"; or add deviation = \"absolute\".");
        }
    }

    private void CheckUnknowns()
    {
        if (Unknowns.Count == 0)
            return;
        int most = Math.Min(MostUnknowns, Places.Rows?.Count ?? MostUnknowns);
        bool areFreeKeys = Unknowns.All(key => CaseLayout.IsKey(key) && !Places.VariedKeys.Contains(key));
        if (!StatesValues || Unknowns.Count > most || !areFreeKeys)
        {
            throw given.Refuse(
                Identify,
                $"must list up to {MostUnknowns} keys of the case, such as \"joint.tube_wall\", and needs a curve or at least as many published values.");
        }
    }
}
