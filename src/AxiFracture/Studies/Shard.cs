using System.Globalization;

namespace AxiFracture.Studies;

/// <summary>
/// Every n-th row of a sweep, from the i-th on, counted from 1. Neighbouring rows cost alike, so the shards do too.
/// </summary>
internal sealed record Shard(int Number, int Count)
{
    // More than any cluster has jobs, and few enough that a row's number cannot overflow.
    private const int MostShards = 1_000_000;

    public static Shard Whole { get; } = new(1, 1);

    /// <summary>Null unless the text is i, the separator and n, with i from 1 to n.</summary>
    public static Shard? Parse(string text, string separator)
    {
        if (text.Split(separator) is not [var numberText, var countText])
            return null;
        if (!int.TryParse(numberText, CultureInfo.InvariantCulture, out int number))
            return null;
        if (!int.TryParse(countText, CultureInfo.InvariantCulture, out int count))
            return null;
        return number >= 1 && number <= count && count <= MostShards ? new(number, count) : null;
    }

    /// <summary>Its own rows, counted from 0.</summary>
    public IEnumerable<int> Rows(int rowCount)
    {
        int firstRow = Number - 1;
        int ownCount = (rowCount - Number + Count) / Count;
        return Enumerable.Range(0, ownCount).Select(k => firstRow + k * Count);
    }

    public override string ToString() => $"{Number}/{Count}";
}
