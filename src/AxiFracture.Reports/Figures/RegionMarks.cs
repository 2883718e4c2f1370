using System.Security.Cryptography;
using System.Text;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Tints and names the regions of a body.</summary>
internal sealed class RegionMarks(Svg page, View view, Body body, RegionMap map)
{
    // In pixels: about the width of a letter, and the room that a line of text needs on each side of its middle.
    private const double LetterWidth = 8, HalfLine = 9;

    // In pixels: where the names stand that do not fit in their regions.
    private const double BesideBody = 24, LineHeight = 17;

    // Of the body's size: lines nearer than this are one line, as they are to the solver.
    private const double SameLine = 1e-6;

    private const int LongestName = 20;

    // Each edge of a region or of the body is crossed at so many places in the search for room.
    private const int ProbesPerEdge = 3;

    private const string NameStyle = Styles.Halo + """font-style="italic" """;
    private const string LeaderStyle = """fill="none" stroke="#555" stroke-width="0.5" """;

    // Light tints, which differ from the body's blue and leave every mark legible.
    private static readonly string[] Tints = ["#f9e3b4", "#e6d3ea", "#d9e8c0", "#f5cfcf", "#dcdcdc", "#f7f3b5"];

    // The pieces of a region share a name, and so a tint and a label.
    private readonly List<IGrouping<string, int>> named = [.. Enumerable.Range(0, map.Regions.Count).GroupBy(i => map.Regions[i].Name)];

    /// <summary>Only within the body, since an outline may run past it.</summary>
    public void Fill()
    {
        string outline = Svg.PathData(OnPage(body.Boundary));

        // A report holds several pictures, whose ids must differ unless their shapes are the same.
        string id = $"body-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(outline)))[..12]}";
        page.Add($"""<clipPath id="{id}"><path d="{outline}" clip-rule="evenodd"/></clipPath>""");
        page.Add($"""<g clip-path="url(#{id})" fill-rule="evenodd" stroke="#555" stroke-width="0.6">""");
        foreach (var (i, pieces) in named.Index())
        {
            foreach (int piece in pieces)
                page.Path(OnPage(map.Outlines[piece]), $"""fill="{Tints[i % Tints.Length]}" """);
        }
        page.Add($"</g>");
        page.Path(OnPage(body.Boundary), Styles.Outline);
    }

    /// <param name="onPage">The body's extent on the page.</param>
    public void Name(Box onPage)
    {
        List<(string Text, Point At)> outside = [];
        foreach (var pieces in named)
        {
            string text = pieces.Key.Length > LongestName ? $"{pieces.Key[..(LongestName - 1)]}…" : pieces.Key;
            var places = pieces.SelectMany(PlacesIn).OrderByDescending(RoomAt).ToList();
            if (places.Count > 0 && !TryNameWithin(text, places))
                outside.Add((text, view.OnPage(places[0])));
        }

        double y = double.NegativeInfinity;
        foreach (var (text, at) in outside.OrderBy(label => label.At.Y))
        {
            y = Math.Max(at.Y, y + LineHeight);
            var end = new Point(onPage.Right + BesideBody, y);
            page.Path([[at, end]], LeaderStyle);
            page.Add($"""<circle cx="{at.X:0.#}" cy="{at.Y:0.#}" r="1.5" fill="#555"/>""");
            page.Text(end + new Point(4, Svg.HalfLetter), text, NameStyle);
        }
    }

    private IEnumerable<IEnumerable<Point>> OnPage(Boundary boundary) => Drawing.Loops(boundary).Select(loop => loop.Select(view.OnPage));

    private bool TryNameWithin(string text, List<Point> roomiestFirst)
    {
        foreach (var place in roomiestFirst.TakeWhile(place => RoomAt(place) * view.Scale >= HalfLine))
        {
            bool fitsLevel = Fits(text, place, along: new Point(1, 0));
            if (!fitsLevel && !Fits(text, place, along: new Point(0, 1)))
                continue;
            var toBaseline = fitsLevel ? new Point(0, Svg.HalfLetter) : new Point(Svg.HalfLetter, 0);
            page.Text(view.OnPage(place) + toBaseline, text, NameStyle + Styles.Centred, degrees: fitsLevel ? 0 : -90);
            return true;
        }
        return false;
    }

    // Each letter has room, so the text crosses no line.
    private bool Fits(string text, Point middle, Point along) => Enumerable.Range(0, text.Length + 1)
        .Select(letter => middle + (letter - text.Length / 2.0) * LetterWidth / view.Scale * along)
        .All(p => RoomAt(p) * view.Scale >= HalfLine);

    // In mm, to the nearest line of the picture.
    private double RoomAt(Point p)
    {
        double toOutline = map.Outlines.Append(body.Boundary).Min(outline => outline.Nearest(p).Distance);
        return Math.Min(toOutline, new Curve(body.Mouth, body.TipAt(body.ExitMm)).DistanceTo(p));
    }

    // Halfway across, from the edges that bound it within the body. A grid would miss a thin skin.
    private IEnumerable<Point> PlacesIn(int region)
    {
        var outline = map.Outlines[region];
        var cuts = body.Boundary.Edges.Select(edge => edge.Curve).ToList();
        double toleranceMm = SameLine * body.Boundary.Box.Diagonal;
        var own = outline.Edges.Select(edge => edge.Curve)
            .SelectMany(curve => curve.CutAt(cuts.SelectMany(cut => curve.Meetings(cut, toleranceMm)), toleranceMm));
        foreach (var curve in own.Concat(cuts))
        {
            for (int k = 1; k <= ProbesPerEdge; k++)
            {
                double t = k / (ProbesPerEdge + 1.0);
                var inward = curve.TangentAt(t).Left;
                var start = curve.At(t) + toleranceMm * inward;
                if (!outline.HasOnItsLeft(start) || !body.Boundary.HasOnItsLeft(start))
                    continue;
                double acrossMm = Math.Min(outline.Cast(start, inward).Distance, body.Boundary.Cast(start, inward).Distance);
                yield return start + acrossMm / 2 * inward;
            }
        }
    }
}
