using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Life;

namespace AxiFracture.Studies.Optimise;

/// <summary>The <c>[optimise]</c> table.</summary>
internal sealed class OptimiseTable
{
    public const string Name = "optimise";

    private const int MostKeys = 6, MostConstraints = 6;

    private static readonly Parameter<string> Run = Parameter.Choice("run", ["life", "assess"], "What each design is; a constraint may need the other too").Default("life");
    private static readonly Parameter<string> Goal = Parameter.Choice("goal", ["greatest-life", "least-volume", "least-size", "greatest-reserve"], "What to seek; the size is the sum of the varied keys").Optional();
    private static readonly Parameter<double> Reserve = Parameter.Number("required_reserve", Quantity.Ratio, "The static reserve factor that it must have; with assess, 1 unless given").Positive().Optional();
    private static readonly Parameter<double> FatigueReserve = Parameter.Number("required_fatigue_reserve", Quantity.Ratio, "The same against the threshold").Positive().Optional();
    private static readonly Parameter<double> Required = Parameter.Number("required_life", Quantity.Ratio, "The cycles that the design must last").Positive().Optional();
    private static readonly Parameter<IReadOnlyList<string>> Limits = Parameter.ListOf(Parameter.Text("constraints", "Limits on life, volume, reserve, fatigue_reserve and the varied keys")).Default([]);

    public OptimiseTable(CaseReader reader)
    {
        (Varied, var settings) = VariedKey.Split(reader, Name);
        var given = reader.Read(settings, [Run, Goal, Required, Reserve, FatigueReserve, Limits]);
        if (Varied.Count is 0 or > MostKeys)
            throw new InputException(Name, $"must vary from 1 to {MostKeys} keys, each as in \"joint.tube_wall\" = {{ from = 15, to = 30 }}.");
        if (Varied.Find(key => key.IsList) is { } listed)
            throw listed.Refuse("must be bounds, as in { from = 15, to = 30 }. To compare a list of values, use sweep.");
        if (given.Get(Limits).Count > MostConstraints)
            throw given.Refuse(Limits, $"has more than {MostConstraints}. Make some of them bounds.");
        string[] names = [Constraint.Life, Constraint.Volume, Constraint.Reserve, Constraint.FatigueReserve, .. Varied.Select(key => key.Key)];
        Constraints = [.. given.Get(Limits).Select((text, i) => new Constraint(text, names, $"{Name}.{Limits.Name}[{i + 1}]"))];
        Objective = given.Has(Goal) ? given[Goal] : given[Run] == "life" ? "greatest-life" : "least-size";
        foreach (var (key, name) in new[] { (Required, Constraint.Life), (Reserve, Constraint.Reserve), (FatigueReserve, Constraint.FatigueReserve) })
        {
            bool isImplied = given[Run] == "assess" && Objective != "greatest-reserve" && !Uses(name)
                && (key == Reserve || (key == FatigueReserve && reader.Case.Peek(LoadingTable.Name) is not null && reader.Case.Peek(LifeTable.Name) is null));
            if (given.Has(key) || isImplied)
                Constraints.Add(new($"{name} >= {Toml.Number(given.Has(key) ? given[key] : 1)}", names, $"{Name}.{key.Name}"));
        }
        if (Objective.StartsWith("least", StringComparison.Ordinal) && !NeedsLife && !NeedsAssessment)
            throw given.Refuse(Required, $"is missing, and the {Objective.Replace('-', ' ')} needs a life to meet. Add it, in cycles; or add required_reserve.");
    }

    public List<VariedKey> Varied { get; }

    public List<Constraint> Constraints { get; }

    /// <summary>The goal, as the case names it.</summary>
    public string Objective { get; }

    public bool NeedsVolume => Objective == "least-volume" || Uses(Constraint.Volume);

    public bool NeedsLife => Objective == "greatest-life" || Uses(Constraint.Life);

    public bool NeedsAssessment => Objective == "greatest-reserve" || Uses(Constraint.Reserve) || Uses(Constraint.FatigueReserve);

    public bool Uses(string name) => Constraints.Exists(constraint => constraint.Uses(name));
}
