using System.Text.RegularExpressions;
using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Units;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;

namespace AxiFracture.Cases;

/// <summary>A loading from a file: a history, which is counted, or a spectrum, which is counted already.</summary>
internal sealed partial class LoadFile
{
    public static readonly Parameter<DataFile> HistoryKey = Parameter.File("history", "Or a file of loads in time order, or a spectrum; it repeats").Optional().Example("\"history.csv\"");
    public static readonly Parameter<DataFile> BlocksKey = Parameter.File("blocks", "A file of blocks of like cycles, which repeat in order").Optional();
    public static readonly Parameter<Amount> Scale = Amount.Key("scale", "The σ, or the force with its unit, for a 1 in the history").Optional().Example("1");
    public static readonly Parameter<string> Column = Parameter.Text("column", "The history's load, by header or number; or \"all\"").Optional().Example("2");
    public static readonly Parameter<string> Residue = Parameter.Choice("residue", ["repeat", "half-cycles", "drop"], "What becomes of the points that close no cycle").Default("repeat");
    public static readonly Parameter<string> Gaps = Parameter.Choice("gaps", ["refuse", "skip"], "What becomes of a history's missing values; usually refused").Optional();

    private readonly Arguments given;
    private readonly Parameter<DataFile> key;
    private readonly CellTable table;
    private readonly Func<Amount, double> stressOf;

    /// <param name="given">The <c>[loading]</c> table.</param>
    /// <param name="key">Its key that names the file.</param>
    /// <param name="stressOf">Turns a load into σ.</param>
    public LoadFile(Arguments given, Parameter<DataFile> key, Func<Amount, double> stressOf)
    {
        (this.given, this.key, this.stressOf, table) = (given, key, stressOf, (CellTable)given.Get(key).ReadTable());
        bool isExpected = key == BlocksKey || given.Get(key).Name.EndsWith(".sub", StringComparison.OrdinalIgnoreCase);
        Cycles = !given.Has(Column) && Spectrum.Of(table, isExpected) is { } spectrum ? Blocks(spectrum) : (Rainflow = Count()).Cycles;
    }

    public StressCycle[] Cycles { get; }

    /// <summary>Null for a spectrum.</summary>
    public RainflowCount? Rainflow { get; }

    public List<string> Warnings { get; } = [];

    // The σ for a 1 in a column.
    private double Factor(int? column)
    {
        var (unit, scale) = (History.UnitOf(table, column), given.Has(Scale) ? given.Get(Scale) : new(1, IsForce: false));
        if (unit is not null && given.Has(Scale) && table.Headers[column!.Value] is { YieldsToScale: true } header)
        {
            string warning = $"{given.Key}.{Scale.Name} was taken as the load for a 1 in the file, and the file's {header.Unit} was not applied. To multiply by both, head the column \"{header.Name} [{header.Unit}]\" in one row.";
            if (unit != new Amount(1, IsForce: false))
                Warn(warning);
            return stressOf(scale);
        }
        if (unit is not null && scale.IsForce)
            throw given.Refuse(Scale, "is a force, but the history's header already has a unit. Make it a plain factor, or remove it.");
        if (unit is null && !given.Has(Scale) && table.Headers.ElementAtOrDefault(column ?? -1)?.Unit is { } foreign)
            throw given.Refuse(Scale, $"is needed, since the history is in \"{foreign}\". Give the stress, or the force with its unit, for one of those.");
        if (unit is null && table.Headers.ElementAtOrDefault(column ?? -1)?.Unit == "%")
            Warn($"The loads are in %, and {given.Key}.{Scale.Name} was taken as the load for 1 %, not for 100 %.");
        return stressOf(unit is null ? scale : unit with { Value = unit.Value * scale.Value });
    }

    private void Warn(string warning) => Warnings.AddRange([.. new[] { warning }.Except(Warnings)]);

    // A unit that was not understood must not pass for MPa in silence.
    private void DoubtBareNumbers(int? column, StressCycle[] cycles)
    {
        var header = table.Headers.ElementAtOrDefault(column ?? 0);
        if (given.Has(Scale) || header?.Unit is not null)
            return;
        string? doubt = header is { Name.Length: > 0 } && !StressHeader().IsMatch(header.Name) ? $"The column \"{header.Written}\" has no unit that is understood"
            : cycles.Max(cycle => Math.Max(cycle.MaxMPa, -cycle.MinMPa)) <= 1 ? "The loads never pass 1, as if normalised"
            : table.TitleUnit is { } unit ? $"The file's title mentions {unit}, but its header has no unit"
            : null;
        if (doubt is not null)
            Warn($"{doubt}, so the numbers were taken as σ in MPa. Settle it with {given.Key}.{Scale.Name}, such as 1 or \"1 kN\".");
    }

    [GeneratedRegex("^(stress|sigma|σ|s|spannung|contrainte|max|maximum|min|minimum|peak|valley|range|delta|amplitude|amp|mean)+$")]
    private static partial Regex StressHeader();

    [GeneratedRegex("range|amplitude|^ober")]
    private static partial Regex SizeOfCycle();

