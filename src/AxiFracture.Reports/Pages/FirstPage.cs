using System.Globalization;
using AxiFracture.Results;

namespace AxiFracture.Reports.Pages;

/// <summary>What one who signs a report reads: its title block, the question, the answer and the warnings.</summary>
internal static class FirstPage
{
    // The convention of reproducible builds, by which the same run gives the same file on any day.
    private const string FixedTimeVariable = "SOURCE_DATE_EPOCH";

    public static string Text(Provenance provenance, IReport report, UnitSystem units)
    {
        string question = report.Question.Length == 0 ? "" : Html.Element("h2", "Question") + Html.Sentence(report.Question);
        string answer = report.Headline is not { } headline
            ? ""
            : Html.Element("h2", "Answer") + Html.Sentence(headline.Answer, "answer") + Html.Sentence(headline.Meaning);
        return TitleBlockOf(provenance) + question + answer + Html.Element("h2", "Warnings") + WarningList(provenance.Warnings, units);
    }

    private static string TitleBlockOf(Provenance provenance)
    {
        var block = provenance.TitleBlock;
        string plugins = provenance.Plugins.Count > 0 ? string.Join(", ", provenance.Plugins) : "none";
        return "<table class=\"title-block\">\n"
            + $"<tr>{Box("Project", block.Project, columns: 2)}{Box("Date", block.Date ?? Today())}{Box("Program", $"AxiFracture {Provenance.ToolVersion}")}</tr>\n"
            + $"<tr>{Box("Author", block.Author)}{Box("Signature", "")}{Box("Checker", block.Checker)}{Box("Signature", "")}</tr>\n"
            + $"</table>\n<p><small>{Html.Escaped($"Command: {provenance.Job}. Plugins: {plugins}.")}</small></p>\n";
    }

    private static string Box(string label, string? text, int columns = 1) => $"<td colspan=\"{columns}\"><small>{label}</small>{Html.Escaped(text ?? "")}</td>";

    private static string Today()
    {
        bool isFixed = uint.TryParse(Environment.GetEnvironmentVariable(FixedTimeVariable), CultureInfo.InvariantCulture, out uint seconds);
        var now = isFixed ? DateTimeOffset.FromUnixTimeSeconds(seconds) : DateTimeOffset.Now;
        return now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }

    private static string WarningList(IReadOnlyList<string> warnings, UnitSystem units) => warnings.Count == 0
        ? Html.Element("p", "None.")
        : $"<ul class=\"warnings\">\n{string.Concat(warnings.Select(warning => Html.Element("li", units.Restate(warning))))}</ul>\n";
}
