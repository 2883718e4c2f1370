using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Units;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Life;

namespace AxiFracture.FitLaw;

/// <summary>The <c>[data]</c> table and its file: growth rates, or records of crack length against cycles.</summary>
internal sealed class TestData
{
    public const string Name = "data";

    private const double MmPerMetre = 1000;

    // Growth by fatigue runs from about an atom's spacing in a cycle, near the threshold, to about 0.1 mm as the part breaks.
    // These lie a decade beyond each end.
    private const double SlowestMetresPerCycle = 1e-11, FastestMetresPerCycle = 1e-3;

    private static readonly Parameter<DataFile> File = Parameter.File("file", "File of test data: growth rates against ΔK, or crack lengths against cycles");

    private static readonly Parameter<IReadOnlyList<string>> Columns = Parameter
        .ListOf(Parameter.Text("columns", "Content and unit of each column of the data file, such as \"a [in]\"; default: from its header")).Optional();

    private static readonly Parameter<GrowthUnits> Units =
        new Parameter<GrowthUnits>(GrowthUnits.Key.Declared with { Meaning = "Units of the file's rates and ΔK, if its header gives none; default: those of the law" }).Optional();

    private static readonly Parameter<string> DriverKey = LifeTable.Driver;

    private static readonly Parameter<double> Ratio = Parameter
        .Number("load_ratio", Quantity.Ratio, "Load ratio R of the measured growth rates, if the file does not give it; default: 0").Below(1).Optional();

    private static readonly Parameter<string> Reduction = Parameter
        .Choice("reduction", ["secant", "incremental-polynomial"], "Method of ASTM E647 that computes growth rates from crack lengths")
        .Default("secant");

    private static readonly Parameter<int> Readings = Parameter
        .Count("readings", 3, 15, "Number of readings in each fit of the incremental polynomial method; it must be odd").Default(7);

    private static readonly Parameter<IReadOnlyList<string>> Free = Parameter
        .ListOf(Parameter.Text("fit", "Names of further constants of the law to fit, starting from their values in [growth]")).Default([]);

    private readonly Arguments given;
    private readonly CellTable table;
    private readonly TestColumns columns;
    private readonly RateSeries[] overRatios;
    private readonly List<string> warnings = [];

    public TestData(CaseReader reader, CaseTable data)
    {
        given = reader.Read(data, [File, Columns, Units, Ratio, Reduction, Readings, DriverKey, Free]);

        // Records of length are of no use without their specimen.
        bool hasSpecimen = reader.Case.Has(JointTable.Name);
        table = ((NamedFile)given.Get(File)).ReadTable(one => hasSpecimen || !HoldsOnlyLengths(one));
        overRatios = given.Has(Columns) || HoldsOnlyLengths(table) ? [] : RateSeries.OverRatios(table);
        if (overRatios is [{ FirstRow: > 0 }, ..])
            table.SetFirstRowApart();
        else
            table.RefuseWideRows();
        columns = ReadColumns();
        if (given.Get(Readings) % 2 == 0)
            throw given.Refuse(Readings, "must be odd, so that a reading stands in the middle. ASTM E647 uses 7.");
    }

    public static string FileKey => $"{Name}.{File.Name}";

    public static string FileName => File.Name;

    public static string FreeKey => $"{Name}.{Free.Name}";

    public bool HoldsRates => overRatios.Length > 0 || columns.HoldRates;

