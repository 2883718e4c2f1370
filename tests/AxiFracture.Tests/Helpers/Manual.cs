using System.Globalization;

namespace AxiFracture.Tests.Helpers;

/// <summary>Reads figures from the manual's tables, so that a test asserts just what a reader is told.</summary>
internal static class Manual
{
    /// <summary>The number that starts a cell, such as "0.038 %" or "26.5°".</summary>
    /// <param name="page">A file in docs.</param>
    /// <param name="row">How the row's first cell starts.</param>
    /// <param name="column">Counted from 0, which is that first cell.</param>
    public static double Figure(string page, string row, int column)
    {
        var lines = File.ReadLines(Repository.At("docs", page));
        string found = Assert.Single(lines, line => line.StartsWith($"| {row}", StringComparison.Ordinal));
        string cell = found.Trim('|').Split('|')[column];
        return double.Parse(cell.Trim(' ', '%', '°'), CultureInfo.InvariantCulture);
    }
}
