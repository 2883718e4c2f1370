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
        Across = new("x_mm", "x (mm)"),
        Up = new("y_mm", "y (mm)"),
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
        work.Warn(Cautions(traced.Path));
        return new(work.Provenance(PathTable.Name, traced.Model), source.Joint.Subject, traced, table.MethodOf(traced));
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
}
