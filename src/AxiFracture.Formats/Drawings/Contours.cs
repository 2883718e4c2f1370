using AxiFracture.Fem.Geometry;

namespace AxiFracture.Formats.Drawings;

/// <summary>Finds the closed loops among joined traces, and how they lie within each other.</summary>
internal static class Contours
{
    /// <summary>The loop round each connected piece, with the greatest first.</summary>
    /// <param name="traces">They meet only at their ends.</param>
    /// <param name="widestGap">Loops that run this near to each other all round are one, drawn twice.</param>
    public static List<Contour> Of(List<Trace> traces, double widestGap)
    {
        traces = Pruning.OnCycles(WithoutRulings(Pruning.OnCycles(traces)));
        var faces = new Faces(traces);
        var inner = InnerOf(traces, faces);
        List<Contour> contours = [];
        foreach (int outside in faces.Outsides)
        {
            var own = Unpinched(faces.TracesOf(outside)).ConvertAll(loop => new Contour(loop));
            foreach (var trace in inner[faces.PieceOf[outside]])
            {
                var around = own.Count == 1 ? own[0] : own.Find(contour => contour.Holds(trace.Middle));
                if (around is not null && !RunsAlong(trace, around, ReachOf(around, widestGap)))
                    around.Inner.Add(trace);
            }
            contours.AddRange(own.Where(contour => contour.Area > LineJoints.RoundOff * contour.Box.Diagonal * contour.Box.Diagonal));
        }
        return Nested(WithoutDoubles([.. contours.OrderByDescending(contour => contour.Area)], widestGap));
    }

    // For each connected piece, the traces that are not on its outside.
    private static ILookup<int, Trace> InnerOf(List<Trace> traces, Faces faces)
    {
        var outsides = faces.Outsides.ToHashSet();
        return Enumerable.Range(0, traces.Count)
            .Where(k => !outsides.Contains(faces.WalkOf[2 * k]) && !outsides.Contains(faces.WalkOf[2 * k + 1]))
            .ToLookup(k => faces.PieceOf[faces.WalkOf[2 * k]], k => traces[k]);
    }

    // A line between two corners may as well be the side of a smaller body, unless the way that it is drawn sets it apart from the outline.
    private static List<Trace> WithoutRulings(List<Trace> traces)
    {
        if (traces.TrueForAll(trace => trace.Ruling == Ruling.None))
            return traces;
        var faces = new Faces(traces);
        var inner = InnerOf(traces, faces);
        var rulings = new HashSet<Trace>(ReferenceEqualityComparer.Instance);
        foreach (int outside in faces.Outsides)
        {
            var outline = faces.TracesOf(outside);
            var layers = outline.Select(trace => trace.Entity.Layer).ToHashSet();
            bool isOneEntity = outline.TrueForAll(trace => trace.Entity == outline[0].Entity);
            rulings.UnionWith(inner[faces.PieceOf[outside]].Where(trace => trace.Ruling == Ruling.Touching
                || (trace.Ruling == Ruling.Joined && trace.Copies.Count == 0 && (isOneEntity || !layers.Contains(trace.Entity.Layer)))));
        }
        return traces.FindAll(trace => !rulings.Contains(trace));
    }

    // Loops that touch at a point are separate.
    private static List<List<Trace>> Unpinched(List<Trace> walk)
    {
        List<List<Trace>> loops = [];
        List<Trace> open = [];
        Dictionary<Point, int> placeOf = [];
        foreach (var trace in walk)
        {
            placeOf[trace.From] = open.Count;
            open.Add(trace);
            if (!placeOf.TryGetValue(trace.To, out int start))
                continue;
            loops.Add(open[start..]);
            loops[^1].ForEach(done => placeOf.Remove(done.From));
            open.RemoveRange(start, open.Count - start);
        }
        return loops;
    }

    // What runs this near to a loop is that loop, drawn again.
    private static double ReachOf(Contour contour, double widestGap) => Math.Min(widestGap, LineJoints.UsualGap * contour.Perimeter);

    private static bool RunsAlong(Trace trace, Contour contour, double reach) =>
        Array.TrueForAll([trace.From, trace.Middle, trace.To], p => contour.DistanceTo(p) <= reach);

    private static List<Contour> WithoutDoubles(List<Contour> contours, double widestGap)
    {
        var corners = new BoxIndex(contours.Select(contour => Box.Of(Corner(contour))));
        return [.. contours.Where((contour, i) => !IsDouble(contour, i))];

        static Point Corner(Contour contour) => new(contour.Box.Left, contour.Box.Bottom);

        bool IsDouble(Contour contour, int rank)
        {
            double reach = ReachOf(contour, widestGap);
            var near = corners.Overlapping(Box.Of(Corner(contour)).Grown(reach));
            return near.Exists(other => other < rank && Repeats(contour, contours[other], reach));
        }
    }

    private static bool Repeats(Contour contour, Contour greater, double reach) =>
        greater.Area - contour.Area <= reach * contour.Perimeter && contour.Traces.TrueForAll(trace => RunsAlong(trace, greater, reach));

    private static List<Contour> Nested(List<Contour> greatestFirst)
    {
        var index = new BoxIndex(greatestFirst.Select(contour => contour.Box));
        foreach (var (i, contour) in greatestFirst.Index())
        {
            var onLoop = contour.Traces[0].Middle;
            var around = index.Overlapping(Box.Of(onLoop));
            bool Encloses(Contour outer) => outer.Box.With(contour.Box) == outer.Box && outer.Holds(onLoop);
            int least = around.FindLastIndex(other => other < i && Encloses(greatestFirst[other]));
            if (least >= 0)
                greatestFirst[around[least]].Adopt(contour);
        }
        return greatestFirst;
    }
}
