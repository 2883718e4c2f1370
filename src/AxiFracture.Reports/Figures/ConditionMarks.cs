using AxiFracture.Fem.Geometry;
using static AxiFracture.Reports.Figures.EdgeLoads;

namespace AxiFracture.Reports.Figures;

/// <summary>Draws supports as green triangles that point along what they hold, and loads as blue arrows.</summary>
internal sealed class ConditionMarks(Svg page, View view, UnitSystem units)
{
    // In pixels.
    private const double Spacing = 16, SupportHeight = 9, LongestBarb = 6;
    private const double ShortestArrow = 2, LongestArrow = 28, LongestFaceArrow = 0.6 * LongestArrow;

    // A pin's arrows lie in its hole, so they are at most this share of its radius. They stand at even angles round it.
    private const double MostOfHole = 0.6;
    private const int LeastPinGaps = 4, MostPinGaps = 12;

    private const string SupportStyle = """fill="#bfe8da" stroke="#007a59" stroke-width="0.9" """;
    private const string LabelStyle = """fill="#0072b2" text-anchor="middle" """ + Styles.Halo;

    /// <summary>The outward normal, as a direction on the page.</summary>
    public static Point Outward(Curve curve, double t) => Flipped(-1 * curve.TangentAt(t).Left);

    public void Draw(Body body, double crackMm)
    {
        var edges = body.Boundary.Edges;
        double peakMPa = edges.Max(edge => Math.Max(Traction(edge, 0).Length, Traction(edge, 1).Length));
        foreach (var edge in edges)
            MarkEdge(edge, peakMPa);

        var longestFirst = edges.Where(IsLoaded).OrderByDescending(edge => edge.Curve.Length);
        foreach (var edge in longestFirst.DistinctBy(NamesOf))
            Label(view.OnPage(edge.Curve.At(0.5)), Outward(edge.Curve, 0.5), $"{NamesOf(edge)}: {DescribeLoads(edge, units)}");

        foreach (var pin in body.Section.Loads.OfType<BearingLoad>().GroupBy(load => load.Edge))
            MarkPin(pin.Key, Array.FindAll(edges, edge => edge.IsNamed(pin.Key) && Pins(edge).Any()), pin);

        foreach (var anchor in body.Anchors)
            MarkAnchor(anchor, body.Boundary);
        if (body.Faces.PeakMPa > 0)
            MarkFaces(body, crackMm);
    }

    // The page's y runs downward.
    private static Point Flipped(Point vector) => new(vector.X, -vector.Y);

    // A point within the body has no outward direction, so its marks go down and to the left.
    private static Point OutwardAt(Point corner, Boundary boundary)
    {
        int leaving = boundary.Leaving(corner);
        if (leaving < 0)
            return new Point(-1, 1);
        var after = Outward(boundary.Edges[leaving].Curve, 0);
        var before = Outward(boundary.Edges[boundary.Previous(leaving)].Curve, 1);
        return (after + before).Unit;
    }

    private void MarkEdge(Edge edge, double peakMPa)
    {
        var fix = edge.IsAxis ? edge.Fix & ~Fix.X : edge.Fix;
        int gaps = Math.Max(2, (int)Math.Round(edge.Curve.Length * view.Scale / Spacing));
        for (int k = 0; k <= gaps; k++)
        {
            double t = (double)k / gaps;
            var at = view.OnPage(edge.Curve.At(t));
            var outward = Outward(edge.Curve, t);
            Support(at, outward, fix);
            if (peakMPa > 0)
                Arrow(at, LongestArrow / peakMPa * Flipped(Traction(edge, t)), outward);
        }
    }

    private void MarkPin(string name, Edge[] arcs, IEnumerable<BearingLoad> loads)
    {
        if (arcs.Length == 0)
            return;
        double peakMPa = arcs.SelectMany(Pins).Max(pin => pin.PressureMPa);
        foreach (var arc in arcs)
        {
            foreach (var pin in Pins(arc))
                MarkCosine(arc.Curve, pin, pin.PressureMPa / peakMPa);
        }

        // The label stands on the side that the pin leaves free, above or below the hole.
        var first = Pins(arcs[0]).First();
        double side = first.Push.Y < 0 ? -1 : 1;
        var label = view.OnPage(first.Centre) + new Point(0, side * (arcs[0].Curve.Radius * view.Scale + Spacing) + Svg.HalfLetter);
        page.Text(label, $"{name}: bearing {units.Force.After(string.Join(" + ", loads.Select(load => Rounded(load.ForceNewtons, units.Force))))}", LabelStyle);
    }

