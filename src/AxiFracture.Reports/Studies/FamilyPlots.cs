using System.Text.Json;
using AxiFracture.Claims;
using AxiFracture.Reports.Figures;
using AxiFracture.Studies.Sweep;
using OxyPlot;
using OxyPlot.Axes;

namespace AxiFracture.Reports.Studies;

/// <summary>Plots over the rows of a sweep. A large one is drawn by an even spread of its rows, and the title says so.</summary>
internal static class FamilyPlots
{
    private const int MostCurves = 40, MostMarkers = 1000;

    /// <summary>One curve for each row.</summary>
    public static string Curves(SweepRows rows, RowLayout layout, string title)
    {
        var chart = Frame(rows, MostCurves, title, layout.Across.Title, layout.Up.Title);
        int drawn = 0;
        foreach (var row in rows.Spread(MostCurves).Where(row => row.Result is not null))
        {
            var points = row.Result!.Value.GetProperty("points").EnumerateArray().Select(point => new Reading(row.Result.Value, point));
            chart.Banded(
                rows.Plan.RowCount <= Chart.ColourCount ? Label(rows.Plan, row, except: -1) : null,
                [.. points.Select(point => (point.Value(layout.Across.Path), point.Value(layout.Up.Path), point.Error(layout.Up.Path)))],
                Chart.Colour(drawn++));
        }
        return chart.Svg();
    }

    /// <summary>One value of each row against one parameter, joined where the others are alike; null if that parameter is no number.</summary>
    public static string? Against(SweepRows rows, int key, Field field, string title)
    {
        var lines = rows.Spread(MostMarkers)
            .Where(row => row.Parameters[key].ValueKind == JsonValueKind.Number && row.Result?.At(field.Path) is not null)
            .Select(row => (Others: Label(rows.Plan, row, key), Point: new DataPoint(row.Parameters[key].GetDouble(), row.Result!.Value.NumberAt(field.Path))))
            .GroupBy(entry => entry.Others, entry => entry.Point).ToList();
        if (lines.Count == 0)
            return null;
        var chart = Frame(rows, MostMarkers, title, rows.Plan.Keys[key], field.Title);
        if (lines.Count > Chart.ColourCount)
            chart.Markers(null, lines.SelectMany(line => line), Chart.Blue);
        for (int i = 0; i < lines.Count && lines.Count <= Chart.ColourCount; i++)
        {
            chart.Line(lines.Count > 1 ? lines[i].Key : null, lines[i].OrderBy(point => point.X), Chart.Colour(i));
            chart.Markers(null, lines[i], Chart.Colour(i));
        }
        return chart.Svg();
    }

    private static Chart Frame(SweepRows rows, int most, string title, string across, string up)
    {
        var chart = new Chart(rows.Plan.RowCount > most ? $"{title}: {most} of {rows.Plan.RowCount} rows" : title);
        foreach (var axis in (Axis[])[Chart.Linear(AxisPosition.Bottom, across), Chart.Linear(AxisPosition.Left, up)])
        {
            (axis.LabelFormatter, axis.IntervalLength) = (value => Prose.Number(value, Math.Abs(value) < 1e5 ? 6 : 4), axis.IsHorizontal() ? 80 : 60);
            chart.Add(axis);
        }
        return chart;
    }

    private static string Label(SweepPlan plan, SweepRow row, int except) =>
        string.Join(", ", plan.Keys.Select((key, k) => $"{key.Split('.')[^1]} = {row.Parameters[k].Readable()}").Where((_, k) => k != except));
}
