using System.Globalization;
using AxiFracture.Cases;
using AxiFracture.Catalogue;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Editing;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;
using AxiFracture.Studio.Views;

namespace AxiFracture.Studio.Cases;

/// <summary>What the form and the drawing tools do to a case's text.</summary>
internal static class Changes
{
    // Far more than any result has, and few enough to hide round-off.
    private const int ForceDigits = 10;

    public static Draft Apply(Draft draft, Request change)
    {
        var editor = new TomlEditor(draft.Path, draft.Bench.Limits);
        string text = change.Text("action") switch
        {
            "set" => editor.Set(draft.Text, Key(), change.Text("value")),
            "remove" => editor.Remove(draft.Text, Key()),
            "insert" => editor.Insert(draft.Text, Key(), change.OptionalCount("number"), change.Text("value")),
            "grade-law" => HasLaw(draft.Bench, change.Text("value")) ? editor.Remove(draft.Text, [LawTable.Name]) : draft.Text,
            "reference-force" => ReferenceForce(draft, change.Text("value")) is { } force ? editor.Set(draft.Text, Key(), force) : draft.Text,
            "life" => WithExamples(draft.Examine(ExampleKeys.ForLife)),
            "assess" => WithExamples(draft.Examine(ExampleKeys.ForAssessment)),
            var other => throw new FileException("the request", $"there is no change named {other}."),
        };
        return draft with { Text = text };

        string[] Key() => change.Texts("key") is [_, ..] key && key.Length <= draft.Bench.Limits[Limit.Nesting]
            ? key
            : throw new FileException("the request", "a change must name a key.");

        string WithExamples(List<ExampleKey> examples) =>
            examples.Aggregate(draft.Text, (sofar, example) => editor.Set(sofar, [example.Table, example.Name], ExampleValues.In(draft.Bench.Units, example)));
    }

    // As TOML: the reference stress on an area in mm². Null while that stress is half typed.
    private static string? ReferenceForce(Draft draft, string area)
    {
        var joint = draft.Map().Values.Entries.GetValueOrDefault(JointTable.Name) as TableNode;
        if (joint?.Entries.GetValueOrDefault("reference_stress") is not { } stress || ValueView.NumberOf(stress) is not { } stressMPa)
            return null;
        if (!double.TryParse(area, CultureInfo.InvariantCulture, out double areaMm2) || !double.IsFinite(stressMPa * areaMm2))
            return null;
        UnitSystem units = draft.Bench.Units;
        string number = units.Force.Of(stressMPa * areaMm2).ToString($"G{ForceDigits}", CultureInfo.InvariantCulture);
        return units.IsBase ? number : Toml.Value(units.Force.After(number));
    }

    // The bank is asked without the case, so that a grade can be chosen while the case has a fault.
    private static bool HasLaw(Bench bench, string grade) => bench.WithoutCase(work =>
        work.Reader.Plugins.Banks.Entries.Any(entry => entry.Table == MaterialTable.Name && entry.Name == grade && entry.Growth is not null));
}
