using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Units;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;

namespace AxiFracture.Cases;

/// <summary>A loading from a file: a history, which is counted, or a spectrum, which is counted already.</summary>
/// <param name="Cycles">One pass of it.</param>
/// <param name="Rainflow">Null for a spectrum.</param>
/// <param name="Warnings">Where the file may have been misread.</param>
internal sealed record LoadFile(StressCycle[] Cycles, RainflowCount? Rainflow, IReadOnlyList<string> Warnings)
{
    public static readonly Parameter<DataFile> HistoryKey = Parameter
        .File("history", "File of a load history or a spectrum, which is repeated, instead of stress_max")
        .Optional().Example("\"history.csv\"");

    public static readonly Parameter<DataFile> BlocksKey = Parameter
        .File("blocks", "File of blocks of constant-amplitude cycles, repeated in order").Optional();

    public static readonly Parameter<Amount> Scale = Amount
        .Key("scale", "Stress σ, or force written with its unit, that a value of 1 in the load file stands for").Optional().Example("1");

    public static readonly Parameter<string> Column = Parameter
        .Text("column", "Column of the history file that holds the load, by header or number; \"all\" reads every number").Optional().Example("2");

    public static readonly Parameter<string> Counts = Parameter
        .Text("counts", "Column of the spectrum file that holds the numbers of cycles, by header or number").Optional().Example("3");

    public static readonly Parameter<string> Residue = Parameter
        .Choice("residue", ["repeat", "half-cycles", "drop"], "Treatment of the rainflow residue: the peaks and valleys that form no closed cycle")
        .Default("repeat");

    public static readonly Parameter<string> Gaps = Parameter
        .Choice("gaps", ["refuse", "skip"], "Treatment of missing values in the load history; default: refuse").Optional();

    /// <param name="given">The <c>[loading]</c> table.</param>
    /// <param name="key">Its key that names the file.</param>
    /// <param name="stressOf">Turns a load into σ.</param>
    public static LoadFile Read(Arguments given, Parameter<DataFile> key, Func<Amount, double> stressOf)
    {
        var file = given.Get(key);
        var table = (CellTable)file.ReadTable();
        List<string> warnings = [];
        var scale = new LoadScale(given, table, stressOf, warnings);

        // Only a history has a column to choose.
        bool mustBeSpectrum = key == BlocksKey || file.Name.EndsWith(".sub", StringComparison.OrdinalIgnoreCase);
        if (given.Has(Column) && given.Has(Counts))
            throw given.Refuse(Counts, $"belongs to a spectrum, and {Column.Name} to a history. Remove one of them.");
        var counts = new SpectrumCounts(table, given.Has(Counts) ? given[Counts] : null, $"{given.Key}.{Counts.Name}");
        if (!given.Has(Column) && Spectrum.Of(table, mustBeSpectrum, counts) is { } spectrum)
        {
            var cycles = new SpectrumLoads(given, key, table, scale, warnings).CyclesOf(spectrum);
            return new LoadFile(cycles, Rainflow: null, warnings);
        }
        var count = new HistoryLoads(given, key, table, scale, warnings).Count();
        return new LoadFile(count.Cycles, count, warnings);
    }
}
