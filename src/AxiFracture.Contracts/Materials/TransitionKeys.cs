namespace AxiFracture.Contracts;

/// <summary>The keys that make a material's toughness depend on temperature.</summary>
internal static class TransitionKeys
{
    // The lower bound that is usual in an assessment.
    private const double UsualProbability = 0.05;

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Table = Parameter
        .ListOf(Parameter.Row(
            "toughness_table",
            [Temperatures.Key("temperature", ""), Parameter.Number("toughness", Quantity.StressIntensity, "").Positive()],
            "Fracture toughness against temperature, as rows of [temperature, toughness]"))
        .Optional().Example("[[-50, 40], [20, 80], [300, 200]]");

    private static readonly Parameter<double> Asme =
        Temperatures.Key("rt_ndt", "Reference temperature RT_NDT of the ASME K_Ic curve, instead of toughness_table or t0").Optional().Example("60");
    private static readonly Parameter<double> Master =
        Temperatures.Key("t0", "Reference temperature T₀ of the Master Curve, instead of toughness_table or rt_ndt").Optional().Example("40");

    private static readonly Parameter<double> Probability = Parameter
        .Number("failure_probability", Quantity.Ratio, "Probability of fracture P at which the Master Curve gives the toughness; default: 0.05")
        .Above(0).Below(1).Optional().Example("0.05");

    private static readonly Parameter<double> Front = Parameter
        .Number("front_length", Quantity.Length, "Length B of the crack front, for the size correction of the Master Curve; needed with t0")
        .Positive().Optional().Example("25.4");

    public static Parameter[] Keys => [Table, Asme, Master, Probability, Front];

    /// <summary>Null if the table has none of them.</summary>
    public static Transition? Read(Arguments given)
    {
        if (Array.FindAll<Parameter>([Table, Asme, Master], given.Has) is [var first, var rival, ..])
            throw given.Refuse(rival, $"cannot stand beside {first.Name}, since each gives the toughness against temperature. Remove one of them.");
        if (given.Has(Master))
        {
            double probability = given.Has(Probability) ? given[Probability] : UsualProbability;

            // No default is safe: most real fronts are longer than the standard specimen's 25.4 mm, and so less tough.
            if (!given.Has(Front))
            {
                throw given.Refuse(Front, "is missing, and the Master Curve's toughness falls as the front gets longer. "
                    + "Add the length of the longest front that the crack will have.");
            }
            return Transition.MasterCurve(given[Master], probability, given[Front]);
        }
        if (Array.Find<Parameter>([Probability, Front], given.Has) is { } unused)
            throw given.Refuse(unused, $"belongs to the Master Curve. Add {Master.Name}, or remove this.");
        if (given.Has(Asme))
            return Transition.Asme(given[Asme]);
        return given.Has(Table) ? ReadTable(given) : null;
    }

    private static Transition ReadTable(Arguments given)
    {
        ToughnessRow[] rows = [.. given.Get(Table).Select(row => new ToughnessRow(row[0], row[1]))];
        if (rows.Length < 2 || rows.Zip(rows[1..]).Any(pair => pair.Second.Celsius <= pair.First.Celsius))
            throw given.Refuse(Table, "must have at least two rows, in order of rising temperature, such as [[-50, 40], [300, 200]].");
        return Transition.Table(rows);
    }
}
