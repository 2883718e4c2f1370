using System.Text.Json;
using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Studies;
using AxiFracture.Results;
using AxiFracture.Studies;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Reports.Studies;

/// <summary>The <c>[equation]</c> table of a sweep, and the parametric equation that it asks for.</summary>
internal sealed class EquationResult
{
    public const string Table = "equation";

    private const int MostMembers = 5000;

    private static readonly Parameter<double> Tolerance = Parameter.Number("tolerance", Quantity.Ratio, "Worst relative error wanted in Y1").Positive().Below(1).Default(0.01);
    private static readonly Parameter<int> MostTerms = Parameter.Count("max_terms", 1, 300, "The most terms allowed").Default(80);

    private readonly FamilyFit fit;

    /// <exception cref="ComputationException">The rows cannot give an equation.</exception>
    public EquationResult(Arguments given, SweepRows rows)
    {
        List<FamilyMember> members = [.. rows.Spread(MostMembers).Where(row => row.Result is not null).Select(row => MemberOf(row, row.Result!.Value))];
        if (members.Count < FamilyFit.FewestMembers)
            throw new ComputationException($"An equation needs at least {FamilyFit.FewestMembers} rows that succeed, and there are {members.Count}.");
        if (members.Exists(member => member.Y.Min() <= 0 || member.Ratios.Min() == member.Ratios.Max()))
            throw new ComputationException("An equation needs a range of crack lengths, and a positive Y1, in every row.");
        if (rows.Plan.Keys.Where((_, k) => members.TrueForAll(member => member.Parameters[k] == members[0].Parameters[k])).FirstOrDefault() is { } still)
            throw new ComputationException($"An equation needs each parameter to vary, and {still} does not.");
        // Short names, unless two keys would share one.
        string[] names = [.. rows.Plan.Keys.Select(key => Identifier(key.Split('.')[^1]))];
        names = names.Distinct().Count() == names.Length ? names : [.. rows.Plan.Keys.Select(Identifier)];
        // A Latin hypercube's samples stop just short of its ends, which are still its range, unless some rows failed.
        double[] Values(int k) => rows.Plan.Varied.ElementAtOrDefault(k) is { IsList: false } span && members.Count == Math.Min(MostMembers, rows.Plan.RowCount)
            ? [span.From, span.To]
            : [.. members.Select(member => member.Parameters[k])];
        fit = FamilyFit.Of([.. names.Select((name, k) => new Variable(name, Values(k).Min(), Values(k).Max(), Stretch.Linear))], members, given[Tolerance], given.Get(MostTerms));
        if (fit.UnseenError > given[Tolerance])
            Warnings.Add($"The equation misses unseen cases by up to {Prose.Percent(fit.UnseenError)}, more than its tolerance. Add rows, allow more terms, or narrow the ranges.");
        if (rows.Plan.IsGrid)
            Warnings.Add("The equation's unseen cases lie on the grid too, so nothing has tested it between the grid's values. design = \"latin-hypercube\" does.");
    }

    public List<string> Warnings { get; } = [];

    /// <summary>Reads the table, if the case has it, and checks that the sweep can serve it.</summary>
    public static Arguments? Asked(CaseReader file, SweepPlan plan, bool givesCurves)
    {
        if (file.Case.Peek(Table) is null)
            return null;
        if (!givesCurves || plan.RowCount < FamilyFit.FewestMembers || Enumerable.Range(0, plan.RowCount).SelectMany(plan.Row).Any(cell => NodeValues.Plain(cell.Value) is not double))
            throw new InputException(Table, $"needs a sweep of calibrate with at least {FamilyFit.FewestMembers} rows, whose keys all take numbers. Change the sweep, or remove this table.");
        return file.Read(Table, [Tolerance, MostTerms]);
    }

    public IEnumerable<Block> Summary() => [$"\nEquation for Y1, of {fit.Y.Terms.Length} terms: {Accuracy}\n", new Listing(EquationText.Plain(fit))];

    public JsonFields ToJson() => new()
    {
        ["y1"] = Fields(fit.Y),
        ["ligament_mm"] = Fields(fit.Ligament),
        ["seen_cases"] = fit.SeenCases,
        ["seen_error"] = fit.SeenError,
        ["unseen_cases"] = fit.UnseenCases,
        ["unseen_error"] = fit.UnseenError,
        ["unseen_ligament_error"] = fit.UnseenLigamentError,
        ["curve_error"] = fit.CurveError,
    };

    public IEnumerable<ResultFile> ToFiles() =>
    [
        ("-equation.json", Json.Text(new() { ["format"] = Json.Format, ["version"] = Provenance.ToolVersion, [Table] = ToJson() }, isIndented: true) + "\n"),
        ("-equation.py", EquationText.Python(fit, Accuracy)),
        ("-equation.cs", EquationText.CSharp(fit, Accuracy)),
        ("-equation.tex", EquationText.Latex(fit, Accuracy)),
        ("-equation-excel.txt", EquationText.Excel(fit, Accuracy)),
    ];

    private string Accuracy => $"within {Prose.Percent(fit.UnseenError)} on {fit.UnseenCases} cases that the fit never saw, and {Prose.Percent(fit.SeenError)} on the {fit.SeenCases} that it saw. "
        + $"L is within {Prose.Percent(fit.UnseenLigamentError)}.";

    private static string Identifier(string key) => Names.Safe(key).Trim('_');

    private static FamilyMember MemberOf(SweepRow row, JsonElement result)
    {
        double[] Column(string name) => [.. result.GetProperty("points").EnumerateArray().Select(point => point.NumberAt(name))];
        return new(Array.ConvertAll(row.Parameters, value => value.GetDouble()), result.NumberAt("ligament_mm"), Column("a_over_l"), Column("y1"), Column("error").Max(error => double.IsNaN(error) ? 0 : error));
    }

    private static JsonFields Fields(ParametricEquation equation) => new()
    {
        ["variables"] = equation.Variables.Select(variable => new JsonFields
        {
            ["name"] = variable.Name,
            ["least"] = variable.Least,
            ["most"] = variable.Most,
            ["stretch"] = variable.Stretch.ToString().ToLowerInvariant(),
            ["slope"] = variable.Slope,
            ["offset"] = variable.Offset,
        }),
        ["coefficients"] = equation.Terms.Select(term => term.Coefficient),
        ["powers"] = equation.Terms.Select(term => string.Concat(term.Powers)),
    };
}
