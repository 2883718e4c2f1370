using AxiFracture.Fem.Elements;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Plugins;

namespace AxiFracture.Cases;

/// <summary>The <c>[material]</c> table.</summary>
internal static class MaterialTable
{
    public const string Name = "material";

    private static readonly Parameter<double> Modulus = MaterialKeys.Modulus.Default(Material.Steel.YoungsModulusMPa);
    private static readonly Parameter<double> Ratio = MaterialKeys.Ratio.Default(Material.Steel.PoissonsRatio);

    private static readonly Parameter<string> Grade = Parameter
        .Text("grade", "Name of a material from `axifracture list`; keys given here override its values").Optional();

    /// <summary>In the order of <see cref="Zone"/>.</summary>
    public static string[] ZoneNames { get; } = ["parent", "haz", "weld", "second", "second_haz"];

    /// <summary>The keys on which K depends.</summary>
    public static IReadOnlyList<Parameter> Elastic { get; } = [Modulus, Ratio];

    /// <summary>Those keys in full, with those of heat and body forces, and the grade that may set them.</summary>
    public static IEnumerable<string> ElasticKeys => Elastic.Concat(MaterialKeys.Physical).Append(Grade).Select(key => $"{Name}.{key.Name}");

    public static Parameter<double> YieldStrength => MaterialKeys.YieldStrength;

    public static Parameter<double> TensileStrength => MaterialKeys.TensileStrength;

    public static Parameter<double> Toughness => MaterialKeys.Toughness;

    public static Parameter<double> Threshold => MaterialKeys.Threshold;

    public static Parameter<double> Alpha => MaterialKeys.Alpha;

    private static Parameter[] Strengths { get; } =
        [Grade, YieldStrength, TensileStrength, Toughness, Threshold, Alpha, .. TransitionKeys.Keys, HardeningTable.Key, StressStrainTable.Key];

    // The parent metal has no table of its own: its keys stand in [material] itself.
    private static Parameter<Arguments>[] Zones { get; } = [.. ZoneNames.Skip(1).Select(ZoneTable)];

    private static Parameter[] Parameters { get; } = [.. Elastic, .. MaterialKeys.Physical, .. Strengths, .. Zones];

    public static Arguments Given(CaseReader reader) => reader.Read(Open(reader).Table, Parameters);

    /// <summary>True if the parent metal's toughness depends on temperature.</summary>
    public static bool HasTransition(CaseReader reader) => TransitionKeys.Read(Given(reader)) is not null;

    /// <summary>The table with the grades that it and its zones name.</summary>
    public static BankedTable Open(CaseReader reader)
    {
        var banked = BankedTable.Of(reader.Open(Name)).Filled(reader, Grade, Name);
        foreach (var zone in Zones)
            banked = banked.Filled(reader, Grade, Name, zone.Name, leftOut: Elastic.Concat(MaterialKeys.Physical));
        return banked;
    }

    /// <summary>The entry that the parent metal names; null if it names none.</summary>
    public static BankEntry? ParentGrade(CaseReader reader) => BankedTable.Of(reader.Open(Name)).Filled(reader, Grade, Name).Entries.SingleOrDefault();

    public static Material Read(CaseReader reader) => Material.Steel.With(MaterialKeys.Read(Given(reader)));

