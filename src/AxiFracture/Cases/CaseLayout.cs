using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Units;

namespace AxiFracture.Cases;

/// <summary>What a case file holds at its top level.</summary>
internal static class CaseLayout
{
    public const int Format = 1;

    private const string FormatKey = "format";
    private const string TitleKey = "title";

    // One file may hold the tables of several jobs, and each job reads only its own.
    private static readonly string[] TableNames =
    [
        "joint", "material", "calibration", "fit", "growth", "loading", "life", "path", "data", "sweep", "equation",
        "optimise", "mesh", "surface", "buried", "residual", "crack_line", "published", "assessment", "reliability", "tolerable",
        "thermal", "collapse", "safety", "report",
    ];

    public static IReadOnlyList<string> Tables => TableNames;

    /// <summary>True for a name that starts with a table's, such as <c>joint.tube_wall</c>.</summary>
    public static bool IsKey(string name) => name.Split('.') is [var table, _, ..] && TableNames.Contains(table);

    /// <summary>Checks the format and the names of the tables, and returns the title.</summary>
    public static string? Check(TableNode root)
    {
        var format = root.Entries.GetValueOrDefault(FormatKey);
        if (format is not (null or NumberNode { Value: Format } or TextNode { Value: "1" }))
        {
            throw new InputException(
                FormatKey, $"this tool reads format {Format}. Write format = {Format}, or update the tool if the file is newer.");
        }
        foreach (var (name, node) in root.Entries)
        {
            if (name is not (FormatKey or TitleKey))
                CheckTable(name, node);
        }
        return root.Entries.TryGetValue(TitleKey, out var title)
            ? (string)Binder.OfNumbers.Value(title, new TextShape([]), TitleKey)
            : null;
    }

    /// <summary>Gives bad input its file, line and value.</summary>
    public static FileException Placed(InputException failure, TableNode root)
    {
        string value = KeyPath.Find(root, failure.Key)?.Brief is { } brief ? $" = {brief}" : "";
        string place = KeyPath.Nearest(root, failure.Key).Place;
        string message = WrittenUnits.At(root, failure.Key).Restate(failure.Message, Restatement.DigitsOfLimit);
        return new(place, $"{failure.Key}{value}: {message}") { Cause = failure };
    }

    private static void CheckTable(string name, CaseNode node)
    {
        if (TableNames.Contains(name))
        {
            if (node is not TableNode)
                throw new InputException(name, $"must be a table. Write [{name}] on a line of its own, and its keys below.");
            return;
        }
        var unknown = Binder.UnknownKey("", name, [.. TableNames, FormatKey, TitleKey]);
        if (node is TableNode)
            throw unknown;
        string advice = $"A key of a table goes below that table's header, or has its name in front, as in joint.{name}.";
        throw new InputException(name, $"{unknown.Message} {advice}") { NearKeys = unknown.NearKeys };
    }
}
