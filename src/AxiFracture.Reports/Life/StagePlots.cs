using AxiFracture.Life;
using AxiFracture.Reports.Figures;
using OxyPlot;

namespace AxiFracture.Reports.Life;

/// <summary>Plots of a life in stages, each stage in a colour of its own.</summary>
internal sealed class StagePlots(LifeResult result, UnitSystem units)
{
    /// <summary>The part of the crack line that the crack takes up, against the cycles.</summary>
    public Chart Extent()
    {
        var chart = GrowthPlots.OverCycles("The crack's growth", "The part of the wall that the crack takes up, in each stage. The dotted lines are the wall's two faces.");
        chart.Up("Distance from the mouth, s", units.Length);
        double endCycles = result.Points[^1].Cycles.Value;
        foreach (double surfaceMm in new[] { 0, result.Life.Last.Frame.LineMm })
            chart.Line(null, [new(0, surfaceMm), new(endCycles, surfaceMm)], OxyColors.Gray, LineStyle.Dot);
        foreach (var stage in result.Life.Stages)
        {
            var (from, to) = (Along(stage, point => point.Span.FromMm), Along(stage, point => point.Span.ToMm));
            chart.Band(null, from, to, ColourOf(stage));
            chart.Line(NameOf(stage), to, ColourOf(stage));
            chart.Line(null, from, ColourOf(stage));
            chart.Markers(null, [from[0], to[0]], ColourOf(stage));
        }
        return chart;
    }

    public Chart Length()
    {
        var chart = GrowthPlots.OverCycles("The crack's length", "Along the wall, in each stage.");
        chart.Up("Whole length, 2c", units.Length);
        foreach (var stage in result.Life.Stages.Where(stage => stage.FinalHalfLengthMm is not null))
        {
            var lengths = Along(stage, point => 2 * point.HalfLengthMm!.Value);
            chart.Line(NameOf(stage), lengths, ColourOf(stage));
            chart.Markers(null, [lengths[0]], ColourOf(stage));
        }
        if (result.Leak?.CriticalLengthMm is { Value: var criticalMm })
            chart.Line("Critical through length", [new(0, criticalMm), new(result.Points[^1].Cycles.Value, criticalMm)], OxyColors.Black, LineStyle.Dash);
        return chart.OfHeight(380);
    }

    public Chart Intensity()
    {
        var chart = GrowthPlots.OverCycles("ΔK through the life", "At each point that drives the crack, in each stage.");
        chart.Up(GrowthPlots.DeltaKTitle(result), units.K);
        foreach (var stage in result.Life.Stages)
        {
            var first = PointsOf(stage).First();
            string name = NameOf(stage);
            chart.Line(first.NearDeltaK is null ? name : $"{name}, farthest", Along(stage, point => point.DeltaK.Value), ColourOf(stage));
            if (first.NearDeltaK is not null)
                chart.Line($"{name}, nearest", Along(stage, point => point.NearDeltaK!.Value), ColourOf(stage), LineStyle.Dash);
            if (first.SurfaceDeltaK is not null)
                chart.Line($"{name}, ends", Along(stage, point => point.SurfaceDeltaK!.Value), ColourOf(stage), LineStyle.Dot);
        }
        return chart;
    }

    public Chart Rate()
    {
        var chart = RateChart.Of("As the crack passes through them in each stage.", units, GrowthPlots.DeltaKTitle(result));
        foreach (var stage in result.Life.Stages)
        {
            var rates = PointsOf(stage).Select(point => new DataPoint(point.DeltaK.Value, point.MetresPerCycle.Value));
            chart.Line(NameOf(stage), RateChart.Drawable(rates), ColourOf(stage));
        }
        return chart;
    }

    public static OxyColor ColourOf(LifeStage stage) => Chart.Colour(stage.Number - 1);

    public static string NameOf(LifeStage stage) => $"{stage.Number}: {stage.Frame.KindName}";

    private IEnumerable<GrowthPoint> PointsOf(LifeStage stage) => result.Points.Where(point => point.Stage.Number == stage.Number);

    private DataPoint[] Along(LifeStage stage, Func<GrowthPoint, double> value) =>
        [.. PointsOf(stage).Select(point => new DataPoint(point.Cycles.Value, value(point)))];
}
