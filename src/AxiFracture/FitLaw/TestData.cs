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

    // Each role of a column, with the headers that are taken for it.
    private static readonly string[][] Roles =
    [
        ["specimen", "test", "id", "replicate"], ["cycles", "n", "cycle"], ["kilocycles", "kcycles"], ["a", "cracklength", "length", "crack"],
        ["delta_k", "deltak", "dk", "krange"], ["rate", "da/dn", "dadn", "growthrate"], ["r", "ratio", "loadratio", "stressratio"], ["skip"],
    ];

    private static readonly Parameter<DataFile> File = Parameter.File("file", "The test data");
    private static readonly Parameter<IReadOnlyList<string>> Columns = Parameter.ListOf(Parameter.Choice("columns", [.. Roles.Select(role => role[0])], "What each column holds")).Optional();
    private static readonly Parameter<GrowthUnits> Units = GrowthUnits.Key.Optional();
    private static readonly Parameter<double> Ratio = Parameter.Number("load_ratio", Quantity.Ratio, "R of rates that have no column of it").Below(1).Optional();
    private static readonly Parameter<string> Reduction = Parameter.Choice("reduction", ["secant", "incremental-polynomial"], "How ASTM E647 turns lengths into rates").Default("secant");
    private static readonly Parameter<int> Readings = Parameter.Count("readings", 3, 15, "The odd count of readings in each polynomial").Default(7);
    private static readonly Parameter<IReadOnlyList<string>> Free = Parameter.ListOf(Parameter.Text("fit", "Further constants to fit, from their values in [growth]")).Default([]);

    private readonly Arguments given;
    private readonly CellTable table;

    public TestData(CaseReader reader, CaseTable data)
    {
        given = reader.Read(data, [File, Columns, Units, Ratio, Reduction, Readings, LifeTable.Driver, Free]);
        table = (CellTable)given.Get(File).ReadTable();
        table.RefuseWideRows();
        if (given.Has(Columns) && given.Get(Columns).Count != table.Width(0))
            throw given.Refuse(Columns, $"must name each of the file's {table.Width(0)} columns. Write \"skip\" for one that is not wanted.");
        if (!HoldsRates && (ColumnOf("a") < 0 || Math.Max(ColumnOf("cycles"), ColumnOf("kilocycles")) < 0))
        {
            throw given.Refuse(Columns, "is needed: the file's header names neither a and cycles, nor delta_k and rate. "
                + $"List what each of its {table.Width(0)} columns holds, from {string.Join(", ", Roles.Select(role => Toml.Quoted(role[0])))}.");
        }
        if (given.Get(Readings) % 2 == 0)
            throw given.Refuse(Readings, "must be odd, so that a reading stands in the middle. ASTM E647 uses 7.");
    }

    public static string FileKey => $"{Name}.{File.Name}";

    public static string FileName => File.Name;

    public static string FreeKey => $"{Name}.{Free.Name}";

    public bool HoldsRates => ColumnOf("delta_k") >= 0 && ColumnOf("rate") >= 0;

    /// <summary>True if rates were given with no load ratio, so that zero was taken.</summary>
    public bool LacksRatio => HoldsRates && ColumnOf("r") < 0 && !given.Has(Ratio);

    public IReadOnlyList<string> FreeNames => given.Get(Free);

    public DrivingParameter Driver => LifeTable.DriverOf(given);

    public string Source => HoldsRates ? "measured rates" : given[Reduction] == "secant" ? "the secant method of ASTM E647" : $"the {given.Get(Readings)}-point incremental polynomial of ASTM E647";

    public List<string> Warnings { get; } = [];

    /// <summary>Rates as the file gives them. Their units are its header's, or this table's, or else <paramref name="lawUnits"/>.</summary>
    public List<RatePoint> Rates(GrowthUnits? lawUnits)
    {
        var (k, rate, ratio, units) = (ColumnOf("delta_k"), ColumnOf("rate"), ColumnOf("r"), given.Has(Units) ? given.Get(Units) : lawUnits);
        double perK = table.UnitOf(k, Quantity.StressIntensity) ?? units?.MPaSqrtMPerKUnit ?? given.Get(Units).MPaSqrtMPerKUnit;
        double perRate = table.UnitOf(rate, Quantity.Length) / 1000 ?? units?.MetresPerRateUnit ?? given.Get(Units).MetresPerRateUnit;
        return Growing([.. Enumerable.Range(0, table.RowCount).Select(row =>
        {
            double range = perK * table[row, k], r = ratio >= 0 ? table[row, ratio] : given.Has(Ratio) ? given[Ratio] : 0;
            return range > 0 && r < 1
                ? new RatePoint(new(range / (1 - r), r * range / (1 - r), LongCrackMm), perRate * table[row, rate])
                : throw table.Refuse(row, "ΔK must be positive, and R below 1. Mend the row, or make it a comment with #.");
        })]);
    }

    /// <summary>The rates of every specimen's record.</summary>
    public List<MeasuredRate> Reduce()
    {
        int specimen = ColumnOf("specimen"), length = ColumnOf("a"), cycles = Math.Max(ColumnOf("cycles"), ColumnOf("kilocycles"));
        double perLength = table.UnitOf(length, Quantity.Length) ?? 1, perCycle = cycles == ColumnOf("kilocycles") ? 1000 : table.UnitOf(cycles, Quantity.Ratio) ?? 1;
        List<MeasuredRate> rates = [];

        // A name that stands only in a record's first row, as in merged cells, holds for the rows below.
        string name = "";
        foreach (var record in Enumerable.Range(0, table.RowCount).GroupBy(row => name = specimen >= 0 && table.Label(row, specimen) is { Length: > 0 } own ? WithPlainSpaces(own) : name, StringComparer.OrdinalIgnoreCase))
        {
            int[] rows = [.. record];
            double[] n = Array.ConvertAll(rows, row => perCycle * table[row, cycles]), a = Array.ConvertAll(rows, row => perLength * table[row, length]);
            if (Enumerable.Range(0, n.Length).FirstOrDefault(i => a[i] <= 0 || (i > 0 && n[i] <= n[i - 1]), -1) is var bad and >= 0)
                throw table.Refuse(rows[bad], a[bad] <= 0 ? "the crack length must be positive." : "the cycles do not rise. Put each record in order, and give several specimens a specimen column.");
            int before = rates.Count;
            rates.AddRange(given[Reduction] == "secant" ? RateReduction.Secant(n, a) : RateReduction.IncrementalPolynomial(n, a, given.Get(Readings)));
            if (rates.Count == before)
                Warnings.Add($"The record {record.Key} has only {n.Length} readings, too few for a rate, and was left out.".Replace("  ", " "));
        }
        return rates.Count > 0 ? rates : throw given.Refuse(File, "has too few readings for any rate. Add readings, or use the secant method.");
    }

    /// <summary>Those rates, each with the cycle that the tip saw.</summary>
    public List<RatePoint> Rates(List<MeasuredRate> measured, Func<double, LoadCycle> cycleAtLength) =>
        Growing(measured.ConvertAll(rate => new RatePoint(cycleAtLength(rate.LengthMm), rate.MmPerCycle / 1000)));

    // Names that look alike are one specimen, whatever spaces were typed or pasted into them.
    private static string WithPlainSpaces(string name) => string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private List<RatePoint> Growing(List<RatePoint> points)
    {
        if (points.RemoveAll(point => !(point.MetresPerCycle > 0 && point.Cycle.DeltaK > 0)) is var dropped and > 0)
            Warnings.Add($"{dropped} of the rates are not positive, or belong to a closed crack. They have no logarithm, and were left out.");
        return points;
    }

    private int ColumnOf(string role) => given.Has(Columns) ? given.Get(Columns).ToList().IndexOf(role) : table.Find(Array.Find(Roles, names => names[0] == role)!);
}
