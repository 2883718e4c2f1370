using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;
using AxiFracture.Results;

namespace AxiFracture.Reports.Pages;

/// <summary>One HTML file for a calculation note: a first page to sign, and then all that a checker needs.</summary>
/// <param name="run">The run.</param>
/// <param name="report">What was found.</param>
/// <param name="units">Those to show it in.</param>
internal sealed class HtmlPage(Provenance run, IReport report, UnitSystem units)
{
    private int figures;

    /// <param name="plots">The report's own SVG pages.</param>
    public IEnumerable<string> Parts(IEnumerable<string> plots)
    {
        List<Block> summary = [.. report.Summary()];
        string heading = TakeHeading(summary);
        var example = report.Example;
        var typical = example?.Provenance ?? run;
        List<IWorkings> workings = [.. JointWorkingsOf(typical), .. report.Workings];

        yield return $"{PageStyle.Head}{Html.Element("title", heading)}</head>\n<body>\n<section class=\"first\">\n{Html.Element("h1", heading)}";
        yield return FirstPage.Text(run, report, units);
        if (ModelPictures.Portrait(typical, units) is { } portrait)
            yield return (example is null ? "" : Html.Element("p", $"{example.Heading}:")) + Figure(portrait);
        yield return "</section>\n";

        yield return Section("h2", "Input", InputOf(run));
        yield return Section("h2", "Data files", DataFilesOf(run));
        yield return Section("h2", "Method and assumptions", MethodOf(workings));
        yield return Section("h2", "Result", summary.Select(Html.Of).Concat(plots.Select(Figure)));
        yield return Section("h2", example is null ? "One point, step by step" : $"{example.Heading}: one point, step by step", workings.Select(StepsOf));
        yield return Section("h2", example is null ? "Checks on accuracy" : $"{example.Heading}: checks on accuracy", workings.Select(ChecksOf));
        yield return Section("h2", "Model", ModelPictures.Details(run.Model, units).Select(Figure));
        foreach (var chapter in example is null ? report.Chapters : report.Chapters.Prepend(example))
            yield return Html.Element("h2", chapter.Heading) + SectionsOf(chapter, isExample: chapter == example);
        yield return Section("h2", "The case", run.Source is { Text.Length: > 0 } source ? CaseOf(source) : []);
        yield return "</body>\n</html>\n";
    }

    private static IEnumerable<IWorkings> JointWorkingsOf(Provenance typical) =>
        typical is { Joint: { } joint, Portrait: { } portrait } ? [new JointWorkings(joint, portrait)] : [];

    // Nothing, if it has no content.
    private static string Section(string level, string name, IEnumerable<string> parts)
    {
        string content = string.Concat(parts);
        return content.Length > 0 ? Html.Element(level, name) + content : "";
    }

    private static IEnumerable<string> MethodOf(List<IWorkings> workings)
    {
        var methods = workings.ConvertAll(job => (job.Heading, Blocks: job.Method().ToList()));
        foreach (var (heading, blocks) in methods)
            yield return Section("h3", heading, blocks.Where(block => block is not Source).Select(Html.Of));
        yield return Section("h3", "Sources", methods.SelectMany(method => method.Blocks).OfType<Source>().Distinct().Select(Html.Of));
    }

    private static string StepsOf(IWorkings job) =>
        TableOf(job, ["Quantity", "How it is found", "Value"], [.. job.Steps().Select(string[] (step) => [step.Quantity, step.How, step.Value])]);

    private static string ChecksOf(IWorkings job) =>
        TableOf(job, ["Check", "Finding"], [.. job.Checks().Select(string[] (check) => [check.Name, check.Finding])]);

    private static string TableOf(IWorkings job, string[] header, List<string[]> rows) =>
        Section("h3", job.Heading, rows.Count == 0 ? [] : [Html.Of(new Columns([header, .. rows], ToTheRight: false))]);

    // A summary that starts with the heading gives that whole line to the page.
    private string TakeHeading(List<Block> summary)
    {
        string heading = run.Title is null && run.CaseName.Length == 0 ? $"axifracture {run.Job}" : run.Heading;
        if (summary is not [Lines lines, ..] || lines.Text.Split('\n', 2) is not [var first, var rest])
            return heading;
        if (!first.StartsWith(PlainText.Harmless(heading), StringComparison.Ordinal))
            return heading;
        summary[0] = rest;
        return first;
    }

    private string[] InputOf(Provenance provenance) => provenance.Input.Count == 0
        ? []
        : [Html.Element("p", "These are all the keys of each table that was read. A default has no effect where the run did not need it."), Html.Of(new InputTable(units).Of(provenance.Input))];

    private IEnumerable<string> DataFilesOf(Provenance provenance)
    {
        foreach (var file in provenance.Hashes.Value)
        {
            string hash = file.Sha256 is null ? "not known, as it could be read only once" : EmbeddedCase.HashHtml(file);
            yield return $"<p>{Html.Escaped(file.Name)}, SHA-256: {hash}</p>\n";
        }
        if (Wording.Paragraph(Reporting.FilesRead(provenance, units)) is { Length: > 0 } read)
            yield return Html.Of(new Listing(read));
    }

    private IEnumerable<string> CaseOf(EmbeddedCase source)
    {
        yield return Html.Element("p", $"To run it again, name this file in place of the case: axifracture {run.Job} REPORT.html. Data files are sought beside it, then in the working folder, then in the folder above it.");
        yield return source.TextHtml();
        foreach (string setting in source.Settings)
            yield return $"<p>--set {EmbeddedCase.SettingHtml(setting)}</p>\n";
    }

    // The first page has drawn the example's joint.
    private string SectionsOf(Chapter chapter, bool isExample)
    {
        var provenance = chapter.Provenance;
        var portrait = isExample ? null : ModelPictures.Portrait(provenance, units);
        var pictures = ModelPictures.Details(provenance.Model, units).Prepend(portrait).OfType<string>();
        return Section("h3", "Result", chapter.Summary.Select(Html.Of).Concat(chapter.Figures.Select(Figure)))
            + Section("h3", "Input", InputOf(provenance))
            + Section("h3", "Data files", DataFilesOf(provenance))
            + Section("h3", "Model", pictures.Select(Figure));
    }

    private string Figure(string svg) => Html.Figure(svg, ++figures);
}
