using AxiFracture.Formats.Documents;
using AxiFracture.Hosting;

namespace AxiFracture.Cases;

/// <summary>The <c>[growth]</c> table: the key <c>law</c>, and that law's own keys.</summary>
/// <param name="Plugin">The law.</param>
/// <param name="Table">The table, with the values of its preset.</param>
/// <param name="Preset">Null if it names none.</param>
internal sealed record LawTable(LoadedPlugin Plugin, CaseTable Table, Preset? Preset)
{
    public const string Name = "growth";

    public static Parameter<string> Law { get; } =
        Parameter.Text("law", "Crack growth law, from those that `axifracture list` shows");

    /// <summary>Null unless the law is that of the material's grade.</summary>
    public GradeLaw? Grade { get; private init; }

    public string Id => Plugin.Descriptor.Id;

    public static Parameter[] Parameters(Descriptor law) => [Law, .. Presets.Keys(law), .. law.Parameters];

    /// <summary>True if the case has the table, or a grade that stands for it.</summary>
    public static bool IsGiven(CaseReader reader) => reader.Case.Has(Name) || GradeLaw.Of(reader) is not null;

    /// <summary>The case's own law, or else that of its grade.</summary>
    public static LawTable Open(Workspace work)
    {
        if (GradeLaw.Of(work.Reader) is { } grade)
            return Open(work, grade.Table) with { Grade = grade };
        var table = work.Reader.Open(Name);
        if (!table.Has(Law.Name))
        {
            throw new InputException(
                table.KeyOf(Law.Name), $"is missing. Add it under [{Name}]: {Law.Meaning}. Or name a material.grade that has a law.");
        }
        return Open(work, table);
    }

    public static LawTable Open(Workspace work, CaseTable table)
    {
        var plugin = work.Use<IGrowthLaw>(work.Reader.Value(table, Law), table.KeyOf(Law.Name));
        var preset = Presets.Named(work.Reader, table, plugin.Descriptor);
        return new(plugin, Presets.Expanded(work.Reader, table, plugin.Descriptor), preset);
    }

    public static bool IsStressIntensity(Parameter key) =>
        key.Declared.Shape is NumberShape { Quantity: Quantity.StressIntensity };

    public GrowthRate Rate(Workspace work)
    {
        var rate = Plugin.Rate(Read(work));
        return Grade?.WithinLimits(rate) ?? rate;
    }

    public Arguments Read(Workspace work)
    {
        var given = work.Reader.Read(Table, Parameters(Plugin.Descriptor));
        if (HasOtherKUnit(given))
            work.Warn(given.Parameters.Where(IsBareK).Select(BareKWarning));
        return given;
    }

    private static bool HasOtherKUnit(Arguments given) => given.Has(GrowthUnits.Key)
        && given.ValueOf(GrowthUnits.Key) is GrowthUnits units
        && Math.Abs(units.MPaSqrtMPerKUnit - 1) > 1e-9;

    // A bare K is in MPa√m like any other, which a user of other units may not expect.
    private static string BareKWarning(Parameter key) =>
        $"{Name}.{key.Name} is a bare number, so it is in MPa√m, and not in the K unit of {Name}.units. "
        + "Write its unit to settle it, as in \"63 N/mm^1.5\".";

    private bool IsBareK(Parameter key) => IsStressIntensity(key) && Table.Peek(key.Name) is NumberNode { Value: not 0 };
}
