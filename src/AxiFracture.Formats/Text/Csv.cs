namespace AxiFracture.Formats.Text;

/// <summary>Cells of a CSV file that may hold a user's text.</summary>
internal static class Csv
{
    // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
    public static string Cell(string text)
    {
        text = PlainText.Harmless(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    /// <summary>Empty if the value is not finite.</summary>
    public static string Cell(double value) => double.IsFinite(value) ? Toml.Number(value) : "";
}
