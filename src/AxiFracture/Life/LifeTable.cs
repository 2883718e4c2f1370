using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Integrity.Sources;
using AxiFracture.Sources;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Life;

/// <summary>The <c>[life]</c> table.</summary>
internal sealed class LifeTable
{
    public const string Name = "life";

    private const string CriticalWord = "critical";
    private const string CycleByCycle = "cycle-by-cycle";
    private const string NoRetardation = "none";
    private const string WheelersModel = "wheeler";

    // In the order of DrivingParameter.
    private static readonly string[] Drivers =
        ["k1", "energy", "tanaka", "tanaka-without-8", "hoop-stress", "strain-energy", "plastic-zone"];

    // In the order of ShapeRule.
    private static readonly string[] Shapes = ["free", "fixed-length", "fixed-aspect"];

    private static readonly Parameter<double> Initial = Parameter
        .Number("initial_crack", Quantity.Length, "Initial crack size a").Positive().Optional();

    private static readonly Parameter<double> HalfLength = Parameter
        .Number("initial_half_length", Quantity.Length, "Initial half length c of a surface crack or an elliptical buried flaw").Positive().Optional();

    private static readonly Parameter<double> Final = Parameter
        .Number("final_crack", Quantity.Length, "Crack size at which the life ends, or \"critical\"; default: as far as K is known")
        .Positive().Optional();

    private static readonly Parameter<string> Critical = Parameter
        .Choice(Final.Name, [CriticalWord], "Stop at the critical crack of [assessment]");

    private static readonly Parameter<string> After = Parameter
        .Choice("after_breakthrough", ["stop", "through"], "Whether a surface crack in a plate or a pipe continues as a through-wall crack; default: stop")
        .Optional();

    private static readonly Parameter<string> AtYield = Parameter
        .Choice("at_yield", ["warn", "stop"], "Action when the peak load reaches the limit load of the cracked section; default: warn").Optional();

    private static readonly Parameter<double> Initiation = Parameter
        .Number("initiation_cycles", Quantity.Ratio, "Number of cycles to form the initial crack, added to the life; default: 0")
        .AtLeast(0).Optional();

    private static readonly Parameter<string> Shape = Parameter
        .Choice("shape", Shapes, "Whether a surface crack grows freely, at a fixed length 2c or at a fixed a/c; default: free").Optional();

    private static readonly Parameter<double> Tolerance = Parameter
        .Number("tolerance", Quantity.Ratio, "Error allowed in each integration step of the growth of a surface crack; default: 1e-8")
        .AtLeast(1e-13).AtMost(1e-3).Optional();

    private static readonly Parameter<string> Along = Parameter
        .Choice("along", ["straight", "path"], "Whether the crack grows straight, or along the curved path that [path] describes").Default("straight");

    private static readonly Parameter<string> Method = Parameter
        .Choice("method", ["integral", CycleByCycle], "Method of summing the growth; default: integral, but cycle-by-cycle with retardation")
        .Optional().Example(Toml.Quoted(CycleByCycle));

    private static readonly Parameter<string> Model = Parameter
        .Choice("retardation", [NoRetardation, WheelersModel, "willenborg"], "Model of retardation, the slower crack growth after an overload")
        .Default(NoRetardation);

    private static readonly Parameter<double> Exponent = Parameter
        .Number("wheeler_exponent", Quantity.Ratio, "Exponent of Wheeler's retardation model, fitted to tests")
        .AtLeast(0).Optional().Example("1.5");

    private static readonly Parameter<double> ShutOff = Parameter
        .Number("shut_off_ratio", Quantity.Ratio, "Overload ratio that stops crack growth in Willenborg's retardation model")
        .Above(1).Default(2);

    private static readonly Parameter<string> Zone = Parameter
        .Choice("plastic_zone", ["plane-stress", "plane-strain"], "Stress state for the size of Irwin's plastic zone in the retardation model")
        .Default("plane-stress");

