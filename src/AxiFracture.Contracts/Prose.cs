using System.Globalization;

namespace AxiFracture.Contracts;

/// <summary>The wording that messages share. Numbers read the same in every locale.</summary>
internal static class Prose
{
    public static string Number(double value, int digits = 6) =>
        (value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture).Replace("E-0", "e-").Replace("E+0", "e").Replace("E+", "e").Replace('E', 'e');

    public static string Percent(double fraction) => $"{Number(100 * fraction, fraction < 0.995 ? 2 : 4)} %";

    /// <summary>The mend for a misspelt name: the nearest known one if it is near, otherwise all of them.</summary>
    public static string Suggest(string given, IReadOnlyCollection<string> known)
    {
        var nearest = known.MinBy(name => EditDistance(given, name));
        if (nearest is null)
            return "There are none to choose from.";
        if (EditDistance(given, nearest) <= Math.Max(1, given.Length / 3))
            return $"Did you mean \"{nearest}\"?";
        return $"The nearest is \"{nearest}\"; the choices are {string.Join(", ", known)}.";
    }

    // Damerau-Levenshtein distance, blind to letter case. A name that holds the other whole counts as one slip.
    private static int EditDistance(string a, string b)
    {
        (a, b) = (a[..Math.Min(a.Length, 100)].ToUpperInvariant(), b.ToUpperInvariant());
        if (a != b && Math.Min(a.Length, b.Length) >= 4 && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal)))
            return Math.Min(2, Math.Abs(a.Length - b.Length));
        var d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0 ? i + j : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }
        return d[a.Length, b.Length];
    }
}
