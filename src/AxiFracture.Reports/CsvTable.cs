using AxiFracture.Formats.Text;
using AxiFracture.Results;

namespace AxiFracture.Reports;

/// <summary>Tables of numbers as CSV. A value that is not finite is left empty.</summary>
internal static class CsvTable
{
    /// <summary>Rows of a result, under the names that its JSON gives them. There must be at least one.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<Fields> rows) => rows.Select(Line).Prepend(Header(rows[0].Keys));

    /// <param name="names">They must be safe as cells.</param>
    /// <param name="rows">The numbers.</param>
    public static IEnumerable<string> Of(IEnumerable<string> names, IEnumerable<IEnumerable<double>> rows) =>
        rows.Select(Line).Prepend(Header(names));

    public static string Line(Fields row) => Line(row.Values.Select(value => Fields.AsNumber(value)?.Value ?? double.NaN));

    private static string Line(IEnumerable<double> numbers) => string.Join(',', numbers.Select(Csv.Cell)) + "\n";

    private static string Header(IEnumerable<string> names) => string.Join(',', names) + "\n";
}