    private void MarkCosine(Curve arc, BearingStress pin, double shareOfPeak)
    {
        double radiusPixels = arc.Radius * view.Scale;
        double longest = Math.Min(LongestArrow, MostOfHole * radiusPixels);

        // An even count puts an arrow at the peak.
        int gaps = Math.Clamp(2 * (int)(Math.PI / 2 * radiusPixels / Spacing + 1), LeastPinGaps, MostPinGaps);
        for (int k = 1; k < gaps; k++)
        {
            double radians = Math.PI * k / gaps - Math.PI / 2;
            var push = pin.Push.Turned(radians);
            var at = pin.Centre + arc.Radius * push;
            bool isOnArc = arc.DistanceTo(at) * view.Scale < ShortestArrow / 2;
            if (isOnArc)
                Arrow(view.OnPage(at), longest * shareOfPeak * Math.Cos(radians) * Flipped(push), outward: -1 * Flipped(push));
        }
    }

    private void MarkAnchor(Anchor anchor, Boundary boundary)
    {
        var at = view.OnPage(anchor.At);
        var outward = OutwardAt(anchor.At, boundary);
        Support(at, outward, anchor.Fix);
        if (anchor.ForceNewtons == default || anchor.Case != 0)
            return;
        Arrow(at, LongestArrow * Flipped(anchor.ForceNewtons.Unit), outward);
        Label(at, outward, units.Force.After(Rounded(anchor.ForceNewtons, units.Force)));
    }

    private void MarkFaces(Body body, double lengthMm)
    {
        int count = Math.Max(2, (int)(lengthMm * view.Scale / Spacing));
        for (int k = 0; k < count; k++)
        {
            double s = lengthMm * (k + 0.5) / count;
            var at = view.OnPage(body.TipAt(s));
            var onLeft = LongestFaceArrow / body.Faces.PeakMPa * Flipped(body.Faces.Traction(s, body.Direction));
            var onRight = -1 * onLeft;
            Arrow(at, onLeft, outward: onLeft);
            Arrow(at, onRight, outward: onRight);
        }
        var middle = view.OnPage(body.TipAt(lengthMm / 2));
        Label(middle, -1 * Flipped(body.Direction.Left), $"faces: up to {units.Stress.Text(body.Faces.PeakMPa, 4)}");
    }

    private void Support(Point at, Point outward, Fix fix)
    {
        if (fix.HasFlag(Fix.X))
            Triangle(at, outward, axis: new Point(1, 0));
        if (fix.HasFlag(Fix.Y))
            Triangle(at, outward, axis: new Point(0, 1));
    }

    private void Triangle(Point apex, Point outward, Point axis)
    {
        var toBase = (axis.Dot(outward) < 0 ? -SupportHeight : SupportHeight) * axis;
        var halfBase = 0.5 * toBase.Left;
        page.Path([[apex, apex + toBase + halfBase, apex + toBase - halfBase, apex]], SupportStyle);
    }

    private void Arrow(Point at, Point vector, Point outward)
    {
        if (vector.Length < ShortestArrow)
            return;

        // An arrow that pushes on the body ends at it, so that it is drawn outside.
        bool pushes = vector.Dot(outward) < -1e-6;
        var head = pushes ? at : at + vector;
        var barb = Math.Min(LongestBarb, vector.Length) * vector.Unit;
        var spread = 0.45 * barb.Left;
        page.Path([[head - vector, head], [head - barb + spread, head, head - barb - spread]], Styles.Arrow);
    }

    private void Label(Point at, Point outward, string text)
    {
        var beyondArrows = at + (LongestArrow + 10) * outward;
        bool isBesideBody = Math.Abs(outward.X) > 0.8;
        page.Text(beyondArrows + new Point(0, Svg.HalfLetter), text, LabelStyle, degrees: isBesideBody ? -90 : 0);
    }
}
