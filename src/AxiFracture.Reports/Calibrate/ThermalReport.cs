using AxiFracture.Calibrate;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Calibrate;

/// <summary>What the report of <c>calibrate</c> adds for heat.</summary>
internal sealed class ThermalReport(ThermalFindings thermal, UnitSystem units) : IReport
{
    private const string OfK = "K_I of the heat alone";

    private readonly int[] moments = [.. Enumerable.Range(0, thermal.Stress.Seconds.Length)];
    private readonly int[] lengths = [.. Enumerable.Range(0, thermal.LengthsMm.Length)];

    private double[] Seconds => thermal.Stress.Seconds;

    public Headline Headline
    {
        get
        {
            var (moment, length) = moments.SelectMany(one => lengths.Select(other => (one, other))).MaxBy(at => thermal.At(at.one, at.other).K.I);
            var greatest = new Uncertain(thermal.At(moment, length).K.I, thermal.At(moment, length).Error);
            string where = $"at a = {units.Length.Text(thermal.LengthsMm[length], 4)} ({WallPlots.NameOf(Seconds[moment])})";
            return new($"K up to {units.K.Brief(greatest)}", $"The greatest K of the heat alone is {units.K.Text(greatest)}, {where}.");
        }
    }

    public IEnumerable<Block> Summary()
    {
        int[] shown = moments.Length <= WallPlots.MostLines ? moments : [];
        string[] ofGreatest = moments.Length > 1 ? ["greatest", "at (s)"] : [];
        var times = shown.Select(moment => WallPlots.NameOf(Seconds[moment]));
        string[] header = [units.Length.Heading("a"), .. times, .. ofGreatest, "±", units.Temperature.Heading("tip")];
        yield return $"{units.K.Heading(OfK)}:\n\n";
        yield return new Columns([header, .. lengths.Select(Row)], ToTheRight: true);
        yield return moments.Length > 1 ? "\nThe error and the tip's temperature are those of the greatest K. --json and --out give every time.\n" : "\n";

        string[] Row(int length)
        {
            int worst = moments.MaxBy(moment => thermal.At(moment, length).K.I);
            var (_, error, celsius) = thermal.At(worst, length);
            string[] greatest = moments.Length > 1 ? [Cell(worst), Prose.Number(Seconds[worst], 4)] : [];
            return
            [
                units.Length.Digits(thermal.LengthsMm[length]),
                .. shown.Select(Cell),
                .. greatest,
                double.IsNaN(error) ? "unknown" : units.K.Number(error, 1),
                PlainText.Fixed(units.Temperature.Of(celsius), 1),
            ];

            string Cell(int moment) => units.K.Cell(new(thermal.At(moment, length).K.I, thermal.At(moment, length).Error));
        }
    }

    public IEnumerable<ResultFile> Files() =>
    [
        new("-thermal.csv", CsvTable.Of(thermal.Rows())),
        new("-thermal.svg", ByLength()),
        .. moments.Length > 1 ? [new("-time.svg", ByTime())] : Array.Empty<ResultFile>(),
        .. new WallPlots(thermal.Stress, units, thermal.IsTurned).Files(thermal.Stress.Greatest),
    ];

    private Chart ByLength()
    {
        var chart = ChartAgainst("crack length", "Crack length, a", units.Length);
        int[] rising = [.. lengths.OrderBy(length => thermal.LengthsMm[length])];
        foreach (var (line, moment) in WallPlots.Spread(moments.Length).Index())
            Draw(chart, WallPlots.NameOf(Seconds[moment]), line, [.. rising.Select(length => (thermal.LengthsMm[length], thermal.At(moment, length)))]);
        return chart;
    }

    private Chart ByTime()
    {
        var chart = ChartAgainst("time", "Time", units[Quantity.Time]);
        int[] rising = [.. moments.OrderBy(moment => Seconds[moment])];
        foreach (var (line, length) in WallPlots.Spread(lengths.Length).Index())
            Draw(chart, $"a = {units.Length.Text(thermal.LengthsMm[length], 4)}", line, [.. rising.Select(moment => (Seconds[moment], thermal.At(moment, length)))]);
        return chart;
    }

    private Chart ChartAgainst(string name, string axis, DisplayUnit unit)
    {
        var chart = new Chart($"Thermal K against {name}", "The heat alone, without the joint's other loads. The bands are the error.");
        chart.Across(axis, unit);
        chart.Up(OfK, units.K);
        return chart;
    }

    private static void Draw(Chart chart, string name, int line, (double X, ThermalValue Value)[] points)
    {
        chart.Banded(name, [.. points.Select(point => (point.X, point.Value.K.I, point.Value.Error))], Chart.Colour(line));
        chart.Markers(title: null, points.Select(point => new OxyPlot.DataPoint(point.X, point.Value.K.I)), Chart.Colour(line));
    }
}
