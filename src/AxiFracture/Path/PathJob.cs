using AxiFracture.Cases;
using AxiFracture.Fem.Paths;
using AxiFracture.Results;
using AxiFracture.Sources;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Paths;

/// <summary>The trajectory of a mixed-mode crack, and K along it.</summary>
internal sealed class PathJob : ICurveJob
{
    // A drift of more than this share of the path's length is worth a warning.
    private const double HarmlessDrift = 0.01;

    public string Name => PathTable.Name;

    public SweepLayout Layout => new()
    {
        Scalars = ["stop"],
        PointColumns = ["a_mm", "x_mm", "y_mm", "y1", "y2", "error"],
        Across = new("x_mm", "x"),
        Up = new("y_mm", "y"),
    };

    /// <param name="work">The run.</param>
    /// <param name="source">The crack.</param>
    /// <param name="span">What another job needs; null for the path as its own table asks for it.</param>
    public static PathResult Trace(Workspace work, IKSource source, PathSpan? span)
    {
        var table = new PathTable(work.Reader);
        var trace = source.PathTracer();
        var traced = trace(table.Order(source, span));
        work.Warn(traced.Path.Body.Warnings);
        work.Warn([.. Cautions(traced.Path), .. OfStability(traced.Path), .. OfBorder(traced.Path)]);
        var portrait = source.PortraitOf(new(traced.Path.Points[0].LengthMm));
        return new(work.Provenance(PathTable.Name, traced.Model, portrait), source.Joint.Subject, traced, table.MethodOf(traced));
    }

    public Result Run(Workspace work) => Trace(work, KSources.OfJoint(work), span: null);

    private static IEnumerable<string> Cautions(CrackPath path)
    {
        double lastMm = path.Points[^1].LengthMm;
        double driftMm = path.Points.Max(point => point.DriftMm);
        if (path.Stop == PathStop.Closed)
        {
            yield return $"The crack is closed or unloaded at a = {Prose.Number(lastMm)} mm, so its path ends there. "
                + "A path is grown under the joint's own loads.";
        }
        else if (driftMm > HarmlessDrift * (lastMm - path.Points[0].LengthMm))
        {
            yield return $"Twice the step moves the path by {Prose.Number(driftMm, 2)} mm, so it is sensitive here. "
                + "Shorten path.step until that settles.";
        }
    }

    // Cotterell and Rice (1980): where T is positive, a crack that is turned a little from its path turns further from it.
    private static IEnumerable<string> OfStability(CrackPath path)
    {
        var unstable = path.Points.Where(point => point.TOverSigma * path.Body.ReferenceStressMPa > 0 && Math.Abs(point.TOverSigma) > point.TError).ToList();
        if (unstable.Count == 0)
            yield break;
        double biaxiality = unstable.Max(point => Math.Abs(point.TOverSigma) / point.Y.Size);
        yield return $"The T-stress is positive from a = {Prose.Number(unstable[0].LengthMm, 4)} to {Prose.Number(unstable[^1].LengthMm, 4)} mm, "
            + $"with T √(πa) / K up to {Prose.Number(biaxiality, 2)}. A straight path is unstable there: "
            + "a real crack that is turned a little may turn further, and leave this path.";
    }

    private static IEnumerable<string> OfBorder(CrackPath path)
    {
        var (body, last) = (path.Body, path.Points[^1]);
        if (path.Stop == PathStop.Boundary && body.Layout.DistanceToBorder(last.Tip) < body.Boundary.Nearest(last.Tip).Distance)
        {
            yield return $"The path ends at a = {Prose.Number(last.LengthMm, 4)} mm, just short of a border between two materials. "
                + "K does not say whether a crack crosses a border or turns along it. To go on beyond it, start with a longer crack.";
        }
    }
}
