using AxiFracture.Fem.Thermal;
using OxyPlot;

namespace AxiFracture.Reports.Figures;

/// <summary>The temperature and the thermal stress along the crack line of the uncracked body, at a few moments.</summary>
/// <param name="stress">The heat.</param>
/// <param name="units">Those to show.</param>
/// <param name="isTurned">True if the distances are from the far end of the line.</param>
internal sealed class WallPlots(ThermalStress stress, UnitSystem units, bool isTurned = false)
{
    /// <summary>A plot has no more lines than this.</summary>
    public const int MostLines = 6;

    // A transient is over once its temperatures are within this share of their change from where they end.
    private const double SettledShare = 0.02;

    public static string NameOf(double seconds) => double.IsFinite(seconds) ? $"{Prose.Number(seconds, 4)} s" : "steady";

    /// <summary>Even steps through some indices, with the first and the last.</summary>
    public static IEnumerable<int> Spread(int count) =>
        Enumerable.Range(0, MostLines).Select(line => (int)Math.Round(line * (count - 1.0) / (MostLines - 1))).Distinct();

    /// <summary>How many of the moments are worth showing against time.</summary>
    public static int Unsettled(ThermalStress stress)
    {
        double[] last = stress.Celsius(stress.Seconds.Length - 1);
        double[] changes = [.. stress.Seconds.Select((_, moment) => stress.Celsius(moment).Zip(last, (now, end) => Math.Abs(now - end)).Max())];
        double slight = SettledShare * changes.Max();
        return Math.Min(changes.Length, Array.FindLastIndex(changes, change => change > slight) + 2);
    }

    /// <param name="worst">A moment that must be among the lines.</param>
    public IEnumerable<ResultFile> Files(int worst)
    {
        int[] spread = [.. Spread(stress.IsSearch ? Unsettled(stress) : stress.Seconds.Length)];
        int nearest = spread.MinBy(moment => Math.Abs(moment - worst));
        int[] moments = Array.ConvertAll(spread, moment => moment == nearest ? worst : moment);
        yield return new("-temperature.svg", Of("Temperature through the wall", "Temperature", units.Temperature, moments, stress.Celsius));
        yield return new("-thermal-stress.svg", Of("Thermal stress through the wall", "Stress across the line", units.Stress, moments, stress.Normal));
    }

    private Chart Of(string name, string quantity, DisplayUnit unit, int[] moments, Func<int, double[]> values)
    {
        var chart = new Chart(name, "Along the crack's line in the body with no crack, at several times.");
        chart.Across($"Distance along the crack line from {(isTurned ? "its far end" : "the mouth")}", units.Length);
        chart.Up(quantity, unit);
        foreach (var (line, moment) in moments.Index())
            chart.Line(NameOf(stress.Seconds[moment]), stress.DistancesMm.Zip(values(moment), (s, value) => new DataPoint(s, value)), Chart.Colour(line));
        return chart;
    }
}
