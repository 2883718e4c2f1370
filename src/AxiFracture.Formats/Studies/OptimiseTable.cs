using AxiFracture.Formats.Cases;

namespace AxiFracture.Formats.Studies;

/// <summary>The <c>[optimise]</c> table.</summary>
internal sealed class OptimiseTable
{
    public const string Name = "optimise";

    private const int MostKeys = 6, MostConstraints = 6;

    private static readonly Parameter<string> Goal = Parameter.Choice("goal", ["greatest-life", "least-volume"], "What to seek").Default("greatest-life");
    private static readonly Parameter<double> Required = Parameter.Number("required_life", Quantity.Ratio, "The cycles that the design must last").Positive().Optional();
    private static readonly Parameter<IReadOnlyList<string>> Limits = Parameter.ListOf(Parameter.Text("constraints", "Limits on life, volume and the varied keys")).Default([]);

    public OptimiseTable(CaseFile file)
    {
        (Varied, var settings) = VariedKey.Split(file, Name);
        var given = file.Table(Name, settings, [Goal, Required, Limits]);
        if (Varied.Count is 0 or > MostKeys)
            throw new InputException(Name, $"must vary from 1 to {MostKeys} keys, each as in \"joint.tube_wall\" = {{ from = 15, to = 30 }}.");
        if (Varied.Find(key => key.IsList) is { } listed)
            throw listed.Refuse("must be bounds, as in { from = 15, to = 30 }. To compare a list of values, use sweep.");
        if (given.Get(Limits).Count > MostConstraints)
            throw given.Refuse(Limits, $"has more than {MostConstraints}. Make some of them bounds.");
        string[] names = [Constraint.Life, Constraint.Volume, .. Varied.Select(key => key.Key)];
        Constraints = [.. given.Get(Limits).Select((text, i) => new Constraint(text, names, $"{Name}.{Limits.Name}[{i + 1}]"))];
        if (given.Has(Required))
            Constraints.Add(new($"{Constraint.Life} >= {Toml.Number(given[Required])}", names, $"{Name}.{Required.Name}"));
        SeeksVolume = given[Goal] == "least-volume";
        if (SeeksVolume && !Constraints.Exists(constraint => constraint.Uses(Constraint.Life)))
            throw given.Refuse(Required, "is missing, and the least volume needs a life to meet. Add it, in cycles.");
    }

    public List<VariedKey> Varied { get; }

    public List<Constraint> Constraints { get; }

    public bool SeeksVolume { get; }

    public bool NeedsVolume => SeeksVolume || Constraints.Exists(constraint => constraint.Uses(Constraint.Volume));
}
