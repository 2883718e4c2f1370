using AxiFracture.Reports.Figures;
using AxiFracture.Results;
using AxiFracture.Studies.Sweep;
using OxyPlot;

namespace AxiFracture.Reports.Studies;

/// <summary>Plots over the rows of a sweep. A large one is drawn by an even spread of its rows, and the caption says so.</summary>
internal sealed class FamilyPlots(SweepRows rows, KeyUnits keys, UnitSystem units)
{
    private const int MostCurves = 40;
    private const int MostMarkers = 1000;

    /// <summary>One curve for each row.</summary>
    public Chart Curves(SweepLayout layout)
    {
        var chart = new Chart("The curves of the sweep", $"One curve for each of {RowsShown(MostCurves)}. The bands are the errors.");
        chart.Across(layout.Across.Title, units.OfPath(layout.Across.Path));
        chart.Up(layout.Up.Title, units.OfPath(layout.Up.Path));
        bool hasLegend = rows.Count <= Chart.ColourCount;
        foreach (var (index, row) in rows.Spread(MostCurves).Where(row => row.Values is not null).Index())
        {
            var values = row.Values!;
            var points = values.Column(layout.Across.Path)!.Zip(values.Column(layout.Up.Path)!, values.UpErrors);
            chart.Banded(hasLegend ? Label(row, except: null) : null, [.. points], Chart.Colour(index));
        }
        return chart;
    }

    /// <summary>One value of each row against one parameter, joined where the others are alike; null if that parameter is no number.</summary>
    public Chart? Against(int key, PlottedField field)
    {
        List<(string Others, DataPoint Point)> points = [];
        foreach (var row in rows.Spread(MostMarkers))
        {
            if (row.Parameters[key] is double parameter && row.Values?.Scalar(field.Path) is double outcome)
                points.Add((Label(row, except: key), new DataPoint(parameter, outcome)));
        }
        var lines = points.GroupBy(entry => entry.Others, entry => entry.Point).ToList();
        if (lines.Count == 0)
            return null;

        var chart = new Chart($"{field.Title} against {rows.Keys[key]}", $"One point for each of {RowsShown(MostMarkers)}.");
        chart.Across(rows.Keys[key], keys.Of(rows.Keys[key]));
        chart.Up(field.Title, units.OfPath(field.Path));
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

    private string RowsShown(int most) => rows.Count > most ? $"{most} of its {rows.Count} rows" : $"its {rows.Count} rows";

    private string Setting(string key, object value) => value is double number ? keys.Of(key).Text(number) : RowCells.Readable(value);

    private string Label(SweepRow row, int? except)
    {
        var settings = rows.Keys.Select((key, k) => $"{key.Split('.')[^1]} = {Setting(key, row.Parameters[k])}");
        return string.Join(", ", settings.Where((_, k) => k != except));
    }
}
