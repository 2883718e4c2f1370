using AxiFracture.Export;
using AxiFracture.Formats.Units;
using AxiFracture.Reports;
using AxiFracture.Results;

namespace AxiFracture.Studio.Views;

/// <summary>A result as the page shows it. Its words and figures are those of its report.</summary>
internal static class ResultView
{
    public static Fields Of(Result result, UnitSystem units)
    {
        var report = Reporting.ReportOf(result, units);
        var blocks = report.Summary().Append(Wording.Paragraph(Reporting.FilesRead(result.Provenance, units)));
        return new()
        {
            ["answer"] = report.Headline?.Answer,
            ["meaning"] = report.Headline?.Meaning,
            ["passed"] = result.Passed,
            ["warnings"] = result.Warnings.Select(warning => units.Restate(warning)),
            ["blocks"] = blocks.Select(Of),
            ["figures"] = result is MeshResult ? [] : Reporting.Figures(result, units).Select(Of),
            ["crack"] = result.Provenance.Model is { Body.Shell: null } model ? Of(model, units.Length) : null,
            ["input"] = result.Provenance.InputFields(),
            ["solution"] = result is MeshResult mesh ? SolutionView.Of(mesh.Solution, units) : null,
        };
    }

    private static Fields Of(Block block) => block switch
    {
        Columns table => new() { ["rows"] = table.Rows, ["hasHeader"] = table.HasHeader, ["isNumbers"] = table.ToTheRight },
        _ => new() { ["text"] = block.ToText(), ["isListing"] = block is Listing },
    };

    private static Fields Of(ResultFile figure) => new()
    {
        ["name"] = figure.FigureName,
        ["plot"] = figure.Plot is { } plot ? PlotView.Of(plot.Model) : null,
        ["svg"] = figure.Plot is null ? string.Concat(figure.Parts) : null,
    };

    private static Fields Of(Model model, DisplayUnit unit)
    {
        string length = model.HalfLengthMm > 0 ? $", c = {unit.Text(model.HalfLengthMm, 4)}" : "";
        return new()
        {
            ["line"] = PreviewView.CrackLine(model.Body),
            ["ends"] = new[] { model.Body.TipAt(model.Crack.NearestMm), model.Body.TipAt(model.Crack.FarthestMm) },
            ["label"] = $"a = {unit.Text(model.CrackMm, 4)}{length}",
        };
    }
}
