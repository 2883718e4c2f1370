using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>A section with its ordinate dimensions, supports, loads and crack.</summary>
internal sealed class SectionPicture
{
    private const double Width = 892, Left = 160, Top = 110, FrameWidth = 540, LabelGap = 16;
    private const int MostOrdinates = 14, MostRadii = 8;
    private const string Thin = """fill="none" stroke="#777" stroke-width="0.5" """, Halo = """stroke="white" stroke-width="3" paint-order="stroke" """;

    private readonly Body body;
    private readonly View view;
    private readonly Svg page;
    private readonly Box box;

    private SectionPicture(Body body, string title)
    {
        var drawn = body.Boundary.Box;
        double height = Math.Clamp(FrameWidth * (drawn.Top - drawn.Bottom) / (drawn.Right - drawn.Left), 60, 480);
        (this.body, view) = (body, new(drawn, new(Left, Top), FrameWidth, height));
        box = Box.Of([view.OnPage(new(drawn.Left, drawn.Top)), view.OnPage(new(drawn.Right, drawn.Bottom))]);
        string analysis = body.Section.Analysis == Analysis.Axisymmetric ? "Body of revolution about x = 0"
            : $"Plane {(body.Section.Analysis == Analysis.PlaneStrain ? "strain" : "stress")}, {Prose.Number(body.Section.ThicknessMm)} mm thick";
        page = new(Width, Math.Round(Top + height + 140), title, $"{analysis}. Coordinates in mm; supports in green; loads for σ = {Prose.Number(body.ReferenceStressMPa)} MPa in blue");
    }

    /// <param name="body">The section.</param>
    /// <param name="crack">Points of the crack, from the mouth to the tip.</param>
    /// <param name="lengthMm">The joint's a for that crack.</param>
    /// <param name="title">The heading.</param>
    public static string Svg(Body body, Point[] crack, double lengthMm, string title)
    {
        var picture = new SectionPicture(body, title);
        picture.page.Add($"""<g font-size="15">""");
        picture.page.Path(Drawing.Loops(body.Boundary).Select(loop => loop.Select(picture.view.OnPage)), """fill="#e8f1f8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """);
        picture.Ordinates();
        picture.Radii();
        new ConditionMarks(picture.page, picture.view).Draw(body, crack);
        picture.Crack(crack, lengthMm);
        picture.page.Add($"</g>");
        return picture.page.ToString();
    }

    // Each is the x or the y of a corner, read off at the end of its leader. The extremes and the mouth come first.
    private void Ordinates()
    {
        var curves = Array.ConvertAll(body.Boundary.Edges, edge => edge.Curve);
        var extent = body.Boundary.Box;
        Point[] marked =
        [
            body.Mouth, .. curves.Where(curve => curve.Centre is null).OrderByDescending(curve => curve.Length).SelectMany(curve => new[] { curve.From, curve.To }),
            .. curves.Where(curve => curve.Centre is { } centre && extent.DistanceTo(centre) == 0).Select(curve => curve.Centre!.Value),
        ];
        foreach (var (value, from, at) in Spread([new(extent.Left, extent.Bottom), new(extent.Right, extent.Bottom), .. marked], p => p.X))
        {
            page.Path([[from, new(from.X, box.Top + 52), new(at, box.Top + 72)]], Thin + """stroke-dasharray="4 2" """);
            page.Text(new(at + 4, box.Top + 76), Coordinate(value), """text-anchor="end" """, -90);
        }
        foreach (var (value, from, at) in Spread([new(extent.Left, extent.Bottom), new(extent.Left, extent.Top), .. marked], p => p.Y))
        {
            page.Path([[from, new(box.Left - 62, from.Y), new(box.Left - 82, at)]], Thin + """stroke-dasharray="4 2" """);
            page.Text(new(box.Left - 86, at + 4), Coordinate(value), """text-anchor="end" """);
        }
        if (body.Section.Analysis == Analysis.Axisymmetric && view.OnPage(default).X is var axis and > 0)
        {
            page.Path([[new(axis, box.Bottom - 30), new(axis, box.Top + 30)]], """stroke="#222" stroke-width="0.7" stroke-dasharray="14 3 2 3" """);
            page.Text(new(axis - 4, box.Bottom - 22), "axis", """text-anchor="end" font-style="italic" """);
        }
    }

    // The labels are pushed apart until none overlaps.
    private IEnumerable<(double Value, Point From, double Label)> Spread(Point[] marked, Func<Point, double> along)
    {
        var kept = marked.DistinctBy(p => Coordinate(along(p))).Take(MostOrdinates).OrderBy(p => along(view.OnPage(p))).ToArray();
        var labels = Array.ConvertAll(kept, p => along(view.OnPage(p)));
        for (int sweep = 0; sweep < 200; sweep++)
        {
            for (int i = 1; i < labels.Length; i++)
            {
                double overlap = Math.Max(0, LabelGap - (labels[i] - labels[i - 1]));
                (labels[i - 1], labels[i]) = (labels[i - 1] - overlap / 2, labels[i] + overlap / 2);
            }
        }
        return kept.Select((p, i) => (along(p), view.OnPage(p), labels[i]));
    }

    private string Coordinate(double value) => Prose.Number(Math.Abs(value) < 1e-7 * body.Boundary.Box.Diagonal ? 0 : value, 5);

    private void Radii()
    {
        var arcs = body.Boundary.Edges.Select(edge => edge.Curve).Where(curve => curve.Centre is not null).OrderByDescending(curve => curve.Length);
        foreach (var arc in arcs.DistinctBy(curve => Coordinate(curve.Radius)).Take(MostRadii))
        {
            var (at, outward) = (view.OnPage(arc.At(0.5)), ConditionMarks.Outward(arc, 0.5));
            page.Path([[at, at + 16 * outward]], Thin);
            page.Text(at + 20 * outward + new Point(0, 4 + 4 * outward.Y), $"R {Coordinate(arc.Radius)}", Halo + $"""text-anchor="{(outward.X < 0 ? "end" : "start")}" """);
        }
    }

    private void Crack(Point[] crack, double lengthMm)
    {
        page.Path([[view.OnPage(body.Mouth), view.OnPage(body.TipAt(body.ExitMm))]], """stroke="#d55e00" stroke-width="0.8" stroke-dasharray="3 2" """);
        page.Path([crack.Select(view.OnPage)], """fill="none" stroke="#d55e00" stroke-width="2.5" """);
        var label = new Point(box.Right + 50, view.OnPage(body.Mouth).Y - 34);
        page.Path([[0.5 * (view.OnPage(crack[(crack.Length - 1) / 2]) + view.OnPage(crack[crack.Length / 2])), label]], """stroke="#d55e00" stroke-width="0.5" """);
        string[] lines = [$"a = {Prose.Number(lengthMm, 4)} mm", $"L = {Prose.Number(body.ReferenceLengthMm, 5)} mm", $"at {Prose.Number((body.Section.Crack.DirectionDegrees % 360 + 360) % 360, 5)}° from +x"];
        for (int i = 0; i < lines.Length; i++)
            page.Text(label + new Point(4, 17 * (i - 1)), lines[i], Halo + """fill="#b34700" """);
    }
}
