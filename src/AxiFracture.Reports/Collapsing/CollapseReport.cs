using AxiFracture.Collapsing;
using AxiFracture.Fem.Plasticity;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Collapsing;

/// <summary>The report of <c>collapse</c>.</summary>
internal sealed class CollapseReport(CollapseResult result) : IReport
{
    private readonly List<(double LengthMm, LimitLoad Limit)> points = [.. result.LengthsMm.Zip(result.Limits)];

    public IEnumerable<Block> Summary()
    {
        string[] ofForce = result.Body.StressMPaPerNewton is null ? [] : ["force (N)"];
        yield return $"{Wording.Lead(result.Subject)}The load at which the cracked section collapses:\n\n";
        yield return new Columns([["a (mm)", "a/L", "σ (MPa)", .. ofForce, "error (%)"], .. points.Select(Row)], ToTheRight: true);
        yield return $"\n{Wording.Paragraph(result.Notes)}";

        string[] Row((double LengthMm, LimitLoad Limit) point) =>
        [
            PlainText.Digits(point.LengthMm, 4),
            PlainText.Fixed(point.LengthMm / result.Body.ReferenceLengthMm, 4),
            PlainText.Digits(point.Limit.Factor, 4),
            .. ofForce.Select(_ => Prose.Number(point.Limit.Factor / result.Body.StressMPaPerNewton!.Value, 4)),
            PlainText.Digits(100 * point.Limit.Error, 2),
        ];
    }

    public IEnumerable<ResultFile> Files()
    {
        yield return new(".csv", CsvTable.Of(result.PointRows()));
        yield return new(".svg", Plot());
        var (shortest, longest) = (points.MinBy(point => point.LengthMm), points.MaxBy(point => point.LengthMm));
        yield return new("-mechanism.svg", MechanismPicture.Svg(result.Body, longest.Limit.Mechanism!, longest.LengthMm, result.Subject.Heading));
        if (shortest.LengthMm < longest.LengthMm)
            yield return new("-first-mechanism.svg", MechanismPicture.Svg(result.Body, shortest.Limit.Mechanism!, shortest.LengthMm, result.Subject.Heading));
    }

    private Chart Plot()
    {
        var chart = new Chart($"{result.Subject.Heading}: limit load");
        chart.Add(Chart.Linear(AxisPosition.Bottom, "Crack length, a (mm)"));
        chart.Add(Chart.Linear(AxisPosition.Left, "σ at collapse (MPa)"));
        var rising = points.OrderBy(point => point.LengthMm).ToList();
        chart.Banded(title: null, [.. rising.Select(point => (point.LengthMm, point.Limit.Factor, point.Limit.Factor * point.Limit.Error))], Chart.Blue);
        chart.Markers(title: null, rising.Select(point => new DataPoint(point.LengthMm, point.Limit.Factor)), Chart.Blue);
        return chart;
    }
}
