using AxiFracture.Assess;
using AxiFracture.Calibrate;
using AxiFracture.Catalogue;
using AxiFracture.Claims;
using AxiFracture.Collapsing;
using AxiFracture.Export;
using AxiFracture.FitLaw;
using AxiFracture.Formats.Files;
using AxiFracture.Inspect;
using AxiFracture.Life;
using AxiFracture.Paths;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Calibrate;
using AxiFracture.Reports.Catalogue;
using AxiFracture.Reports.Claims;
using AxiFracture.Reports.Collapsing;
using AxiFracture.Reports.Export;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.FitLaw;
using AxiFracture.Reports.Inspect;
using AxiFracture.Reports.Life;
using AxiFracture.Reports.Pages;
using AxiFracture.Reports.Paths;
using AxiFracture.Reports.Studies;
using AxiFracture.Reports.Tolerable;
using AxiFracture.Results;
using AxiFracture.Studies.Optimise;
using AxiFracture.Studies.Reliability;
using AxiFracture.Studies.Sweep;
using AxiFracture.Tolerable;

namespace AxiFracture.Reports;

/// <summary>Any result as text, or as a folder of files.</summary>
internal static class Reporting
{
    public static string Text(Result result)
    {
        var report = ReportOf(result);
        var files = FilesRead(result.Provenance).Select(line => report.RemarkMark + line);
        return string.Concat(report.Summary().Select(block => block.ToText())) + Wording.Paragraph(files);
    }

    /// <summary>Says what was read of each drawing and table.</summary>
    public static IEnumerable<string> FilesRead(Provenance provenance) => DrawingText.Lines(provenance.Drawing).Concat(TablesText.Lines(provenance.Tables));

    /// <param name="result">The result.</param>
    /// <param name="stem">What the name of each file starts with.</param>
    public static List<OutputFile> Files(Result result, string stem)
    {
        var report = ReportOf(result);
        List<ResultFile> own = [.. report.Files()];
        List<ResultFile> all = [.. own, .. CrackPicture(result.Provenance), new(".json", result.JsonParts()), new(".html", PageParts(result, report, own))];
        return all.ConvertAll(file => OutputFile.OfText(stem + file.Ending, file.Parts) with { IsForEditing = file.IsForEditing });
    }

    /// <summary>The HTML file alone.</summary>
    public static string Page(Result result)
    {
        var report = ReportOf(result);
        return string.Concat(PageParts(result, report, report.Files()));
    }

    public static IReport ReportOf(Result result) => result switch
    {
        CalibrationResult calibration => new CalibrationReport(calibration),
        LifeResult life => new LifeReport(life),
        AssessmentResult assessment => new AssessmentReport(assessment),
        TolerableResult tolerable => new TolerableReport(tolerable),
        PathResult path => new PathReport(path),
        SweepResult sweep => new SweepReport(sweep),
        OptimumResult optimum => new OptimumReport(optimum),
        ReliabilityResult reliability => new ReliabilityReport(reliability, ReportOf(reliability.Median)),
        ValidationResult validation => new ValidationReport(validation),
        LawFitResult fit => new LawFitReport(fit),
        MeshResult mesh => new MeshReport(mesh),
        CollapseResult collapse => new CollapseReport(collapse),
        WeightResult weight => new WeightReport(weight),
        InspectionResult inspection => new InspectionReport(inspection),
        IndexResult index => new IndexReport(index),
        PluginResult plugin => new PluginReport(plugin),
        BankResult bank => new BankReport(bank),

        // It has no .toml file, since a second run would replace a case that the user has edited since.
        NewCase template => new OneBlock(new Listing(template.Text)),
        Notice notice => new OneBlock(Wording.Paragraph(notice.Text.Split('\n'))),
        _ => throw new ArgumentException($"{result.GetType().Name} has no report.", nameof(result)),
    };

    /// <summary>The figures that the HTML file shows with the result, and that of a crack's shape.</summary>
    public static IEnumerable<ResultFile> Figures(Result result) =>
        ReportOf(result).Files().Where(file => file.IsFigure && !file.IsLeftOutOfPage).Concat(CrackPicture(result.Provenance));

    private static IEnumerable<string> PageParts(Result result, IReport report, IEnumerable<ResultFile> files)
    {
        var plots = files.Where(file => file.IsFigure && !file.IsLeftOutOfPage).Select(file => string.Concat(file.Parts));
        return HtmlPage.Parts(result.Provenance, report, plots);
    }

    // The page shows it with the rest of the model.
    private static ResultFile[] CrackPicture(Provenance provenance) => provenance.Model is { HasShape: true } model
        ? [new("-crack.svg", SurfaceCrackPicture.Svg(model, provenance.Heading))]
        : [];

    private sealed class OneBlock(Block block) : IReport
    {
        public IEnumerable<Block> Summary() => [block];
    }
}
