using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Life;

namespace AxiFracture.Studies.Optimise;

/// <summary>The <c>[optimise]</c> table.</summary>
internal sealed class OptimiseTable
{
    public const string Name = "optimise";

    /// <summary>The goals, as a case names them.</summary>
    public const string
        GreatestLife = "greatest-life",
        LeastVolume = "least-volume",
        LeastSize = "least-size",
        GreatestReserve = "greatest-reserve";

    // Each step of the search tries the corners where bounds and constraints meet, whose count grows fast with both.
    private const int MostKeys = 6, MostConstraints = 6;

    // The reserve factor of a design that just holds.
    private const double UsualReserve = 1;

    private static readonly Parameter<string> Run = Parameter
        .Choice("run", ["life", "assess"], "Command that evaluates each design; a constraint may need the other command too")
        .Default("life");

    private static readonly Parameter<string> Goal = Parameter
        .Choice(
            "goal",
            [GreatestLife, LeastVolume, LeastSize, GreatestReserve],
            "Objective; size is the sum of the varied keys; default: greatest-life, but least-size for assess")
        .Optional();

    private static readonly Parameter<double>
        Life = Requirement("required_life", "Number of cycles that the design must last"),
        Reserve = Requirement("required_reserve", "Static reserve factor that the design must have; default: 1 with run = \"assess\""),
        FatigueReserve = Requirement("required_fatigue_reserve", "Reserve factor that the design must have against the fatigue threshold ΔK_th");

    private static readonly Parameter<IReadOnlyList<string>> Limits = Parameter
        .ListOf(Parameter.Text("constraints", "Inequalities in life, volume, reserve, fatigue_reserve and the varied keys, such as \"life >= 1e6\""))
        .Default([]);

    private readonly Arguments given;
    private readonly List<Constraint> constraints = [];

    public OptimiseTable(CaseReader reader)
    {
        var table = new StudyTable(reader, Name);
        given = reader.Read(table.Settings, [Run, Goal, Life, Reserve, FatigueReserve, Limits]);
        Varied = Bounded(table.Varied);
        string usualGoal = given[Run] == "life" ? GreatestLife : LeastSize;
        Objective = given.Has(Goal) ? given[Goal] : usualGoal;
        AddWrittenConstraints();
        AddRequirements(reader.Case);
        if (Objective is LeastVolume or LeastSize && !NeedsLife && !NeedsAssessment)
        {
            throw given.Refuse(
                Life,
                $"is missing, and the {Objective.Replace('-', ' ')} needs a life to meet. Add it, in cycles; or add required_reserve.");
        }
    }

    public IReadOnlyList<SpannedKey> Varied { get; }

    public IReadOnlyList<Constraint> Constraints => constraints;

    /// <summary>The goal, as the case names it.</summary>
    public string Objective { get; }

    public bool NeedsVolume => Objective == LeastVolume || Uses(Constraint.Volume);

    public bool NeedsLife => Objective == GreatestLife || Uses(Constraint.Life);

    public bool NeedsAssessment =>
        Objective == GreatestReserve || Uses(Constraint.Reserve) || Uses(Constraint.FatigueReserve);

    // What a constraint may name.
    private string[] Names =>
        [Constraint.Life, Constraint.Volume, Constraint.Reserve, Constraint.FatigueReserve, .. Varied.Select(key => key.Key)];

    public bool Uses(string name) => constraints.Exists(constraint => constraint.Uses(name));

    private static Parameter<double> Requirement(string name, string meaning) =>
        Parameter.Number(name, Quantity.Ratio, meaning).Positive().Optional();

    private static SpannedKey[] Bounded(IReadOnlyList<VariedKey> varied)
    {
        if (varied.Count is 0 or > MostKeys)
        {
            throw new InputException(
                Name, $"must vary from 1 to {MostKeys} keys, each as in \"joint.tube_wall\" = {{ from = 15, to = 30 }}.");
        }
        if (varied.OfType<ListedKey>().FirstOrDefault() is { } listed)
            throw listed.Refuse("must be bounds, as in { from = 15, to = 30 }. To compare a list of values, use sweep.");
        return [.. varied.Cast<SpannedKey>()];
    }

    private void AddWrittenConstraints()
    {
        var texts = given.Get(Limits);
        if (texts.Count > MostConstraints)
            throw given.Refuse(Limits, $"has more than {MostConstraints}. Make some of them bounds.");
        foreach (var (i, text) in texts.Index())
            constraints.Add(new(text, Names, $"{Name}.{Limits.Name}[{i + 1}]"));
    }

    // An assessed design must at least hold, unless its reserve is the goal or has a constraint already.
    private void AddRequirements(Case file)
    {
        bool mustHold = given[Run] == "assess" && Objective != GreatestReserve;
        bool mustNotGrow = mustHold && file.Peek(LoadingTable.Name) is not null && file.Peek(LifeTable.Name) is null;
        if (given.Has(Life))
            Require(Constraint.Life, Life);
        if (given.Has(Reserve) || (mustHold && !Uses(Constraint.Reserve)))
            Require(Constraint.Reserve, Reserve);
        if (given.Has(FatigueReserve) || (mustNotGrow && !Uses(Constraint.FatigueReserve)))
            Require(Constraint.FatigueReserve, FatigueReserve);
    }

    private void Require(string name, Parameter<double> key)
    {
        double least = given.Has(key) ? given[key] : UsualReserve;
        constraints.Add(new($"{name} >= {Toml.Number(least)}", Names, $"{Name}.{key.Name}"));
    }
}
