using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Results;

namespace AxiFracture.Life;

/// <summary>The <c>[life]</c> table.</summary>
internal sealed class LifeTable
{
    public const string Name = "life";

    // In the order of DrivingParameter.
    private static readonly string[] Drivers = ["k1", "energy", "tanaka", "tanaka-without-8", "hoop-stress", "strain-energy", "plastic-zone"];

    // In the order of ShapeRule.
    private static readonly string[] Shapes = ["free", "fixed-length", "fixed-aspect"];

    private static readonly Parameter<double> Initial = Parameter.Number("initial_crack", Quantity.Length, "The crack length a to start from").Positive();
    private static readonly Parameter<double> Final = Parameter.Number("final_crack", Quantity.Length, "The length at which to stop, or \"critical\"; left out, as far as K is known").Positive().Optional();
    private static readonly Parameter<string> Critical = Parameter.Choice(Final.Name, ["critical"], "Stop at the critical crack of [assessment]");
    private static readonly Parameter<double> Initiation = Parameter.Number("initiation_cycles", Quantity.Ratio, "The cycles that it takes to form the initial crack").AtLeast(0).Optional();
    private static readonly Parameter<string> Along = Parameter.Choice("along", ["straight", "path"], "The joint's own line, or the curved path of [path]").Default("straight");
    private static readonly Parameter<string> Method = Parameter.Choice("method", ["integral", "cycle-by-cycle"], "How growth is summed; retardation needs the second").Optional().Example("\"cycle-by-cycle\"");
    private static readonly Parameter<string> Model = Parameter.Choice("retardation", ["none", "wheeler", "willenborg"], "Slower growth after an overload").Default("none");
    private static readonly Parameter<double> Exponent = Parameter.Number("wheeler_exponent", Quantity.Ratio, "Wheeler's exponent, fitted to tests").AtLeast(0).Optional().Example("1.5");
    private static readonly Parameter<double> ShutOff = Parameter.Number("shut_off_ratio", Quantity.Ratio, "The overload ratio that stops growth in Willenborg's model").Above(1).Default(2);
    private static readonly Parameter<string> Zone = Parameter.Choice("plastic_zone", ["plane-stress", "plane-strain"], "Which of Irwin's plastic zones retardation uses").Default("plane-stress");

    private static readonly Parameter<double> HalfLength = Parameter.Number("initial_half_length", Quantity.Length, "The c of a surface crack to start from").Positive().Optional();
    private static readonly Parameter<string> Shape = Parameter.Choice("shape", Shapes, "How the c of a surface crack follows its depth").Optional();
    private static readonly Parameter<double> Tolerance = Parameter.Number("tolerance", Quantity.Ratio, "The error allowed in each step of a surface crack; usually 1e-8").AtLeast(1e-13).AtMost(1e-3).Optional();

    private readonly Arguments given, material;

    /// <param name="reader">The case.</param>
    /// <param name="table">Its table.</param>
    /// <param name="mayBeSpent">True for a sample, whose initial crack may be beyond the final one.</param>
    public LifeTable(CaseReader reader, CaseTable table, bool mayBeSpent = false)
    {
        EndsAtCritical = table.Peek(Final.Name) is TextNode { Value: var word } && word.Trim().Equals("critical", StringComparison.OrdinalIgnoreCase);
        (given, material) = (reader.Read(table, EndsAtCritical ? [.. Parameters.Select(key => key == Final ? Critical : key)] : Parameters), MaterialTable.Given(reader));
        if (FinalMm <= InitialMm && !mayBeSpent)
            throw given.Refuse(Final, $"is not longer than the initial crack of {Prose.Number(InitialMm)} mm. Make it longer, or swap the two.");
        if (given[Model] != "none" && !IsCycleByCycle)
            throw given.Refuse(Method, "cannot remember overloads. Use \"cycle-by-cycle\", or no retardation.");
        if (given[Model] != "wheeler" && given.Has(Exponent))
            throw given.Refuse(Exponent, "has no effect without retardation = \"wheeler\". Add that, or remove this.");
    }

