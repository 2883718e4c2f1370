using AxiFracture.Catalogue;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Catalogue;

/// <summary>The report of <c>list ID</c>: one plugin's parameters and conventions, and the drawing of a joint or a law.</summary>
internal sealed class PluginReport(PluginResult result, UnitSystem units) : IReport
{
    private readonly Descriptor descriptor = result.Entry.Descriptor;

    public IEnumerable<Block> Summary()
    {
        string[] notes = descriptor.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string lead = Wording.Paragraph([$"{descriptor.Id}: {descriptor.Summary}", .. notes, .. Conventions(), $"From {result.Entry.Origin}."]);
        bool hasKeys = descriptor.Parameters.Count > 0;
        yield return hasKeys ? lead + "\n" : lead;
        if (hasKeys)
            yield return new Columns([["key", "default", "unit", "allowed", "meaning"], .. Rows(descriptor.Parameters, "")], ToTheRight: false);
        foreach (var preset in descriptor.Presets)
        {
            string[] lines = [preset.Source, preset.Checked, preset.Toml.ReplaceLineEndings("; ")];
            yield return $"\npreset = \"{preset.Name}\"\n";
            yield return Wording.List(lines.Select(string[] (line) => [PlainText.Harmless(line)]));
        }
    }

    public IEnumerable<ResultFile> Files()
    {
        if (result.DefaultBody is { } body)
            return [new(".svg", SectionPicture.Svg(new Results.Model(body, Solve: null) { CrackMm = body.LengthAt(body.ExitMm / 2) }, units))];
        return result.ExampleRates.Count > 0 ? [new(".svg", RatePlot())] : [];
    }

    // The keys of an inner table follow it, indented.
    private static IEnumerable<string[]> Rows(IReadOnlyList<Parameter> parameters, string indent)
    {
        foreach (var parameter in parameters)
        {
            var declared = parameter.Declared;
            string need = declared.IsOptional ? "optional" : "required";
            string[] cells =
            [
                indent + parameter.Name,
                declared.Default is { } value ? Toml.Value(value) : need,
                ParameterText.UnitOf(declared.Shape),
                ParameterText.Allowed(declared.Shape),
                parameter.Meaning,
            ];
            yield return Array.ConvertAll(cells, PlainText.Harmless);
            foreach (string[] inner in Rows(ParameterText.KeysOf(declared.Shape), indent + "  "))
                yield return inner;
        }
    }

    private string[] Conventions()
    {
        if (result.DefaultBody is not { } body)
            return [];
        string ofForce = body.StressMPaPerNewton is { } perNewton ? $"; σ is {Prose.Number(perNewton)} MPa per N of force" : "";
        return [$"At the defaults L = {Prose.Number(body.ReferenceLengthMm)} mm and a = {Prose.Number(body.LengthAt(0))} mm at the mouth{ofForce}."];
    }

    private Chart RatePlot()
    {
        var chart = RateChart.Of($"{descriptor.Id}, with its example constants.", units);
        foreach (var (index, curve) in result.ExampleRates.Index())
        {
            var rates = RateChart.Drawable(curve.Rates.Select(rate => new DataPoint(rate.X, rate.Y)));
            chart.Line($"R = {Prose.Number(curve.Ratio)}", rates, Chart.Colour(index), index == 0 ? LineStyle.Solid : LineStyle.Dash);
        }
        return chart;
    }
}
