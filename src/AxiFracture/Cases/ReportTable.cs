using AxiFracture.Formats.Documents;
using AxiFracture.Results;

namespace AxiFracture.Cases;

/// <summary>The <c>[report]</c> table. No result depends on it.</summary>
internal static class ReportTable
{
    public const string Name = "report";

    private static readonly Parameter<string> Project = Parameter.Text("project", "The project or job number, for the report's title block").Optional();
    private static readonly Parameter<string> Author = Parameter.Text("author", "Who made the calculation").Optional();
    private static readonly Parameter<string> Checker = Parameter.Text("checker", "Who is to check the calculation").Optional();
    private static readonly Parameter<string> Date = Parameter.Text("date", "The date of the report, in any form; default: the day of the run").Optional();

    /// <exception cref="InputException">It has another key, or a value that is no text.</exception>
    public static TitleBlock Read(TableNode root)
    {
        if (root.Entries.GetValueOrDefault(Name) is not TableNode table)
            return new(null, null, null, null);

        // TOML has dates of its own, with no quotes.
        if (table.Entries.GetValueOrDefault(Date.Name) is OtherNode { Text: [>= '0' and <= '9', ..] } date)
            table = table.With(Date.Name, new TextNode(date.Place, date.Text));
        var given = Binder.OfNumbers.Table(table, [Project, Author, Checker, Date], Name);
        return new(Given(Project), Given(Author), Given(Checker), Given(Date));

        string? Given(Parameter<string> key) => given.Has(key) ? given[key] : null;
    }
}
