using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Draws supports as green triangles that point along what they hold, and loads as blue arrows.</summary>
internal sealed class ConditionMarks(Svg page, View view)
{
    private const double Spacing = 16, LongestArrow = 28;

    /// <summary>The outward normal, as a direction on the page.</summary>
    public static Point Outward(Curve curve, double t) => Flipped(-1 * curve.TangentAt(t).Left);

    public void Draw(Body body, Point[] crack)
    {
        var edges = body.Boundary.Edges;
        double peak = edges.Max(edge => Math.Max(Traction(edge, 0).Length, Traction(edge, 1).Length));
        foreach (var edge in edges)
        {
            int count = Math.Max(2, (int)Math.Round(edge.Curve.Length * view.Scale / Spacing));
            for (int k = 0; k <= count; k++)
            {
                var (at, outward) = (view.OnPage(edge.Curve.At((double)k / count)), Outward(edge.Curve, (double)k / count));
                Support(at, outward, edge.IsAxis ? edge.Fix & ~Fix.X : edge.Fix);
                if (peak > 0)
                    Arrow(at, LongestArrow / peak * Flipped(Traction(edge, (double)k / count)), outward);
            }
        }
        foreach (var edge in edges.Where(edge => Traction(edge, 0) != default || Traction(edge, 1) != default || RingLoads(edge).Any()).OrderByDescending(edge => edge.Curve.Length).DistinctBy(edge => edge.Name))
            Label(view.OnPage(edge.Curve.At(0.5)), Outward(edge.Curve, 0.5), $"{edge.Name}: {Describe(edge)}");
        foreach (var anchor in body.Anchors)
        {
            int leaving = body.Boundary.Leaving(anchor.At);
            var outward = leaving < 0 ? new(-1, 1) : (Outward(edges[leaving].Curve, 0) + Outward(edges[body.Boundary.Previous(leaving)].Curve, 1)).Unit;
            Support(view.OnPage(anchor.At), outward, anchor.Fix);
            if (anchor.ForceNewtons == default || anchor.Case != 0)
                continue;
            Arrow(view.OnPage(anchor.At), LongestArrow * Flipped(anchor.ForceNewtons.Unit), outward);
            Label(view.OnPage(anchor.At), outward, $"{anchor.ForceNewtons} N");
        }
        if (body.Faces.PeakMPa > 0)
            FaceLoad(body, crack[0].DistanceTo(crack[^1]));
    }

    private static Point Flipped(Point vector) => new(vector.X, -vector.Y);

    private static Point Traction(Edge edge, double t) => edge.StressAt(t).TractionMPa - edge.StressAt(t).NormalMPa * edge.Curve.TangentAt(t).Left;

    private static IEnumerable<string> RingLoads(Edge edge) => edge.Loads.OfType<RingEdgeStress>().Where(ring => ring.Case == 0)
        .Select(ring => $"{ring.Kind.ToString().ToLowerInvariant()} {Prose.Number(ring.Load.Total, 4)} {(ring.Kind == RingLoadKind.Shear ? "N" : "N·mm")}");

    private static string Describe(Edge edge)
    {
        var ((start, traction), end) = (edge.StressAt(0), edge.StressAt(1).NormalMPa);
        string normal = start == end ? Prose.Number(start, 4) : $"{Prose.Number(start, 4)} to {Prose.Number(end, 4)}";
        string plane = $"{(traction == default ? normal : normal == "0" ? $"{traction}" : $"{normal} + {traction}")} MPa";
        return string.Join(", ", RingLoads(edge).Prepend(plane).Where(load => load != "0 MPa"));
    }

    private void FaceLoad(Body body, double lengthMm)
    {
        int count = Math.Max(2, (int)(lengthMm * view.Scale / Spacing));
        for (int k = 0; k < count; k++)
        {
            double s = lengthMm * (k + 0.5) / count;
            var onLeft = 0.6 * LongestArrow / body.Faces.PeakMPa * Flipped(body.Faces.Traction(s, body.Direction));
            Arrow(view.OnPage(body.TipAt(s)), onLeft, onLeft);
            Arrow(view.OnPage(body.TipAt(s)), -1 * onLeft, -1 * onLeft);
        }
        Label(view.OnPage(body.TipAt(lengthMm / 2)), -1 * Flipped(body.Direction.Left), $"faces: up to {Prose.Number(body.Faces.PeakMPa, 4)} MPa");
    }

    private void Support(Point at, Point outward, Fix fix)
    {
        foreach (var (direction, axis) in ((Fix, Point)[])[(Fix.X, new(1, 0)), (Fix.Y, new(0, 1))])
        {
            var back = (axis.Dot(outward) < 0 ? -9 : 9) * axis;
            if (fix.HasFlag(direction))
                page.Path([[at, at + back + 0.5 * back.Left, at + back - 0.5 * back.Left, at]], """fill="#bfe8da" stroke="#007a59" stroke-width="0.9" """);
        }
    }

    // An arrow that pushes on the body ends at it, so that it is drawn outside.
    private void Arrow(Point at, Point vector, Point outward)
    {
        if (vector.Length < 2)
            return;
        var head = vector.Dot(outward) < -1e-6 ? at : at + vector;
        var barb = Math.Min(6, vector.Length) * vector.Unit;
        page.Path([[head - vector, head], [head - barb + 0.45 * barb.Left, head, head - barb - 0.45 * barb.Left]], """fill="none" stroke="#0072b2" stroke-width="1.2" """);
    }

    private void Label(Point at, Point outward, string text) => page.Text(
        at + (LongestArrow + 10) * outward + new Point(0, 4),
        text,
        """fill="#0072b2" text-anchor="middle" stroke="white" stroke-width="3" paint-order="stroke" """,
        Math.Abs(outward.X) > 0.8 ? -90 : 0);
}