    public static Parameter<string> Driver { get; } = Parameter.Choice("driver", Drivers, "What drives growth in mixed mode").Default("k1");

    public static IReadOnlyList<Parameter> Parameters { get; } = [Initial, HalfLength, Final, Initiation, Shape, Tolerance, Driver, Along, Method, Model, Exponent, ShutOff, Zone];

    public static string InitialKey => $"{Name}.{Initial.Name}";

    public static string FinalKey => $"{Name}.{Final.Name}";

    public static string HalfLengthKey => $"{Name}.{HalfLength.Name}";

    public static string DriverKey => $"{Name}.{Driver.Name}";

    public static string AlongKey => $"{Name}.{Along.Name}";

    public bool EndsAtCritical { get; }

    public double InitialMm => given[Initial];

    public double FinalMm => given.Has(Final) && !EndsAtCritical ? given[Final] : double.PositiveInfinity;

    public bool IsAlongPath => given[Along] == "path";

    public string DriverName => given[Driver];

    public string RetardationName => given[Model];

    private bool IsCycleByCycle => given.Has(Method) ? given[Method] == "cycle-by-cycle" : given[Model] != "none";

    public static DrivingParameter DriverOf(Arguments table) => (DrivingParameter)Array.IndexOf(Drivers, table[Driver]);

    /// <summary>What <c>new</c> writes, for cracks between two lengths.</summary>
    public static IEnumerable<Parameter> Template(double initialMm, double finalMm) => [Initial.Default(initialMm), Final.Default(finalMm), Driver, Model];

    public LifeProblem Problem(KCurve curve, TipCriteria criteria, GrowthRate law, LoadingTable loading) =>
        new(new(curve, criteria) { Parameter = DriverOf(given), IgnoresCompression = loading.IgnoresCompression }, law, loading.Cycles, Math.Clamp(InitialMm, curve.ShortestMm, curve.LongestMm))
        {
            FinalMm = FinalMm,
            InitiationCycles = given.Has(Initiation) ? given[Initiation] : 0,
            Toughness = material.Has(MaterialTable.Toughness) ? material[MaterialTable.Toughness] : double.PositiveInfinity,
            IsCycleByCycle = IsCycleByCycle,
            Retardation = given[Model] == "none" ? null : Memory(),
        };

    /// <param name="solution">Its K.</param>
    /// <param name="halfLengthMm">The c that <c>[surface]</c> gives the initial crack, if it gives one.</param>
    public SurfaceProblem Surface(SurfaceSolution solution, double? halfLengthMm)
    {
        var crack = new Ellipse(InitialMm, given.Has(HalfLength) ? given[HalfLength] : halfLengthMm ?? given[HalfLength]);
        return solution.Limits.FirstOrDefault(limit => !limit.Holds(crack)) is { } broken
            ? throw given.Refuse(HalfLength, $"gives a crack with a/c = {Prose.Number(crack.AspectRatio, 4)}, but K is known only for {broken.Name}. Change its depth or its length.")
            : new(solution, crack.HalfLengthMm, given.Has(Shape) ? (ShapeRule)Array.IndexOf(Shapes, given[Shape]) : ShapeRule.Free, given.Has(Tolerance) ? given[Tolerance] : 1e-8);
    }

    public void RefuseSurfaceKeys()
    {
        if (Array.Find<Parameter>([Shape, Tolerance], given.Has) is { } key)
            throw given.Refuse(key, "belongs to a surface crack. Add initial_half_length, or remove this.");
    }

    private Func<Retardation> Memory()
    {
        double zone = Retardation.ZoneMmPerKSquared(material[MaterialTable.YieldStrength], isPlaneStress: given[Zone] == "plane-stress");
        double? exponent = given[Model] == "wheeler" ? given[Exponent] : null;
        return () => exponent is { } power ? new Wheeler(zone, power) : new Willenborg(zone, given[ShutOff]);
    }
}