    /// <summary>True if rates were given with no load ratio, so that zero was taken.</summary>
    public bool LacksRatio { get; private set; }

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
        var curves = overRatios.Length > 0 ? overRatios : RateSeries.Of(table, columns, given.Has(Units) ? given.Get(Units) : lawUnits);
        LacksRatio = !given.Has(Ratio) && curves.Any(curve => curve is { Ratio: null, RatioColumn: null });
        var measured = new MeasuredRates(table, columns, () => StatedUnits(lawUnits), usualRatio: given.Has(Ratio) ? given[Ratio] : 0);
        return Growing(measured.Of(curves));
    }

    /// <summary>The rates of every specimen's record.</summary>
    public List<MeasuredRate> Reduce()
    {
        List<MeasuredRate> rates = [.. SpecimenRecord.AllIn(table, columns).SelectMany(RatesOf)];
        if (rates.Count == 0)
            throw given.Refuse(File, "has too few readings for any rate. Add readings, or use the secant method.");
        return rates;
    }

    /// <summary>Those rates, each with the cycle that the tip saw.</summary>
    public List<RatePoint> Rates(List<MeasuredRate> measured, Func<double, LoadCycle> cycleAtLength) =>
        Growing(measured.ConvertAll(rate => new RatePoint(cycleAtLength(rate.LengthMm), rate.MmPerCycle / MmPerMetre)));

    private static bool HoldsOnlyLengths(CellTable one) => new TestColumns(one, listed: null) is { HoldLengths: true, HoldRates: false };

    private TestColumns ReadColumns()
    {
        var listed = given.Has(Columns) ? given.Get(Columns).Select((entry, i) => ColumnRole.Parse(entry, $"{TestColumns.Key}[{i + 1}]")).ToList() : null;
        if (listed is not null && listed.Count != table.Width(0))
        {
            throw given.Refuse(Columns, $"must name each of the file's {table.Width(0)} columns. "
                + "Write \"skip\" for one that is not wanted.");
        }

        var found = new TestColumns(table, listed);
        if (overRatios.Length > 0 || found.HoldRates || found.HoldLengths)
            return found;
        throw given.Refuse(Columns, "is needed: the file's header names neither a and cycles, nor delta_k and rate. "
            + $"List what each of its {table.Width(0)} columns holds, from {ColumnRole.Choices}.");
    }

    private GrowthUnits StatedUnits(GrowthUnits? lawUnits)
    {
        if (!given.Has(Units) && lawUnits is not null)
            return lawUnits;

        // Where the law has no units either, this table's key is refused as missing.
        if (given.Has(Units) || overRatios.Length == 0 || table.Names.Count > 0)
            return given.Get(Units);

        // A bare table over load ratios is easigrow's format, which has these units.
        warnings.Add($"The table over load ratios gives no units, so {FreeConstants.BaseUnits} were taken, as easigrow has them. "
            + $"{Name}.{Units.Name} settles it.");
        return UnitParser.Growth(FreeConstants.BaseUnits);
    }

    private List<MeasuredRate> RatesOf(SpecimenRecord record)
    {
        var (specimen, cycles, lengthsMm) = record;
        List<MeasuredRate> rates = UsesSecant
            ? [.. RateReduction.Secant(cycles, lengthsMm)]
            : [.. RateReduction.IncrementalPolynomial(cycles, lengthsMm, given.Get(Readings))];
        if (rates.Count == 0)
        {
            string name = specimen.Length > 0 ? $"The record {specimen}" : "The record";
            warnings.Add($"{name} has only {cycles.Length} readings, too few for a rate, and was left out.");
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
        if (growing.Count > 0)
            DoubtUnits(growing.Max(point => point.MetresPerCycle));
        return growing;
    }

    private void DoubtUnits(double fastestMetresPerCycle)
    {
        if (fastestMetresPerCycle is >= SlowestMetresPerCycle and <= FastestMetresPerCycle)
            return;
        string fault = fastestMetresPerCycle > FastestMetresPerCycle ? "too fast" : "too slow";
        warnings.Add($"The greatest rate is {Prose.Number(fastestMetresPerCycle, 3)} m/cycle, which is {fault} for growth by fatigue. "
            + $"Check the units of the data. {TestColumns.Key} takes them, as in [\"Mcycles\", \"a [in]\"] or [\"delta_k\", \"rate [mm/cycle]\"].");
    }
}
