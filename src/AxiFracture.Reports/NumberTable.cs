using System.Text;
using AxiFracture.Formats.Text;
using AxiFracture.Results;

namespace AxiFracture.Reports;

/// <summary>Rows of numbers under names, which the CSV and the JSON of a result share. It holds no text of the user's. A value that is not finite is left empty.</summary>
internal sealed class NumberTable(params string[] names)
{
    private readonly List<double[]> rows = [];

    public IReadOnlyList<string> Names => names;

    public void Add(params double[] row) => rows.Add(row);

    public string ToCsv()
    {
        var text = new StringBuilder(string.Join(',', names)).Append('\n');
        foreach (var row in rows)
            text.AppendJoin(',', Array.ConvertAll(row, Csv.Cell)).Append('\n');
        return text.ToString();
    }

    public List<JsonFields> ToJson() => rows.ConvertAll(row =>
    {
        var fields = new JsonFields();
        for (int i = 0; i < names.Length; i++)
            fields[names[i]] = row[i];
        return fields;
    });
}
