using AxiFracture.Cases;
using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Life;

namespace AxiFracture.FitLaw;

/// <summary>The <c>[data]</c> table and its file: growth rates, or records of crack length against cycles.</summary>
internal sealed class TestData
{
    public const string Name = "data";

    // A rate with no crack length stands for a long crack.
    private const double LongCrackMm = 1000;

    private const double MmPerMetre = 1000;
    private const double CyclesPerKilocycle = 1000;

    private static readonly Parameter<DataFile> File = Parameter.File("file", "The test data");

    private static readonly Parameter<IReadOnlyList<string>> Columns = Parameter
        .ListOf(Parameter.Choice("columns", [.. TestColumns.Roles], "What each column holds")).Optional();

    private static readonly Parameter<GrowthUnits> Units = GrowthUnits.Key.Optional();

    private static readonly Parameter<double> Ratio = Parameter
        .Number("load_ratio", Quantity.Ratio, "R of rates that have no column of it").Below(1).Optional();

    private static readonly Parameter<string> Reduction = Parameter
        .Choice("reduction", ["secant", "incremental-polynomial"], "How ASTM E647 turns lengths into rates")
        .Default("secant");

    private static readonly Parameter<int> Readings = Parameter
        .Count("readings", 3, 15, "The odd count of readings in each polynomial").Default(7);

    private static readonly Parameter<IReadOnlyList<string>> Free = Parameter
        .ListOf(Parameter.Text("fit", "Further constants to fit, from their values in [growth]")).Default([]);

    private readonly Arguments given;
    private readonly CellTable table;
    private readonly TestColumns columns;
    private readonly List<string> warnings = [];

    public TestData(CaseReader reader, CaseTable data)
    {
        given = reader.Read(data, [File, Columns, Units, Ratio, Reduction, Readings, LifeTable.Driver, Free]);
        table = (CellTable)given.Get(File).ReadTable();
        table.RefuseWideRows();
        columns = ReadColumns();
        if (given.Get(Readings) % 2 == 0)
            throw given.Refuse(Readings, "must be odd, so that a reading stands in the middle. ASTM E647 uses 7.");
    }

    public static string FileKey => $"{Name}.{File.Name}";

    public static string FileName => File.Name;

    public static string FreeKey => $"{Name}.{Free.Name}";

    public bool HoldsRates => columns.HoldRates;

    /// <summary>True if rates were given with no load ratio, so that zero was taken.</summary>
    public bool LacksRatio => HoldsRates && columns.Ratio is null && !given.Has(Ratio);

    public IReadOnlyList<string> FreeNames => given.Get(Free);

    public DrivingParameter Driver => LifeTable.DriverOf(given);

    /// <summary>Where the rates come from, in words.</summary>
    public string Source => HoldsRates ? "measured rates" : $"the {ReductionName} of ASTM E647";

    public IReadOnlyList<string> Warnings => warnings;

    private bool UsesSecant => given[Reduction] == "secant";

    private string ReductionName => UsesSecant ? "secant method" : $"{given.Get(Readings)}-point incremental polynomial";

