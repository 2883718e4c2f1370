using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Plasticity;

/// <summary>
/// A loaded surface or corner may give way in a layer of no depth. A mesh comes near such a mechanism only slowly, however fine it is.
/// But no stress within yield can bear more than that load, whatever the rest of the body does, so it bounds the limit load from above.
/// </summary>
internal sealed class LocalLimits
{
    // The steps along an edge or a face. The traction on an arc of half a turn then comes within 0.03 % of its worst.
    private const int Samples = 64;

    // A vertex at which the boundary and its traction turn by less than this, in radians, is part of a smooth surface.
    private const double Smooth = 0.05;

    // A shear under this share of its traction is that of a pure pressure.
    private const double RoundOff = 1e-9;

    // The material at a point is that at this share of the body's size within it, which is beyond the round-off of a border.
    private const double JustInside = 1e-5;
    private const int DirectionsInCorner = 8;

    private readonly Body body;
    private readonly CrackShape crack;
    private readonly double[] shares;
    private readonly List<LocalLimit> found = [];

    private LocalLimits(Body body, CrackShape crack, double[] shares)
    {
        this.body = body;
        this.crack = crack;
        this.shares = shares;
    }

    private bool IsSheet => body.Section.Analysis == Analysis.PlaneStress;

    /// <summary>Those that are finite.</summary>
    /// <param name="body">The body, with its yield strengths.</param>
    /// <param name="crack">One of no length stands for no crack.</param>
    /// <param name="shares">Of each of its load cases.</param>
    public static List<LocalLimit> Of(Body body, CrackShape crack, double[] shares)
    {
        var limits = new LocalLimits(body, crack, shares);
        for (int edge = 0; edge < body.Boundary.Edges.Length; edge++)
        {
            limits.AddEdge(body.Boundary.Edges[edge]);
            limits.AddVertexBefore(edge);
        }
        limits.AddFaces();
        return limits.found;
    }

    private void AddEdge(Edge edge)
    {
        if (edge.Loads.Length > 0 && edge.Fix == Fix.None)
            AddSurface(edge.Curve, t => TractionOn(edge, t));
    }

    // Of the first straight piece of the crack.
    private void AddFaces()
    {
        if (crack.LengthMm == 0)
            return;
        var face = new Curve(body.Mouth, crack.Bends.FirstOrDefault(crack.Tip));
        AddSurface(face, t => TractionOnLeftFace(t * face.Length, face.TangentAt(0)));
    }

    // The stress along the surface takes the value that helps most. A sheet then has ¾ σ² + 3 τ² = σ_y², and any other body τ = σ_y/√3.
    private void AddSurface(Curve surface, Func<double, Point> tractionAt)
    {
        var (least, place) = (double.PositiveInfinity, 0.0);
        for (int i = 0; i <= Samples; i++)
        {
            double t = (double)i / Samples;
            var (along, tractionMPa) = (surface.TangentAt(t), tractionAt(t));
            double shearMPa = tractionMPa.Dot(along);
            double ofShear = Math.Abs(shearMPa) > RoundOff * tractionMPa.Length ? Math.Sqrt(3) * shearMPa : 0;
            double ofNormal = IsSheet ? Math.Sqrt(3) / 2 * tractionMPa.Cross(along) : 0;

            // Just inside an end, there may be another material or none.
            var clearOfEnds = surface.At(Math.Clamp(t, 0.5 / Samples, 1 - 0.5 / Samples));
            double factor = YieldToward(clearOfEnds, along.Left) / double.Hypot(ofShear, ofNormal);
            if (factor < least)
                (least, place) = (factor, t);
        }
        if (double.IsFinite(least))
            found.Add(new(surface.At(place), least, surface.TangentAt(place).Left, Math.PI, surface.Length));
    }

    private void AddVertexBefore(int index)
    {
        var leaving = body.Boundary.Edges[index];
        var arriving = body.Boundary.Edges[body.Boundary.Previous(index)];
        var at = leaving.Curve.From;
        WedgeFace first = new(leaving.Curve.TangentAt(0), TractionOn(leaving, 0), leaving.Fix);
        WedgeFace last = new(-1 * arriving.Curve.TangentAt(1), TractionOn(arriving, 1), arriving.Fix);
        if (at != body.Mouth || crack.LengthMm == 0)
        {
            AddWedge(at, first, last);
            return;
        }
        var along = (crack.Bends.FirstOrDefault(crack.Tip) - at).Unit;
        var onLeftMPa = TractionOnLeftFace(0, along);
        AddWedge(at, first, new(along, -1 * onLeftMPa));
        AddWedge(at, new(along, onLeftMPa), last);
    }

    private void AddWedge(Point at, WedgeFace first, WedgeFace last)
    {
        // On the axis the apex is that of a cone.
        bool isOnAxis = body.Section.Analysis == Analysis.Axisymmetric && at.X <= body.Boundary.RoundOffMm;
        double radians = Boundary.Wedge(first.Direction, last.Direction);
        bool isSmooth = Math.Abs(radians - Math.PI) < Smooth && first.Fix == last.Fix
            && first.TractionMPa.DistanceTo(last.TractionMPa) <= Smooth * first.TractionMPa.Length;
        if (isOnAxis || isSmooth || (first.TractionMPa == default && last.TractionMPa == default))
            return;

        // Where materials meet, the strongest keeps this a bound from above.
        double yieldMPa = 0;
        for (int i = 0; i < DirectionsInCorner; i++)
            yieldMPa = Math.Max(yieldMPa, YieldToward(at, first.Direction.Turned(radians * (i + 0.5) / DirectionsInCorner)));
        try
        {
            double factor = yieldMPa * WedgeFlow.LimitOf(first, last, IsSheet);
            if (double.IsFinite(factor))
                found.Add(new(at, factor, first.Direction.Turned(radians / 2), radians, ScaleMm(at)) { IsCorner = true });
        }
        catch (ComputationException)
        {
            // The meshes are left to find this one.
        }
    }

    // To the nearest other vertex, edge or tip.
    private double ScaleMm(Point vertex)
    {
        int leaving = body.Boundary.Leaving(vertex);
        double scaleMm = body.Boundary.Nearest(vertex, leaving, body.Boundary.Previous(leaving)).Distance;
        return Math.Min(scaleMm, crack.LengthMm > 0 ? crack.Tip.DistanceTo(vertex) : body.Boundary.Box.Diagonal);
    }

    private double YieldToward(Point from, Point direction) => body.Layout.MaterialAt(from + JustInside * body.Boundary.Box.Diagonal * direction).YieldMPa;

    private Point TractionOn(Edge edge, double t)
    {
        var outward = -1 * edge.Curve.TangentAt(t).Left;
        Point sum = default;
        for (int loadCase = 0; loadCase < shares.Length; loadCase++)
        {
            var (normalMPa, tractionMPa) = edge.StressAt(t, loadCase);
            sum += shares[loadCase] * (normalMPa * outward + tractionMPa);
        }
        return sum;
    }

    private Point TractionOnLeftFace(double distanceMm, Point along)
    {
        Point sum = default;
        for (int loadCase = 0; loadCase < shares.Length; loadCase++)
            sum += shares[loadCase] * body.Loadings[loadCase].Faces.Traction(distanceMm, along);
        return sum;
    }
}
