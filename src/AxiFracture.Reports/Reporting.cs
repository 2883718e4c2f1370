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
    public static string Text(Result result, UnitSystem units)
    {
        var report = ReportOf(result, units);
        var files = FilesRead(result.Provenance, units).Select(line => report.RemarkMark + line);
        return string.Concat(report.Summary().Select(block => block.ToText())) + Wording.Paragraph(files);
    }

    /// <summary>Says what was read of each drawing and table.</summary>
    public static IEnumerable<string> FilesRead(Provenance provenance, UnitSystem units) =>
        DrawingText.Lines(provenance.Drawing).Select(line => units.Restate(line)).Concat(TablesText.Lines(provenance.Tables));

    /// <param name="result">The result.</param>
    /// <param name="stem">What the name of each file starts with.</param>
    /// <param name="units">Those of the figures and the page. JSON and CSV keep the base units.</param>
    public static List<OutputFile> Files(Result result, string stem, UnitSystem units)
    {
        var report = ReportOf(result, units);
        List<ResultFile> own = [.. report.Files()];
        var json = new ResultFile(".json", result.JsonParts()) { StandsApart = result is SweepResult };
        List<ResultFile> all = [.. own, .. CrackPicture(result.Provenance, units), json, new(".html", PageParts(result, report, own, units))];
        return all.ConvertAll(file => OutputFile.OfText(stem + file.Ending, file.Parts) with { IsForEditing = file.IsForEditing, StandsApart = file.StandsApart });
    }

    /// <summary>The HTML file alone.</summary>
    public static string Page(Result result, UnitSystem units)
    {
        var report = ReportOf(result, units);
        return string.Concat(PageParts(result, report, report.Files(), units));
    }

    public static IReport ReportOf(Result result, UnitSystem units) => result switch
    {
        CalibrationResult calibration => new CalibrationReport(calibration, units),
        LifeResult life => new LifeReport(life, units),
        AssessmentResult assessment => new AssessmentReport(assessment, units),
        TolerableResult tolerable => new TolerableReport(tolerable, units),
        PathResult path => new PathReport(path, units),
        SweepResult sweep => new SweepReport(sweep, units),
        OptimumResult optimum => new OptimumReport(optimum, units),
        ReliabilityResult reliability => new ReliabilityReport(reliability, ReportOf(reliability.Median, units)),
        ValidationResult validation => new ValidationReport(validation),
        LawFitResult fit => new LawFitReport(fit, units),
        MeshResult mesh => new MeshReport(mesh, units),
        CollapseResult collapse => new CollapseReport(collapse, units),
        WeightResult weight => new WeightReport(weight, units),
        InspectionResult inspection => new InspectionReport(inspection),
        IndexResult index => new IndexReport(index),
        PluginResult plugin => new PluginReport(plugin, units),
        BankResult bank => new BankReport(bank),

        // It has no .toml file, since a second run would replace a case that the user has edited since.
        NewCase template => new OneBlock(new Listing(template.Text)),
        Notice notice => new OneBlock(Wording.Paragraph(notice.Text.Split('\n'))),
        _ => throw new ArgumentException($"{result.GetType().Name} has no report.", nameof(result)),
    };

    /// <summary>The figures that the HTML file shows with the result, and that of a crack's shape.</summary>
    public static IEnumerable<ResultFile> Figures(Result result, UnitSystem units) =>
        ReportOf(result, units).Files().Where(file => file.IsFigure && !file.IsLeftOutOfPage).Concat(CrackPicture(result.Provenance, units));

    private static IEnumerable<string> PageParts(Result result, IReport report, IEnumerable<ResultFile> files, UnitSystem units)
    {
        var plots = files.Where(file => file.IsFigure && !file.IsLeftOutOfPage).Select(file => string.Concat(file.Parts));
        return new HtmlPage(result.Provenance, report, units).Parts(plots);
    }

    // The page shows it with the rest of the model.
    private static ResultFile[] CrackPicture(Provenance provenance, UnitSystem units) => provenance.Model is { HasShape: true } model
        ? [new("-crack.svg", SurfaceCrackPicture.Svg(model, units.Length))]
        : [];

    private sealed class OneBlock(Block block) : IReport
    {
        public IEnumerable<Block> Summary() => [block];
    }
}
