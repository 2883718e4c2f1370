using System.Globalization;
using AxiFracture.Formats.Text;

namespace AxiFracture.Reports.Studies;

/// <summary>A value of a sweep's row as text. It is a number, a truth value or a text.</summary>
internal static class RowCells
{
    /// <summary>For a reader, with a number to six digits.</summary>
    public static string Readable(object value) => value switch
    {
        double number => Prose.Number(number),
        bool truth => truth ? "true" : "false",
        _ => (string)value,
    };

    /// <summary>With a number as the JSON has it; empty if there is no value.</summary>
    public static string ForCsv(object? value) => value switch
    {
        null => "",
        double number => double.IsFinite(number) ? (number + 0.0).ToString(CultureInfo.InvariantCulture) : "",
        _ => Csv.Cell(Readable(value)),
    };
}
