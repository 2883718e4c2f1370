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

    /// <summary>The most cycles in one block. A double still counts single cycles at this size.</summary>
    public const double MostCycles = 1e15;

    private static readonly Parameter<double> StressMax = Parameter
        .Number("stress_max", Quantity.Stress, "Maximum stress σ of each cycle").Optional().Example("100");

    private static readonly Parameter<double> StressMin = Parameter
        .Number("stress_min", Quantity.Stress, "Minimum stress σ of each cycle; default: 0").Optional().Example("0");

    private static readonly Parameter<double> ForceMax = Parameter
        .Number("force_max", Quantity.Force, "Maximum force of each cycle, instead of stress_max").Optional().Example("\"350 kN\"");

    private static readonly Parameter<double> ForceMin = Parameter
        .Number("force_min", Quantity.Force, "Minimum force of each cycle, used with force_max; default: 0").Optional().Example("0");

    private static readonly Parameter<Amount> Max = Amount.Key("max", "Maximum load of the block's cycles: a stress σ, or a force written with its unit");

    private static readonly Parameter<Amount> Min = Amount.Key("min", "Minimum load of the block's cycles: a stress σ, or a force written with its unit");

    private static readonly Parameter<double> Count = Parameter
        .Number("cycles", Quantity.Ratio, "Number of cycles in the block").Positive().AtMost(MostCycles);

    private static readonly Parameter<IReadOnlyList<Arguments>> Blocks = Parameter
        .ListOf(Parameter.Table("blocks", [Max, Min, Count], "Blocks of constant-amplitude cycles, repeated in order, instead of stress_max"))
        .Optional().Example("[{ max = 100, min = 0, cycles = 1000 }]");

    private static readonly Parameter<string> Compression = Parameter
        .Choice("compression", ["full-range", "ignore"], "Whether a negative K_min counts in ΔK (\"full-range\") or is taken as 0 (\"ignore\")")
        .Default("full-range");

    private static readonly Parameter<IReadOnlyDictionary<string, double>> Mix = Parameter
        .MapOf(Parameter.Number("mix", Quantity.Ratio, "Stress of each load case as a multiple of the cyclic σ, such as { membrane = 1, bending = 0.4 }"))
        .Optional();

    private static readonly Parameter<IReadOnlyDictionary<string, double>> Steady = Parameter
        .MapOf(Parameter.Number("steady", Quantity.Stress, "Constant stress σ of each named load case, added to the cyclic loading"))
        .Optional();

    private static readonly Parameter[] CommonKeys = [Compression, Mix, Steady];

    // The kinds of loading, which exclude each other. Each is known by its first key.
    private static readonly Parameter[][] UsualKinds =
    [
        [StressMax, StressMin],
        [ForceMax, ForceMin],
        [Blocks],
        [LoadFile.HistoryKey, LoadFile.Scale, LoadFile.Counts, LoadFile.Column, LoadFile.Residue, LoadFile.Gaps],
    ];

    // Where blocks names a file, the scale and the counts belong to that file.
    private static readonly Parameter[][] KindsWithBlocksFile =
    [
        [StressMax, StressMin],
        [ForceMax, ForceMin],
        [LoadFile.BlocksKey, LoadFile.Scale, LoadFile.Counts],
        [LoadFile.HistoryKey, LoadFile.Column, LoadFile.Residue, LoadFile.Gaps],
    ];

    private readonly Arguments given;
    private readonly double? stressMPaPerNewton;
    private readonly bool isHeated;
    private readonly double loadFactor;

    /// <param name="reader">The case.</param>
    /// <param name="stressMPaPerNewton">The σ that a force of 1 N gives; null where a force has no meaning.</param>
    /// <param name="isHeated">True if the body has heat, which can make a cycle by itself.</param>
    public LoadingTable(CaseReader reader, double? stressMPaPerNewton, bool isHeated = false)
    {
        this.isHeated = isHeated;
        this.stressMPaPerNewton = stressMPaPerNewton;
        loadFactor = reader.Safety.Load;
        var written = reader.Open(Name);
        var kinds = written.Peek(Blocks.Name) is TextNode ? KindsWithBlocksFile : UsualKinds;
        var table = WithoutSuperseded(written, kinds);
        IsHeatAlone = isHeated && !kinds.SelectMany(keys => keys).Any(key => table.Has(key.Name));
        if (IsHeatAlone)
        {
            given = reader.Read(table, CommonKeys);
            Cycles = [new(MaxMPa: 0, MinMPa: 0, Count: 1)];
            return;
        }

        var kind = OnlyKind(reader, table, kinds);
        given = reader.Read(table, [.. kind, .. CommonKeys]);

        if (kind[0] is Parameter<DataFile> fileKey)
        {
            var file = LoadFile.Read(given, fileKey, load => load.InMPa(stressMPaPerNewton, given, LoadFile.Scale));
            Cycles = file.Cycles;
            Rainflow = file.Rainflow;
            Warnings = file.Warnings;
        }
        else if (kind[0] == StressMax)
            Cycles = [ConstantAmplitude(StressMax, StressMin)];
        else if (kind[0] == ForceMax)
            Cycles = [ConstantAmplitude(ForceMax, ForceMin)];
        else
            Cycles = ReadBlocks();
        if (loadFactor != 1)
            Cycles = Array.ConvertAll(Cycles, cycle => new StressCycle(loadFactor * cycle.MaxMPa, loadFactor * cycle.MinMPa, cycle.Count));
    }

    /// <summary>What <c>new</c> writes: a constant amplitude, and the rest as comments.</summary>
    public static IEnumerable<Parameter> Template =>
        [StressMax.Default(100), StressMin.Default(0), ForceMax, Blocks, LoadFile.HistoryKey, LoadFile.Scale, Compression];

    /// <summary>With any safety factor on load, as all its stresses are.</summary>
    public StressCycle[] Cycles { get; }

    /// <summary>True if it has no primary load, and each cycle is one heating.</summary>
    public bool IsHeatAlone { get; }

    /// <summary>Null unless the loading is a history.</summary>
    public RainflowCount? Rainflow { get; }

    public string ResidueRule => given[LoadFile.Residue];

    public string CompressionRule => given[Compression];

    public bool IgnoresCompression => CompressionRule == "ignore";

    public IReadOnlyList<string> Warnings { get; } = [];

    public bool HasSteady => given.Has(Steady);

    /// <summary>The greatest σ; or the least, if there is no tension.</summary>
    public double PeakMPa
    {
        get
        {
            double greatest = Cycles.Max(cycle => cycle.MaxMPa);
            return greatest > 0 ? greatest : Cycles.Min(cycle => cycle.MinMPa);
        }
    }

    /// <summary>The greatest σ and the least.</summary>
    public double[] ExtremesMPa => field ??= [Cycles.Max(cycle => cycle.MaxMPa), Cycles.Min(cycle => cycle.MinMPa)];

    public bool UsesCases => given.Has(Mix) || given.Has(Steady);

    /// <summary>The shares of the load cases that cycle, and the stresses of those that do not.</summary>
    public LoadShares Shares(IEnumerable<string> cases) =>
        new(CaseShares.Read(given, Mix, cases), CaseShares.Read(given, Steady, cases)?.ToDictionary(load => load.Key, load => loadFactor * load.Value));

    /// <summary>The share of each load case at the peak, with the steady ones.</summary>
    public IReadOnlyDictionary<string, double> PeakShares(IEnumerable<string> cases)
    {
        var (mix, steady) = Shares(cases);
        if (mix is null)
        {
            throw given.Refuse(Mix, "is needed beside steady, to find the critical crack. "
                + "Name the load case that cycles, or give the assessment a load of its own.");
        }
        return cases.ToDictionary(name => name, name => mix.GetValueOrDefault(name) + SteadyMPa(name) / PeakMPa);

        double SteadyMPa(string name) => steady?.GetValueOrDefault(name) ?? 0;
    }

    private static CaseTable WithoutSuperseded(CaseTable table, Parameter[][] kinds)
    {
        for (int i = 0; i < kinds.Length; i++)
        {
            for (int j = i + 1; j < kinds.Length; j++)
                table = table.Superseding(kinds[i], kinds[j]);
        }
        return table;
    }

    private static Parameter[] OnlyKind(CaseReader reader, CaseTable table, Parameter[][] kinds)
    {
        const string Mend = "Give one of: stress_max and stress_min; force_max and force_min; blocks; history with scale.";
        var whole = reader.Read(table, [.. kinds.SelectMany(kind => kind), .. CommonKeys]);
        var present = Array.FindAll(kinds, kind => kind.Any(whole.Has));
        if (present.Length == 0)
            throw new InputException(Name, $"gives no load. {Mend}");
        if (present.Length > 1)
        {
            var rival = present[1].First(key => table.Has(key.Name));
            throw whole.Refuse(rival, $"cannot stand beside another kind of loading. {Mend}");
        }
        return present[0];
    }

    private StressCycle ConstantAmplitude(Parameter<double> maxKey, Parameter<double> minKey)
    {
        bool isForce = maxKey == ForceMax;
        var max = new Amount(given[maxKey], isForce);
        var min = new Amount(given.Has(minKey) ? given[minKey] : 0, isForce);
        return Cycle(given, maxKey, max, min, count: 1);
    }

    private StressCycle[] ReadBlocks()
    {
        var blocks = given.Get(Blocks);
        if (blocks.Count == 0)
            throw given.Refuse(Blocks, "is empty. Add a block, such as { max = 100, min = 0, cycles = 1000 }.");
        return [.. blocks.Select(ReadBlock)];
    }

    private StressCycle ReadBlock(Arguments block)
    {
        var max = block.Get(Max);
        var min = block.Get(Min);

        // Zero needs no unit.
        if (max.IsForce != min.IsForce && min.Value != 0 && max.Value != 0)
            throw block.Refuse(Min, "is not the same kind of load as max: a bare number is a stress. Give both their units.");
        return Cycle(block, Max, max, min, block[Count]);
    }

    private StressCycle Cycle(Arguments table, Parameter blamed, Amount max, Amount min, double count)
    {
        double maxMPa = max.InMPa(stressMPaPerNewton, table, blamed);
        double minMPa = min.InMPa(stressMPaPerNewton, table, blamed);
        if (maxMPa > minMPa || (isHeated && maxMPa == minMPa))
            return new StressCycle(maxMPa, minMPa, count);
        throw table.Refuse(blamed, "is not above the least load, so there is no cycle. Make it greater.");
    }
}
