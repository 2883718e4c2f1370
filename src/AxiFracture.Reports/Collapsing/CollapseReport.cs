using AxiFracture.Collapsing;
using AxiFracture.Fem.Plasticity;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Collapsing;

/// <summary>The report of <c>collapse</c>.</summary>
internal sealed class CollapseReport(CollapseResult result, UnitSystem units) : IReport
{
    private readonly List<(double LengthMm, LimitLoad Limit)> points = [.. result.LengthsMm.Zip(result.Limits)];

    public string Question => "At what load does the cracked section collapse?";

    public Headline Headline
    {
        get
        {
            var weakest = points.MinBy(point => point.Limit.Factor);
            string others = points.Count > 1 ? $", the weakest of {points.Count} cracks" : "";
            return new($"σ = {units.Stress.Text(Load(weakest.Limit))}", $"The limit load at a = {units.Length.Text(weakest.LengthMm, 4)}{others}.");
        }
    }

    public IEnumerable<IWorkings> Workings => [new CollapseWorkings(result, units)];

    public IEnumerable<Block> Summary()
    {
        string[] ofForce = result.Body.StressMPaPerNewton is null ? [] : [units.Force.Heading("force")];
        yield return $"{Wording.Lead(result.Subject, units)}The load at which the cracked section collapses:\n\n";
        yield return new Columns([[units.Length.Heading("a"), "a/L", units.Stress.Heading("σ"), .. ofForce, "error (%)"], .. points.Select(Row)], ToTheRight: true);
        yield return $"\n{Wording.Paragraph(result.Notes, units)}";

        string[] Row((double LengthMm, LimitLoad Limit) point) =>
        [
            units.Length.Digits(point.LengthMm),
            PlainText.Fixed(point.LengthMm / result.Body.ReferenceLengthMm, 4),
            units.Stress.Cell(Load(point.Limit)),
            .. ofForce.Select(_ => units.Force.Cell(Load(point.Limit, result.Body.StressMPaPerNewton!.Value))),
            PlainText.Digits(100 * point.Limit.Error, 2),
        ];
    }

    public IEnumerable<ResultFile> Files()
    {
        yield return new(".csv", CsvTable.Of(result.PointRows()));
        yield return new(".svg", Plot());
        var (shortest, longest) = (points.MinBy(point => point.LengthMm), points.MaxBy(point => point.LengthMm));
        yield return new("-mechanism.svg", MechanismPicture.Svg(result.Body, longest.Limit.Mechanism!, longest.LengthMm, units.Length));
        if (shortest.LengthMm < longest.LengthMm)
            yield return new("-first-mechanism.svg", MechanismPicture.Svg(result.Body, shortest.Limit.Mechanism!, shortest.LengthMm, units.Length));
    }

    private static Uncertain Load(LimitLoad limit, double stressMPaPerUnit = 1) =>
        new(limit.Factor / stressMPaPerUnit, Math.Abs(limit.Factor * limit.Error / stressMPaPerUnit));

    private Chart Plot()
    {
        var chart = new Chart("The limit load", "The reference stress at which the cracked section collapses. The band is its error.");
        chart.Across("Crack length, a", units.Length);
        chart.Up("σ at collapse", units.Stress);
        var rising = points.OrderBy(point => point.LengthMm).ToList();
        chart.Banded(title: null, [.. rising.Select(point => (point.LengthMm, point.Limit.Factor, point.Limit.Factor * point.Limit.Error))], Chart.Blue);
        chart.Markers(title: null, rising.Select(point => new DataPoint(point.LengthMm, point.Limit.Factor)), Chart.Blue);
        return chart;
    }
}
