using System.Text.Json;
using AxiFracture.Formats.Files;

namespace AxiFracture.Studies.Sweep;

/// <summary>One finished row of a sweep. It is valid only until the next is read.</summary>
internal sealed record SweepRow(int Index, JsonElement[] Parameters, JsonElement? Result, string? Error);

/// <summary>All the rows of a finished sweep, read back one at a time, in the plan's order.</summary>
/// <param name="plan">The sweep.</param>
/// <param name="journals">Its shards in order, or its one journal.</param>
internal sealed class SweepRows(SweepPlan plan, IReadOnlyList<Journal> journals)
{
    public SweepPlan Plan => plan;

    public IEnumerable<string> Texts => Enumerable.Range(0, plan.RowCount).Select(Text);

    public IEnumerable<SweepRow> All => Spread(plan.RowCount);

    /// <summary>At most so many rows, evenly spread.</summary>
    public IEnumerable<SweepRow> Spread(int most)
    {
        for (int i = 0, count = Math.Min(most, plan.RowCount); i < count; i++)
        {
            int index = count == 1 ? 0 : (int)((long)i * (plan.RowCount - 1) / (count - 1));
            using var row = JsonDocument.Parse(Text(index));
            JsonElement[] parameters = [.. plan.Keys.Select(key => row.RootElement.GetProperty("parameters").GetProperty(key))];
            yield return row.RootElement.TryGetProperty("result", out var result)
                ? new(index, parameters, result, null)
                : new(index, parameters, null, row.RootElement.GetProperty("error").GetString());
        }
    }

    private string Text(int row) => journals[row % journals.Count].Read(row);
}

internal static class JsonReading
{
    /// <summary>The member at a path such as <c>crack_angle.degrees</c>; null if it, or anything on the way, is missing or null.</summary>
    public static JsonElement? At(this JsonElement element, string path)
    {
        foreach (string name in path.Split('.'))
        {
            if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(name, out element))
                return null;
        }
        return element.ValueKind == JsonValueKind.Null ? null : element;
    }

    public static double NumberAt(this JsonElement element, string path) => element.At(path)?.GetDouble() ?? double.NaN;

    /// <summary>For a reader: a number to six digits, or the text.</summary>
    public static string Readable(this JsonElement value) => value.ValueKind == JsonValueKind.Number ? Prose.Number(value.GetDouble()) : value.ValueKind is JsonValueKind.True or JsonValueKind.False ? value.GetRawText() : value.ToString();
}
