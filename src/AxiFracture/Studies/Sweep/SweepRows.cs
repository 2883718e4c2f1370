using AxiFracture.Cases;
using AxiFracture.Results;

namespace AxiFracture.Studies.Sweep;

/// <summary>One finished row of a sweep.</summary>
/// <param name="Index">Counted from zero.</param>
/// <param name="Parameters">The value of each of the plan's keys: a number in its base unit, or else text.</param>
/// <param name="Values">Null if it failed.</param>
/// <param name="Error">Why it did.</param>
internal sealed record SweepRow(int Index, IReadOnlyList<object> Parameters, RowValues? Values, string? Error);

/// <summary>All the rows of a finished sweep, read back one at a time, so that its memory does not grow with their count.</summary>
/// <remarks>A row's line is its JSON, which is only ever copied out, then a tab, and then its typed values.</remarks>
/// <param name="plan">The sweep.</param>
/// <param name="stored">Reads a row's line.</param>
internal sealed class SweepRows(SweepPlan plan, Func<int, string> stored)
{
    // JSON writes its own tabs as escapes.
    private const char Separator = '\t';

    public int Count => plan.RowCount;

    public IReadOnlyList<string> Keys => plan.Keys;

    /// <summary>The JSON of each.</summary>
    public IEnumerable<string> Texts =>
        Enumerable.Range(0, Count).Select(stored).Select(line => line[..line.LastIndexOf(Separator)]);

    public IEnumerable<SweepRow> All => Spread(Count);

    public static string LineOf(IReadOnlyList<Setting> parameters, StudyCase outcome, SweepLayout layout)
    {
        var given = new Fields();
        foreach (var (key, value) in parameters)
            given[key] = NodeValues.Plain(value);
        var row = new Fields { ["parameters"] = given };
        var fields = outcome.Result?.ToFields();
        if (fields is null)
            row["error"] = outcome.Failure!.Message;
        else
            row["result"] = fields;

        string packed = Packed.Text(writer =>
        {
            writer.Write(fields is null);
            if (fields is null)
                writer.Write(outcome.Failure!.Message);
            else
                RowValues.Of(outcome.Result!, fields, layout).Write(writer);
        });
        return $"{JsonText.Line(row)}{Separator}{packed}";
    }

    /// <summary>At most so many rows, evenly spread.</summary>
    public IEnumerable<SweepRow> Spread(int most)
    {
        int count = Math.Min(most, Count);
        for (int i = 0; i < count; i++)
            yield return Read(count == 1 ? 0 : (int)((long)i * (Count - 1) / (count - 1)));
    }

    private static object ParameterOf(Setting setting)
    {
        object value = NodeValues.Plain(setting.Value);
        return value is double or string ? value : JsonText.Line(value);
    }

    private SweepRow Read(int index)
    {
        string line = stored(index);
        object[] parameters = Array.ConvertAll(plan.Row(index), ParameterOf);
        using var reader = Packed.Open(line[(line.LastIndexOf(Separator) + 1)..]);
        bool hasFailed = reader.ReadBoolean();
        if (hasFailed)
            return new(index, parameters, Values: null, Error: reader.ReadString());
        return new(index, parameters, RowValues.Read(reader), Error: null);
    }
}
