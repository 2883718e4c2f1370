using AxiFracture.Cases;
using AxiFracture.Results;

namespace AxiFracture.Reports.Life;

/// <summary>A growth law, with the constants that a run gave it.</summary>
internal sealed class LawText(Descriptor law, Arguments given, UnitSystem units)
{
    private readonly GrowthUnits? own = given.Parameters.Select(given.ValueOf).OfType<GrowthUnits>().FirstOrDefault();

    /// <summary>That in which the constants take ΔK.</summary>
    public DisplayUnit KUnit => own is null ? units.K : new($"{own}".Split(',', ';')[^1].Trim(), own.MPaSqrtMPerKUnit);

    /// <summary>That in which they give the rate.</summary>
    public DisplayUnit RateUnit => own is null ? units.Rate : new($"{own}".Split(',', ';')[0].Trim(), own.MetresPerRateUnit);

    /// <summary>Null if the run had no law.</summary>
    public static LawText? Of(Provenance provenance, UnitSystem units) =>
        provenance.Law is { } law && provenance.Input.FirstOrDefault(table => table.Key == LawTable.Name) is { } given ? new(law, given, units) : null;

    public IEnumerable<Block> Blocks()
    {
        var constants =
            from key in law.Parameters
            where key.Declared.Shape is NumberShape && given.ValueOf(key) is double
            let unit = LawTable.IsStressIntensity(key) ? KUnit : units[((NumberShape)key.Declared.Shape).Quantity]
            select $"{key.Name} = {unit.Text((double)given.ValueOf(key)!)}";
        string inUnits = own is null ? "" : $", with da/dN in {RateUnit.Symbol} and K in {KUnit.Symbol}";
        string[] values = constants.Any() ? [$"Its constants are {string.Join(", ", constants)}{inUnits}."] : [];
        return
        [
            Wording.Paragraph([$"The growth law is \"{law.Id}\":"]),
            new Equation(law.Summary),
            Wording.Paragraph([.. law.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries), .. values]),
        ];
    }

    /// <summary>From a cycle's ΔK to its rate, through the law's own units where those differ.</summary>
    public IEnumerable<Step> Steps(LoadCycle cycle, double metresPerCycle)
    {
        if (Math.Abs(KUnit.Size / units.K.Size - 1) > 1e-9)
            yield return new("ΔK", "in the unit of the law's constants", cycle.DeltaK, KUnit);
        yield return new("da/dN", "the growth law", metresPerCycle, RateUnit);
        if (Math.Abs(RateUnit.Size / units.Rate.Size - 1) > 1e-9)
            yield return new("da/dN", "in the unit of this report", metresPerCycle, units.Rate);
    }
}