    private readonly IKSource source;
    private readonly Arguments given;
    private readonly Arguments material;

    /// <param name="work">The run.</param>
    /// <param name="source">The crack, which settles some defaults.</param>
    public LifeTable(Workspace work, IKSource source)
    {
        this.source = source;
        var table = WithDefaultsOf(source, work.Reader.Open(Name));
        EndsAtCritical = IsCriticalWord(table.Peek(Final.Name));
        Parameter final = EndsAtCritical ? Critical : Final;
        Parameter[] crackKeys = [Initial, HalfLength, final, After, AtYield, Initiation, Shape, Tolerance];
        Parameter[] growthKeys = [Driver, Along, Method, Model, Exponent, ShutOff, Zone];
        given = work.Reader.Read(table, [.. crackKeys, .. growthKeys]);
        material = MaterialTable.Given(work.Reader);

        if (GoesThrough && double.IsFinite(FinalMm))
            throw given.Refuse(Final, "would stop the crack before it is through the wall. Remove it, or remove after_breakthrough.");
        if (IsRetarded && !IsCycleByCycle)
            throw given.Refuse(Method, "cannot remember overloads. Use \"cycle-by-cycle\", or no retardation.");
        if (given[Model] != WheelersModel && given.Has(Exponent))
            throw given.Refuse(Exponent, "has no effect without retardation = \"wheeler\". Add that, or remove this.");
        if (source.SizeCount == 1 && !IsAlongPath && Array.Find<Parameter>([Shape, Tolerance], given.Has) is { } unused)
            throw given.Refuse(unused, "belongs to a surface crack. Add initial_half_length, or remove this.");
        if (source is { Kind: CrackKind.Buried, SizeCount: 2 } && given.Has(Shape))
            throw given.Refuse(Shape, "belongs to an ellipse. Add initial_half_length, or remove this.");
    }

    public static Parameter<string> Driver { get; } = Parameter
        .Choice("driver", Drivers, "Equivalent ΔK that drives crack growth in mixed mode; \"k1\" uses ΔK_I only").Default(Drivers[0]);

    public static string InitialKey => $"{Name}.{Initial.Name}";

    public static string FinalKey => $"{Name}.{Final.Name}";

    public static string HalfLengthKey => $"{Name}.{HalfLength.Name}";

    public static string AlongKey => $"{Name}.{Along.Name}";

    /// <summary>In full, those that say where a life starts and ends, and not how its crack grows.</summary>
    public static IEnumerable<string> KeysOfStartAndEnd =>
        new Parameter[] { Initial, HalfLength, Initiation, Final, After }.Select(key => $"{Name}.{key.Name}");

    public bool EndsAtCritical { get; }

    public double InitialMm => given[Initial];

    /// <summary>Infinite unless the table gives a length.</summary>
    public double FinalMm => given.Has(Final) && !EndsAtCritical ? given[Final] : double.PositiveInfinity;

    public bool GoesThrough => given.Has(After) && given[After] == "through";

    public bool StopsAtYield => given.Has(AtYield) && given[AtYield] == "stop";

    public static string AtYieldKey => $"{Name}.{AtYield.Name}";

    public bool IsAlongPath => given[Along] == "path";

    public string DriverName => given[Driver];

    public string RetardationName => given[Model];

    private bool IsRetarded => given[Model] != NoRetardation;

    private bool IsCycleByCycle => given.Has(Method) ? given[Method] == CycleByCycle : IsRetarded;

    public static DrivingParameter DriverOf(Arguments table) => (DrivingParameter)Array.IndexOf(Drivers, table[Driver]);

    /// <summary>What <c>new</c> writes, for cracks between two lengths.</summary>
    public static Parameter[] Template(double initialMm, double finalMm) =>
        [Initial.Default(initialMm), Final.Default(finalMm), Driver, Model];

