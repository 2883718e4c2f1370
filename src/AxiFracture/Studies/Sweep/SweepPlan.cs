using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Studies;

namespace AxiFracture.Studies.Sweep;

/// <summary>The <c>[sweep]</c> table: which command to run, and the values of each row.</summary>
internal sealed class SweepPlan
{
    public const string Table = "sweep";

    private static readonly Parameter<string> Design = Parameter.Choice("design", ["grid", "latin-hypercube"], "Every mix of the values, or a spread of samples").Default("grid");
    private static readonly Parameter<int> Samples = Parameter.Count("samples", 1, Limit.SweepRows.Greatest, "How many rows the Latin hypercube has").Optional();
    private static readonly Parameter<int> Seed = Parameter.Count("seed", 0, int.MaxValue, "Picks the Latin hypercube").Default(1);
    private static readonly Parameter<DataFile> Cases = Parameter.File("cases", "A table with one key to a column, and one case to a row").Optional();

    private readonly Limits limits;
    private readonly Func<int, int, CaseNode> valueAt;

    public SweepPlan(CaseReader reader, IReadOnlyList<string> commands)
    {
        limits = reader.Context.Limits;
        var run = Parameter.Choice("run", commands, "The command for each row").Default(commands[0]);
        (Varied, var settings) = VariedKey.Split(reader, Table);
        var given = reader.Read(settings, [run, Design, Samples, Seed, Cases]);
        (Command, IsGrid, Keys) = (given[run], !given.Has(Cases) && given[Design] == "grid", [.. Varied.Select(key => key.Key)]);
        if (given.Has(Cases) == (Varied.Count > 0))
            throw new InputException(Table, Varied.Count > 0 ? "has both cases and keys to vary. Keep one or the other." : "varies nothing. Add a line such as \"joint.tube_wall\" = [15, 20, 25], or cases = \"file.csv\".");
        if (given.Has(Samples) && (IsGrid || given.Has(Cases)))
            throw given.Refuse(Samples, "belongs to design = \"latin-hypercube\". Add that, or remove this.");
        if (given.Has(Cases))
            (Keys, RowCount, valueAt) = FromFile((NamedFile)given.Get(Cases));
        else if (IsGrid)
            (RowCount, valueAt) = Grid();
        else
        {
            var shares = LatinHypercube.Sample(Varied.Count, RowCount = Counted(given.Get(Samples)), given.Get(Seed));
            valueAt = (row, key) => Varied[key].At(shares[key][row]);
        }
    }

    public string Command { get; }

    public bool IsGrid { get; }

    public List<string> Warnings { get; } = [];

    public string[] Keys { get; }

    public int RowCount { get; }

    /// <summary>Empty where the rows come from a file.</summary>
    public List<VariedKey> Varied { get; }

    public Setting[] Row(int row) => [.. Keys.Select((key, k) => new Setting(key, valueAt(row, k)))];

    /// <summary>The texts of rows that come from a file.</summary>
    public IEnumerable<string> RowTexts() => Varied.Count > 0 ? [] : Enumerable.Range(0, RowCount).SelectMany(Row).SelectMany(cell => cell.Value.Texts);

    private int Counted(double rows) => rows <= limits[Limit.SweepRows] ? (int)rows
        : throw new InputException(Table, $"has {Prose.Number(rows, 10)} rows. Use fewer values, or a small design = \"latin-hypercube\". {limits.Mend(Limit.SweepRows)}");

    private (string[], int, Func<int, int, CaseNode>) FromFile(NamedFile named)
    {
        var cases = new CaseRows(named);
        Warnings.AddRange(cases.Warnings);
        return (cases.Keys, Counted(cases.Count), cases.At);
    }

    // The last key changes fastest.
    private (int, Func<int, int, CaseNode>) Grid()
    {
        int rows = Counted(Varied.Aggregate(1.0, (product, key) => product * key.Count));
        int[] strides = [.. Varied.Select((_, k) => Varied.Skip(k + 1).Aggregate(1, (product, key) => product * key.Count))];
        return (rows, (row, key) => Varied[key].OnGrid(row / strides[key] % Varied[key].Count));
    }
}
