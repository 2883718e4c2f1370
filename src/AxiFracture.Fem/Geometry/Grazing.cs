namespace AxiFracture.Fem.Geometry;

/// <summary>
/// A crack that runs along a boundary leaves a thin flap, which acts as a beam. K then changes only as fast as the flap's
/// thickness or its load does, however near the boundary is.
/// </summary>
internal static class Grazing
{
    /// <summary>The distance over which K can change much, for a tip at s. It is never less than the body's local scale.</summary>
    public static double ScaleMm(Body body, double s)
    {
        var tip = body.TipAt(s);
        double scaleMm = body.ScaleWithinMm(tip, s);
        foreach (var edge in body.Boundary.Edges)
            scaleMm = Math.Min(scaleMm, Beside(edge.Curve, tip, body.Direction));
        return scaleMm;
    }

    // The gap to an edge changes by its own size over gap / sin θ, or over √(R · gap) if the edge curves away sooner.
    private static double Beside(Curve edge, Point tip, Point direction)
    {
        double nearest = edge.Nearest(tip);
        double gapMm = tip.DistanceTo(edge.At(nearest));
        double bySlopeMm = gapMm / Math.Abs(direction.Cross(edge.TangentAt(nearest)));
        double byCurvatureMm = Math.Sqrt(edge.Radius * gapMm);
        double toEndMm = Math.Min(tip.DistanceTo(edge.From), tip.DistanceTo(edge.To));
        return Math.Max(gapMm, Math.Min(toEndMm, Math.Min(bySlopeMm, byCurvatureMm)));
    }
}
