using AxiFracture.Calibrate;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Calibrate;

/// <summary>What the report of <c>calibrate</c> adds for heat.</summary>
internal sealed class ThermalReport(ThermalFindings thermal, string heading) : IReport
{
    private const string OfK = "K_I of the heat alone (MPa√m)";

    private readonly int[] moments = [.. Enumerable.Range(0, thermal.Stress.Seconds.Length)];
    private readonly int[] lengths = [.. Enumerable.Range(0, thermal.LengthsMm.Length)];

    private double[] Seconds => thermal.Stress.Seconds;

    public IEnumerable<Block> Summary()
    {
        int[] shown = moments.Length <= WallPlots.MostLines ? moments : [];
        string[] ofGreatest = moments.Length > 1 ? ["greatest", "at (s)"] : [];
        string[] header = ["a (mm)", .. shown.Select(moment => WallPlots.NameOf(Seconds[moment])), .. ofGreatest, "±", "tip (°C)"];
        int decimals = PlainText.DecimalsFor(lengths.Max(length => moments.Max(moment => thermal.At(moment, length).K.Size)), 5);
        int lengthDecimals = PlainText.DecimalsFor(thermal.LengthsMm.Min(), 4);
        yield return $"{OfK}:\n\n";
        yield return new Columns([header, .. lengths.Select(Row)], ToTheRight: true);
        yield return moments.Length > 1 ? "\nThe error and the tip's temperature are those of the greatest K. --json and --out give every time.\n" : "\n";

        string[] Row(int length)
        {
            int worst = moments.MaxBy(moment => thermal.At(moment, length).K.I);
            var (k, error, celsius) = thermal.At(worst, length);
            string[] greatest = moments.Length > 1 ? [PlainText.Fixed(k.I, decimals), Prose.Number(Seconds[worst], 4)] : [];
            return
            [
                PlainText.Fixed(thermal.LengthsMm[length], lengthDecimals),
                .. shown.Select(moment => PlainText.Fixed(thermal.At(moment, length).K.I, decimals)),
                .. greatest,
                double.IsNaN(error) ? "unknown" : Prose.Number(error, 2),
                PlainText.Fixed(celsius, 1),
            ];
        }
    }

    public IEnumerable<ResultFile> Files() =>
    [
        new("-thermal.csv", CsvTable.Of(thermal.Rows())),
        new("-thermal.svg", ByLength()),
        .. moments.Length > 1 ? [new("-time.svg", ByTime())] : Array.Empty<ResultFile>(),
        .. new WallPlots(thermal.Stress, heading, thermal.IsTurned).Files(thermal.Stress.Greatest),
    ];

    private Chart ByLength()
    {
        var chart = ChartAgainst("crack length", "Crack length, a (mm)");
        int[] rising = [.. lengths.OrderBy(length => thermal.LengthsMm[length])];
        foreach (var (line, moment) in WallPlots.Spread(moments.Length).Index())
            Draw(chart, WallPlots.NameOf(Seconds[moment]), line, [.. rising.Select(length => (thermal.LengthsMm[length], thermal.At(moment, length)))]);
        return chart;
    }

    private Chart ByTime()
    {
        var chart = ChartAgainst("time", "Time (s)");
        int[] rising = [.. moments.OrderBy(moment => Seconds[moment])];
        foreach (var (line, length) in WallPlots.Spread(lengths.Length).Index())
            Draw(chart, $"a = {Prose.Number(thermal.LengthsMm[length], 4)} mm", line, [.. rising.Select(moment => (Seconds[moment], thermal.At(moment, length)))]);
        return chart;
    }

    private Chart ChartAgainst(string name, string axis)
    {
        var chart = new Chart($"{heading}: thermal K against {name}");
        chart.Add(Chart.Linear(AxisPosition.Bottom, axis));
        chart.Add(Chart.Linear(AxisPosition.Left, OfK));
        return chart;
    }

    private static void Draw(Chart chart, string name, int line, (double X, ThermalValue Value)[] points)
    {
        chart.Banded(name, [.. points.Select(point => (point.X, point.Value.K.I, point.Value.Error))], Chart.Colour(line));
        chart.Markers(title: null, points.Select(point => new OxyPlot.DataPoint(point.X, point.Value.K.I)), Chart.Colour(line));
    }
}
