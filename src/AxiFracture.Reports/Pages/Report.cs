using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;

namespace AxiFracture.Reports.Pages;

/// <summary>One case within a report that covers several.</summary>
internal sealed record Chapter(string Heading, Provenance Provenance)
{
    public IEnumerable<Block> Summary { get; init; } = [];

    public IEnumerable<string> Figures { get; init; } = [];
}

/// <summary>One HTML file for a calculation note. It fetches nothing, runs nothing, and has no date, so the same run gives the same file.</summary>
internal sealed class Report
{
    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <style>
        @page { margin: 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
        body { font: 10.5pt/1.4 Helvetica, Arial, sans-serif; color: #111; background: white; max-width: 56em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
        h1 { font-size: 17pt; margin-bottom: 0.3em; }
        h2 { font-size: 13pt; border-bottom: 1px solid #888; margin-top: 1.6em; }
        h3 { font-size: 11pt; }
        h1, h2, h3 { break-after: avoid; }
        p { margin: 0.4em 0; }
        table { border-collapse: collapse; margin: 0.7em 0; font-size: 9pt; }
        th, td { padding: 0.12em 0.7em; text-align: left; vertical-align: top; border-bottom: 1px solid #ddd; overflow-wrap: break-word; }
        th { border-bottom-color: #444; }
        .words { width: 100%; }
        .words td:nth-child(2) { overflow-wrap: anywhere; min-width: 7em; }
        .numbers th, .numbers td { text-align: right; font-variant-numeric: tabular-nums; }
        .numbers th { overflow-wrap: anywhere; }
        pre { font-size: 9pt; white-space: pre-wrap; border-left: 3px solid #bbb; padding-left: 0.8em; }
        .warnings { border: 1.5px solid #b34700; padding: 0.5em 0.8em 0.5em 2em; }
        tr, figure, li { break-inside: avoid; }
        figure { margin: 1em 0; text-align: center; }
        figure > svg { max-width: 100%; height: auto; }
        @media print { body { margin: 0; padding: 0; max-width: none; } figure > svg { max-height: 118mm; } }
        </style>

        """;

    private int figures;

    /// <param name="heading">What it is about.</param>
    /// <param name="provenance">The run.</param>
    /// <param name="result">What was found.</param>
    /// <param name="plots">The result's own SVG pages.</param>
    public static IEnumerable<string> Parts(string heading, Provenance provenance, IResult result, IEnumerable<string> plots) => new Report().Write(heading, provenance, result, plots);

    private IEnumerable<string> Write(string heading, Provenance provenance, IResult result, IEnumerable<string> plots)
    {
        // A summary that starts with the heading gives it to the report.
        List<Block> summary = [.. result.Summary()];
        if (summary is [Lines { Text: var text }, ..] && text.Split('\n', 2) is [var first, var rest] && first.StartsWith(PlainText.Harmless(heading), StringComparison.Ordinal))
            (heading, summary[0]) = (first, rest);
        yield return $"{Head}{Html.Element("title", heading)}</head>\n<body>\n{Html.Element("h1", heading)}";
        yield return Html.Element("p", $"AxiFracture {Provenance.ToolVersion}, command {provenance.Command}. Plugins: {(provenance.Plugins.Count > 0 ? string.Join(", ", provenance.Plugins) : "none")}.");
        yield return Html.Element("h2", "Warnings") + (provenance.Warnings.Count == 0
            ? Html.Element("p", "None.")
            : $"<ul class=\"warnings\">\n{string.Concat(provenance.Warnings.Select(warning => Html.Element("li", warning)))}</ul>\n");

        yield return Case(new(heading, provenance) { Summary = summary, Figures = plots }, "h2");
        foreach (var chapter in result.Chapters)
            yield return Html.Element("h2", chapter.Heading) + Case(chapter, "h3");
        yield return "</body>\n</html>\n";
    }

    private string Case(Chapter chapter, string level)
    {
        return Section("Result", chapter.Summary.Select(Html.Of).Concat(chapter.Figures.Select(Figure)))
            + Section("Input", chapter.Provenance.Input.Count == 0 ? [] : [Html.Of(InputTable.Of(chapter.Provenance.Input))])
            + Section("Model", chapter.Provenance.Model is { } model ? Pictures(model, chapter.Heading).Select(Figure) : []);

        string Section(string name, IEnumerable<string> parts) => string.Concat(parts) is { Length: > 0 } content ? Html.Element(level, name) + content : "";
    }

    private static string[] Pictures(Model model, string title) => model.Solve?.Invoke() is not { } solved
        ? [SectionPicture.Svg(model.Body, [model.Body.Mouth, model.Body.TipAt(model.Body.DistanceFromMouth(model.CrackMm))], model.CrackMm, title)]
        : [
            .. model.Body.Shell is not null ? Array.Empty<string>()
                : [SectionPicture.Svg(solved.Problem.Body, [.. solved.OpenFaces.Right.Select(node => solved.Mesh.Nodes[node])], model.Body.LengthAt(solved.TipDistanceMm), title)],
            MeshPicture.Svg(solved, title),
            StressPicture.Svg(solved, title),
        ];

    private string Figure(string svg) => Html.Figure(svg, ++figures);
}