    /// <summary>Refuses a final crack that the initial one has reached.</summary>
    public void CheckFinalCrack()
    {
        var crack = source.SizeAt(InitialMm);
        if (FinalMm > crack.FarthestMm)
            return;
        throw given.Refuse(Final, crack.IsBuried
            ? $"is the distance of the flaw's farthest point from the mouth, which starts at {Prose.Number(crack.FarthestMm)} mm. Make it more than that."
            : $"is not longer than the initial crack of {Prose.Number(InitialMm)} mm. Make it longer, or swap the two.");
    }

    /// <summary>The crack to start from.</summary>
    /// <param name="range">The depths at which its K is known.</param>
    public CrackSize InitialCrack(CrackRange range)
    {
        var crack = source.SizeAt(range.Check(InitialMm, InitialKey));
        return given.Has(HalfLength) || !source.IsShapeGiven ? crack with { HalfLengthMm = given[HalfLength] } : crack;
    }

    /// <summary>Refuses an initial crack whose shape has no K.</summary>
    public void CheckShape(IKField field, CrackSize crack)
    {
        if (field.BrokenLimit(crack) is not { } limit)
            return;
        if (crack.IsBuried && !given.Has(HalfLength))
            source.RangeAtShape.Check(crack.DepthMm, InitialKey);
        throw given.Refuse(HalfLength, $"gives a crack with a/c = {Prose.Number(crack.AspectRatio, 4)}, "
            + $"but K is known only for {limit}. Change its depth or its length.");
    }

    public LifeProblem Problem(GrowthRate law, LoadingTable loading, TipConditions tip, CrackSize initial)
    {
        var driver = CrackDriver.Of(tip, DriverOf(given)) with { IgnoresCompression = loading.IgnoresCompression };
        var toughness = MaterialTable.Toughness;
        return new LifeProblem(driver, law, loading.Cycles, initial)
        {
            FinalMm = FinalMm,
            InitiationCycles = given.Has(Initiation) ? given[Initiation] : 0,
            Toughness = material.Has(toughness) ? material[toughness] : double.PositiveInfinity,
            IsCycleByCycle = IsCycleByCycle,
            Retardation = IsRetarded ? Memory(law) : null,
            Shape = given.Has(Shape) ? (ShapeRule)Array.IndexOf(Shapes, given[Shape]) : ShapeRule.Free,
            Tolerance = given.Has(Tolerance) ? given[Tolerance] : LifeProblem.UsualTolerance,
        };
    }

    private static bool IsCriticalWord(CaseNode? node) =>
        node is TextNode word && word.Value.Trim().Equals(CriticalWord, StringComparison.OrdinalIgnoreCase);

    // They are written into the table, so that the result's input shows what was used.
    private static CaseTable WithDefaultsOf(IKSource source, CaseTable table)
    {
        if (source.SharpJoint is { StartingCrack: var start })
        {
            if (!table.Has(Initial.Name))
                table = table.With(Initial.Name, start.DepthMm);
            if (!table.Has(HalfLength.Name))
                table = table.With(HalfLength.Name, start.HalfLengthMm);
        }
        var usual = CrackDriver.UsualParameter(source.Tip);
        if (usual != DrivingParameter.ModeI && !table.Has(Driver.Name))
            table = table.With(Driver.Name, Drivers[(int)usual]);
        return table;
    }

    private Func<Retardation> Memory(GrowthRate law)
    {
        double yieldMPa = material[MaterialTable.YieldStrength];
        double zone = Retardation.ZoneMmPerKSquared(yieldMPa, isPlaneStress: given[Zone] == "plane-stress");
        if (given[Model] != WheelersModel)
        {
            double threshold = Willenborg.ThresholdOf(law);
            return () => new Willenborg(zone, given[ShutOff], threshold);
        }
        double exponent = given[Exponent];
        return () => new Wheeler(zone, exponent);
    }
}