    /// <summary>
    /// Rates as the file gives them. Their units are its header's, or this table's, or else <paramref name="lawUnits"/>.
    /// </summary>
    public List<RatePoint> Rates(GrowthUnits? lawUnits)
    {
        int rangeColumn = columns.DeltaK!.Value;
        int rateColumn = columns.Rate!.Value;
        int? ratioColumn = columns.Ratio;
        double usualRatio = given.Has(Ratio) ? given[Ratio] : 0;

        double kPerUnit = table.UnitOf(rangeColumn, Quantity.StressIntensity) ?? StatedUnits(lawUnits).MPaSqrtMPerKUnit;
        double? mmPerUnit = table.UnitOf(rateColumn, Quantity.Length);
        double metresPerUnit = mmPerUnit / MmPerMetre ?? StatedUnits(lawUnits).MetresPerRateUnit;

        List<RatePoint> points = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            double deltaK = kPerUnit * table[row, rangeColumn];
            double r = ratioColumn is null ? usualRatio : table[row, ratioColumn.Value];
            if (deltaK is not > 0 || r is not < 1)
                throw table.Refuse(row, "ΔK must be positive, and R below 1. Mend the row, or make it a comment with #.");

            var cycle = new LoadCycle(KMax: deltaK / (1 - r), KMin: r * deltaK / (1 - r), LongCrackMm);
            points.Add(new RatePoint(cycle, metresPerUnit * table[row, rateColumn]));
        }
        return Growing(points);
    }

    /// <summary>The rates of every specimen's record.</summary>
    public List<MeasuredRate> Reduce()
    {
        int lengthColumn = columns.Length!.Value;
        int cycleColumn = columns.Cycles!.Value;
        double mmPerUnit = table.UnitOf(lengthColumn, Quantity.Length) ?? 1;
        double cyclesPerUnit = columns.CountsKilocycles ? CyclesPerKilocycle : table.UnitOf(cycleColumn, Quantity.Ratio) ?? 1;

        List<MeasuredRate> rates = [];
        foreach (var record in RowsBySpecimen())
        {
            int[] rows = [.. record];
            double[] cycles = Array.ConvertAll(rows, row => cyclesPerUnit * table[row, cycleColumn]);
            double[] lengthsMm = Array.ConvertAll(rows, row => mmPerUnit * table[row, lengthColumn]);
            CheckRecord(rows, cycles, lengthsMm);
            rates.AddRange(RatesOfRecord(record.Key, cycles, lengthsMm));
        }
        if (rates.Count == 0)
            throw given.Refuse(File, "has too few readings for any rate. Add readings, or use the secant method.");
        return rates;
    }

    /// <summary>Those rates, each with the cycle that the tip saw.</summary>
    public List<RatePoint> Rates(List<MeasuredRate> measured, Func<double, LoadCycle> cycleAtLength) =>
        Growing(measured.ConvertAll(rate => new RatePoint(cycleAtLength(rate.LengthMm), rate.MmPerCycle / MmPerMetre)));

    // Names that look alike are one specimen, whatever spaces were typed or pasted into them.
    private static string WithPlainSpaces(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private TestColumns ReadColumns()
    {
        var listed = given.Has(Columns) ? given.Get(Columns) : null;
        if (listed is not null && listed.Count != table.Width(0))
        {
            throw given.Refuse(Columns, $"must name each of the file's {table.Width(0)} columns. "
                + "Write \"skip\" for one that is not wanted.");
        }

        var found = new TestColumns(table, listed);
        if (found.HoldRates || found.HoldLengths)
            return found;
        string roles = string.Join(", ", TestColumns.Roles.Select(Toml.Quoted));
        throw given.Refuse(Columns, "is needed: the file's header names neither a and cycles, nor delta_k and rate. "
            + $"List what each of its {table.Width(0)} columns holds, from {roles}.");
    }

    // Where the law has no units either, this table's key is refused as missing.
    private GrowthUnits StatedUnits(GrowthUnits? lawUnits) =>
        given.Has(Units) || lawUnits is null ? given.Get(Units) : lawUnits;

    // A name that stands only in a record's first row, as in merged cells, holds for the rows below.
    private ILookup<string, int> RowsBySpecimen()
    {
        int? column = columns.Specimen;
        var names = new string[table.RowCount];
        string current = "";
        for (int row = 0; row < names.Length; row++)
        {
            if (column is not null && table.Label(row, column.Value) is { Length: > 0 } label)
                current = WithPlainSpaces(label);
            names[row] = current;
        }
        return Enumerable.Range(0, names.Length).ToLookup(row => names[row], StringComparer.OrdinalIgnoreCase);
    }

    private void CheckRecord(int[] rows, double[] cycles, double[] lengthsMm)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            if (lengthsMm[i] <= 0)
                throw table.Refuse(rows[i], "the crack length must be positive.");
            if (i > 0 && cycles[i] <= cycles[i - 1])
            {
                throw table.Refuse(rows[i], "the cycles do not rise. "
                    + "Put each record in order, and give several specimens a specimen column.");
            }
        }
    }

    private List<MeasuredRate> RatesOfRecord(string specimen, double[] cycles, double[] lengthsMm)
    {
        List<MeasuredRate> rates = UsesSecant
            ? [.. RateReduction.Secant(cycles, lengthsMm)]
            : [.. RateReduction.IncrementalPolynomial(cycles, lengthsMm, given.Get(Readings))];
        if (rates.Count == 0)
        {
            string record = specimen.Length > 0 ? $"The record {specimen}" : "The record";
            warnings.Add($"{record} has only {cycles.Length} readings, too few for a rate, and was left out.");
        }
        return rates;
    }

    private List<RatePoint> Growing(List<RatePoint> points)
    {
        var growing = points.FindAll(point => point.MetresPerCycle > 0 && point.Cycle.DeltaK > 0);
        int dropped = points.Count - growing.Count;
        if (dropped > 0)
        {
            warnings.Add($"{dropped} of the rates are not positive, or belong to a closed crack. "
                + "They have no logarithm, and were left out.");
        }
        return growing;
    }
}