    private StressCycle[] Blocks(Spectrum spectrum)
    {
        if (Array.Find<Parameter>([Residue, Gaps], given.Has) is { } unused)
            throw given.Refuse(unused, "belongs to a history, and this file is a spectrum of counted cycles. Remove it.");
        double factor = Factor(spectrum.Columns[0]);
        if (Factor(spectrum.Columns[1]) != factor)
            throw table.Refuse(0, "the two loads of a level must have the same unit. Give both headers one.");
        if (spectrum.Levels.Find(level => level.Max < level.Min || level.Cycles is < 0 or > 1e15) is { } bad)
            throw table.Refuse(bad.Row, "a level needs a max that is not below its min, and from 0 to 1e15 cycles. Check the order of the columns: max, min, cycles.");
        StressCycle[] cycles = [.. spectrum.Levels.Where(level => factor * level.Max != factor * level.Min && level.Cycles > 0)
            .Select(level => new StressCycle(Math.Max(factor * level.Max, factor * level.Min), Math.Min(factor * level.Max, factor * level.Min), level.Cycles))];
        if (cycles.Length > 0)
            DoubtBareNumbers(spectrum.Columns[0], cycles);
        if (spectrum.StartsFromZero)
            Warnings.Add("The spectrum gives only ranges, so each cycle was taken to start from zero. For a law that feels the load ratio, add a column of means.");
        else if (spectrum.Levels.TrueForAll(level => level.Cycles == 1) && table.Width(0) == 2 && table.IsRectangular)
            Warnings.Add("The spectrum has no column of cycles, so each row was taken for one cycle.");
        if (cycles.Length < spectrum.Levels.Count)
            Warnings.Add($"{spectrum.Levels.Count - cycles.Length} levels of the spectrum have no range or no cycles, and were left out.");
        return cycles.Length > 0 ? cycles : throw given.Refuse(key, "has no cycles. Check the file, and the scale.");
    }

    // What may stand in a history's column, and be no load.
    private void DoubtRows(int? column)
    {
        if (column is not null && History.Footer(table, column.Value) is { } footer)
        {
            Warnings.Add($"The history's last rows, from {Path.GetFileName(table.PlaceOf(footer))}, have no number in their first column. They were taken for totals, and left out.");
            table.DropRowsFrom(footer);
        }
        if (table.Headers.ElementAtOrDefault(column ?? -1) is { } header && SizeOfCycle().IsMatch(header.Name))
            Warnings.Add($"The column \"{header.Written}\" was read as loads in time order. If the file is a spectrum, head its columns max, min and cycles, and name no column.");
        if (table.RowCount > 5 && table.Width(0) == 1 && table.IsNumber(0, 0) && table[0, 0] == table.RowCount - 1)
            Warnings.Add($"The history's first number, {table.RowCount - 1}, is the count of those after it. It was read as a load; if it is a count, remove it.");
    }

    private RainflowCount Count()
    {
        int? column = History.LoadColumn(table, given.Has(Column) ? given[Column] : null, $"{given.Key}.{Column.Name}", Warnings);
        if (column is not null && !table.IsRectangular)
            table.RefuseWideRows();
        DoubtRows(column);
        var (factor, skipped, first) = (Factor(column), 0, "");
        var series = table.IntoSeries(column, PassOver);
        if (skipped > 0)
            Warnings.Add($"{skipped} missing values of the history were skipped, the first at {first}. Any cycles within those gaps are not counted.");
        if (table.Width(0) == 1 && table.IsRectangular && table.FirstAfterBreak is { } after)
            Warnings.Add($"Empty lines or comments within the history were passed over, the first above {Path.GetFileName(table.PlaceOf(after))}. In a single column they could be missing values.");
        foreach (ref double value in series)
            value *= factor;
        var count = Integrity.Fatigue.Rainflow.Count(series, given[Residue] switch { "repeat" => ResidueRule.Repeat, "drop" => ResidueRule.Drop, _ => ResidueRule.HalfCycles });
        if (count.ClosedCycles == 0 && count.ResiduePoints <= 2 && series.Length > 2 && count.Cycles.Length > 0)
            throw given.Refuse(key, "has no cycles: its load only rises or only falls. Check that the right column is read.");
        if (count.Cycles.Length > 0)
            DoubtBareNumbers(column, count.Cycles);
        return count.Cycles.Length > 0 ? count : throw given.Refuse(key, count.ResiduePoints > 1
            ? "has no cycles once its residue is dropped. Use residue = \"repeat\"."
            : "has no cycles: its load never changes. Check the file, its column and the scale.");

        void PassOver(int row, int cell)
        {
            bool isShort = cell >= table.Width(row);
            if (!isShort && !Cells.IsGap(table.Label(row, cell)))
                throw table.Refuse(row, $"{table.Fault(row, cell)} Mend it, or make the line a comment with #.");
            if (!given.Has(Gaps) || given[Gaps] != "skip")
                throw table.Refuse(row, $"the history has a gap: {(isShort ? $"this row ends before column {cell + 1}." : table.Fault(row, cell))} Fill it in, or join the loads on each side with {given.Key}.{Gaps.Name} = \"skip\".");
            first = skipped++ == 0 ? Path.GetFileName(table.PlaceOf(row)) : first;
        }
    }
}
