using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Draws a section's ordinate dimensions, and the radii of its arcs.</summary>
internal sealed class DimensionMarks(Svg page, View view, Body body, DisplayUnit length)
{
    private const int MostOrdinates = 14, MostRadii = 8, SpreadingSweeps = 200;
    private const double LabelGapPixels = 17;

    // A coordinate under this share of the section's size is written as 0.
    private const double RoundOff = 1e-7;

    private const string Thin = """fill="none" stroke="#777" stroke-width="0.5" """;
    private const string Dashed = Thin + """stroke-dasharray="4 2" """;

    // The arcs that stand for a spline are not of the user's drawing.
    private IEnumerable<Curve> Curves => body.Boundary.Edges.Where(edge => edge.FittedCurve == 0).Select(edge => edge.Curve);

    /// <summary>Each is the x or the y of a corner, read off at the end of its leader.</summary>
    /// <param name="lowerEdge">Of the section on the page; each x is written below it.</param>
    /// <param name="leftEdge">Likewise; each y is written to the left of it.</param>
    public void DrawOrdinates(double lowerEdge, double leftEdge)
    {
        // Only so many are drawn, so the extremes come first.
        var extent = body.Boundary.Box;
        var features = Features();
        Point[] forX = [new(extent.Left, extent.Bottom), new(extent.Right, extent.Bottom), .. features];
        Point[] forY = [new(extent.Left, extent.Bottom), new(extent.Left, extent.Top), .. features];

        foreach (var (text, from, labelX) in Ordinates(forX, p => p.X))
        {
            page.Path([[from, new Point(from.X, lowerEdge + 46), new Point(labelX, lowerEdge + 62)]], Dashed);
            page.Text(new Point(labelX + Svg.HalfLetter, lowerEdge + 66), text, Styles.RightAligned, degrees: -90);
        }
        foreach (var (text, from, labelY) in Ordinates(forY, p => p.Y))
        {
            page.Path([[from, new Point(leftEdge - 50, from.Y), new Point(leftEdge - 66, labelY)]], Dashed);
            page.Text(new Point(leftEdge - 70, labelY + Svg.HalfLetter), text, Styles.RightAligned);
        }
    }

    public void DrawRadii()
    {
        var arcs = Curves.Where(curve => curve.Centre is not null).OrderByDescending(arc => arc.Length);
        foreach (var arc in arcs.DistinctBy(arc => Text(arc.Radius)).Take(MostRadii))
        {
            var at = view.OnPage(arc.At(0.5));
            var outward = ConditionMarks.Outward(arc, 0.5);
            page.Path([[at, at + 16 * outward]], Thin);

            var toBaseline = new Point(0, Svg.HalfLetter + Svg.HalfLetter * outward.Y);
            string alignment = outward.X < 0 ? Styles.RightAligned : Styles.LeftAligned;
            page.Text(at + 20 * outward + toBaseline, $"R {Text(arc.Radius)}", Styles.Halo + alignment);
        }
    }

    // Until none overlaps.
    private static void PushApart(double[] labels)
    {
        for (int sweep = 0; sweep < SpreadingSweeps; sweep++)
        {
            for (int i = 1; i < labels.Length; i++)
            {
                double overlap = Math.Max(0, LabelGapPixels - (labels[i] - labels[i - 1]));
                labels[i - 1] -= overlap / 2;
                labels[i] += overlap / 2;
            }
        }
    }

    // The points worth a dimension, with those that matter most first.
    private Point[] Features()
    {
        var lines = Curves.Where(curve => curve.Centre is null).OrderByDescending(line => line.Length);
        var ends = lines.SelectMany(line => new[] { line.From, line.To });
        var centres = Curves.Where(curve => curve.Centre is not null).Select(arc => arc.Centre!.Value);
        return [body.Mouth, .. ends, .. centres.Where(centre => body.Boundary.Box.DistanceTo(centre) == 0)];
    }

    private IEnumerable<Ordinate> Ordinates(Point[] points, Func<Point, double> coordinate)
    {
        var kept = points
            .DistinctBy(p => Text(coordinate(p)))
            .Take(MostOrdinates)
            .OrderBy(p => coordinate(view.OnPage(p)))
            .ToArray();
        var labels = Array.ConvertAll(kept, p => coordinate(view.OnPage(p)));
        PushApart(labels);
        return kept.Select((p, i) => new Ordinate(Text(coordinate(p)), view.OnPage(p), labels[i]));
    }

    private string Text(double mm)
    {
        bool isZero = Math.Abs(mm) < RoundOff * body.Boundary.Box.Diagonal;
        return length.Number(isZero ? 0 : mm, 5);
    }

    /// <summary>A coordinate, its point on the page, and its label's place along the row of labels.</summary>
    private sealed record Ordinate(string Text, Point From, double LabelAt);
}
