using AxiFracture.Fem.Geometry;
using AxiFracture.Inspect;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Inspect;

/// <summary>The bodies of a file on a grid, with the names of their edges and the coordinates of their corners.</summary>
internal sealed class SurveyPicture(InspectionResult result)
{
    // In pixels.
    private const double Width = 892, Left = 80, Top = 62, FrameWidth = 790, Foot = 36, LeastHeight = 160, MostHeight = 620, Clearance = 70;
    private const double GridPixels = 80, LeastLabelledEdge = 14;

    // More labels than this would find no room.
    private const int MostTried = 400;

    private const string BodyStyle = """fill="#e8f1f8" fill-opacity="0.8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """;
    private const string RestStyle = """fill="none" stroke="#999" stroke-width="0.8" stroke-dasharray="4 2" """;
    private const string GridStyle = """fill="none" stroke="#e6e6e6" stroke-width="0.6" """;
    private const string BodyLabel = """font-weight="bold" """, EdgeLabel = """fill="#0072b2" """, CornerLabel = """fill="#555" """;

    public Box Whole { get; } = Box.Around(result.Bodies.Select(body => body.Box).Concat(result.Survey.Rest.Select(curve => curve.Box)));

    public string OfWhole() => Draw(Whole, result.Bodies[0].Reading.File, labelled: 0);

    public string OfBody(int index) => Draw(result.Bodies[index].Box, $"{result.Bodies[0].Reading.File}, body {index + 1}", index);

    private static Point[] PointsOf(Curve curve) => [.. Drawing.Chords(curve)];

    // One that many edges have would only crowd the picture.
    private static string? UsualName(InspectedBody body)
    {
        const int Many = 4;
        var counts = body.Edges.SelectMany(edge => edge.Names).CountBy(name => name);
        var (commonest, count) = counts.OrderByDescending(name => name.Value).FirstOrDefault();
        return count >= Many ? commonest : null;
    }

    private static void DrawGrid(Svg page, View view)
    {
        var seen = view.Seen;
        double least = GridPixels / view.Scale, decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = decade * Array.Find([1.0, 2, 5, 10], factor => factor * decade >= least);
        foreach (double x in Ticks(seen.Left, seen.Right))
        {
            view.Path(page, [[new(x, seen.Bottom), new(x, seen.Top)]], GridStyle);
            page.Text(view.OnPage(new(x, seen.Bottom)) + new Point(0, 16), Prose.Number(x, 9), Styles.Centred);
        }
        foreach (double y in Ticks(seen.Bottom, seen.Top))
        {
            view.Path(page, [[new(seen.Left, y), new(seen.Right, y)]], GridStyle);
            page.Text(view.OnPage(new(seen.Left, y)) + new Point(-6, Svg.HalfLetter), Prose.Number(y, 9), Styles.RightAligned);
        }

        IEnumerable<double> Ticks(double from, double to) =>
            Enumerable.Range(0, (int)(FrameWidth / GridPixels) + 2).Select(k => (Math.Ceiling(from / step) + k) * step).Where(tick => tick <= to);
    }

    private static void Label(LabelRoom room, View view, InspectedBody body, string? usualName)
    {
        var longEnough = body.Edges.Index().Where(edge => view.Scale * edge.Item.LengthMm >= LeastLabelledEdge);
        var edges = longEnough.OrderByDescending(edge => edge.Item.LengthMm).Take(MostTried).ToList();
        foreach (var (i, edge) in edges)
        {
            var outward = new Point(-edge.Inward.X, edge.Inward.Y);
            string name = $"{i + 1}: {string.Join(", ", edge.Names.Where(own => own != usualName))}".TrimEnd(' ', ':');
            _ = room.TryBeside(view.OnPage(edge.Through), outward, name, EdgeLabel) || room.TryBeside(view.OnPage(edge.Through), outward, $"{i + 1}", EdgeLabel);
        }
        foreach (var corner in edges.Where(edge => edge.Item.Hole == 0 && edge.Item.From != edge.Item.To).Select(edge => edge.Item.From))
        {
            var away = view.OnPage(corner) - view.OnPage(body.Box.Centre);
            var rounded = body.Rounded(corner);
            room.TryBeside(view.OnPage(corner), new Point(Math.Sign(away.X), Math.Sign(away.Y)), $"({Prose.Number(rounded.X, 5)}, {Prose.Number(rounded.Y, 5)})", CornerLabel);
        }
    }

    private string Draw(Box shown, string title, int labelled)
    {
        double toScale = (FrameWidth - 2 * Clearance) * (shown.Top - shown.Bottom) / (shown.Right - shown.Left) + 2 * Clearance;
        double height = Math.Round(Math.Clamp(toScale, LeastHeight, MostHeight));
        double scale = Math.Min((FrameWidth - 2 * Clearance) / (shown.Right - shown.Left), (height - 2 * Clearance) / (shown.Top - shown.Bottom));
        var view = new View(shown.Grown(Clearance / scale), new Point(Left, Top), FrameWidth, height);
        string? usualName = UsualName(result.Bodies[labelled]);
        string others = usualName is null ? "" : $", \"{usualName}\" unless given";
        string dashed = result.Survey.Rest.Count > 0 ? " What is left out is dashed." : "";
        var page = new Svg(Width, Top + height + Foot, title, $"In mm. Blue: each edge of body {labelled + 1} with its name{others}.{dashed}");

        DrawGrid(page, view);
        foreach (var body in result.Bodies.Where(body => body.Box.Overlaps(view.Seen)))
            view.Path(page, body.Loops.Select(loop => loop.SelectMany(edge => PointsOf(edge.Curve)).ToArray()), BodyStyle);
        view.Path(page, result.Survey.Rest.Select(PointsOf), RestStyle);

        var room = new LabelRoom(page, new Box(Left, Top, Left + FrameWidth, Top + height));
        foreach (var (i, body) in result.Bodies.Index().Take(result.Bodies.Count > 1 ? MostTried : 0))
            room.TryBeside(view.OnPage(body.Edges[0].Through), new Point(body.Edges[0].Inward.X, -body.Edges[0].Inward.Y), $"body {i + 1}", BodyLabel);
        Label(room, view, result.Bodies[labelled], usualName);
        return page.ToString();
    }
}
