using AxiFracture.Results;

namespace AxiFracture.Cases;

/// <summary>The <c>[safety]</c> table. A job applies it before it reads the crack or the loads, which are then factored as they are read.</summary>
internal static class SafetyTable
{
    public const string Name = "safety";

    public static readonly Parameter<double>
        Load = Factor("load", "Safety factor that multiplies every primary load"),
        Size = Factor("size", "Safety factor that multiplies the flaw's depth and length"),
        Toughness = Factor("toughness", "Safety factor that divides the fracture toughness"),
        Life = Factor("life", "Safety factor that divides the fatigue life");

    // The cycles of [loading] come in many forms, so LoadingTable factors them itself.
    private static readonly string[] LoadKeys = ["assessment.stress", "assessment.force"];

    private static readonly string[] SizeKeys =
        ["assessment.crack", "life.initial_crack", "life.initial_half_length", "surface.half_length", "buried.half_length"];

    /// <summary>Makes the run's reader factor what it reads from now on.</summary>
    public static SafetyFactors Apply(Workspace work) => work.Reader.Safety = Read(work.Reader);

    /// <summary>A table with its loads and its flaw's sizes multiplied.</summary>
    public static Arguments Factored(Arguments table, SafetyFactors safety)
    {
        if (!safety.HasAny)
            return table;
        var numbers = table.Parameters.OfType<Parameter<double>>().Where(table.Has);
        return table.With(numbers.Select(key => (key.Name, FactorOn($"{table.Key}.{key.Name}", safety) * table[key])));
    }

    /// <summary>The same fault; but if its value was factored, it says so, since the value as written may look right.</summary>
    public static InputException Explained(InputException failure, SafetyFactors safety) =>
        safety.Size > 1 && SizeKeys.Contains(failure.Key)
            ? new(failure.Key, $"{failure.Message} The flaw is taken {Prose.Number(safety.Size)} times as large as written, by {Name}.{Size.Name}.")
            : failure;

    /// <summary>Warns of a factor that is given, and has nothing to act on.</summary>
    /// <param name="work">The run.</param>
    /// <param name="key">The factor.</param>
    /// <param name="value">Its value.</param>
    /// <param name="reason">To follow "since".</param>
    public static void WarnOfUnused(Workspace work, Parameter key, double value, string reason)
    {
        if (value != 1)
            work.Warn($"{Name}.{key.Name} is not used here, since {reason}.");
    }

    /// <summary>Warns if the case has factors and the job takes none.</summary>
    public static void WarnIfIgnored(Workspace work, IJob job)
    {
        // By another reader, so that the result's input does not show a table that was not used.
        if (!job.TakesSafetyFactors && work.Case.Has(Name) && Read(work.Reader.For(work.Case, work.Context)).HasAny)
            work.Warn($"[{Name}] is not used here: {job.Name} applies no safety factor.");
    }

    private static SafetyFactors Read(CaseReader reader)
    {
        if (!reader.Case.Has(Name))
            return SafetyFactors.None;
        Parameter<double>[] keys = [Load, Size, Toughness, Life];
        var given = reader.Read(Name, keys);
        if (Array.Find(keys, key => given[key] < 1) is { } lenient)
            throw given.Refuse(lenient, "must be at least 1, and a greater factor is always the safer. To take 80 % of a toughness or a life, give 1.25.");
        return new(given[Load], given[Size], given[Toughness], given[Life]);
    }

    private static double FactorOn(string key, SafetyFactors safety)
    {
        if (LoadKeys.Contains(key))
            return safety.Load;
        return SizeKeys.Contains(key) ? safety.Size : 1;
    }

    private static Parameter<double> Factor(string name, string meaning) => Parameter.Number(name, Quantity.Ratio, meaning).Default(1);
}
