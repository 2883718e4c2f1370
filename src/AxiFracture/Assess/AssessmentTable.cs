using AxiFracture.Cases;
using AxiFracture.Collapsing;
using AxiFracture.Formats.Units;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Sources;
using AxiFracture.Sources;

namespace AxiFracture.Assess;

/// <summary>The <c>[assessment]</c> table.</summary>
internal sealed class AssessmentTable
{
    public const string Name = "assessment";

    // The Lüders strain of Option 1 is given only below this.
    private const double StrongestPlateauMPa = 946;

    // In the order of Criterion.
    private static readonly string[] Criteria = ["option-1", "strip-yield", "two-parameter", "r6-revision-3", "option-2", "option-3"];

    private static readonly Parameter<double> Crack = Parameter
        .Number("crack", Quantity.Length, "Size a of the flaw to assess").Positive().Optional();

    private static readonly Parameter<double> Stress = Parameter
        .Number("stress", Quantity.Stress, "Maximum stress σ of the primary load").Optional();

    private static readonly Parameter<double> Force = Parameter
        .Number("force", Quantity.Force, "Maximum primary force on the joint, instead of stress").Optional();

    private static readonly Parameter<IReadOnlyDictionary<string, double>> Mix = Parameter
        .MapOf(Parameter.Number("mix", Quantity.Ratio, "Stress of each load case as a multiple of the primary σ, such as { membrane = 1, bending = 0.4 }"))
        .Optional();

    private static readonly Parameter<string> Rule = Parameter
        .Choice("criterion", Criteria, "Curve of the failure assessment diagram (FAD)").Default(Criteria[0]);

    private static readonly Parameter<string> Place = Parameter
        .Choice("zone", MaterialTable.ZoneNames, "Material zone in which the flaw lies; default: parent").Optional();

    private static readonly Parameter<string> Formula = Parameter
        .Choice("collapse", ["restrained-plate", "pinned-plate", "thin-pipe", "formula"],
            "Formula for the reference stress in L_r, instead of the finite-element limit load")
        .Optional();

    private static readonly Parameter<IReadOnlyList<double>> Wall = Parameter
        .Row(
            "wall_stress",
            [Parameter.Number("membrane", Quantity.Ratio, ""), Parameter.Number("bending", Quantity.Ratio, "")],
            "Stresses [membrane, bending] in the formula for the reference stress, as multiples of σ")
        .Optional();

    private static readonly Parameter<string> Yielding = Parameter
        .Choice("yielding", ["continuous", "plateau"], "Whether the steel has a yield (Lüders) plateau, for \"option-1\"; default: continuous").Optional();

    private static readonly Parameter<string> Interaction = Parameter
        .Choice("interaction", ["rho", "v"], "Plasticity interaction of primary and secondary stress: term ρ or factor V; default: rho").Optional();

    private static readonly Parameter<double> LimitStrength = Parameter
        .Number("limit_strength", Quantity.Stress, "Strength σ_p in L_r; default: flow stress for \"strip-yield\", tensile strength for \"two-parameter\"")
        .Positive().Optional();

    private static readonly Parameter<double> Q = Parameter
        .Number("q", Quantity.Ratio, "Exponent q in the \"two-parameter\" curve L_r^(q+1) + K_r² = 1; 3 to 5 if brittle; default: 1")
        .AtLeast(1).AtMost(20).Optional();

    private static readonly Parameter<double> Cavity = Parameter
        .Number("cavity_half_width", Quantity.Length, "Half width of a blunt cavity, which raises the toughness in \"two-parameter\"; default: 0, a crack")
        .AtLeast(0).Optional();

    private static readonly Parameter<double> Size = Parameter
        .Number("size", Quantity.Length, "Section size h, such as the wall, for the thickness effect in \"two-parameter\"; needs size_multiple")
        .Positive().Optional();

    private static readonly Parameter<double> Multiple = Parameter
        .Number("size_multiple", Quantity.Ratio, "Least section size for plane strain, as a multiple of (K_Ic/σ_y)², in \"two-parameter\"; needs size")
        .Positive().Optional();

    private static readonly Parameter<double> Temperature = Temperatures
        .Key("temperature", "Temperature at the flaw, for a temperature-dependent toughness in a case without [thermal]").Optional();

    private readonly Arguments given;
    private readonly Arguments material;
    private readonly CollapseTable limits;
    private readonly double toughnessFactor;

    /// <param name="reader">The case.</param>
    /// <param name="isSharpJoint">True for a joint that is sharp when new, which Makhnenko's criterion was made for.</param>
    public AssessmentTable(CaseReader reader, bool isSharpJoint)
    {
        var rule = isSharpJoint ? Rule.Default(Criteria[(int)Criterion.TwoParameter]) : Rule;
        var table = reader.Open(Name).Superseding([Stress], [Force]);
        Parameter[] commonKeys = [Crack, Stress, Force, Mix, rule, Place, Formula, Wall, Temperature];
        Parameter[] keysOfCriteria = [Yielding, Interaction, LimitStrength, Q, Cavity, Size, Multiple];
        given = reader.Read(table, [.. commonKeys, .. keysOfCriteria]);
        material = MaterialTable.Given(reader);
        limits = CollapseTable.Read(reader);
        toughnessFactor = reader.Safety.Toughness;
        CriterionName = given[rule];

        var criterion = (Criterion)Array.IndexOf(Criteria, CriterionName);
        if (Array.Find(ForeignKeys(criterion), given.Has) is { } unused)
        {
            throw given.Refuse(
                unused, $"has no effect on the criterion \"{CriterionName}\". Remove it, or change the criterion.");
        }
        if (given.Has(Stress) && given.Has(Force))
            throw given.Refuse(Force, "cannot stand beside stress. Remove one of them.");
        Diagram = new(criterion)
        {
            Q = given.Has(Q) ? given[Q] : 1,
            LimitMPa = given.Has(LimitStrength) ? given[LimitStrength] : null,
            HasPlateau = given.Has(Yielding) && given[Yielding] == "plateau",
            UsesV = given.Has(Interaction) && given[Interaction] == "v",
            CavityHalfWidthMm = given.Has(Cavity) ? given[Cavity] : 0,
            Thinness = given.Has(Size) || given.Has(Multiple) ? (given[Size], given[Multiple]) : null,
        };
    }

