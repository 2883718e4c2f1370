using AxiFracture.Cases;
using AxiFracture.Catalogue;
using AxiFracture.Formats.Editing;
using AxiFracture.Formats.Text;

namespace AxiFracture.Studio.Cases;

/// <summary>What the form and the drawing tools do to a case's text.</summary>
internal static class Changes
{
    public static Draft Apply(Draft draft, Request change)
    {
        var editor = new TomlEditor(draft.Path, draft.Bench.Limits);
        string text = change.Text("action") switch
        {
            "set" => editor.Set(draft.Text, Key(), change.Text("value")),
            "remove" => editor.Remove(draft.Text, Key()),
            "insert" => editor.Insert(draft.Text, Key(), change.OptionalCount("number"), change.Text("value")),
            "grade-law" => HasLaw(draft.Bench, change.Text("value")) ? editor.Remove(draft.Text, [LawTable.Name]) : draft.Text,
            "life" => WithExamples(draft.Examine(ExampleKeys.ForLife)),
            "assess" => WithExamples(draft.Examine(ExampleKeys.ForAssessment)),
            var other => throw new FileException("the request", $"there is no change named {other}."),
        };
        return draft with { Text = text };

        string[] Key() => change.Texts("key") is [_, ..] key && key.Length <= draft.Bench.Limits[Limit.Nesting]
            ? key
            : throw new FileException("the request", "a change must name a key.");

        string WithExamples(List<ExampleKey> examples) =>
            examples.Aggregate(draft.Text, (sofar, example) => editor.Set(sofar, [example.Table, example.Name], example.Value));
    }

    // The bank is asked without the case, so that a grade can be chosen while the case has a fault.
    private static bool HasLaw(Bench bench, string grade) => bench.WithoutCase(work =>
        work.Reader.Plugins.Banks.Entries.Any(entry => entry.Table == MaterialTable.Name && entry.Name == grade && entry.Growth is not null));
}
