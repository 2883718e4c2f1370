using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;

namespace AxiFracture.Reports.Catalogue;

/// <summary>The result of <c>list ID</c>: one plugin's parameters and conventions, and the drawing of a joint or a law.</summary>
internal sealed class PluginPage(PluginEntry entry) : IResult
{
    public IEnumerable<Block> Summary()
    {
        var descriptor = entry.Descriptor;
        string[] lines = [$"{descriptor.Id}: {descriptor.Summary}", .. descriptor.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries), .. Conventions(entry.DefaultBody), $"From {entry.Origin}."];
        List<string[]> rows = [["key", "default", "unit", "allowed", "meaning"], .. ParameterText.Rows(descriptor.Parameters).Select(row => Array.ConvertAll(row, PlainText.Harmless))];
        yield return string.Concat(lines.Select(line => PlainText.Harmless(line) + "\n")) + (rows.Count > 1 ? "\n" : "");
        if (rows.Count > 1)
            yield return new Columns(rows, ToTheRight: false);
        foreach (var preset in descriptor.Presets)
        {
            yield return $"\npreset = \"{preset.Name}\"\n";
            yield return new Columns([.. new[] { preset.Source, preset.Checked, preset.Toml.ReplaceLineEndings("; ") }.Select(line => new[] { PlainText.Harmless(line) })], ToTheRight: false, HasHeader: false);
        }
    }

    public JsonFields ToJson()
    {
        var fields = entry.ToJson();
        if (entry.DefaultBody is { } body)
        {
            fields["at_defaults"] = new JsonFields
            {
                ["ligament_mm"] = body.ReferenceLengthMm,
                ["a_at_mouth_mm"] = body.LengthAt(0),
                ["stress_mpa_per_n"] = body.ReferenceStressMPa / body.Section.ReferenceForceNewtons,
            };
        }
        return fields;
    }

    public IEnumerable<ResultFile> ToFiles() => entry.DefaultBody is { } body
        ? [(".svg", SectionPicture.Svg(body, [body.Mouth, body.TipAt(body.ExitMm / 2)], body.LengthAt(body.ExitMm / 2), entry.Descriptor.Id))]
        : entry.RatePlot is { } plot ? [(".svg", plot)] : [];

    private static string[] Conventions(Body? body) => body is null ? [] :
    [
        $"At the defaults L = {Prose.Number(body.ReferenceLengthMm)} mm and a = {Prose.Number(body.LengthAt(0))} mm at the mouth"
            + (body.Section.ReferenceForceNewtons is { } force ? $"; σ is {Prose.Number(body.ReferenceStressMPa / force)} MPa per N of force." : "."),
    ];
}
