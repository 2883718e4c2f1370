using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Studies;

/// <summary>A study's table, parted into the keys that it varies, which have a dot, and its own settings.</summary>
internal sealed class StudyTable
{
    private readonly string name;
    private readonly List<VariedKey> varied = [];

    public StudyTable(CaseReader reader, string name)
    {
        this.name = name;
        var whole = reader.Case.Peek(name) as TableNode ?? throw Missing();
        var settings = new TableNode(whole.Place);
        foreach (var (key, value) in whole.Entries)
        {
            if (key.Contains('.') || value is TableNode)
                Collect(key, value);
            else
                settings = settings.With(key, value);
        }
        Settings = reader.Open(name) with { Node = settings };
    }

    public IReadOnlyList<VariedKey> Varied => varied;

    public CaseTable Settings { get; }

    private InputException Missing()
    {
        string span = name == SweepPlan.Table ? "{ from = 15, to = 30, count = 4 }" : "{ from = 15, to = 30 }";
        return new(name, $"is missing. Add a [{name}] table, with lines such as \"joint.tube_wall\" = {span}.");
    }

    private void Collect(string key, CaseNode value)
    {
        // A dotted key without quotes arrives as tables within tables.
        if (value is TableNode table && !SpannedKey.IsSpan(table))
        {
            foreach (var (innerKey, innerValue) in table.Entries)
                Collect($"{key}.{innerKey}", innerValue);
            return;
        }

        // Given twice, as by --set, the later one holds.
        var read = VariedKey.Read(name, key, value);
        int earlier = varied.FindIndex(other => other.Key == key);
        if (earlier >= 0)
            varied[earlier] = read;
        else
            varied.Add(read);
    }
}
