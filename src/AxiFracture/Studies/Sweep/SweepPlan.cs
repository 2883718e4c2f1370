using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Studies;

namespace AxiFracture.Studies.Sweep;

/// <summary>The <c>[sweep]</c> table: which command to run, and the values of each row.</summary>
internal sealed class SweepPlan
{
    public const string Table = "sweep";

    // Its choices are added as it is read.
    private static readonly Parameter<string> Run =
        Parameter.Text("run", "Command to run for each case of the sweep; default: calibrate").Optional();

    private static readonly Parameter<string> Design = Parameter
        .Choice("design", ["grid", "latin-hypercube"], "Whether the sweep runs every combination of the values, or a Latin hypercube sample")
        .Default("grid");

    private static readonly Parameter<int> Samples =
        Parameter.Count("samples", 1, Limit.SweepRows.Greatest, "Number of samples, for design = \"latin-hypercube\"").Optional();

    private static readonly Parameter<int> Seed =
        Parameter.Count("seed", 0, int.MaxValue, "Seed of the random numbers for Latin hypercube sampling").Default(1);

    private static readonly Parameter<DataFile> Cases =
        Parameter.File("cases", "File of cases to run, with one column for each key and one row for each case").Optional();

    private readonly Limits limits;
    private readonly Layout layout;

    public SweepPlan(CaseReader reader, IReadOnlyList<string> commands)
    {
        limits = reader.Context.Limits;
        var run = Parameter.Choice(Run.Name, commands, Run.Meaning).Default(commands[0]);
        var table = new StudyTable(reader, Table);
        var given = reader.Read(table.Settings, [run, Design, Samples, Seed, Cases]);
        Varied = table.Varied;
        Command = given[run];
        IsGrid = !given.Has(Cases) && given[Design] == "grid";
        RefuseConflicts(given);

        if (given.Has(Cases))
            layout = FromFile((NamedFile)given.Get(Cases));
        else if (IsGrid)
            layout = Grid();
        else
            layout = Hypercube(given.Get(Samples), given.Get(Seed));
    }

    private delegate CaseNode CellAt(int row, int key);

    public string Command { get; }

    public bool IsGrid { get; }

    public IReadOnlyList<string> Warnings => layout.Warnings;

    public IReadOnlyList<string> Keys => layout.Keys;

    public int RowCount => layout.RowCount;

    /// <summary>Empty where the rows come from a file.</summary>
    public IReadOnlyList<VariedKey> Varied { get; }

    private string[] VariedNames => [.. Varied.Select(key => key.Key)];

    public Setting[] Row(int row) => [.. Keys.Select((key, k) => new Setting(key, layout.ValueAt(row, k)))];

    public CaseNode ValueAt(int row, int key) => layout.ValueAt(row, key);

    /// <summary>The texts of rows that come from a file.</summary>
    public IEnumerable<string> RowTexts()
    {
        if (Varied.Count > 0)
            return [];
        return Enumerable.Range(0, RowCount).SelectMany(Row).SelectMany(cell => cell.Value.Texts);
    }

    private void RefuseConflicts(Arguments given)
    {
        if (given.Has(Cases) && Varied.Count > 0)
            throw new InputException(Table, "has both cases and keys to vary. Keep one or the other.");
        if (!given.Has(Cases) && Varied.Count == 0)
        {
            throw new InputException(
                Table, "varies nothing. Add a line such as \"joint.tube_wall\" = [15, 20, 25], or cases = \"file.csv\".");
        }
        if (given.Has(Samples) && (IsGrid || given.Has(Cases)))
            throw given.Refuse(Samples, "belongs to design = \"latin-hypercube\". Add that, or remove this.");
    }

    // A double, since the count of a grid may overflow an int.
    private int WithinLimit(double rows)
    {
        if (rows <= limits[Limit.SweepRows])
            return (int)rows;
        throw new InputException(
            Table,
            $"has {Prose.Number(rows, 10)} rows. Use fewer values, or a small design = \"latin-hypercube\". "
            + limits.Mend(Limit.SweepRows));
    }

    private Layout FromFile(NamedFile named)
    {
        var cases = new CaseRows(named);
        return new(cases.Keys, WithinLimit(cases.Count), cases.At) { Warnings = cases.Warnings };
    }

    // The last key changes fastest.
    private Layout Grid()
    {
        int rows = WithinLimit(Varied.Aggregate(1.0, (product, key) => product * key.Count));
        int[] strides = [.. Enumerable.Range(0, Varied.Count).Select(RowsPerValue)];
        return new(VariedNames, rows, (row, key) => Varied[key].OnGrid(row / strides[key] % Varied[key].Count));

        int RowsPerValue(int key) => Varied.Skip(key + 1).Aggregate(1, (product, later) => product * later.Count);
    }

    private Layout Hypercube(int samples, int seed)
    {
        int rows = WithinLimit(samples);
        var shares = LatinHypercube.Sample(Varied.Count, rows, seed);
        return new(VariedNames, rows, (row, key) => Varied[key].At(shares[key][row]));
    }

    /// <summary>The rows of a sweep, however they were given.</summary>
    private sealed record Layout(IReadOnlyList<string> Keys, int RowCount, CellAt ValueAt)
    {
        public IReadOnlyList<string> Warnings { get; init; } = [];
    }
}
