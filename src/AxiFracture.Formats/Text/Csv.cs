namespace AxiFracture.Formats.Text;

/// <summary>Cells of a CSV file that may hold a user's text.</summary>
internal static class Csv
{
    public static string Cell(string text)
    {
        string cell = PlainText.Harmless(text);

        // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
        if (cell.TrimStart() is ['=' or '+' or '-' or '@', ..])
            cell = $"'{cell}";

        if (!cell.AsSpan().ContainsAny(",;\""))
            return cell;
        string escaped = cell.Replace("\"", "\"\"");
        return $"\"{escaped}\"";
    }

    /// <summary>Empty if the value is not finite.</summary>
    public static string Cell(double value) => double.IsFinite(value) ? Toml.Number(value) : "";
}
