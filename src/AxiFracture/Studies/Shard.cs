using System.Globalization;

namespace AxiFracture.Studies;

/// <summary>Every n-th row of a sweep, from the i-th on, counted from 1. Neighbouring rows cost alike, so the shards do too.</summary>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    public static Shard? Parse(string text, string separator) =>
        text.Split(separator) is [var i, var n] && int.TryParse(i, CultureInfo.InvariantCulture, out int number) && int.TryParse(n, CultureInfo.InvariantCulture, out int count) && number >= 1 && number <= count && count <= 1_000_000
            ? new(number, count)
            : null;

    public IEnumerable<int> Rows(int rowCount) => Enumerable.Range(0, (rowCount - Number + Count) / Count).Select(k => Number - 1 + k * Count);

    public override string ToString() => $"{Number}/{Count}";
}
