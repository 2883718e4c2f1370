using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Units;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Cases;

/// <summary>The <c>[loading]</c> table: one pass of the loading, as cycles of the joint's reference stress.</summary>
internal sealed class LoadingTable
{
    public const string Name = "loading";

    private static readonly Parameter<double> StressMax = Parameter.Number("stress_max", Quantity.Stress, "The greatest σ of each cycle").Optional().Example("100");
    private static readonly Parameter<double> StressMin = Parameter.Number("stress_min", Quantity.Stress, "The least; left out, zero").Optional().Example("0");
    private static readonly Parameter<double> ForceMax = Parameter.Number("force_max", Quantity.Force, "Or the greatest force on the joint").Optional().Example("\"350 kN\"");
    private static readonly Parameter<double> ForceMin = Parameter.Number("force_min", Quantity.Force, "The least; left out, zero").Optional().Example("0");
    private static readonly Parameter<Amount> Max = Amount.Key("max", "The greatest σ, or force with its unit"), Min = Amount.Key("min", "The least");
    private static readonly Parameter<double> Count = Parameter.Number("cycles", Quantity.Ratio, "How many cycles").Positive().AtMost(1e15);

    private static readonly Parameter<IReadOnlyList<Arguments>> Blocks =
        Parameter.ListOf(Parameter.Table("blocks", [Max, Min, Count], "Or blocks of like cycles, which repeat in order")).Optional().Example("[{ max = 100, min = 0, cycles = 1000 }]");

    private static readonly Parameter<string> Compression = Parameter.Choice("compression", ["full-range", "ignore"], "Whether a negative K_min counts toward ΔK").Default("full-range");
    private static readonly Parameter<IReadOnlyDictionary<string, double>> Mix = Parameter.MapOf(Parameter.Number("mix", Quantity.Ratio, "The σ of each load case, for each MPa of the loading")).Optional();
    private static readonly Parameter<IReadOnlyDictionary<string, double>> Steady = Parameter.MapOf(Parameter.Number("steady", Quantity.Stress, "A σ of each load case that does not cycle")).Optional();

    private static readonly Parameter[][] Inline = [[StressMax, StressMin], [ForceMax, ForceMin], [Blocks], [LoadFile.HistoryKey, LoadFile.Scale, LoadFile.Column, LoadFile.Residue, LoadFile.Gaps]];
    private static readonly Parameter[][] WithBlocksFile = [Inline[0], Inline[1], [LoadFile.BlocksKey, LoadFile.Scale], [LoadFile.HistoryKey, LoadFile.Column, LoadFile.Residue, LoadFile.Gaps]];

    private readonly Arguments given;
    private readonly double? stressPerNewton;

    public LoadingTable(CaseReader reader, double? stressMPaPerNewton)
    {
        var table = reader.Open(Name);
        var all = table.Peek(Blocks.Name) is TextNode ? WithBlocksFile : Inline;
        foreach (var (first, second) in all.SelectMany((kind, i) => all.Skip(i + 1).Select(other => (kind, other))))
            table = table.Superseding(first, second);
        var whole = reader.Read(table, [.. all.SelectMany(kind => kind), Compression, Mix, Steady]);
        var kinds = Array.FindAll(all, kind => kind.Any(whole.Has));
        if (kinds.Length != 1)
        {
            throw new InputException(kinds.Length == 0 ? Name : $"{Name}.{kinds[1].First(key => table.Has(key.Name)).Name}",
                $"{(kinds.Length == 0 ? "gives no load" : "cannot stand beside another kind of loading")}. Give one of: stress_max and stress_min; force_max and force_min; blocks; history with scale.");
        }
        (given, stressPerNewton) = (reader.Read(table, [.. kinds[0], Compression, Mix, Steady]), stressMPaPerNewton);
        if (kinds[0][0] is Parameter<DataFile> key)
        {
            var loads = new LoadFile(given, key, load => Stress(load, given, LoadFile.Scale));
            (Cycles, Rainflow, Warnings) = (loads.Cycles, loads.Rainflow, loads.Warnings);
            return;
        }
        Cycles = kinds[0][0] == StressMax ? [Constant(StressMax, StressMin, isForce: false)]
            : kinds[0][0] == ForceMax ? [Constant(ForceMax, ForceMin, isForce: true)]
            : ReadBlocks();
    }

    /// <summary>What <c>new</c> writes: a constant amplitude, and the rest as comments.</summary>
    public static IEnumerable<Parameter> Template => [StressMax.Default(100), StressMin.Default(0), ForceMax, Blocks, LoadFile.HistoryKey, LoadFile.Scale, Compression];

    public StressCycle[] Cycles { get; }

    /// <summary>Null unless the loading is a history.</summary>
    public RainflowCount? Rainflow { get; }

    public string ResidueRule => given[LoadFile.Residue];

    public string CompressionRule => given[Compression];

    public bool IgnoresCompression => CompressionRule == "ignore";

    public List<string> Warnings { get; } = [];

    public bool HasSteady => given.Has(Steady);

    /// <summary>The greatest σ; or the least, if there is no tension.</summary>
    public double PeakMPa => Cycles.Max(cycle => cycle.MaxMPa) is var most and > 0 ? most : Cycles.Min(cycle => cycle.MinMPa);

    public bool UsesCases => given.Has(Mix) || given.Has(Steady);

    /// <summary>The shares of the load cases that cycle, and the stresses of those that do not.</summary>
    public LoadShares Shares(IEnumerable<string> cases) => new(CaseShares.Read(given, Mix, cases), CaseShares.Read(given, Steady, cases));

    /// <summary>The share of each load case at the peak, with the steady ones.</summary>
    public IReadOnlyDictionary<string, double> PeakShares(IEnumerable<string> cases) => Shares(cases) is ({ } mix, var steady)
        ? cases.ToDictionary(name => name, name => mix.GetValueOrDefault(name) + (steady?.GetValueOrDefault(name) ?? 0) / PeakMPa)
        : throw given.Refuse(Mix, "is needed beside steady, to find the critical crack. Name the load case that cycles, or give the assessment a load of its own.");

    private StressCycle Constant(Parameter<double> max, Parameter<double> min, bool isForce) =>
        Cycle(given, max, new(given[max], isForce), new(given.Has(min) ? given[min] : 0, isForce), 1);

    private StressCycle[] ReadBlocks() => given.Get(Blocks) is { Count: > 0 } blocks
        ? [.. blocks.Select(block => block.Get(Max).IsForce != block.Get(Min).IsForce && block.Get(Min).Value != 0 && block.Get(Max).Value != 0
            ? throw block.Refuse(Min, "is not the same kind of load as max: a bare number is a stress. Give both their units.")
            : Cycle(block, Max, block.Get(Max), block.Get(Min), block[Count]))]
        : throw given.Refuse(Blocks, "is empty. Add a block, such as { max = 100, min = 0, cycles = 1000 }.");

    private StressCycle Cycle(Arguments table, Parameter blamed, Amount max, Amount min, double count) => (Stress(max, table, blamed), Stress(min, table, blamed)) is var (most, least) && most > least
        ? new(most, least, count)
        : throw table.Refuse(blamed, "is not above the least load, so there is no cycle. Make it greater.");

    private double Stress(Amount load, Arguments table, Parameter blamed) => load.InMPa(stressPerNewton, table, blamed);
}
