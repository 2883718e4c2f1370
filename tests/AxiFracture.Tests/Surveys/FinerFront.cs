using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// The second opinion on a surface or buried crack: a finer solution, on a line that is meshed for this crack alone and so shares
/// no cell with the first. It is allowed no error of its own, so the whole difference counts against the stated error.
/// </summary>
internal static class FinerFront
{
    // Beyond these, a trial would take minutes.
    private const int FinestSection = 4, FinestShapes = 4;

    // A flaw's line has a dozen cells before it.
    private const double FirstStationOverNearest = 0.003;

    /// <summary>Two levels finer. Under a thin flap or beside a hole the meshes are several times as large already, and go one further.</summary>
    public static Levels Beyond(Levels levels, Body body, CrackSize crack)
    {
        bool passesHole = ConvergenceRate.Of(body, crack).PassesHole;

        // Two tips need only one wavenumber, and have cheap shapes.
        if (crack.RunsRightAcross)
            return new(levels.Section + (passesHole && levels.Section > 1 ? 1 : 2), levels.Shapes + 2);
        int steps = passesHole || Resolution.CareFor(body) > 1 ? 1 : 2;
        return new(Math.Min(FinestSection, levels.Section + steps), Math.Min(FinestShapes, levels.Shapes + 2));
    }

    public static DepthSpan SpanOf(CrackSize crack, SurfaceRoom room, Resolution resolution)
    {
        double mostShare = crack.FarthestMm / room.LineMm;
        double ofFlaw = FirstStationOverNearest * crack.NearestMm / room.LineMm / resolution.FirstStationShare;
        return new(crack.IsBuried ? ofFlaw : mostShare, mostShare);
    }

    /// <summary>At each point, the difference over the stated error; none if the finer solution gives up.</summary>
    public static double[] Ratios(CrackFront front, Func<FrontValues[]?> solve)
    {
        try
        {
            return solve() is [var finer] ? [.. front.Y.Select((y, i) => y == finer.Y[i] ? 0 : (y - finer.Y[i]).Size / front.Error[i])] : [];
        }
        catch (ComputationException)
        {
            return [];
        }
    }
}
