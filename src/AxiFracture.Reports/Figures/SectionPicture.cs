using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>A section with its regions, ordinate dimensions, supports, loads and crack.</summary>
internal sealed class SectionPicture
{
    // In pixels.
    private const double Width = 892, Left = 160, Top = 110, FootHeight = 140, LineHeight = 17;
    private const double FrameWidth = 540, LeastFrameHeight = 60, MostFrameHeight = 480;

    // The height of the row for spin and acceleration, which lies under the caption, and the y of its middle.
    private const double InertiaRow = 26, InertiaY = 66;

    private const string BodyStyle = """fill="#e8f1f8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """;
    private const string AxisStyle = """stroke="#222" stroke-width="0.7" stroke-dasharray="14 3 2 3" """;
    private const string CrackStyle = """fill="none" stroke="#d55e00" stroke-width="2.5" """;
    private const string CrackLineStyle = """stroke="#d55e00" stroke-width="0.8" stroke-dasharray="3 2" """;
    private const string CrackLeaderStyle = """stroke="#d55e00" stroke-width="0.5" """;
    private const string CrackLabelStyle = Styles.Halo + """fill="#b34700" """;

    private readonly Body body;
    private readonly View view;
    private readonly Svg page;

    // The section's extent on the page. There y runs downward, so Top is its lower edge.
    private readonly Box onPage;

    private SectionPicture(Body body, string title)
    {
        this.body = body;
        var extent = body.Boundary.Box;
        double heightToScale = FrameWidth * (extent.Top - extent.Bottom) / (extent.Right - extent.Left);
        double height = Math.Clamp(heightToScale, LeastFrameHeight, MostFrameHeight);
        double top = body.Loadings[0].Inertia is null ? Top : Top + InertiaRow;
        view = new View(extent, new Point(Left, top), FrameWidth, height);
        page = new Svg(Width, Math.Round(top + height + FootHeight), title, Caption(body.Section, body.ReferenceStressMPa));

        var upperLeft = view.OnPage(new Point(extent.Left, extent.Top));
        var lowerRight = view.OnPage(new Point(extent.Right, extent.Bottom));
        onPage = Box.Of([upperLeft, lowerRight]);
    }

    private Point CrackLabel => new(onPage.Right + 50, view.OnPage(body.Mouth).Y - 34);

    /// <param name="body">The section.</param>
    /// <param name="crack">Points of the crack, from the mouth or the nearest point to the tip.</param>
    /// <param name="lengthMm">The joint's a for that crack.</param>
    /// <param name="title">The heading.</param>
    /// <param name="shut">Where its faces touch.</param>
    public static string Svg(Body body, Point[] crack, double lengthMm, string title, IReadOnlyList<LineSpan>? shut = null) =>
        new SectionPicture(body, title).Draw(crack, lengthMm, shut ?? []);

    public static string Caption(Section section, double referenceStressMPa) =>
        $"{DescribeAnalysis(section)}. Coordinates in mm; supports in green; "
        + $"loads for σ = {Prose.Number(referenceStressMPa)} MPa in blue";

    private static string DescribeAnalysis(Section section)
    {
        if (section.Analysis == Analysis.Axisymmetric)
            return "Body of revolution about x = 0";
        string kind = section.Analysis == Analysis.PlaneStrain ? "strain" : "stress";
        return $"Plane {kind}, {Prose.Number(section.ThicknessMm)} mm thick";
    }

    private string Draw(Point[] crack, double lengthMm, IReadOnlyList<LineSpan> shut)
    {
        page.Add($"""<g font-size="15">""");
        page.Path(Drawing.Loops(body.Boundary).Select(loop => loop.Select(view.OnPage)), BodyStyle);
        var regions = body.Regions is { } map ? new RegionMarks(page, view, body, map) : null;
        regions?.Fill();

        var dimensions = new DimensionMarks(page, view, body);
        dimensions.DrawOrdinates(lowerEdge: onPage.Top, leftEdge: onPage.Left);
        if (body.Section.Analysis == Analysis.Axisymmetric)
            DrawAxis();
        dimensions.DrawRadii();

        new ConditionMarks(page, view).Draw(body, crack);
        if (body.Loadings[0].Inertia is { } inertia)
            new InertiaMarks(page).Draw(inertia, new Point(Left, InertiaY));
        regions?.Name(onPage, CrackLabel.Y);
        DrawCrack(crack);
        foreach (var part in shut)
            page.Path([[view.OnPage(body.TipAt(part.FromMm)), view.OnPage(body.TipAt(part.ToMm))]], Styles.Shut);
        LabelCrack(crack, lengthMm);
        page.Add($"</g>");
        return page.ToString();
    }

    private void DrawAxis()
    {
        double x = view.OnPage(new Point(0, 0)).X;
        bool isOnPage = x > 0;
        if (!isOnPage)
            return;
        page.Path([[new Point(x, onPage.Bottom - 30), new Point(x, onPage.Top + 30)]], AxisStyle);
        page.Text(new Point(x - 4, onPage.Bottom - 22), "axis", Styles.RightAligned + """font-style="italic" """);
    }

    private void DrawCrack(Point[] crack)
    {
        page.Path([[view.OnPage(body.Mouth), view.OnPage(body.TipAt(body.ExitMm))]], CrackLineStyle);
        page.Path([crack.Select(view.OnPage)], CrackStyle);
    }

    private void LabelCrack(Point[] crack, double lengthMm)
    {
        var middle = 0.5 * (view.OnPage(crack[(crack.Length - 1) / 2]) + view.OnPage(crack[crack.Length / 2]));
        var label = CrackLabel;
        page.Path([[middle, label]], CrackLeaderStyle);

        double degrees = (body.Section.Crack.DirectionDegrees % 360 + 360) % 360;
        double nearestMm = body.Mouth.DistanceTo(crack[0]);
        bool isBuried = nearestMm > 1e-6 * body.ExitMm;
        string[] lines =
        [
            $"a = {Prose.Number(lengthMm, 4)} mm",
            isBuried ? $"centre at {Prose.Number(nearestMm + lengthMm, 5)} mm" : $"L = {Prose.Number(body.ReferenceLengthMm, 5)} mm",
            $"at {Prose.Number(degrees, 5)}° from +x",
        ];
        for (int i = 0; i < lines.Length; i++)
            page.Text(label + new Point(4, LineHeight * (i - 1)), lines[i], CrackLabelStyle);
    }
}