    /// <summary>
    /// A zone takes what it lacks from its parent metal. A weld with no table of its own is as weak as the weaker side.
    /// </summary>
    /// <param name="given">The table.</param>
    /// <param name="zone">The zone.</param>
    /// <param name="needed">The keys that it must have.</param>
    /// <param name="region">What a region gives in place of all those; null outside every region.</param>
    /// <param name="needsCurve">True if it must have a hardening law or a measured curve.</param>
    public static Strength Of(Arguments given, Zone zone, IEnumerable<Parameter<double>> needed, MaterialProperties? region = null, bool needsCurve = false)
    {
        if (zone == Zone.Weld && !given.Has(KeyOf(zone)))
        {
            Strength[] sides = [Of(given, Zone.HeatAffected, needed, region, needsCurve), Of(given, Zone.SecondHeatAffected, needed, region, needsCurve)];
            return sides.MinBy(side => side.TensileMPa)!;
        }

        var tables = TablesOf(given, zone);
        MaterialProperties[] nearestFirst = [.. region is null ? [] : new[] { region }, .. tables.Select(MaterialKeys.Read)];

        // A toughness and its curve go together, so a zone or a region that gives either takes neither from its parent.
        var tough = Array.Find(nearestFirst, one => one.Toughness is not null || one.Transition is not null);
        var hardened = Array.Find(tables, table => table.Has(HardeningTable.Key) || table.Has(StressStrainTable.Key));
        var strength = new Strength(
            First(one => one.YieldStrengthMPa),
            First(one => one.TensileStrengthMPa),
            tough?.Toughness ?? double.NaN,
            region?.YoungsModulusMPa ?? given[Modulus])
        {
            Transition = tough?.Transition,
            Threshold = First(one => one.Threshold),
            Alpha = First(one => one.ThresholdAlpha),
            Hardening = hardened is null ? null : HardeningTable.Read(hardened),
        };
        if (needed.FirstOrDefault(key => Lacks(strength, key)) is { } missing)
        {
            throw given.Refuse(
                missing, $"is missing, and this assessment needs it. Add it under [{Name}]: {missing.Meaning}.");
        }
        RefuseYieldAboveTensile(tables[0], strength.YieldMPa, strength.TensileMPa);
        if (needsCurve)
            strength = WithCurve(strength, hardened ?? throw LacksCurve(given), tables, region);
        return double.IsNaN(strength.Alpha) ? strength with { Alpha = 0 } : strength;

        double First(Func<MaterialProperties, double?> value) => nearestFirst.Select(value).FirstOrDefault(found => found is not null) ?? double.NaN;
    }

    private static InputException LacksCurve(Arguments given) => given.Refuse(
        HardeningTable.Key,
        $"is missing, and this criterion needs it. Add hardening = {{ alpha = ..., n = ... }} under [{Name}], or a measured {StressStrainTable.Key.Name}.");

    // A law is in units of the yield strength, so a zone or a region can borrow it. A measured curve is of one metal only.
    private static Strength WithCurve(Strength strength, Arguments hardened, Arguments[] tables, MaterialProperties? region)
    {
        var key = StressStrainTable.Key;
        if (!hardened.Has(key))
            return strength;
        if (strength.Hardening is not null)
            throw hardened.Refuse(key, $"cannot stand beside {HardeningTable.Key.Name}, since each gives the curve. Remove one of them.");
        bool isOtherZone = tables.TakeWhile(table => table != hardened).Any(table => table.Has(YieldStrength));
        if (isOtherZone || region is { YieldStrengthMPa: not null } or { YoungsModulusMPa: not null })
        {
            throw hardened.Refuse(key, "is of another metal than the zone or the region on the crack's line, which has its own strength or modulus. "
                + $"Give a zone its own {key.Name}, or use {HardeningTable.Key.Name}.");
        }
        return strength with { Measured = StressStrainTable.Read(hardened, strength) };
    }

    private static bool Lacks(Strength strength, Parameter<double> key)
    {
        if (key == Toughness)
            return double.IsNaN(strength.Toughness) && strength.Transition is null;
        if (key == Threshold || key == Alpha)
            return double.IsNaN(key == Alpha ? strength.Alpha : strength.Threshold);
        return double.IsNaN(key == YieldStrength ? strength.YieldMPa : strength.TensileMPa);
    }

    private static Parameter<Arguments> ZoneTable(string name) =>
        Parameter.Table(name, Strengths, "Strength and toughness of this zone of the welded joint, where they differ from the parent metal").Optional();

    private static Parameter<Arguments> KeyOf(Zone zone) => Zones[(int)zone - 1];

    // The tables in which a zone's values are sought, the nearest first.
    private static Arguments[] TablesOf(Arguments given, Zone zone)
    {
        Zone[] lineage = zone switch
        {
            Zone.Parent => [],
            Zone.SecondHeatAffected => [zone, Zone.Second],
            _ => [zone],
        };
        var zoneTables = lineage.Select(KeyOf).Where(given.Has).Select(given.Get);
        return [.. zoneTables, given];
    }

    private static void RefuseYieldAboveTensile(Arguments table, double yieldMPa, double tensileMPa)
    {
        if (yieldMPa > tensileMPa)
        {
            var blamed = table.Has(YieldStrength) ? YieldStrength : TensileStrength;
            throw table.Refuse(blamed, $"the yield strength, {Prose.Number(yieldMPa)} MPa, "
                + $"is above the tensile strength, {Prose.Number(tensileMPa)} MPa. Check both, and their units.");
        }
    }
}
