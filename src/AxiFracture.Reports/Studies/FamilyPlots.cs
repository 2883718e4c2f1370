using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using AxiFracture.Studies.Sweep;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Studies;

/// <summary>Plots over the rows of a sweep. A large one is drawn by an even spread of its rows, and the title says so.</summary>
internal static class FamilyPlots
{
    private const int MostCurves = 40;
    private const int MostMarkers = 1000;

    /// <summary>One curve for each row.</summary>
    public static Chart Curves(SweepRows rows, SweepLayout layout, string title)
    {
        var chart = Frame(rows, MostCurves, title, layout.Across.Title, layout.Up.Title);
        bool hasLegend = rows.Count <= Chart.ColourCount;
        foreach (var (index, row) in rows.Spread(MostCurves).Where(row => row.Values is not null).Index())
        {
            var values = row.Values!;
            var points = values.Column(layout.Across.Path)!.Zip(values.Column(layout.Up.Path)!, values.UpErrors);
            chart.Banded(hasLegend ? Label(rows, row, except: null) : null, [.. points], Chart.Colour(index));
        }
        return chart;
    }

    /// <summary>One value of each row against one parameter, joined where the others are alike; null if that parameter is no number.</summary>
    public static Chart? Against(SweepRows rows, int key, PlottedField field, string title)
    {
        List<(string Others, DataPoint Point)> points = [];
        foreach (var row in rows.Spread(MostMarkers))
        {
            if (row.Parameters[key] is double parameter && row.Values?.Scalar(field.Path) is double outcome)
                points.Add((Label(rows, row, except: key), new DataPoint(parameter, outcome)));
        }
        var lines = points.GroupBy(entry => entry.Others, entry => entry.Point).ToList();
        if (lines.Count == 0)
            return null;

        var chart = Frame(rows, MostMarkers, title, rows.Keys[key], field.Title);
        if (lines.Count > Chart.ColourCount)
        {
            chart.Markers(null, lines.SelectMany(line => line), Chart.Blue);
            return chart;
        }
        foreach (var (index, line) in lines.Index())
        {
            chart.Line(lines.Count > 1 ? line.Key : null, line.OrderBy(point => point.X), Chart.Colour(index));
            chart.Markers(null, line, Chart.Colour(index));
        }
        return chart;
    }

    private static Chart Frame(SweepRows rows, int most, string title, string across, string up)
    {
        var chart = new Chart(rows.Count > most ? $"{title}: {most} of {rows.Count} rows" : title);
        chart.Add(AxisOf(AxisPosition.Bottom, across, labelPitch: 80));
        chart.Add(AxisOf(AxisPosition.Left, up, labelPitch: 60));
        return chart;
    }

    // Large numbers take an exponent, and so stay short.
    private static LinearAxis AxisOf(AxisPosition side, string title, double labelPitch)
    {
        var axis = Chart.Linear(side, title);
        axis.LabelFormatter = value => Prose.Number(value, Math.Abs(value) < 1e5 ? 6 : 4);
        axis.IntervalLength = labelPitch;
        return axis;
    }

    private static string Label(SweepRows rows, SweepRow row, int? except)
    {
        var settings = rows.Keys.Select((key, k) => $"{key.Split('.')[^1]} = {RowCells.Readable(row.Parameters[k])}");
        return string.Join(", ", settings.Where((_, k) => k != except));
    }
}