    public static string CrackKey => $"{Name}.{Crack.Name}";

    public string CriterionName { get; }

    public Diagram Diagram { get; }

    public static string CriterionKey => $"{Name}.{Rule.Name}";

    public static string TemperatureKey => $"{Name}.{Temperature.Name}";

    /// <summary>Null if it is not given.</summary>
    public double? Celsius => given.Has(Temperature) ? given[Temperature] : null;

    /// <summary>True if Option 1 takes a steel to have no yield plateau, where the case does not say so and it may have one.</summary>
    public bool MayHavePlateau(Strength strength) =>
        Diagram.Criterion == Criterion.Option1 && !given.Has(Yielding) && strength.YieldMPa < StrongestPlateauMPa;

    public bool HasCrack => given.Has(Crack);

    public double CrackMm => given[Crack];

    public bool HasLoad => given.Has(Stress) || given.Has(Force);

    /// <summary>Gives the load from the names of the joint's load cases; null for the joint's own load.</summary>
    public Func<IEnumerable<string>, LoadShares>? SharesOf => given.Has(Mix) ? ReadShares : null;

    /// <summary>True if the material, or any of its zones, has a threshold.</summary>
    public bool HasThreshold
    {
        get
        {
            var zones = material.Parameters.Select(material.ValueOf).OfType<Arguments>();
            return zones.Prepend(material).Any(table => table.Has(MaterialTable.Threshold));
        }
    }

    public Zone Zone => given.Has(Place) ? (Zone)Array.IndexOf(MaterialTable.ZoneNames, given[Place]) : Zone.Parent;

    /// <summary>Whatever the case gives for the flaw's zone, in a region or outside them all.</summary>
    public Strength KnownStrength(MaterialProperties? region) => MaterialTable.Of(material, Zone, needed: [], region).Factored(toughnessFactor);

    public double StressMPa(IKSource source)
    {
        if (!HasLoad && !source.HasPrimaryLoad)
            return 0;
        if (!given.Has(Force))
            return given[Stress];
        var force = new Amount(given[Force], IsForce: true);
        return force.InMPa(source.StressMPaPerNewton, given, Force);
    }

    /// <summary>What the table settles of the reference stress in a wall.</summary>
    public CollapseChoice CollapseIn(double thicknessMm)
    {
        var formula = (given.Has(Formula) ? given[Formula] : null) switch
        {
            null or "formula" => null,
            "thin-pipe" => Collapse.Pipe(thicknessMm),
            var plate => Collapse.Plate(thicknessMm, isPinned: plate == "pinned-plate"),
        };
        WallStress? wall = given.Has(Wall) ? new(Membrane: given.Get(Wall)[0], Bending: given.Get(Wall)[1]) : null;
        return new(formula, wall) { Limits = given.Has(Formula) ? null : limits, YieldMPa = KnownStrength(region: null).YieldMPa };
    }

    /// <param name="zone">Where.</param>
    /// <param name="region">The region there, if there is one.</param>
    /// <param name="isSharp">False where there is no K, and so no need of a toughness.</param>
    /// <param name="further">Keys that are needed beyond the criterion's own.</param>
    public Strength MaterialOf(Zone zone, MaterialProperties? region = null, bool isSharp = true, params Parameter<double>[] further)
    {
        List<Parameter<double>> needed = isSharp ? [MaterialTable.Toughness] : [];
        bool isPlainStripYield = Diagram is { Criterion: Criterion.StripYield, LimitMPa: null };
        if (Diagram.IsOption || Diagram.Thinness is not null || isPlainStripYield)
            needed.Add(MaterialTable.YieldStrength);
        if (Diagram.LimitMPa is null)
            needed.Add(MaterialTable.TensileStrength);

        var strength = MaterialTable.Of(material, zone, [.. needed, .. further], region, needsCurve: Diagram.Criterion == Criterion.Option2);
        if (Diagram.HasPlateau && strength.YieldMPa >= StrongestPlateauMPa)
        {
            throw given.Refuse(Yielding, $"has a Lüders strain only for a yield strength below {StrongestPlateauMPa} MPa. "
                + "Make it \"continuous\".");
        }
        return isSharp ? strength.Factored(toughnessFactor) : strength with { Toughness = double.PositiveInfinity, Transition = null };
    }

    /// <summary>The keys that a first assessment needs, with those values.</summary>
    public static Parameter[] Template(double crackMm, double stressMPa) => [Crack.Default(crackMm), Stress.Default(stressMPa)];

    // The keys that a criterion has no use for.
    private static Parameter[] ForeignKeys(Criterion criterion) => criterion switch
    {
        Criterion.TwoParameter => [Yielding, Interaction],
        Criterion.StripYield => [Yielding, Interaction, Q, Cavity, Size, Multiple],
        Criterion.Option1 => [LimitStrength, Q, Cavity, Size, Multiple],
        _ => [Yielding, LimitStrength, Q, Cavity, Size, Multiple],
    };

    private LoadShares ReadShares(IEnumerable<string> cases) => new(CaseShares.Read(given, Mix, cases));
}
